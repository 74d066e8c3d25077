import { partitionPoint } from "./collections.js";
import type { Region } from "./region.js";

/** A range of a text, as offsets in UTF-16 code units. `end` is one past the last. */
export interface Span {
  start: number;
  end: number;
}

/** Returns the offset of the LF that ends the line at `offset`, or else the end of the text. */
export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** Returns the offset at which the line at `offset` starts. */
export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Returns the text that stands before `offset` on its line. */
export function lineBefore(text: string, offset: number): string {
  return text.slice(startOfLine(text, offset), offset);
}

const TAB_WIDTH = 8;

/** Returns how many blanks a tab stands for. Columns count from 0 here. */
export function tabWidthAt(column: number): number {
  return TAB_WIDTH - (column % TAB_WIDTH);
}

/** Returns the column on the screen after `text`, if that starts at column `from`. */
export function columnAfter(text: string, from = 0): number {
  let column = from;
  for (const char of text) column += char === "\t" ? tabWidthAt(column) : 1;
  return column;
}

/** Turns offsets into lines and columns, for a text whose lines end in LF. */
export class LineIndex {
  /**
   * The offset at which each line starts. It is filled only as far as it is asked, since most files
   * have no finding near their end. It is a typed array, because a file may have millions of empty
   * lines.
   */
  private starts = new Uint32Array(16);
  private count = 1;
  private indexedTo = 0;

  constructor(private readonly text: string) {}

  region(span: Span): Region {
    const line = this.lineOf(span.start);
    const endLine = this.lineOf(span.end);
    return {
      line,
      column: span.start - this.startOf(line) + 1,
      endLine,
      endColumn: span.end - this.startOf(endLine) + 1,
    };
  }

  lineOf(offset: number): number {
    while (this.indexedTo <= offset) {
      this.indexedTo = endOfLine(this.text, this.indexedTo) + 1;
      if (this.count === this.starts.length) {
        const grown = new Uint32Array(Math.max(2 * this.count, 1024));
        grown.set(this.starts);
        this.starts = grown;
      }
      this.starts[this.count++] = this.indexedTo;
    }
    return partitionPoint(this.starts.subarray(0, this.count), (start) => start <= offset);
  }

  /** Returns a line without its line end. `lineOf` must have reached that line before. */
  lineText(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1) - 1);
  }

  private startOf(line: number): number {
    return this.starts[line - 1]!;
  }
}
