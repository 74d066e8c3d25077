// Reads the options of a `kernel-doc` directive, such as `:export:` and `:identifiers:`.

import { nearest } from "../../base/spelling.js";
import type { DirectiveOption, Word } from "../../rst/index.js";

export const OPTIONS = ["export", "internal", "doc", "functions", "identifiers", "no-identifiers"];

/** Which of a file's comments a directive asks for. */
export type Filter =
  | { kind: "everything" | "declarations" }
  /** The globs name more files to search for exports. */
  | { kind: "export" | "internal"; globs: string[] }
  | { kind: "doc" | "identifiers"; names: Word[] }
  /** An option is wrong, so Sphinx reports an error and shows nothing for the directive. */
  | { kind: "refused"; option: DirectiveOption; mistake: OptionMistake };

export type OptionMistake = "misspelt" | "repeated" | "empty";

/**
 * If a directive has several options that select comments, Sphinx obeys only one, in the order
 * tried here.
 */
export function filterOf(options: DirectiveOption[]): Filter {
  const byName = new Map<string, DirectiveOption>();
  for (const option of options) {
    const mistake = byName.has(option.name) ? "repeated" : mistakeIn(option);
    if (mistake) return { kind: "refused", option, mistake };
    byName.set(option.name, option);
  }
  for (const kind of ["export", "internal"] as const) {
    const globs = byName.get(kind)?.words.map(({ text }) => text);
    if (globs) return { kind, globs };
  }
  const title = byName.get("doc")?.value;
  if (title) return { kind: "doc", names: [title] };
  const names = (byName.get("functions") ?? byName.get("identifiers"))?.words;
  if (!names) return { kind: "everything" };
  return names.length > 0 ? { kind: "identifiers", names } : { kind: "declarations" };
}

/**
 * A project's copy of the extension may know more options. So an unknown one is wrong only if it is
 * nearly a known one.
 */
function mistakeIn({ name, value }: DirectiveOption): OptionMistake | null {
  if (name === "doc" && !value) return "empty";
  return !OPTIONS.includes(name) && nearest(name, OPTIONS) !== undefined ? "misspelt" : null;
}
