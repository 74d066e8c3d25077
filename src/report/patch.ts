import { structuredPatch, type StructuredPatchHunk } from "diff";
import { nameToBytes } from "../base/file-names.js";

const CONTEXT_LINES = 3;
const NO_LINE_END = "\\ No newline at end of file";
/** The search for the shortest patch is quadratic in the number of changed lines. */
const MAX_CHANGED_LINES = 4000;

/** A patch for `git apply`, in the file's own bytes, with one character for each byte. */
export function formatPatch(path: string, before: Buffer, after: Buffer): string {
  const [old, now] = [before.toString("latin1"), after.toString("latin1")];
  const [from, to] = [quotedPath(`a/${path}`), quotedPath(`b/${path}`)];
  // The tab tells `patch` where a name with blanks ends.
  const end = from.includes(" ") ? "\t" : "";
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_CHANGED_LINES };
  const hunks = structuredPatch("", "", old, now, "", "", options)?.hunks ?? [wholeFile(old, now)];
  let patch = `diff --git ${from} ${to}\n--- ${from}${end}\n+++ ${to}${end}\n`;
  for (const { oldStart, oldLines, newStart, newLines, lines } of hunks) {
    patch += `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join("\n")}\n`;
  }
  return patch;
}

function wholeFile(old: string, now: string): StructuredPatchHunk {
  const signed = (sign: string, text: string): string[] =>
    text
      .split(/(?<=\n)/)
      .map((line) => sign + (line.endsWith("\n") ? line.slice(0, -1) : `${line}\n${NO_LINE_END}`));
  const [removed, added] = [signed("-", old), signed("+", now)];
  const lines = removed.concat(added);
  return { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines };
}

/** As git quotes a name. */
function quotedPath(path: string): string {
  const bytes = nameToBytes(path).toString("latin1");
  const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const escaped = bytes.replace(/[^ -~]|["\\]/g, octal);
  return escaped === bytes ? bytes : `"${escaped}"`;
}
