import { eastAsianWidth } from "get-east-asian-width";
import { tabWidthAt } from "../base/positions.js";
import type { Region } from "../base/region.js";
import type { Excerpt } from "../engine/result.js";
import { isPlain, printable } from "./printable.js";

const ELLIPSIS = "...";

/** A line as it is shown, and where a region lies on it, in terminal cells. */
export interface Snippet {
  text: string;
  indent: number;
  width: number;
}

export function snippetOf(excerpt: Excerpt, region: Region): Snippet {
  const { text, column, isCut } = excerpt;
  const start = region.column - column;
  const end = region.endLine === region.line ? region.endColumn - column : text.length;
  // Most lines are plain, and then a character is a cell.
  if (column === 1 && !isCut && isPlain(text)) {
    return {
      text: text.trimEnd(),
      indent: start,
      width: Math.max(Math.min(end, text.length) - start, 1),
    };
  }
  const lead = column > 1 ? ELLIPSIS : "";
  const shown = (length: number): string => expandTabs(lead + text.slice(0, length));
  const indent = cells(shown(start));
  return {
    text: (shown(text.length) + (isCut ? ELLIPSIS : "")).trimEnd(),
    indent,
    width: Math.max(cells(shown(end)) - indent, 1),
  };
}

/** The gutter would move a real tab's stop, so tabs become blanks. */
function expandTabs(text: string): string {
  let line = "";
  let from = 0;
  for (let tab; (tab = text.indexOf("\t", from)) >= 0; from = tab + 1) {
    line += printable(text.slice(from, tab));
    line += " ".repeat(tabWidthAt(cells(line)));
  }
  return line + printable(text.slice(from));
}

function cells(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const char of text) {
    if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(char)) width += eastAsianWidth(char.codePointAt(0)!);
  }
  return width;
}
