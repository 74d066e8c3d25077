// Rewrites other spellings of the options, kernel-doc's above all, before they are parsed.

import { existsSync } from "node:fs";
import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { OPTIONS } from "./options.js";

/** Null does nothing. */
export const SPELLINGS: ReadonlyMap<string, string | null> = new Map(
  Object.entries({
    "-Wall": "--wall",
    "-Werror": "--werror",
    "-Wreturn": "--wreturn",
    "-Wshort-desc": "--wshort-desc",
    "-Wshort-description": "--wshort-desc",
    "-Wcontents-before-sections": null,
    "--wcontents-before-sections": null,
    "-none": "--none",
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

const RENDERING = /^--?(?:rst|man)$/;

export function withCanonicalSpellings(args: string[]): string[] {
  const result: string[] = [];
  const dashedFiles: string[] = [];
  let at = 0;
  for (; at < args.length && args[at] !== "--"; at++) {
    const arg = args[at]!;
    if (RENDERING.test(arg)) {
      throw new UserError(
        `${arg} asks for documentation, which kdoc-lint does not render; use the kernel's kernel-doc for that, or -none to check only`,
      );
    }
    const equals = arg.includes("=") ? arg.indexOf("=") : arg.length;
    const spelling = SPELLINGS.get(arg.slice(0, equals));
    if (spelling === null) continue;
    if (spelling !== undefined) {
      result.push(spelling + arg.slice(equals));
    } else if (arg === "--color" && !OPTIONS.color!.choices!.includes(args[at + 1] ?? "")) {
      result.push("--color=always");
    } else if (arg.startsWith("-") && isCFile(arg) && existsSync(arg)) {
      // The pre-commit framework passes file names with no `--` before them.
      dashedFiles.push(arg);
    } else {
      result.push(arg);
    }
  }
  const rest = [...dashedFiles, ...args.slice(at + 1)];
  return rest.length > 0 ? [...result, "--", ...rest] : result;
}
