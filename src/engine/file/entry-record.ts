import { detached } from "../../base/detached.js";
import { endOfLine, type LineIndex, type Span } from "../../base/positions.js";
import type { Entry } from "../../kdoc/entry.js";
import type { EntryRecord } from "../result.js";

export function identityOf({ symbol, comment }: Entry, text: string): string {
  const { start, end } = comment.firstLine;
  // The star keeps a first line from being taken for a symbol.
  return symbol ?? `* ${text.slice(start, end).replace(/\s+/g, " ")}`;
}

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
export function recordOfFreeText(
  title: string,
  comment: Span,
  text: string,
  lines: LineIndex,
): EntryRecord {
  const { line, endLine } = lines.region(comment);
  const body = text.slice(endOfLine(text, endOfLine(text, comment.start) + 1), comment.end);
  const name = detached(title);
  return {
    identity: name,
    index: -1,
    documentedName: name,
    standsAbove: null,
    parts: "",
    text: detached(body),
    commentLength: body.length,
    line,
    endLine,
  };
}

/** For a finding on code that has no doc comment. */
export function recordOfCode(symbol: string, line: number, lines: LineIndex): EntryRecord {
  return {
    identity: detached(symbol),
    index: -1,
    documentedName: null,
    standsAbove: null,
    parts: "",
    text: detached(lines.lineText(line)),
    commentLength: 0,
    line,
    endLine: line,
  };
}
