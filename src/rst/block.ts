import { endOfLine, type Span } from "../base/positions.js";

/** A line's text, without the blanks around it. */
export interface Line extends Span {
  text: string;
  /** The column of the text, from 0. */
  indent: number;
}

export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = 0; start < text.length;) {
    const end = endOfLine(text, start);
    lines.push(trimmed(text.slice(start, end), start, 0));
    start = end + 1;
  }
  return lines;
}

/** What a line holds from one offset of its text to another. */
export function partOf(line: Line, from: number, to?: number): Line {
  return trimmed(line.text.slice(from, to), line.start + from, line.indent + from);
}

/** Other characters may take two columns or none, so a table that has any is not measured. */
export function isAscii({ text }: Line): boolean {
  return !/[^ -~]/.test(text);
}

function trimmed(whole: string, offset: number, column: number): Line {
  const rest = whole.trimStart();
  const blanks = whole.length - rest.length;
  const text = rest.trimEnd();
  const start = offset + blanks;
  return { text, start, end: start + text.length, indent: column + blanks };
}

function leastIndent(lines: readonly Line[]): number {
  let least = Infinity;
  for (const { text, indent } of lines) if (text !== "" && indent < least) least = indent;
  return least === Infinity ? 0 : least;
}

/** Lines that share a left margin, and how far they have been read. */
export class Block {
  at = 0;

  constructor(
    readonly lines: readonly Line[],
    readonly margin = leastIndent(lines),
  ) {}

  get line(): Line | undefined {
    return this.lines[this.at];
  }

  get next(): Line | undefined {
    return this.lines[this.at + 1];
  }

  /** The current line, if it has text at the margin. */
  get flushLine(): Line | undefined {
    const { line } = this;
    return this.isFlush(line) ? line : undefined;
  }

  /** The current line, if no blank line parts it from what was just read. */
  get abruptLine(): Line | undefined {
    return this.line?.text && this.lines[this.at - 1]?.text ? this.line : undefined;
  }

  isFlush(line: Line | undefined): boolean {
    return line !== undefined && line.text !== "" && line.indent <= this.margin;
  }

  isIndented(line: Line | undefined): boolean {
    return line !== undefined && line.text !== "" && line.indent > this.margin;
  }

  skipBlankLines(): void {
    while (this.line?.text === "") this.at++;
  }

  takeWhile(belongs: (line: Line) => boolean): Line[] {
    const from = this.at;
    while (this.line && belongs(this.line)) this.at++;
    return this.lines.slice(from, this.at);
  }

  /** The indented and the blank lines from here on. */
  takeIndented(): Block {
    return new Block(this.takeWhile((line) => !this.isFlush(line)));
  }

  /** The text after the current line's marker, and the lines under it, however far indented. */
  takeAfter(marker: number): Block {
    const first = partOf(this.lines[this.at++]!, marker);
    const { lines, margin } = this.takeIndented();
    return new Block([{ ...first, indent: margin }, ...lines], margin);
  }

  /** The text after the current line's marker, and the lines that are indented as far as that. */
  takeAligned(marker: number): Block {
    const first = partOf(this.line!, marker);
    if (first.text === "") return this.takeAfter(marker);
    this.at++;
    const lines = this.takeWhile(({ text, indent }) => text === "" || indent >= first.indent);
    return new Block([first, ...lines], first.indent);
  }
}
