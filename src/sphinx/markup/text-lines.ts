import { columnAfter, endOfLine, type Span } from "../../base/positions.js";
import { Char, charAt, skipBlanks } from "../../c/characters.js";

/** A line of a comment as kernel-doc passes it on. The span runs from its text to its very end. */
export interface TextLine extends Span {
  /** The column of `start` in the source, from 0, which its tabs depend on. */
  column: number;
  /** How many blanks stand before the text in the output. */
  indent: number;
}

/**
 * The lines between a comment's first and its last. Each loses all up to its first star, and one
 * blank. kernel-doc drops a line that has no star.
 */
export function textLinesOf(text: string, comment: Span): TextLine[] {
  const lines: TextLine[] = [];
  for (let end = endOfLine(text, comment.start); end < comment.end;) {
    const lineStart = end + 1;
    end = endOfLine(text, lineStart);
    let star = lineStart;
    while (star < end && charAt(text, star) !== Char.Star) star++;
    if (star === end || end >= comment.end) continue;
    const margin = columnAfter(text.slice(lineStart, star + 1));
    const start = skipBlanks(text, star + 1);
    const column = columnAfter(text.slice(star + 1, start), margin);
    lines.push({ start, end, column, indent: Math.max(column - margin - 1, 0) });
  }
  return lines;
}

/** What a line holds from `start` on, with no indent. */
export function restOf(text: string, line: Omit<TextLine, "indent">, start: number): TextLine {
  const column = columnAfter(text.slice(line.start, start), line.column);
  return { start, end: line.end, column, indent: 0 };
}

export function hasText({ start, end }: TextLine): boolean {
  return start < end;
}
