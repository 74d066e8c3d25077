// What a file's doc comments say that they document. No declaration is parsed for it.

import type { Span } from "../base/positions.js";
import { CommentLines } from "./comment-lines.js";
import { nextDocComment } from "./finder.js";
import { parseHeading, parseTitle, TITLE_MARK } from "./heading.js";

/** A doc comment, as far as its first line tells. */
export interface HeadedComment extends Span {
  /** What it documents, or the title of a `DOC:` block. Empty for an anonymous enum. */
  name: string;
  nameAt: Span;
  /** A macro counts as a function, and a `DOC:` block is text. */
  kind: "function" | "type" | "text";
  /** Where the comment before it ends, or else the file starts. */
  lead: number;
  /** Where the next one starts, or else the file ends. */
  reach: number;
}

export function headedComments(text: string): HeadedComment[] {
  const comments: HeadedComment[] = [];
  for (let span = nextDocComment(text, 0); span; span = nextDocComment(text, span.end)) {
    const line = new CommentLines(text, span);
    if (!line.next()) continue;
    const title = parseTitle(text, line);
    const heading = title ? null : parseHeading(text, line);
    const name = title ?? heading?.name;
    if (!title && !heading) continue;
    const previous = comments.at(-1);
    if (previous) previous.reach = span.start;
    comments.push({
      start: span.start,
      end: span.end,
      name: name?.text ?? "",
      nameAt: name ?? heading!,
      kind: title ? "text" : heading!.keyword ? "type" : "function",
      lead: previous?.end ?? 0,
      reach: text.length,
    });
  }
  return comments;
}

/** The `DOC:` blocks. Most files have none, and are not searched for comments. */
export function freeTextsOf(text: string): HeadedComment[] {
  if (!text.includes(TITLE_MARK)) return [];
  return headedComments(text).filter((each) => each.kind === "text");
}
