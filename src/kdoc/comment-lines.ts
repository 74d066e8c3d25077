import { endOfLine, type Span } from "../base/positions.js";
import { Char, charAt, skipBlanks, skipBlanksBack } from "../c/characters.js";

/** A typo before the star, as in `i * text`. */
const STRAY_MARK = /[^\s*]{1,2} ?(?=\*\s)/y;

/**
 * Steps through the lines of a comment after the one that opens it. `start` and `end` bound a
 * line's text, without its margin of blanks and stars and without the closing mark.
 */
export class CommentLines implements Span {
  start = 0;
  end = 0;
  lineStart = 0;
  margin: "star" | "no-star" | "stray" = "star";
  /** Where the closing mark starts, with any stars before it. */
  readonly textEnd: number;
  private lineEnd: number;

  constructor(
    private readonly text: string,
    comment: Span,
  ) {
    this.lineEnd = endOfLine(text, comment.start);
    let textEnd = isClosed(text, comment) ? comment.end - 2 : comment.end;
    while (textEnd > this.lineEnd && charAt(text, textEnd - 1) === Char.Star) textEnd--;
    this.textEnd = textEnd;
  }

  get isBlank(): boolean {
    return this.start === this.end;
  }

  next(): boolean {
    const { text, textEnd } = this;
    this.lineStart = this.lineEnd + 1;
    let start = skipBlanks(text, this.lineStart);
    if (start >= textEnd) return false;
    this.lineEnd = Math.min(endOfLine(text, start), textEnd);
    this.margin = "star";
    if (charAt(text, start) !== Char.Star) {
      STRAY_MARK.lastIndex = start;
      this.margin = STRAY_MARK.test(text) ? "stray" : "no-star";
      if (this.margin === "stray") start = STRAY_MARK.lastIndex;
    }
    while (charAt(text, start) === Char.Star) start++;
    this.start = start = skipBlanks(text, start);
    this.end = Math.max(skipBlanksBack(text, this.lineEnd), start);
    return true;
  }
}

export function isClosed(text: string, comment: Span): boolean {
  return comment.end - comment.start >= 4 && text.startsWith("*/", comment.end - 2);
}
