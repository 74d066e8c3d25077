// Rewrites the label at the start of a line, and keeps its text in line with the text around it.

import { memoize, partitionPoint } from "../base/collections.js";
import type { Replacement } from "../base/fault.js";
import { columnAfter, type Span } from "../base/positions.js";
import { type Description, descriptionAt } from "../kdoc/tags.js";
import { type ProseLine, proseLines } from "./prose-lines.js";

/** How many lines above and below a line show how its author aligns text. */
const REACH = 8;
const PADDING = /\t| {2}/;
/** A label, and the blanks and the dash after it. */
const LABEL_AND_GAP = /^(?:[@\\]param\S* +)?(?:@ ?)?[^ \t]+([ \t]+(?:[-:]+[ \t]+)?)(?=[^ \t])/;

/** Replaces the start of a line, up to `textStart`, by `label` and the blanks that suit it. */
export function relabel(
  line: ProseLine,
  textStart: number,
  label: string,
  lines: ProseLine[],
): Replacement {
  const old = line.text.slice(0, textStart - line.start);
  const gap = textStart === line.end ? "" : gapFor(line, old, label, neighbours(line, lines));
  return { start: line.start, end: textStart, text: label + gap };
}

/**
 * The edit that keeps a description's text in its column when its name becomes `name`. There is
 * none unless the text is aligned with a line around it.
 */
export function realigned(
  old: Description,
  name: string,
  comment: Span,
  text: string,
): Replacement[] {
  const lines = linesOf(comment, text);
  const line = lines[partitionPoint(lines, ({ start }) => start < old.start)];
  if (line?.start !== old.start || old.textStart >= line.end) return [];
  const columnOfText = (each: ProseLine): number => {
    const textStart = descriptionAt(text, each, false)?.textStart ?? each.start;
    return columnAfter(text.slice(each.start, textStart), each.column);
  };
  const column = columnOfText(line);
  if (!neighbours(line, lines).some((other) => columnOfText(other) === column)) return [];

  // In `@name    : text` the padding stands before the colon, so the colon keeps its column.
  const colon = text.indexOf(":", old.end);
  const [start, end] = colon > old.end ? [old.end, colon] : [colon + 1, old.textStart];
  const label = `@${name}${text.slice(old.start + `@${old.name}`.length, start)}`;
  const gap = relabel(line, end, label, lines).text.slice(label.length);
  return gap === text.slice(start, end) ? [] : [{ start, end, text: gap }];
}

/** One comment may have many descriptions to rename. */
const linesOf = memoize((comment: Span, text: string) => proseLines(text, comment));

function gapFor(line: ProseLine, old: string, label: string, others: ProseLine[]): string {
  const from = line.column + label.length;
  const column = columnAfter(old, line.column);
  const runsOnBelow = others.some((other) => other.start > line.end && other.column === column);
  if (old.includes("\t")) {
    // The text of `@name<tab>- text` takes the place of the dash, unless more of it stands below.
    const padded = runsOnBelow ? old : old.replace(/\t-+ $/, "\t");
    return tabsBetween(from, columnAfter(padded, line.column));
  }
  const isAligned =
    runsOnBelow || PADDING.test(old) || others.some((other) => paddedColumn(other) === column);
  return " ".repeat(isAligned ? Math.max(column - from, 1) : 1);
}

function tabsBetween(from: number, to: number): string {
  let tabs = "";
  while (columnAfter(`${tabs}\t`, from) <= to) tabs += "\t";
  const gap = tabs + " ".repeat(Math.max(to - columnAfter(tabs, from), 0));
  return gap || "\t";
}

/** Where the text after a line's label starts, if blanks were added to put it there. */
function paddedColumn({ text, column }: ProseLine): number | null {
  const match = LABEL_AND_GAP.exec(text);
  return match && PADDING.test(match[1]!) ? columnAfter(match[0], column) : null;
}

function neighbours(line: ProseLine, lines: ProseLine[]): ProseLine[] {
  const near = lines.slice(Math.max(line.index - REACH, 0), line.index + REACH + 1);
  return near.filter((other) => other !== line && other.text !== "");
}
