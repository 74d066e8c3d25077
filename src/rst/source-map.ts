import { partitionPoint } from "../base/collections.js";
import { type Span, tabWidthAt } from "../base/positions.js";

/** Says where each part of a text came from that is pieced together from a source. */
export class SourceMap {
  /** Of the text so far. */
  length = 0;
  private readonly pieces: { start: number; from: Span; isCopy: boolean }[] = [];

  addCopy(start: number, end: number): void {
    this.add(end - start, { start, end });
  }

  /** Adds so many characters, which stand for a span of the source. */
  add(length: number, from: Span): void {
    if (length === 0) return;
    this.pieces.push({ start: this.length, from, isCopy: length === from.end - from.start });
    this.length += length;
  }

  /**
   * Adds a span of the source with each match of a global pattern replaced, and returns that text.
   */
  addReplaced(
    source: string,
    { start, end }: Span,
    pattern: RegExp,
    replace: (found: string, offset: number) => string,
  ): string {
    const original = source.slice(start, end);
    let text = "";
    let copied = start;
    for (let found; (found = pattern.exec(original));) {
      const from = { start: start + found.index, end: start + pattern.lastIndex };
      const replacement = replace(found[0], from.start);
      this.addCopy(copied, from.start);
      this.add(replacement.length, from);
      text += source.slice(copied, from.start) + replacement;
      copied = from.end;
    }
    this.addCopy(copied, end);
    return copied === start ? original : text + source.slice(copied, end);
  }

  /** Where a span of the text, which is not empty, came from. */
  sourceOf({ start, end }: Span): Span {
    return { start: this.originOf(start).start, end: this.originOf(end - 1).end };
  }

  private originOf(offset: number): Span {
    const { pieces } = this;
    const { start, from, isCopy } =
      pieces[partitionPoint(pieces, (each) => each.start <= offset) - 1]!;
    const copied = from.start + offset - start;
    return isCopy ? { start: copied, end: copied + 1 } : from;
  }
}

/** The same text with blanks for its tabs, so that offsets in a line are columns. */
export function withoutTabs(source: string, map = new SourceMap()): string {
  return map.addReplaced(source, { start: 0, end: source.length }, /\t/g, (_, tab) => {
    // The tab before this one, if it is in the same line, ended at a tab stop.
    let stop = tab;
    while (stop > 0 && source[stop - 1] !== "\n" && source[stop - 1] !== "\t") stop--;
    return " ".repeat(tabWidthAt(tab - stop));
  });
}
