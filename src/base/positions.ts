import { partitionPoint } from "./collections.js";
import type { Region } from "./region.js";

/** Offsets into a text, in UTF-16 code units; `end` is one past the last. */
export interface Span {
  start: number;
  end: number;
}

/** The end of the line that holds `offset`, in a text whose lines end in LF. */
export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** The start of the line that holds `offset`. */
export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** What stands before `offset` on its line. */
export function lineBefore(text: string, offset: number): string {
  return text.slice(startOfLine(text, offset), offset);
}

const TAB_WIDTH = 8;

/** How many blanks a tab in a column, counted from 0, stands for. */
export function tabWidthAt(column: number): number {
  return TAB_WIDTH - (column % TAB_WIDTH);
}

/** The column on the screen after `text`, which starts at column `from`. */
export function columnAfter(text: string, from = 0): number {
  let column = from;
  for (const char of text) column += char === "\t" ? tabWidthAt(column) : 1;
  return column;
}

/** Turns offsets into lines and columns, for a text whose lines end in LF. */
export class LineIndex {
  /**
   * Grows on demand: most files have no finding, or none near their end. A plain array of a file's
   * millions of empty lines would fill the heap.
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

  /** The text of a line that `lineOf` has returned, without its line end. */
  lineText(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1) - 1);
  }

  private startOf(line: number): number {
    return this.starts[line - 1]!;
  }
}
