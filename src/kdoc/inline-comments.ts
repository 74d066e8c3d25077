import type { Span } from "../base/positions.js";
import { Char, charAt, skipBlanks, skipBlanksBack } from "../c/characters.js";
import { CommentLines } from "./comment-lines.js";
import { endsLine, OPENER, startsLine } from "./finder.js";
import { type Description, descriptionAt, extend } from "./tags.js";

/** Why a comment that was meant to describe a part does not. */
export type NearMissReason =
  "one-star" | "beside-code" | "text-on-opening-line" | "no-colon" | "misplaced";

export interface NearMiss extends Span {
  reason: NearMissReason;
}

export interface Untagged extends Span {
  /** Whether the text is an `@name:` all the same, after an empty line or without its star. */
  isMisplaced: boolean;
}

/** What the comments inside a declaration's brackets say. */
export interface InlineComments {
  descriptions: Description[];
  /** The first text of each comment that opens like a description and does not start as one. */
  untagged: Untagged[];
  /** By the name that they mention. */
  nearMisses: Map<string, NearMiss>;
}

const LEADING_MENTION = /[\s*<]*@([\w.]*\w)/y;

export function readInlineComments(text: string, comments: readonly Span[]): InlineComments {
  const found: InlineComments = { descriptions: [], untagged: [], nearMisses: new Map() };
  for (const comment of comments) {
    const reason = read(text, comment, found);
    if (!reason) continue;
    LEADING_MENTION.lastIndex = comment.start + 2;
    const name = LEADING_MENTION.exec(text)?.[1];
    if (name === undefined) continue;
    const end = LEADING_MENTION.lastIndex;
    found.nearMisses.set(name, { reason, start: end - name.length - 1, end });
  }
  return found;
}

function read(text: string, comment: Span, found: InlineComments): NearMissReason | null {
  const afterOpener = comment.start + "/**".length;
  if (charAt(text, afterOpener - 1) !== Char.Star) return "one-star";
  if (!startsLine(text, comment.start)) return "beside-code";
  if (endsLine(text, afterOpener)) return readBlock(text, comment, found);

  if (text.slice(afterOpener, comment.end).includes("\n")) return "text-on-opening-line";
  if (!endsLine(text, comment.end)) return "beside-code";
  const line = { start: skipBlanks(text, afterOpener), end: skipBlanksBack(text, comment.end - 2) };
  const description = descriptionAt(text, line, true);
  if (!description) return "no-colon";
  found.descriptions.push(description);
  return null;
}

/** Only the first `@name:` counts. All that follows is its text. */
function readBlock(text: string, comment: Span, found: InlineComments): NearMissReason | null {
  const lines = new CommentLines(text, comment);
  let description: Description | null = null;
  let startsBlank = false;
  while (lines.next()) {
    // kernel-doc takes the first line with a star for the one that names the part.
    startsBlank ||= !description && lines.isBlank && lines.margin === "star";
    if (lines.isBlank) continue;
    if (description) {
      extend(description, lines);
      continue;
    }
    description = descriptionAt(text, lines, true);
    if (!description || startsBlank || lines.margin !== "star") {
      const { start, end } = lines;
      found.untagged.push({ start, end, isMisplaced: description !== null });
      return description ? "misplaced" : "no-colon";
    }
    found.descriptions.push(description);
  }
  const { start } = comment;
  if (startsBlank) found.untagged.push({ start, end: start + OPENER.length, isMisplaced: false });
  return null;
}
