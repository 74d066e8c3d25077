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
  const last = text.lastIndexOf(MARK);
  for (
    let end = 0, comment;
    end < last && (comment = nextDocComment(text, end));
    end = comment.end
  ) {
    const lines = new CommentLines(text, comment);
    if (!isClosed(text, comment) || !lines.next() || !text.startsWith(MARK, lines.start)) continue;
    found.push({ ...comment, title: text.slice(lines.start + MARK.length, lines.end).trim() });
  }
  return found;
}
