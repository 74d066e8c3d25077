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

const LONE_PUNCTUATORS = new Uint8Array(Char.FirstNonAscii).map((_, code) =>
  Number("()[]{},;?~".includes(String.fromCharCode(code))),
);
const OPERATOR = /\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|::|[-+*/%&|^!=<>]=?|[.:#]/y;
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

  /** The name in the current directive token: `define` for `# define`. */
  get directiveName(): string {
    return this.text.slice(skipBlanks(this.text, this.start + 1), this.end);
  }

  next(): Kind {
    const { text } = this;
    const start = (this.start = this.end);
    if (start >= text.length) return Kind.End;
    const char = charAt(text, start);

    if (isBlank(char) || char === Char.ByteOrderMark) {
      return this.take(Kind.Whitespace, skipBlanks(text, start + 1));
    }
    if (isLineEnd(char)) {
      this.atLineStart = true;
      this.expectsHeaderName = false;
      return this.take(Kind.Newline, skipLineEnd(text, start));
    }
    if (char === Char.Slash) {
      const second = charAt(text, start + 1);
      if (second === Char.Star) return this.take(Kind.BlockComment, skipBlockComment(text, start));
      if (second === Char.Slash) return this.take(Kind.LineComment, skipLineComment(text, start));
    }
    if (char === Char.Backslash) {
      const end = skipContinuation(text, start);
      if (end > start) return this.take(Kind.Continuation, end);
    }

    const { atLineStart, expectsHeaderName } = this;
    this.atLineStart = this.expectsHeaderName = false;
    if (char === Char.Hash && atLineStart) return this.directive();
    if (char === Char.Less && expectsHeaderName) return this.quoted(start, Char.Greater);
    return this.code(char);
  }

  /** The next token that is not a blank, a continuation or a comment. */
  nextOnLine(): Kind {
    for (;;) {
      const kind = this.next();
      if (kind === Kind.End || kind === Kind.Newline || kind >= Kind.Directive) return kind;
    }
  }

  /** Moves past the end of the logical line, which is where a directive ends. */
  skipLine(): void {
    while (this.nextOnLine() > Kind.Newline);
  }

  private code(char: Char): Kind {
    const { text, start } = this;
    if (char < Char.FirstNonAscii && LONE_PUNCTUATORS[char] === 1) {
      return this.take(Kind.Punctuator, start + 1);
    }
    if (isDigit(char) || (char === Char.Dot && isDigit(charAt(text, start + 1)))) {
      return this.take(Kind.Number, skipNumber(text, start));
    }
    const wordEnd = skipWord(text, start);
    const after = charAt(text, wordEnd);
    if (after === Char.DoubleQuote || after === Char.Quote) {
      const prefix = text.slice(start, wordEnd);
      if (prefix === "" || LITERAL_PREFIX.test(prefix)) return this.quoted(wordEnd, after);
    }
    if (wordEnd > start) return this.take(Kind.Identifier, wordEnd);

    OPERATOR.lastIndex = start;
    if (OPERATOR.test(text)) return this.take(Kind.Punctuator, OPERATOR.lastIndex);
    return this.take(Kind.Unknown, start + (text.codePointAt(start)! > 0xffff ? 2 : 1));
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
