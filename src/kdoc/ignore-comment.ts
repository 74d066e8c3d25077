import { skipBlanksBack } from "../c/characters.js";

export const IGNORE_MARKER = "kdoc-lint-ignore";
const IGNORE = new RegExp(String.raw`^\s*/[*/]\s*${IGNORE_MARKER}(?![\w-])(.*)`);

/** The rules that the line above a doc comment turns off, or null if it is no ignore comment. */
export function ignoredRules(text: string, commentStart: number): string[] | null {
  const lineEnd = skipBlanksBack(text, commentStart) - 1;
  if (lineEnd < IGNORE_MARKER.length) return null;
  const list = IGNORE.exec(text.slice(text.lastIndexOf("\n", lineEnd - 1) + 1, lineEnd))?.[1];
  if (list === undefined) return null;
  // A reason may follow the rules, after `--`.
  return list.split(/\*\/|\s--/, 1)[0]!.match(/[^\s,:]+/g) ?? [];
}
