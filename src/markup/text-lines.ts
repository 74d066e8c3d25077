import { endOfLine, type Span } from "../base/positions.js";
import { skipBlanks } from "../c/characters.js";
import type { MappedText } from "../rst/mapped-text.js";

const TAB_WIDTH = 8;

/** A line of a comment as kernel-doc passes it on. The span runs from its text to its very end. */
export interface TextLine extends Span {
  /** The column of `start` in the source, from 0, which its tabs depend on. */
  column: number;
  /** How many blanks stand before the text in the output. */
  indent: number;
}

function columnAfter(text: string, start: number, end: number, column: number): number {
  for (let at = start; at < end; at++) {
    column += text[at] === "\t" ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  }
  return column;
}

/**
 * The lines between a comment's first and its last. Each loses all up to its first star, and one
 * blank. kernel-doc drops a line that has no star.
 */
export function textLinesOf(text: string, comment: Span): TextLine[] {
  const lines: TextLine[] = [];
  for (let end = endOfLine(text, comment.start); ;) {
    const lineStart = end + 1;
    const star = text.indexOf("*", lineStart);
    if (star < 0) return lines;
    end = endOfLine(text, star);
    if (end >= comment.end) return lines;
    const margin = columnAfter(text, text.lastIndexOf("\n", star) + 1, star + 1, 0);
    const start = skipBlanks(text, star + 1);
    const column = columnAfter(text, star + 1, start, margin);
    lines.push({ start, end, column, indent: Math.max(column - margin - 1, 0) });
  }
}

/** What a line holds from `start` on, with no indent. */
export function restOf(text: string, line: Omit<TextLine, "indent">, start: number): TextLine {
  const column = columnAfter(text, line.start, start, line.column);
  return { start, end: line.end, column, indent: 0 };
}

export function hasText({ start, end }: TextLine): boolean {
  return start < end;
}

/** Adds a line's text to the output, with blanks for its tabs. */
export function copyText(text: string, line: TextLine, output: MappedText): void {
  let { start, column } = line;
  const own = text.slice(start, line.end);
  for (let at = own.indexOf("\t"); at >= 0; at = own.indexOf("\t", at + 1)) {
    const tab = line.start + at;
    output.copy(start, tab);
    column += tab - start;
    const width = TAB_WIDTH - (column % TAB_WIDTH);
    column += width;
    start = tab + 1;
    output.put(" ".repeat(width), { start: tab, end: start });
  }
  output.copy(start, line.end);
}
