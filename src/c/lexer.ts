import {
  Char,
  charAt,
  isBlank,
  isDigit,
  isLineEnd,
  skipBlanks,
  skipLineEnd,
  skipWord,
} from "./characters.js";
import type { Name } from "./declaration.js";

export const enum Kind {
  End,
  Whitespace,
  Newline,
  Continuation,
  LineComment,
  BlockComment,
  /** The `#` and the name, as in `# define`. The rest of the line is ordinary tokens. */
  Directive,
  Identifier,
  Number,
  String,
  Character,
  Punctuator,
  Unknown,
}

/** What a token's first character tells of it. */
const enum Start {
  Other,
  Letter,
  Blank,
  LineEnd,
  LonePunctuator,
}

const STARTS = new Uint8Array(Char.FirstNonAscii).map((_, code) => {
  const char = String.fromCharCode(code);
  if (isBlank(code)) return Start.Blank;
  if (isLineEnd(code)) return Start.LineEnd;
  if ("()[]{},;?~".includes(char)) return Start.LonePunctuator;
  return !isDigit(code) && skipWord(char, 0) > 0 ? Start.Letter : Start.Other;
});
const OPERATOR = /\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|::|[-+/%&|^!=<>]=?|[.:#]/y;
const LITERAL_PREFIX = /^(?:[LuU]|u8)$/;

/**
 * C's lexical rules. Every character of the input lies in exactly one token, and no input fails.
 * A token is the kind that `next` returns and the offsets `start` and `end`.
 */
export class Lexer {
  start: number;
  end: number;
  private atLineStart = true;
  private expectsHeaderName = false;

  /** `offset` must be a token boundary with no code before it on its line. */
  constructor(
    readonly text: string,
    offset = 0,
  ) {
    this.start = this.end = offset;
  }

  get spelling(): string {
    return this.text.slice(this.start, this.end);
  }

  get name(): Name {
    return { text: this.spelling, start: this.start, end: this.end };
  }

  /** The name in the current directive token: `define` for `# define`. */
  get directiveName(): string {
    return this.text.slice(skipBlanks(this.text, this.start + 1), this.end);
  }

  next(): Kind {
    const { text } = this;
    const start = (this.start = this.end);
    if (start >= text.length) return Kind.End;
    const char: Char = text.charCodeAt(start);
    switch (char < Char.FirstNonAscii ? (STARTS[char] as Start) : Start.Other) {
      case Start.Letter:
        this.atLineStart = this.expectsHeaderName = false;
        return this.word();
      case Start.LonePunctuator:
        this.atLineStart = this.expectsHeaderName = false;
        return this.take(Kind.Punctuator, start + 1);
      case Start.Blank:
        return this.take(Kind.Whitespace, skipBlanks(text, start + 1));
      case Start.LineEnd:
        this.atLineStart = true;
        this.expectsHeaderName = false;
        return this.take(Kind.Newline, skipLineEnd(text, start));
      default:
        return this.other(char);
    }
  }

  /** As `next`, but it skips most blanks and line ends, which are every other token. */
  nextPastSpace(): Kind {
    const { text } = this;
    let offset = this.end;
    for (; offset < text.length; offset++) {
      const char: Char = text.charCodeAt(offset);
      if (char === Char.Space || char === Char.Tab) continue;
      if (char !== Char.LineFeed) break;
      this.atLineStart = true;
      this.expectsHeaderName = false;
    }
    this.end = offset;
    return this.next();
  }

  /** The next token that is not a blank, a continuation or a comment. */
  nextOnLine(): Kind {
    for (;;) {
      this.end = skipBlanks(this.text, this.end);
      const kind = this.next();
      if (kind === Kind.End || kind === Kind.Newline || kind >= Kind.Directive) return kind;
    }
  }

  /** Moves past the end of the logical line, which is where a directive ends. */
  skipLine(): void {
    while (this.nextOnLine() > Kind.Newline);
  }

  private other(char: Char): Kind {
    const { text, start } = this;
    const second = charAt(text, start + 1);
    if (char === Char.Slash) {
      if (second === Char.Star) return this.take(Kind.BlockComment, skipBlockComment(text, start));
      if (second === Char.Slash) return this.take(Kind.LineComment, skipLineComment(text, start));
    } else if (char === Char.Backslash) {
      const end = skipContinuation(text, start);
      if (end > start) return this.take(Kind.Continuation, end);
    } else if (char === Char.ByteOrderMark) {
      return this.take(Kind.Whitespace, skipBlanks(text, start + 1));
    }

    const { atLineStart, expectsHeaderName } = this;
    this.atLineStart = this.expectsHeaderName = false;
    if (char === Char.Star)
      return this.take(Kind.Punctuator, start + (second === Char.Equals ? 2 : 1));
    if (char === Char.Hash && atLineStart) return this.directive();
    if (char === Char.Less && expectsHeaderName) return this.quoted(start, Char.Greater);
    if (char === Char.DoubleQuote || char === Char.Quote) return this.quoted(start, char);
    if (isDigit(char) || (char === Char.Dot && isDigit(second))) {
      return this.take(Kind.Number, skipNumber(text, start));
    }
    if (char >= Char.FirstNonAscii && skipWord(text, start) > start) return this.word();
    OPERATOR.lastIndex = start;
    if (OPERATOR.test(text)) return this.take(Kind.Punctuator, OPERATOR.lastIndex);
    return this.take(Kind.Unknown, start + (text.codePointAt(start)! > 0xffff ? 2 : 1));
  }

  /** An identifier, or a literal with a prefix such as `u8`. */
  private word(): Kind {
    const { text, start } = this;
    const end = (this.end = skipWord(text, start));
    if (end - start > "u8".length) return Kind.Identifier;
    const after = charAt(text, end);
    const isQuote = after === Char.DoubleQuote || after === Char.Quote;
    return isQuote && LITERAL_PREFIX.test(this.spelling)
      ? this.quoted(end, after)
      : Kind.Identifier;
  }

  private directive(): Kind {
    const nameStart = skipBlanks(this.text, this.start + 1);
    const nameEnd = skipWord(this.text, nameStart);
    this.expectsHeaderName = this.text.startsWith("include", nameStart);
    return this.take(Kind.Directive, nameEnd > nameStart ? nameEnd : this.start + 1);
  }

  /** A quote left open ends with its line, so prose in `#if 0` cannot swallow the file. */
  private quoted(opening: number, closer: Char): Kind {
    const { text } = this;
    let offset = opening + 1;
    while (offset < text.length && !isLineEnd(charAt(text, offset))) {
      const char = charAt(text, offset);
      offset = char === Char.Backslash ? skipEscape(text, offset) : offset + 1;
      if (char === closer) break;
    }
    return this.take(closer === Char.Quote ? Kind.Character : Kind.String, offset);
  }

  private take(kind: Kind, end: number): Kind {
    this.end = end;
    return kind;
  }
}

/** Past the comment that opens at `offset`, or the end of the text if it is never closed. */
export function skipBlockComment(text: string, offset: number): number {
  const close = text.indexOf("*/", offset + 2);
  return close < 0 ? text.length : close + 2;
}

function skipLineComment(text: string, offset: number): number {
  while (offset < text.length && !isLineEnd(charAt(text, offset))) {
    offset = Math.max(offset + 1, skipContinuation(text, offset));
  }
  return offset;
}

/** Past the line continuation at `offset`, if any. Like compilers, allows blanks after the `\`. */
function skipContinuation(text: string, offset: number): number {
  if (charAt(text, offset) !== Char.Backslash) return offset;
  const lineEnd = skipBlanks(text, offset + 1);
  return isLineEnd(charAt(text, lineEnd)) ? skipLineEnd(text, lineEnd) : offset;
}

function skipEscape(text: string, offset: number): number {
  return Math.max(skipContinuation(text, offset), Math.min(offset + 2, text.length));
}

/** A preprocessing number: `0x1p-3f`, `1'000`, and also `1.2.3x`. */
function skipNumber(text: string, offset: number): number {
  for (;;) {
    offset = skipWord(text, offset);
    const char = charAt(text, offset);
    const isSign =
      (char === Char.Plus || char === Char.Minus) && "eEpP".includes(text[offset - 1]!);
    const isSeparator = char === Char.Quote && skipWord(text, offset + 1) > offset + 1;
    if (char !== Char.Dot && !isSign && !isSeparator) return offset;
    offset++;
  }
}
