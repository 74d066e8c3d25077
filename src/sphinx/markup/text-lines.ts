// Strips the margin from the lines of a comment, exactly as kernel-doc does before Sphinx sees
// them.

import { columnAfter, endOfLine, type Span } from "../../base/positions.js";
import { Char, charAt, skipBlanks } from "../../c/characters.js";

/**
 * A line of a comment without its margin. The span runs from its first character to the end of the
 * line.
 */
export interface TextLine extends Span {
  /**
   * The column of `start` in the source, counted from 0. It is needed to expand the tabs in the
   * line.
   */
  column: number;
  /** How many blanks stand before the text in the output. */
  indent: number;
}

/**
 * Returns the lines between a comment's opening and closing line. Each loses everything up to its
 * first star, and one blank after that. kernel-doc drops a line that has no star.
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

/** Returns the rest of a line from `start` on, as a line with no indent. */
export function restOf(text: string, line: Omit<TextLine, "indent">, start: number): TextLine {
  const column = columnAfter(text.slice(line.start, start), line.column);
  return { start, end: line.end, column, indent: 0 };
}

export function hasText({ start, end }: TextLine): boolean {
  return start < end;
}
