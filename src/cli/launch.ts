#!/usr/bin/env node
// Starts the command. For the hook, which runs on every commit, it keeps V8's compiled code.

import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";

/** Set by the build: a hash of the command's code. V8 itself compares only the length. */
declare const KDOC_LINT_BUILD: string;

function cacheFile(): string | undefined {
  const { XDG_CACHE_HOME, HOME } = process.env;
  const folder = XDG_CACHE_HOME || (HOME && join(HOME, ".cache"));
  return folder ? join(folder, "kdoc-lint", `hook-${process.version}.bin`) : undefined;
}

function readCache(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    const isCurrent = bytes.toString("latin1", 0, KDOC_LINT_BUILD.length) === KDOC_LINT_BUILD;
    return isCurrent ? bytes.subarray(KDOC_LINT_BUILD.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(file: string, script: Script): void {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    const temporary = `${file}.${process.pid}`;
    writeFileSync(
      temporary,
      Buffer.concat([Buffer.from(KDOC_LINT_BUILD), script.createCachedData()]),
    );
    renameSync(temporary, file);
  } catch {
    // Without a cache the hook is only a little slower.
  }
}

function loadWithCache(command: string, cache: string): void {
  const cachedData = readCache(cache);
  const code = `(function (require, __dirname) {${readFileSync(command, "utf8")}\n})`;
  const script = new Script(code, { filename: command, cachedData });
  // By the end of a run, all that it needed has been compiled.
  if (!cachedData || script.cachedDataRejected) process.on("exit", () => writeCache(cache, script));
  (script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
}

/** The odd release after 18 lacks what was added to 18 late. */
function isSupported(version: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major >= 20 || (major === 18 && minor >= 19);
}

const command = join(__dirname, "command.js");
const cache = process.argv[2] === "--hook" ? cacheFile() : undefined;
if (!isSupported(process.versions.node)) {
  console.error(
    `kdoc-lint: error: this is Node.js ${process.versions.node}, and kdoc-lint needs 18.19, or 20 or later.`,
  );
  process.exitCode = 2;
} else if (cache) loadWithCache(command, cache);
else module.require(command);
