import { markLength } from "../base/encoding.js";
import type { Edit, Fix } from "./finding.js";

/** A text's lines, each with its own line end. */
function splitLines(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/**
 * Applies fixes to a file's exact text, keeping its byte-order mark and every line end.
 * A fix that overlaps an earlier one is left out, for the next round to find again.
 */
export function applyFixes(text: string, fixes: Fix[]): string {
  const editsByLine = new Map<number, Edit[]>();
  const collides = (edit: Edit): boolean =>
    (editsByLine.get(edit.line) ?? []).some(
      (other) => other.column <= edit.endColumn && edit.column <= other.endColumn,
    );
  for (const { edits } of fixes) {
    if (edits.some(collides)) continue;
    for (const edit of edits) {
      if (editsByLine.has(edit.line)) editsByLine.get(edit.line)!.push(edit);
      else editsByLine.set(edit.line, [edit]);
    }
  }

  const mark = text.slice(0, markLength(text));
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
