// What a call of a macro that is not in the table may declare.

import { Code, isTagKeyword } from "./codes.js";
import { type Declaration, type MacroCall, newDeclaration } from "./declaration.js";
import { parameters } from "./parts.js";
import { holdsParameters, isReserved, isUpperCase, macroCallAt } from "./shapes.js";
import type { TokenList } from "./token-list.js";
import { declarableArguments } from "./using-macros.js";

/** Each piece is searched for in the documented name. */
const MAX_PIECES = 16;

const BLANK_LINE = /\n[ \t]*\n/;
const SOUNDS_LIKE_A_DEFINITION = /(?:^|_)(?:DEFINE|DECLARE)_/;

/** The first word of `static LIST_HEAD(name)`: a call with no type before it. Else -1. */
export function leadingCall(tokens: TokenList): number {
  for (let at = 0; ; at++) {
    if (tokens.isCall(at)) return at;
    const code = tokens.code(at);
    const isAttribute = code === Code.Identifier && isReserved(tokens.text(at));
    if (code !== Code.Qualifier && !isAttribute) return -1;
  }
}

/**
 * macro-call = identifier "(" arguments ")"
 *
 * It may declare any identifier among its arguments. Beside a declaration that has a type, only
 * upper-case calls are read so, as in `int PROGRAM(name, int arg)` or a macro without a `;`.
 */
export function macroCalls(tokens: TokenList, isAlone: boolean, to = tokens.length): Declaration[] {
  const found: Declaration[] = [];
  const leading = isAlone ? leadingCall(tokens) : -1;
  for (let at = 0; at < to; at = tokens.after(at)) {
    if (!tokens.isCall(at)) continue;
    if (at !== leading && !isUpperCase(tokens.text(at))) {
      // After a function's parameters, a call such as `ALIAS(other)` is an attribute.
      if (tokens.afterCall(at) < to && isFunctionName(tokens, at)) break;
      continue;
    }
    const call = macroCallAt(tokens, at, tokens.afterCall(at));
    const declarable = declarableArguments(call.name!);
    for (const [position, range] of tokens.split(tokens.inside(at + 1), Code.Comma).entries()) {
      if (range.to !== range.from + 1 || tokens.code(range.from) !== Code.Identifier) continue;
      const declaration = newDeclaration("macro-call", tokens.name(range.from), null, null, call);
      declaration.isMention = position >= declarable;
      declaration.isObject = declarable !== Infinity || tokens.code(0) === Code.Qualifier;
      found.push(declaration);
    }
    if (at === leading) found.push(withoutType(tokens, at, call));
  }
  return found;
}

function isFunctionName(tokens: TokenList, word: number): boolean {
  return !isReserved(tokens.text(word)) && holdsParameters(tokens, word + 1) === "yes";
}

/**
 * `main(int argc) {` is an old function with an implicit `int`. `MACRO(x)` goes by its own name
 * too.
 */
function withoutType(tokens: TokenList, at: number, call: MacroCall): Declaration {
  const name = tokens.name(at);
  return isUpperCase(name.text) || holdsParameters(tokens, at + 1) !== "yes"
    ? newDeclaration("macro-call", name, null, null, call)
    : newDeclaration("function", name, parameters(tokens, at + 1));
}

/**
 * The index after a leading call that needs no `;`, such as `DEFINE_FREE(…)`, if more tokens follow
 * it. Else -1. An attribute or a return type may have a line to itself too, so it takes a further
 * sign: a blank line after the call, its name, or a struct among its arguments.
 */
export function endOfLoneCall(tokens: TokenList): number {
  let at = 0;
  while (tokens.code(at) === Code.Qualifier) at++;
  if (!tokens.isCall(at)) return -1;
  const next = tokens.afterCall(at);
  if (tokens.code(next) < Code.Identifier) return -1;
  const macro = tokens.text(at);
  if (declarableArguments(macro) !== Infinity) return next;

  const gap = tokens.gapBefore(next);
  if (!gap.includes("\n")) return -1;
  const defines = SOUNDS_LIKE_A_DEFINITION.test(macro);
  if (isReserved(macro) && !defines) return -1;
  if (BLANK_LINE.test(gap)) return next;
  return (defines || tokens.holds(at + 1, isTagKeyword)) && !lacksType(tokens, next) ? next : -1;
}

/**
 * Whether a declarator starts here, after any attributes, so that the call before it is its type.
 */
function lacksType(tokens: TokenList, from: number): boolean {
  for (let at = from; at < tokens.length; at = tokens.afterCall(at)) {
    const code = tokens.code(at);
    if (code === Code.Qualifier || code === Code.Attribute) continue;
    if (code !== Code.Identifier) return false;
    const isCall = tokens.isCall(at);
    if (isCall && holdsParameters(tokens, at + 1) === "yes") return true;
    const text = tokens.text(at);
    // The last word, or one before `[`, is the name. Any earlier one that is no attribute is a
    // type.
    const next = tokens.code(tokens.afterCall(at));
    if (next === Code.None || next === Code.OpenBracket) return !isCall;
    if (!isReserved(text) && !isUpperCase(text)) return false;
  }
  return true;
}

/** The arguments from which a macro builds a name, if the call at `word` can be such a one. */
export function namePieces(tokens: TokenList, word: number): string[] | null {
  if (!tokens.isCall(word) || holdsParameters(tokens, word + 1) === "yes") return null;
  const { words } = macroCallAt(tokens, word, tokens.afterCall(word));
  return words.length > 0 && words.length <= MAX_PIECES ? words : null;
}
