// K&R definitions, which name their parameters in parentheses and declare them before the body.

import { Code, isWord } from "./codes.js";
import type { Barrier } from "./declaration-tokens.js";
import { Kind, Lexer } from "./lexer.js";
import { type Range, TokenList } from "./token-list.js";

/** As many as C promises to take. The limit keeps looking ahead linear. */
const MAX_PARAMETERS = 127;
const AFTER_NAME = [Code.None, Code.Comma, Code.OpenBracket];

export interface OldStyleDefinition {
  /** Its head as a prototype, with a made-up type before each name. */
  tokens: TokenList;
  /** The offset after the last `;` before its body. */
  end: number;
}

interface Head {
  /** The tokens of `a, b` in `f(a, b)`. */
  names: Range;
  /** Where the first declaration of a parameter starts. */
  to: number;
}

/**
 * old-style-definition = specifiers declarator declaration { declaration } body
 *
 * `tokens` run up to the first `;`, which ends at `offset`.
 */
export function oldStyleDefinition(
  tokens: TokenList,
  offset: number,
  barrier: Barrier,
): OldStyleDefinition | null {
  const head = headOf(tokens);
  if (!head) return null;
  const count = Math.min((head.names.to - head.names.from + 1) / 2, MAX_PARAMETERS);
  const end = endBeforeBody(new Lexer(tokens.source, offset), count - 1, barrier);
  return end < 0 ? null : { tokens: asPrototype(tokens, head), end };
}

/**
 * A word follows a `)`, and a list of names stands before it. Of several, the first are attributes.
 */
function headOf(tokens: TokenList): Head | null {
  let head: Head | null = null;
  let from = 0;
  for (let to = 0; to < tokens.length; to = tokens.after(to)) {
    if (tokens.code(to - 1) !== Code.CloseParen || !isWord(tokens.code(to))) continue;
    let open = to;
    while (open > from && !opensNames(tokens, open)) open--;
    // In `f(a) LIST_OF(node) a;` the last list is part of the parameter's type.
    const isType = head !== null && AFTER_NAME.includes(tokens.code(to + 1));
    if (open > from && !isType) head = { names: tokens.inside(open), to };
    from = to;
  }
  return head;
}

function opensNames(tokens: TokenList, open: number): boolean {
  if (!tokens.isCall(open - 1)) return false;
  for (let at = open + 1; tokens.code(at) === Code.Identifier; at += 2) {
    if (tokens.code(at + 1) !== Code.Comma) return tokens.code(at + 1) === Code.CloseParen;
  }
  return false;
}

/**
 * Nowhere else does a `{` follow a `;` at the top level. -1 if none does within `more`
 * declarations.
 */
function endBeforeBody(lexer: Lexer, more: number, barrier: Barrier): number {
  let end = lexer.end;
  // Braces within a declaration hold the body of a type, as in `struct { int x; } *a;`.
  let depth = 0;
  let previous: string | undefined;
  for (let kind = lexer.nextPastSpace(); kind !== Kind.End; kind = lexer.nextPastSpace()) {
    if (kind === Kind.BlockComment && barrier(lexer.start, false)) break;
    if (kind === Kind.Directive) lexer.skipLine();
    if (kind <= Kind.Directive) continue;
    const char = lexer.text[lexer.start];
    if (char === "{" && end >= 0) return end;
    // This is the body of another function.
    if (char === "{" && depth === 0 && previous === ")") break;
    previous = char;
    if (char === "{") depth++;
    else if (char === "}" && --depth < 0) break;
    if (depth > 0) continue;
    if (end >= 0 && more-- === 0) break;
    end = char === ";" ? lexer.end : -1;
  }
  return -1;
}

function asPrototype(tokens: TokenList, { names, to }: Head): TokenList {
  const prototype = new TokenList(tokens.source);
  for (let at = 0; at < to; at++) {
    const [code, start, end] = [tokens.code(at), tokens.start(at), tokens.end(at)];
    const isName = code === Code.Identifier && at >= names.from && at < names.to;
    if (isName) prototype.push(code, start, start, "type");
    prototype.push(code, start, end);
  }
  return prototype;
}
