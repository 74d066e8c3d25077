import { Kind, Lexer } from "./lexer.js";

export type TokenKind =
  | "whitespace"
  | "newline"
  | "continuation"
  | "comment"
  | "directive"
  | "identifier"
  | "number"
  | "string"
  | "character"
  | "punctuator"
  | "unknown";

export interface Token {
  kind: TokenKind;
  text: string;
  /** In UTF-16 code units, from 0. */
  offset: number;
  /** From 1. */
  line: number;
  /** In UTF-16 code units, from 1. */
  column: number;
  /** How many `(`, `[` and `{` are open around the token. A bracket is not inside itself. */
  depth: number;
}

const KIND_NAMES: Record<Exclude<Kind, Kind.End>, TokenKind> = {
  [Kind.Whitespace]: "whitespace",
  [Kind.Newline]: "newline",
  [Kind.Continuation]: "continuation",
  [Kind.LineComment]: "comment",
  [Kind.BlockComment]: "comment",
  [Kind.Directive]: "directive",
  [Kind.Identifier]: "identifier",
  [Kind.Number]: "number",
  [Kind.String]: "string",
  [Kind.Character]: "character",
  [Kind.Punctuator]: "punctuator",
  [Kind.Unknown]: "unknown",
};

/** The tokens of any text, on demand. Their texts, joined, are the input. */
export function* tokenize(source: string): Generator<Token, void, undefined> {
  const lexer = new Lexer(source);
  let line = 1;
  let lineStart = source.startsWith("\ufeff") ? 1 : 0;
  let depth = 0;
  for (let kind = lexer.next(); kind !== Kind.End; kind = lexer.next()) {
    const { spelling: text, start: offset } = lexer;
    if (kind === Kind.Punctuator && depth > 0 && ")]}".includes(text)) depth--;
    const column = Math.max(offset - lineStart, 0) + 1;
    yield { kind: KIND_NAMES[kind], text, offset, line, column, depth };
    if (kind === Kind.Punctuator && "([{".includes(text)) depth++;
    if (!text.includes("\n") && !text.includes("\r")) continue;
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) {
      line++;
      lineStart = offset + lineEnd.index + lineEnd[0].length;
    }
  }
}
