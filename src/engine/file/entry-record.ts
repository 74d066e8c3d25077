import { memoize } from "../../base/collections.js";
import { detached } from "../../base/detached.js";
import { endOfLine, type LineIndex } from "../../base/positions.js";
import { triesToDescribe } from "../../fixes/near-descriptions.js";
import { declarationsUnder, type Entry } from "../../kdoc/entry.js";
import type { Passage } from "../../rules/rule.js";
import { attemptedNames } from "../compare/attempts.js";
import type { EntryRecord } from "../result.js";

export function identityOf({ symbol, comment }: Entry, text: string): string {
  const { start, end } = comment.firstLine;
  // The star keeps a first line from being taken for a symbol.
  return symbol ?? `* ${text.slice(start, end).replace(/\s+/g, " ")}`;
}

/** Whether it describes no part: not inline, and not in a form that is nearly right. */
export const isBrief = memoize((entry: Entry, text: string): boolean => {
  if (entry.descriptions.length > 0) return false;
  const { comparison, inline } = entry;
  if (comparison && (triesToDescribe(entry, comparison.list, text) || inline?.nearMisses.size))
    return false;
  const attempted = attemptedNames(
    text.slice(endOfLine(text, entry.comment.firstLine.start), entry.end),
  );
  const parts = declarationsUnder(entry).flatMap((each) => each.parts?.parts ?? []);
  return !parts.some((part) => attempted.has(part.text));
});

/** It outlives the file's text, so each of its strings is detached from that. */
export function recordOf(entry: Entry, index: number, text: string, lines: LineIndex): EntryRecord {
  const { comment, declaration, discard } = entry;
  const { line, endLine } = lines.region(entry);
  const name = comment.heading?.name;
  const below = discard?.reason === "not-kernel-doc" ? discard.following[0]?.name : null;
  return {
    identity: detached(identityOf(entry, text)),
    index,
    documentedName: name ? detached(name.text) : null,
    standsAbove: below ? detached(below.text) : null,
    parts: detached(declaration?.parts?.parts.map((part) => part.text).join(" ") ?? ""),
    text: detached(text.slice(entry.start, entry.end)),
    commentLength: comment.end - entry.start,
    line,
    endLine,
  };
}

/** A `DOC:` block's text starts under its title, so that a new title leaves it the same block. */
export function recordOfPassage(passage: Passage, text: string, lines: LineIndex): EntryRecord {
  const { start, end, about, isFreeText } = passage;
  const { line, endLine } = lines.region(passage);
  const body = text.slice(isFreeText ? endOfLine(text, endOfLine(text, start) + 1) : start, end);
  const identity = detached(passage.identity);
  return {
    identity,
    about,
    index: -1,
    documentedName: isFreeText ? identity : null,
    standsAbove: null,
    parts: "",
    text: detached(body),
    commentLength: isFreeText ? body.length : 0,
    line,
    endLine,
  };
}
