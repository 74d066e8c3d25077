// Rewrites other spellings of the options, kernel-doc's above all, before they are parsed.

import { existsSync } from "node:fs";
import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { COMMANDS, OPTIONS } from "./options.js";

/** Null does nothing. As in the Perl kernel-doc, each may have a second dash. */
export const SPELLINGS: ReadonlyMap<string, string | null> = new Map(
  Object.entries({
    "-Wall": "--wall",
    "-Werror": "--werror",
    "-Wreturn": "--wreturn",
    "-Wshort-desc": "--wshort-desc",
    "-Wshort-description": "--wshort-desc",
    "-Wcontents-before-sections": null,
    "--wcontents-before-sections": null,
    "-d": null,
    "-debug": null,
    "-l": null,
    "-enable-lineno": null,
    "--enable_lineno": null,
    "-D": null,
    "-no-doc-sections": null,
    "-show-not-found": null,
    "-none": "--none",
    "-N": "--none",
    "-export": "--export",
    "-e": "--export",
    "-internal": "--internal",
    "-i": "--internal",
    "-function": "--symbol",
    "-s": "--symbol",
    "-nosymbol": "--nosymbol",
    "-n": "--nosymbol",
    "-export-file": "--export-file",
    "-verbose": "--verbose",
    "-v": "--verbose",
    "-q": "--quiet",
    "--cached": "--staged",
    "-h": "--help",
    "-help": "--help",
    "--no-color": "--color=never",
  }),
);

const RENDERING = /^--?(?:r|rst|m|man|y|yaml|yaml-file|k|kdoc|kdoc-item)$/;
/** These and their values shape only what is rendered. */
const IGNORED_WITH_VALUE = /^--?(?:M|module|modulename|sphinx-version)$/;
const TAKES_SYMBOL = /^--(?:no)?symbol$/;

const SWITCHES = new Set(
  [OPTIONS, ...Object.values(COMMANDS).map(({ options = {} }) => options)]
    .flatMap((options) => Object.entries(options))
    .flatMap(([name, { value }]) => (value ? [] : name)),
);

export function withCanonicalSpellings(args: string[]): string[] {
  const result: string[] = [];
  const dashedFiles: string[] = [];
  let at = 0;
  for (; at < args.length && args[at] !== "--"; at++) {
    const arg = args[at]!;
    const name = arg.split("=", 1)[0]!;
    if (RENDERING.test(name)) {
      throw new UserError(
        `${name} asks for documentation, which kdoc-lint does not render; use the kernel's kernel-doc for that, or -none to check only`,
      );
    }
    if (IGNORED_WITH_VALUE.test(name)) {
      if (name !== arg) continue;
      if (args[at + 1]?.startsWith("-") ?? true) throw new UserError(`${name} needs a value`);
      refuseFileAsValue(args, at++);
      continue;
    }
    const spelling = SPELLINGS.get(SPELLINGS.has(name) ? name : name.replace(/^--/, "-"));
    if (name === arg && TAKES_SYMBOL.test(spelling ?? name)) refuseFileAsValue(args, at);
    if (spelling === null) continue;
    if (spelling !== undefined) {
      result.push(withCanonicalTruth(spelling + arg.slice(name.length)));
    } else if (arg === "--color" && !OPTIONS.color!.choices!.includes(args[at + 1] ?? "")) {
      result.push("--color=always");
    } else if (arg.startsWith("-") && isCFile(arg) && existsSync(arg)) {
      // The pre-commit framework passes file names with no `--` before them.
      dashedFiles.push(arg);
    } else {
      result.push(withCanonicalTruth(arg));
    }
  }
  const rest = [...dashedFiles, ...args.slice(at + 1)];
  return rest.length > 0 ? [...result, "--", ...rest] : result;
}

/** The parser takes every value of a switch but `true` for false, even `1` and `yes`. */
function withCanonicalTruth(arg: string): string {
  const [, name = "", value = ""] = /^--?([^=]+)=([^]*)/.exec(arg) ?? [];
  if (!SWITCHES.has(name)) return arg;
  if (/^(?:true|yes|y|on|1)$/i.test(value)) return `--${name}`;
  if (/^(?:false|no|n|off|0)$/i.test(value)) return `--${name}=false`;
  throw new UserError(`--${name} cannot be '${value}'; give true or false, or no value`);
}

/** A flag whose value was forgotten would take a file's name, and the file would pass unchecked. */
function refuseFileAsValue(args: string[], at: number): void {
  const value = args[at + 1] ?? "";
  if (/[./]/.test(value) && existsSync(value) && !args.includes(value, at + 2))
    throw new UserError(`${args[at]} needs a value, and '${value}' is a path`);
}
