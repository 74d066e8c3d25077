import type { Span } from "../base/positions.js";
import { CommentLines, isClosed } from "../kdoc/comment-lines.js";
import { nextDocComment } from "../kdoc/finder.js";

const MARK = "DOC:";

/** A comment that starts with `DOC: title`. */
export interface FreeText extends Span {
  title: string;
}

export function freeTextsOf(text: string): FreeText[] {
  const found: FreeText[] = [];
  // Most files have none, and are not searched for comments.
  for (let end = 0, mark = text.indexOf(MARK); mark >= 0;) {
    const comment = nextDocComment(text, end);
    if (!comment) break;
    end = comment.end;
    if (mark >= end) continue;
    mark = text.indexOf(MARK, end);
    const lines = new CommentLines(text, comment);
    if (!isClosed(text, comment) || !lines.next() || !text.startsWith(MARK, lines.start)) continue;
    found.push({ ...comment, title: text.slice(lines.start + MARK.length, lines.end).trim() });
  }
  return found;
}
