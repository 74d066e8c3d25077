import type { Span } from "../base/positions.js";
import { Char, charAt, skipBlanks, skipBlanksBack } from "../c/characters.js";
import { Kind, Lexer, skipBlockComment } from "../c/lexer.js";

export const OPENER = "/**";
const OPENER_BYTES = Buffer.from(OPENER);

/** False for most files without a doc comment, read or unread, which then need not be decoded. */
export function mayOpenDocComment(bytes: Buffer): boolean {
  for (let at = 0; (at = bytes.indexOf(OPENER_BYTES, at)) >= 0; at++) {
    const before = bytes[at - 1] as Char | undefined;
    const after = (bytes[at + OPENER.length] ?? Char.LineFeed) as Char;
    if (before !== Char.Space && before !== Char.Tab && after <= Char.Space) return true;
    if (!endsOpenerOtherwise(after) && mayHoldTagLine(bytes, at + OPENER.length)) return true;
  }
  return false;
}

/**
 * A third star makes a banner, a slash an empty comment, and `<` Doxygen's remark on what precedes.
 */
function endsOpenerOtherwise(char: Char): boolean {
  return char === Char.Star || char === Char.Slash || char === Char.Less;
}

/**
 * Whether a comment may have an `@` after its first line. `bytes` may be only a piece of a file.
 */
function mayHoldTagLine(bytes: Buffer, from: number): boolean {
  let isPastFirstLine = false;
  for (let at = from; at < bytes.length; at++) {
    const char = bytes[at] as Char;
    if (char === Char.LineFeed || char === Char.Return) isPastFirstLine = true;
    else if (char === Char.At && isPastFirstLine) return true;
    else if (char === Char.Slash && (bytes[at - 1] as Char) === Char.Star) return false;
    // Stopping at a second opener keeps the search linear.
    else if (char === Char.Star && (bytes[at - 1] as Char) === Char.Slash) break;
  }
  return true;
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
 *
 * `onDamagedOpener` hears of each `/**` on the way that is indented or has text after it.
 */
export function nextDocComment(
  text: string,
  boundary: number,
  onDamagedOpener?: (start: number) => void,
): Span | null {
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
    } else if (onDamagedOpener && isDamagedOpener(text, start)) {
      onDamagedOpener(start);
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

function isDamagedOpener(text: string, offset: number): boolean {
  if (charAt(text, offset + 2) !== Char.Star) return false;
  return !endsOpenerOtherwise(charAt(text, offset + OPENER.length)) && startsLine(text, offset);
}

/** In order, the doc comments and those whose `/**` is indented or has text after it. */
export function commentsWithOpener(text: string): Span[] {
  const spans: Span[] = [];
  const add = (start: number): unknown => spans.push({ start, end: skipBlockComment(text, start) });
  for (let span = nextDocComment(text, 0, add); span; span = nextDocComment(text, span.end, add)) {
    spans.push(span);
  }
  return spans;
}
