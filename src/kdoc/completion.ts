// What may follow an `@` that is being typed in a doc comment.

import { endOfLine, lineBefore, type Span } from "../base/positions.js";
import type { MacroTable } from "../c/macro-table.js";
import { isClosed } from "./comment-lines.js";
import { type Entry, entryAt } from "./entry.js";
import { possibleLabels } from "./labels.js";

/** Its span is what has been typed after the `@`. */
export interface Completion extends Span {
  /** The undescribed ones first. `text` has a colon where it starts a description. */
  choices: { label: string; text: string; isDescribed: boolean }[];
}

const TYPED = /(?<!\w)@([\w.]*)$/;
const STARTS_LINE = /^[ \t]*(?:\/\*)?\*[ \t]*@[\w.]*$/;
const STARRED_LINES = /.*(?:\n[ \t]*\*.*)*/y;

export function completionAt(text: string, macros: MacroTable, offset: number): Completion | null {
  const before = lineBefore(text, offset);
  const typed = TYPED.exec(before)?.[1];
  const entry = typed === undefined ? null : commentedAt(text, macros, offset);
  const { discard, declaration } = entry ?? {};
  const list = (discard?.reason === "not-kernel-doc" ? discard.following[0] : declaration)?.parts;
  if (!list) return null;

  const start = offset - typed!.length;
  const others = entry!.descriptions.filter((description) => description.start !== start - 1);
  const described = new Set(others.map(({ name }) => name));
  const needsColon =
    STARTS_LINE.test(before) && !/^[\w.]*[ \t]*:/.test(text.slice(offset, endOfLine(text, offset)));
  const choices = possibleLabels(list).map((label) => {
    const isDescribed = described.has(label);
    return { label, text: needsColon && !isDescribed ? `${label}: ` : label, isDescribed };
  });
  choices.sort((a, b) => Number(a.isDescribed) - Number(b.isDescribed));
  return { start, end: offset, choices };
}

/** The entry in one of whose comments `offset` lies. */
function commentedAt(text: string, macros: MacroTable, offset: number): Entry | null {
  const entry = entryAt(text, macros, offset);
  if (!entry) return null;
  const { comment, code } = entry;
  if (offset >= comment.end && isClosed(text, comment)) {
    return code?.comments.some(({ start, end }) => start < offset && offset < end) ? entry : null;
  }
  // A comment that is being written from the top has no closing mark yet, and runs into the next.
  if (isClosed(text, comment) && !text.slice(offset, comment.end).includes("/*")) return entry;
  STARRED_LINES.lastIndex = offset;
  STARRED_LINES.test(text);
  const end = STARRED_LINES.lastIndex;
  if (end >= comment.end) return entry;
  return entryAt(`${text.slice(0, end)}\n */${text.slice(end)}`, macros, offset);
}
