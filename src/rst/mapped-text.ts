import type { Span } from "../base/positions.js";

const TAB_WIDTH = 8;

/** A text that is pieced together from a source, and can say where each piece came from. */
export class MappedText {
  text = "";
  private readonly pieces: { start: number; from: Span; isCopy: boolean }[] = [];

  constructor(private readonly source: string) {}

  copy(start: number, end: number): void {
    this.append(this.source.slice(start, end), { start, end }, true);
  }

  /** Adds text that stands for a span of the source. */
  put(text: string, from: Span): void {
    this.append(text, from, false);
  }

  /** Where a span of the text, which is not empty, came from. */
  sourceOf({ start, end }: Span): Span {
    const first = itemAt(this.pieces, start);
    const last = itemAt(this.pieces, end - 1);
    return {
      start: first.from.start + (first.isCopy ? start - first.start : 0),
      end: last.isCopy ? last.from.start + end - last.start : last.from.end,
    };
  }

  private append(text: string, from: Span, isCopy: boolean): void {
    if (text === "") return;
    this.pieces.push({ start: this.text.length, from, isCopy });
    this.text += text;
  }
}

/** The last of some items, which are in order, that starts at or before an offset. */
export function itemAt<T extends { start: number }>(items: readonly T[], offset: number): T {
  let low = 0;
  let high = items.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (items[middle]!.start <= offset) low = middle;
    else high = middle;
  }
  return items[low]!;
}

/** How many blanks a tab in a column, counted from 0, stands for. */
export function tabWidthAt(column: number): number {
  return TAB_WIDTH - (column % TAB_WIDTH);
}

/** The same text with blanks for its tabs, so that offsets in a line are columns. */
export function withoutTabs(source: string): MappedText {
  const result = new MappedText(source);
  let copied = 0;
  for (let tab = source.indexOf("\t"); tab >= 0; tab = source.indexOf("\t", copied)) {
    // The tab before this one, if it is in the same line, ended at a tab stop.
    let stop = tab;
    while (stop > copied && source[stop - 1] !== "\n") stop--;
    result.copy(copied, tab);
    copied = tab + 1;
    result.put(" ".repeat(tabWidthAt(tab - stop)), { start: tab, end: copied });
  }
  result.copy(copied, source.length);
  return result;
}
