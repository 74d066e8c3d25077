import type { Span } from "../base/positions.js";
import { Char, charAt, skipBlanks, skipBlanksBack } from "../c/characters.js";
import { Kind, Lexer, skipBlockComment } from "../c/lexer.js";

export const OPENER = "/**";
const OPENER_BYTES = Buffer.from(OPENER);

/** False for most files without a doc comment, which then need not be decoded. */
export function mayOpenDocComment(bytes: Buffer): boolean {
  for (let at = 0; (at = bytes.indexOf(OPENER_BYTES, at)) >= 0; at++) {
    const before = bytes[at - 1] as Char | undefined;
    const after = (bytes[at + OPENER.length] ?? Char.LineFeed) as Char;
    if (before !== Char.Space && before !== Char.Tab && after <= Char.Space) return true;
  }
  return false;
}

/** Whether only blanks stand between the start of its line and `offset`. */
export function startsLine(text: string, offset: number): boolean {
  const start = skipBlanksBack(text, offset);
  return start === 0 || charAt(text, start - 1) === Char.LineFeed;
}

/** Whether only blanks stand between `offset` and the end of its line. */
export function endsLine(text: string, offset: number): boolean {
  const end = skipBlanks(text, offset);
  return end === text.length || charAt(text, end) === Char.LineFeed;
}

/** Whether the comment at `offset` opens with a lone `/**` in the first column. */
export function opensDocComment(text: string, offset: number): boolean {
  if (charAt(text, offset + 2) !== Char.Star) return false;
  let lineStart = offset;
  while (lineStart > 0 && charAt(text, lineStart - 1) === Char.FormFeed) lineStart--;
  if (lineStart > 0 && charAt(text, lineStart - 1) !== Char.LineFeed) return false;
  return endsLine(text, offset + OPENER.length);
}

/**
 * The first doc comment at or after `boundary`, which must lie between two tokens.
 *
 * Most of a file is never lexed. A line can start inside a token only in a block comment or after a
 * backslash, so the lexer is asked only where a search cannot rule both out.
 */
export function nextDocComment(text: string, boundary: number): Span | null {
  let previous = -1;
  for (let start = text.indexOf("/*", boundary); start >= 0;) {
    let next = start + 1;
    if (opensDocComment(text, start)) {
      const mayBeInComment = previous >= 0 && skipBlockComment(text, previous) > start;
      if (!mayBeInComment && !followsBackslash(text, start)) {
        return { start, end: skipBlockComment(text, start) };
      }
      const lexer = new Lexer(text, boundary);
      let kind = lexer.next();
      while (lexer.end <= start) kind = lexer.next();
      if (kind === Kind.BlockComment && lexer.start === start) return { start, end: lexer.end };
      next = boundary = lexer.end;
    }
    previous = next === start + 1 ? start : -1;
    start = text.indexOf("/*", next);
  }
  return null;
}

function followsBackslash(text: string, offset: number): boolean {
  const lineEnd = skipBlanksBack(text, offset) - 1;
  return lineEnd > 0 && text[skipBlanksBack(text, lineEnd) - 1] === "\\";
}
