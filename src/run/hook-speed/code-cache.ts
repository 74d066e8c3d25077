// Keeps V8's compiled code from one commit to the next. It acts before the command is loaded, so
// the launcher calls it, and not `openQuickly`.
//
// V8 does not verify such code, and damaged code crashes it. So the file holds the code twice:
// comparing the copies costs far less than loading a hash function.

import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { Script } from "node:vm";

/** Set by the build: a hash of the command's code. V8 itself compares only the length. */
declare const KDOC_LINT_BUILD: string;

/** Runs a CommonJS bundle. */
export function loadWithCache(bundle: string, load: NodeJS.Require): void {
  const file = cacheFile();
  const cachedData = file === undefined ? undefined : readCache(file);
  const code = `(function (require, __dirname) {${readFileSync(bundle, "utf8")}\n})`;
  const script = new Script(code, { filename: bundle, cachedData });
  // By the end of a run, all that it needed has been compiled.
  if (file !== undefined && (!cachedData || script.cachedDataRejected)) {
    process.on("exit", () => writeCache(file, script.createCachedData()));
  }
  (script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(
    load,
    dirname(bundle),
  );
}

/** A relative folder would lie in whichever repository is being committed to. */
function cacheFile(): string | undefined {
  const { XDG_CACHE_HOME = "", HOME = "" } = process.env;
  const folder = [XDG_CACHE_HOME, join(HOME, ".cache")].find((each) => isAbsolute(each));
  return folder && join(folder, "kdoc-lint", `hook-${process.version}.bin`);
}

function readCache(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    const start = KDOC_LINT_BUILD.length;
    const middle = (start + bytes.length) >> 1;
    const code = bytes.subarray(start, middle);
    const isCurrent = bytes.toString("latin1", 0, start) === KDOC_LINT_BUILD;
    return isCurrent && code.length > 0 && code.equals(bytes.subarray(middle)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(file: string, code: Buffer): void {
  const temporary = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    try {
      writeFileSync(temporary, Buffer.concat([Buffer.from(KDOC_LINT_BUILD), code, code]));
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // Without a cache the hook is only slower.
  }
}
