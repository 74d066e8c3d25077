// Says what kind of value a function returns, as far as its declaration alone shows that.

import type { Span } from "../base/positions.js";
import type { Declaration } from "../c/declaration.js";
import { Kind, Lexer } from "../c/lexer.js";

export interface ResultType extends Span {
  /** A `wide-integer`, such as `unsigned long`, is often used to hold an address. */
  kind: "void" | "pointer" | "bool" | "integer" | "wide-integer";
}

const BOOL = /^(?:bool|_Bool)$/;
const INTEGER =
  /^(?:char|short|int|signed|unsigned|ssize_t|(?:__)?[us](?:8|16|32)|u?int(?:8|16|32)_t)$/;
const WIDE_INTEGER = /^(?:long|size_t|(?:__)?[us]64|u?int64_t)$/;

/**
 * `start` is where the function's declaration starts. Returns null for a type that could be
 * anything, such as a typedef or one that `#if` chooses.
 */
export function returnTypeOf(
  text: string,
  start: number,
  { name, returns }: Declaration,
): ResultType | null {
  const lexer = new Lexer(text, start);
  let type = null as ResultType | null;
  // What stands in parentheses belongs to an attribute, as in `__printf(1, 2)`.
  let depth = 0;
  for (
    let kind = lexer.next();
    kind !== Kind.End && lexer.start < name!.start;
    kind = lexer.next()
  ) {
    if (kind === Kind.Directive) return null;
    const word = lexer.spelling;
    if (word === "(") depth++;
    else if (word === ")") depth--;
    const own = depth === 0 ? kindOf(word) : null;
    if (own === null) continue;
    const isLong: boolean = own === "integer" && type?.kind === "wide-integer";
    type = { kind: isLong ? "wide-integer" : own, start: lexer.start, end: lexer.end };
  }
  if (depth !== 0 || (type?.kind === "void") !== (returns === "void")) return null;
  return type;
}

function kindOf(word: string): ResultType["kind"] | null {
  if (word === "*") return "pointer";
  if (word === "void") return "void";
  if (BOOL.test(word)) return "bool";
  if (INTEGER.test(word)) return "integer";
  return WIDE_INTEGER.test(word) ? "wide-integer" : null;
}
