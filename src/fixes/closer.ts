import type { Replacement } from "../base/fault.js";
import type { Span } from "../base/positions.js";
import { skipBlanksBack } from "../c/characters.js";
import { CommentLines } from "../kdoc/comment-lines.js";
import { startsLine } from "../kdoc/finder.js";

/**
 * The edit that moves a comment's closing mark from beside its text to a line of its own, if any.
 */
export function closerOnItsOwnLine(text: string, comment: Span): Replacement[] {
  const { textEnd } = new CommentLines(text, comment);
  const start = skipBlanksBack(text, textEnd);
  const hasText = !startsLine(text, text[start - 1] === "*" ? start - 1 : start);
  return hasText ? [{ start, end: textEnd, text: "\n " }] : [];
}
