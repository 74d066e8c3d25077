// A function's body as a list of tokens, with the few questions that can be answered without
// parsing its statements.

import { Code } from "../c/codes.js";
import type { Name } from "../c/declaration.js";
import { Kind, Lexer } from "../c/lexer.js";
import type { Parsed } from "../c/parser.js";
import type { Range } from "../c/token-list.js";
import { opensDocComment } from "../kdoc/finder.js";

const OPENERS = new Set("([{");
const CLOSERS = new Set(")]}");

export class Body {
  private constructor(
    readonly tokens: Name[],
    /** For each opening bracket, the index of the one that closes it. */
    private readonly closers: Map<number, number>,
  ) {}

  /** Returns null for a prototype, and for a body that has a directive in it or never ends. */
  static of(text: string, { end, terminator }: Parsed): Body | null {
    if (terminator !== Code.OpenBrace) return null;
    const tokens: Name[] = [];
    const closers = new Map<number, number>();
    const open: number[] = [];
    const lexer = new Lexer(text, end);
    for (let kind = lexer.nextPastSpace(); kind !== Kind.End; kind = lexer.nextPastSpace()) {
      // The hook takes the next doc comment for the end of an entry, so nothing after it may count.
      if (kind === Kind.BlockComment && opensDocComment(text, lexer.start)) return null;
      if (kind === Kind.Directive) return null;
      if (kind < Kind.Directive) continue;
      const token = lexer.name;
      if (tokens.length === 0 && token.text !== "{") continue;
      const at = tokens.push(token) - 1;
      if (OPENERS.has(token.text)) open.push(at);
      if (!CLOSERS.has(token.text)) continue;
      closers.set(open.pop()!, at);
      if (open.length === 0) return new Body(tokens, closers);
    }
    return null;
  }

  /** The spelling of a token, which is empty outside the body. */
  text(at: number): string {
    return this.tokens[at]?.text ?? "";
  }

  /** The index after a token or, if that opens a bracket, after the closing one. */
  skip(at: number): number {
    return (this.closers.get(at) ?? at) + 1;
  }

  /** The index of the first token in a range that is one of `wanted`, outside brackets, or -1. */
  find({ from, to }: Range, ...wanted: string[]): number {
    for (let at = from; at < to; at = this.skip(at)) if (wanted.includes(this.text(at))) return at;
    return -1;
  }
}
