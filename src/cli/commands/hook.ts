import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { reasonOf, UserError } from "../../base/errors.js";
import { isCFile } from "../../base/file-names.js";
import { ruleLevels } from "../../check/levels.js";
import { printable } from "../../report/printable.js";
import { loadConfig } from "../../run/config.js";
import { isGone, isLink, statusOf } from "../../source/disk.js";
import { hooksFolder, openRepository } from "../../source/repository.js";
import { ExitCode } from "../exit-code.js";
import { parse } from "../parse.js";
import { requestFromFlags } from "../request-from-flags.js";
import { withCanonicalSpellings } from "../spellings.js";
import { print } from "../terminal.js";

// Installed hooks hold these, so they can never change.
const MARKER = "#!/bin/sh\n# kdoc-lint pre-commit hook:";
const EARLIER_SUFFIX = ".before-kdoc-lint";
/** The last line: how many folders were made for the hook, and a checksum that shows edits. */
const RECEIPT = /^# installed: folders=(\d+) sha1=(\w+)\n/m;

/** A hook checks the commit as it is: these would check something else, or change it. */
const UNFIT_FLAGS = ["base", "fix", "diff"] as const;

export async function installHook(args: string[]): Promise<ExitCode> {
  const repository = await openRepository(process.cwd());
  await refuseUnfit(args, repository.root);
  const hook = join(await hooksFolder(repository), "pre-commit");
  const earlier = hook + EARLIER_SUFFIX;
  const installed = readOwn(hook);
  const isForeign = installed === null && !isGone(hook);
  if (isForeign && !isGone(earlier)) {
    throw new UserError(
      `${shown(hook)} is another tool's, and ${shown(earlier)} is taken; merge the two or remove one`,
    );
  }

  const notes = changing(hook, () => {
    const firstMade = fs.mkdirSync(dirname(hook), { recursive: true });
    const made = firstMade ? relative(dirname(firstMade), dirname(hook)).split(/[/\\]/).length : 0;
    const script = filledIn(args);
    const receipt = `# installed: folders=${made || foldersMade(installed)} sha1=${sha1(script)}\n`;
    const temporary = `${hook}.${process.pid}.tmp`;
    fs.writeFileSync(temporary, script + receipt, { mode: 0o755 });
    const saved = saveEdits(hook, installed);
    if (isForeign) fs.renameSync(hook, earlier);
    fs.renameSync(temporary, hook);
    return saved;
  });
  if (!isGone(earlier))
    notes.push(`The hook that was there, now ${shown(earlier)}, runs before it.`);
  const flags = args.length > 0 ? `, with ${args.join(" ")}` : "";
  return say([`${installed === null ? "Installed" : "Updated"} ${shown(hook)}${flags}.`, ...notes]);
}

export async function uninstallHook(): Promise<ExitCode> {
  const hook = join(await hooksFolder(await openRepository(process.cwd())), "pre-commit");
  const earlier = hook + EARLIER_SUFFIX;
  const installed = readOwn(hook);
  if (installed === null) return say([`kdoc-lint's hook is not installed at ${shown(hook)}.`]);

  const notes = changing(hook, () => {
    const saved = saveEdits(hook, installed);
    if (!isGone(earlier)) {
      fs.renameSync(earlier, hook);
      return ["The hook that was there before is back.", ...saved];
    }
    fs.rmSync(hook);
    let folder = dirname(hook);
    for (
      let left = foldersMade(installed);
      left > 0 && fs.readdirSync(folder).length === 0;
      left--
    ) {
      fs.rmdirSync(folder);
      folder = dirname(folder);
    }
    return saved;
  });
  return say([`Removed kdoc-lint's hook from ${shown(hook)}.`, ...notes]);
}

/** A mistake in the flags is better told now than at every commit. */
async function refuseUnfit(args: string[], root: string): Promise<void> {
  const invocation = await parse(withCanonicalSpellings(["--hook", ...args]));
  if (typeof invocation === "string") throw new UserError("a hook cannot run --help or --version");
  const { flags, operands } = invocation;
  const unfit = UNFIT_FLAGS.find((name) => flags[name] !== undefined);
  if (unfit) throw new UserError(`a hook checks the commit as it is, so it cannot run --${unfit}`);
  const { switches, configFile } = requestFromFlags(flags, operands);
  ruleLevels((await loadConfig(root, root, configFile)).rules, switches);
  for (const path of operands) {
    const status = statusOf(join(root, path));
    if (status?.isDirectory() || (status && isCFile(path))) continue;
    throw new UserError(
      `'${path}' is no folder or C file; a hook's paths start at the repository's root`,
    );
  }
}

function filledIn(args: string[]): string {
  const quote = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;
  const beside = (path: string): string => join(import.meta.dirname, path);
  const settings = [
    `node=${quote(process.execPath)}`,
    `cli=${quote(beside("cli.js"))}`,
    ["set --", ...args.map(quote)].join(" "),
  ];
  const template = fs.readFileSync(beside("../hooks/pre-commit"), "utf8");
  return template.replace("node=''\ncli=''\nset --", () => settings.join("\n"));
}

/** The script at `hook`, if it is ours. A link is someone's own doing, wherever it leads. */
function readOwn(hook: string): string | null {
  if (isLink(hook) || !statusOf(hook)?.isFile()) return null;
  const script = changing(hook, () => fs.readFileSync(hook, "utf8"));
  return script.startsWith(MARKER) ? script : null;
}

function foldersMade(script: string | null): number {
  return Number(RECEIPT.exec(script ?? "")?.[1] ?? 0);
}

function saveEdits(hook: string, script: string | null): string[] {
  if (script === null || RECEIPT.exec(script)?.[2] === sha1(script.replace(RECEIPT, ""))) return [];
  const copy = `${hook}.edited-${sha1(script).slice(0, 8)}`;
  fs.copyFileSync(hook, copy);
  return [`The hook had been edited; that version is kept as ${shown(copy)}.`];
}

function sha1(text: string): string {
  return createHash("sha1").update(text).digest("hex");
}

function changing<Result>(hook: string, change: () => Result): Result {
  try {
    return change();
  } catch (error) {
    throw new UserError(`cannot change ${shown(hook)}: ${reasonOf(error)}`);
  }
}

function shown(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith("..") ? path : near;
}

async function say(lines: string[]): Promise<ExitCode> {
  await print(lines.map((line) => `${printable(line)}\n`).join(""));
  return ExitCode.Clean;
}
