import { getOrInsert } from "../base/collections.js";
import { byteOrderMarkLength } from "../base/encoding.js";
import type { Edit, Fix } from "./finding.js";

/** One fix can make another certain, but never many times over. */
export const MAX_ROUNDS = 8;

/** A text's lines, each with its own line end. */
function splitLines(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/** Leaves out each fix that overlaps an earlier one, for the next round to find again. */
export function withoutOverlaps<T extends Fix>(fixes: T[]): T[] {
  const taken = new Map<number, Edit[]>();
  const collides = (edit: Edit): boolean =>
    (taken.get(edit.line) ?? []).some(
      (other) => other.column <= edit.endColumn && edit.column <= other.endColumn,
    );
  return fixes.filter(({ edits }) => {
    if (edits.some(collides)) return false;
    addByLine(taken, edits);
    return true;
  });
}

function addByLine(byLine: Map<number, Edit[]>, edits: Edit[]): void {
  for (const edit of edits) getOrInsert(byLine, edit.line, () => []).push(edit);
}

/** Applies fixes to a file's exact text, keeping its byte-order mark and every line end. */
export function applyFixes(text: string, fixes: Fix[]): string {
  const editsByLine = new Map<number, Edit[]>();
  for (const { edits } of withoutOverlaps(fixes)) addByLine(editsByLine, edits);

  const mark = text.slice(0, byteOrderMarkLength(text));
  const lines = splitLines(text.slice(mark.length));
  for (const [number, edits] of editsByLine) {
    const line = lines[number - 1]!;
    const lineEnd = /\r\n?$/.exec(line)?.[0] ?? "\n";
    let edited = "";
    let kept = 0;
    for (const edit of edits.sort((a, b) => a.column - b.column)) {
      edited += line.slice(kept, edit.column - 1) + edit.text.replaceAll("\n", lineEnd);
      kept = edit.endColumn - 1;
    }
    lines[number - 1] = edited + line.slice(kept);
  }
  return mark + lines.join("");
}
