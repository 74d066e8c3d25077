// Questions about the shape of a few tokens, where C's grammar would need the headers to decide.

import { Code, isTagKeyword, isWord } from "./codes.js";
import type { MacroCall } from "./declaration.js";
import type { TokenList } from "./token-list.js";

const LOWER_CASE = /[a-z]/;

/** Whether a name is spelled the way that macros are: `MY_EXPORT`. */
export function isUpperCase(name: string): boolean {
  return !LOWER_CASE.test(name);
}

/** Whether a name is spelled the way that attributes are: `__init`. */
export function isReserved(name: string): boolean {
  return name.startsWith("__");
}

/** Whether a parameter list or an array's size starts at `index`. */
export function isSuffix(tokens: TokenList, index: number): boolean {
  const code = tokens.code(index);
  return code === Code.OpenParen || code === Code.OpenBracket;
}

/**
 * Whether parentheses hold parameters: `(void)` and `(u8 a)` do, `(a)` may, `(&a)` and `(1)` don't.
 */
export function holdsParameters(tokens: TokenList, open: number): "yes" | "maybe" | "no" {
  const { from, to } = tokens.inside(open);
  let certain = from === to;
  for (let at = from, atStart = true; at < to; at = tokens.after(at)) {
    const code = tokens.code(at);
    if (code === Code.Comma || code === Code.Branch) {
      atStart = true;
      continue;
    }
    if (isWord(code)) certain ||= code !== Code.Identifier || !atStart;
    else if (code === Code.Ellipsis) certain = true;
    else if (code === Code.Star && !atStart) certain = true;
    else if (atStart || !isSuffix(tokens, at)) return "no";
    atStart = false;
  }
  return certain ? "yes" : "maybe";
}

/**
 * Where the body of the `struct`, `union` or `enum` at `keyword` would have to start. That is at
 * the brace in `struct __aligned(8) ring {`, but well before it in `struct ring ring_new(void) {`.
 */
export function endOfTagHead(tokens: TokenList, keyword: number): number {
  let named = false;
  for (let at = keyword + 1; ;) {
    const code = tokens.code(at);
    if (tokens.isCall(at)) {
      if (named && holdsParameters(tokens, at + 1) !== "no") return at;
      at = tokens.afterCall(at);
    } else if (code === Code.Attribute) {
      at = tokens.afterCall(at);
    } else if ((isWord(code) && !isTagKeyword(code)) || code === Code.Colon) {
      named = true;
      at++;
    } else {
      return at;
    }
  }
}

/** The macro named at `index`, with the identifiers up to `to` as its arguments. */
export function macroCallAt(tokens: TokenList, index: number, to: number): MacroCall {
  const words: string[] = [];
  for (let at = index + 1; at < to; at++) {
    if (tokens.code(at) === Code.Identifier) words.push(tokens.text(at));
  }
  return { name: tokens.text(index), words };
}
