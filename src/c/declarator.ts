import { Code, isWord } from "./codes.js";
import { holdsParameters, isReserved, isSuffix, isUpperCase } from "./shapes.js";
import { isIgnored } from "./specifiers.js";
import type { Range, TokenList } from "./token-list.js";

/** Only so many words of one declarator are weighed as its name. */
const MAX_READINGS = 16;

export const POINTER = -1;
const ARRAY = -2;

/** One way to read a declarator. */
export interface Declarator {
  /** The token that is the name. */
  name: number;
  /** The type from the name outwards: `POINTER`, `ARRAY`, or the `(` of a function's parameters. */
  derivations: number[];
  /** The macro that builds the real name from this one, as in `void GLUE(bake)(int deg)`. */
  builder?: number;
}

export function isFunction(derivation: number): boolean {
  return derivation >= 0;
}

/** Serves every declarator: growing a new list for each is slow. */
const WORDS: number[] = [];

export interface DeclaratorContext {
  /** Whether the type is complete before the declarator starts. */
  hasType: boolean;
  /** False among members, where `name(…)` can only be an attribute. */
  allowsFunction: boolean;
}

/**
 * declarator = { "*" | attribute } ( identifier | "(" declarator ")" ) { suffix } { attribute }
 *
 * An attribute is any word, with or without arguments, so several words may be the name.
 * Returns every reading, the likeliest first, and none for an abstract declarator.
 */
export function declarator(
  tokens: TokenList,
  { from, to }: Range,
  { hasType, allowsFunction }: DeclaratorContext,
): Declarator[] {
  const words = WORDS;
  let count = 0;
  let isPointer = false;
  for (let at = from; at < to;) {
    const code = tokens.code(at);
    if (code === Code.Colon || code === Code.Equals) break;
    if (code === Code.Star) {
      isPointer = hasType = true;
      count = 0;
      at++;
    } else if (code === Code.Identifier) {
      const isFirst = !hasType && count === 0;
      words[count++] = at;
      at = wrapsDeclarator(tokens, at + 1, isFirst) ? at + 1 : tokens.afterCall(at);
    } else if (code === Code.OpenParen) {
      return nestedDeclarator(tokens, at, isPointer, hasType || count > 1);
    } else if (code === Code.Attribute || code === Code.Alias) {
      at = tokens.afterCall(at);
    } else if (code === Code.OpenBracket || isIgnored(tokens, at)) {
      at = tokens.after(at);
    } else if (isWord(code) && count > 0) {
      // A new declaration starts, as after a macro that needs no `;`.
      break;
    } else {
      throw tokens.unexpected(at);
    }
  }
  const candidates = words.slice(hasType ? 0 : afterTypedefName(tokens, words, count), count);
  const names = likelyNames(tokens, candidates, allowsFunction);
  const readings = new Array<Declarator>(names.length);
  for (let at = 0; at < names.length; at++) {
    const name = names[at]!;
    readings[at] = { name, derivations: derivations(tokens, name + 1, isPointer, allowsFunction) };
  }
  return readings;
}

/** Whether the parentheses after a word are those of `u8 (*get)(void)`, and not its arguments. */
function wrapsDeclarator(tokens: TokenList, open: number, afterTypedefName: boolean): boolean {
  if (tokens.code(open) !== Code.OpenParen) return false;
  const next = tokens.after(open);
  if (tokens.code(open + 1) === Code.Star) return afterTypedefName || isSuffix(tokens, next);
  // In `LIST(node) (*get)(void)` it is the second group that wraps the declarator.
  return isSuffix(tokens, next) && !isSuffix(tokens, tokens.after(next));
}

function nestedDeclarator(
  tokens: TokenList,
  open: number,
  isPointer: boolean,
  mayFollowMacro: boolean,
): Declarator[] {
  const first = tokens.code(open + 1);
  // `int (void)` is a function type without a name.
  if (isWord(first) && first !== Code.Identifier && first !== Code.Attribute) return [];
  const inner = tokens.split(tokens.inside(open), Code.Comma);
  const context = { hasType: true, allowsFunction: true };
  const readings: Declarator[] = [];
  for (const range of inner.slice(0, MAX_READINGS)) {
    readings.push(...declarator(tokens, range, context).slice(0, MAX_READINGS - readings.length));
  }
  // `int PREFIXED(get)(void)` may be known by the macro's name as well as by its argument.
  if (mayFollowMacro && first !== Code.Star && tokens.isCall(open - 1)) {
    // With a blank between them, the word is an attribute before a name in parentheses.
    if (tokens.end(open - 1) === tokens.start(open) || isUpperCase(tokens.text(open - 1))) {
      for (const reading of readings) reading.builder = open - 1;
    }
    readings.push({ name: open - 1, derivations: [] });
  }
  const outer = derivations(tokens, tokens.after(open), isPointer, true);
  for (const reading of readings) reading.derivations.push(...outer);
  return readings;
}

/** suffix = "(" parameters ")" | "[" size "]". Only the first matters to a comment. */
function derivations(
  tokens: TokenList,
  suffix: number,
  isPointer: boolean,
  allowsFunction: boolean,
): number[] {
  let first: number;
  if (tokens.code(suffix) === Code.OpenParen && allowsFunction) first = suffix;
  else if (allowsFunction && wrapsParameters(tokens, suffix)) first = suffix + 2;
  else if (isSuffix(tokens, suffix)) first = ARRAY;
  else return isPointer ? [POINTER] : [];
  return isPointer ? [first, POINTER] : [first];
}

/** Whether a word is a macro around a parameter list, as in zlib's `int get OF((int key));`. */
function wrapsParameters(tokens: TokenList, word: number): boolean {
  if (!tokens.isCall(word) || tokens.code(word + 2) !== Code.OpenParen) return false;
  const isWhole = tokens.after(word + 2) === tokens.after(word + 1) - 1;
  return isWhole && holdsParameters(tokens, word + 2) === "yes";
}

/** How many words are the type and the attributes before it: two of `__rcu u32 count`. */
function afterTypedefName(tokens: TokenList, room: number[], count: number): number {
  if (count <= 2) return 1;
  const words = room.slice(0, count);
  const isOrdinary = (word: number): boolean => {
    const text = tokens.text(word);
    return !isReserved(text) && !isUpperCase(text);
  };
  const first = words.findIndex(isOrdinary);
  const another = words.findLastIndex(isOrdinary) > first;
  return another ? first + 1 : 1;
}

function likelyNames(tokens: TokenList, words: number[], allowsFunction: boolean): number[] {
  if (words.length === 0) return words;
  if (words.length === 1) {
    const isCall = tokens.isCall(words[0]!);
    return !isCall || rankAsName(tokens, words[0]!, allowsFunction) > 0 ? words : [];
  }
  const ranked = words
    .slice(-MAX_READINGS)
    .map((word) => ({ word, rank: rankAsName(tokens, word, allowsFunction) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank);
  // Beside `name(void)` or `name[3]`, a bare word is surely an attribute.
  const isSettled = (ranked[0]?.rank ?? 0) >= SHAPED_LIKE_A_NAME;
  return ranked.map(({ word }) => word).filter((word) => !isSettled || hasSuffix(tokens, word));
}

const SHAPED_LIKE_A_NAME = 10;

function hasSuffix(tokens: TokenList, word: number): boolean {
  return isSuffix(tokens, word + 1) || tokens.code(word + 1) === Code.Colon;
}

/**
 * Shape counts first, then spelling: `count` before `MY_EXPORT` before `__init`. 0 rules it out.
 */
function rankAsName(tokens: TokenList, word: number, allowsFunction: boolean): number {
  const text = tokens.text(word);
  const spelling = isReserved(text) ? 2 : isUpperCase(text) ? 4 : 6;
  if (!tokens.isCall(word)) {
    return hasSuffix(tokens, word) ? SHAPED_LIKE_A_NAME + spelling : spelling;
  }
  const parameters = allowsFunction ? holdsParameters(tokens, word + 1) : "no";
  if (parameters === "no") return 0;
  if (parameters === "yes") return SHAPED_LIKE_A_NAME + spelling;
  return spelling === 6 ? spelling + 1 : spelling - 1;
}
