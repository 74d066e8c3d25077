// Lists the words in a file's code, outside comments, as hashes. It reads bytes and makes no
// strings, because the lexer would take several times as long over a whole tree. A property test
// checks that the two find the same words.

import { Char, isLineEnd } from "../c/characters.js";

/**
 * How a word is used. The role goes into the hash, so a word has one hash for each role that it
 * has.
 */
export const enum Role {
  Word,
  /** `##` follows it. */
  PastedTo,
  /** `##` precedes it. */
  PastedOn,
  /** It lies in what may be the call of a macro that declares something, as `DEFINE_OVEN(name)`. */
  Argument,
  /**
   * It is the first word or two of a name, such as `oven` or `oven_get`, at a place where names are
   * declared.
   */
  Stem,
  /** It stands where a function, a type or a variable is declared. */
  Declared,
  /** It stands in a comment or a document, and looks like a name rather than like prose. */
  Mention,
  /** It stands in the first line of a doc comment. */
  Heading,
}

/**
 * A 32-bit hash. If a missing name collides with some word it passes for present, which is the safe
 * error.
 */
export type WordHash = number;

export const MAX_STEM_PARTS = 2;

// These are the constants of the FNV-1a hash.
const SEED = 0x811c9dc5 | 0;
const PRIME = 0x01000193;

export function hashOf(word: string, role = Role.Word): WordHash {
  let hash = SEED;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), PRIME);
  return Math.imul(hash ^ role, PRIME);
}

/** For `__oven_get_heat`, returns `oven` and `oven_get`. */
export function stemsOf(name: string): string[] {
  const bare = name.replace(/^_+/, "");
  return [...bare.matchAll(/(?<!_)_|(?<=[a-z])[A-Z]/g)].map(({ index }) => bare.slice(0, index));
}

const enum CharClass {
  Other,
  /** It can start or end a line, a comment, a literal, a paste or a call. */
  Mark,
  Lower,
  Upper,
  Digit,
  Underscore,
}

const CLASSES = new Uint8Array(256)
  .fill(CharClass.Lower, 97, 97 + 26)
  .fill(CharClass.Upper, 65, 65 + 26)
  .fill(CharClass.Digit, Char.Zero, Char.Nine + 1);
CLASSES["_".charCodeAt(0)] = CharClass.Underscore;
for (const mark of Buffer.from("\n\r/\\\"'#)")) CLASSES[mark] = CharClass.Mark;
const OPEN_PAREN = 40 as Char;
const CLOSE_PAREN = 41 as Char;
const RECENT_BITS = 12;
const KEYS_PER_ARRAY = 1 << 21;

/**
 * Collects the hashes of one file after another, and drops most repeats. Many files share one large
 * array in shared memory, so that a worker thread can hand its results over without copying them.
 */
class HashList {
  private keys: Int32Array = new Int32Array(0);
  private start = 0;
  private end = 0;
  /**
   * For the first bits of a hash, the index at which such a hash was last stored. It finds repeats
   * cheaply.
   */
  private readonly recent = new Int32Array(1 << RECENT_BITS);

  add(hash: number, role: Role): void {
    const key = Math.imul(hash ^ role, PRIME);
    const slot = key >>> (32 - RECENT_BITS);
    const at = this.recent[slot]!;
    if (at >= this.start && at < this.end && this.keys[at] === key) return;
    if (this.end === this.keys.length) this.moveOn();
    this.recent[slot] = this.end;
    this.keys[this.end++] = key;
  }

  take(): Int32Array {
    return this.keys.subarray(this.start, (this.start = this.end));
  }

  /** Starts a new array when the current one is full, and moves the current file's hashes over. */
  private moveOn(): void {
    const begun = this.take();
    const length = 2 * begun.length + KEYS_PER_ARRAY;
    this.keys = new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
    this.keys.set(begun);
    [this.start, this.end] = [0, begun.length];
  }
}

const list = new HashList();

/**
 * Returns the hashes of the words outside comments. In a file that is not C, every word counts.
 *
 * It does not parse. It guesses from the layout: a line that starts in the first column is at the
 * top level, and parentheses after the first word of a line or after a capital word hold a macro's
 * arguments.
 */
export function hashesIn(bytes: Buffer, isC: boolean): Int32Array {
  const { length } = bytes;
  let hash = SEED;
  let quote: Char | null = null;
  let isPasted = false;
  let isTopLevel = isC;
  let isFirstWord = isC;
  let inCall = false;
  let inDirective = false;
  for (let at = 0; at < length;) {
    let char: Char = bytes[at]!;
    let first: CharClass = CLASSES[char]!;
    while (first === CharClass.Other && ++at < length) first = CLASSES[(char = bytes[at]!)]!;
    if (first > CharClass.Mark) {
      const start = at;
      hash = SEED;
      do hash = Math.imul(hash ^ char, PRIME);
      while (++at < length && (CLASSES[(char = bytes[at]!)] as CharClass) > CharClass.Mark);
      if (isPasted) list.add(hash, Role.PastedOn);
      isPasted = false;
      if (first === CharClass.Digit) continue;
      list.add(hash, Role.Word);
      if (isTopLevel && !inDirective) list.add(hash, Role.Declared);
      if (inCall) list.add(hash, Role.Argument);
      // Names are declared at the top level, except for enum values, which start an indented line.
      else if (isTopLevel || (isFirstWord && first === CharClass.Upper)) addStems(bytes, start, at);
      if (char === OPEN_PAREN && isC) {
        inCall ||=
          first === CharClass.Lower ? isTopLevel && isFirstWord : isTopLevel || isFirstWord;
        // The rest of the line is a function's parameters, whose names are not visible to other
        // code.
        isTopLevel &&= first !== CharClass.Lower;
      }
      isFirstWord = false;
      continue;
    }
    if (++at >= length || !isC) continue;
    const next: Char = bytes[at]!;
    if (isLineEnd(char)) {
      quote = null;
      isFirstWord = true;
      inDirective = false;
      isTopLevel = next > Char.Space;
    } else if (char === CLOSE_PAREN) {
      inCall = false;
    } else if (char === Char.Hash) {
      if (next === Char.Hash) list.add(hash, Role.PastedTo);
      isPasted ||= next === Char.Hash;
      inDirective = true;
    } else if (char === Char.Slash) {
      const start = at;
      if (quote === null) at = pastComment(bytes, at);
      if (at > start) addMentions(bytes, start + 1, Math.min(at, length), next === Char.Star);
    } else if (char === Char.Backslash) {
      at = pastEscaped(bytes, at);
    } else {
      quote = quote === char ? null : (quote ?? char);
    }
  }
  return list.take();
}

/** Returns the hashes of the words in a document that may be mentions of names. */
export function mentionHashesIn(bytes: Buffer): Int32Array {
  addMentions(bytes, 0, bytes.length, false);
  return list.take();
}

/** The characters that mark the next word as a name, as in `&name`, `%NAME` or `type->name`. */
const MARKS_NAME = new Set(Buffer.from("&%.>`@<~!"));
const KEYWORDS = new Set(["struct", "union", "enum", "typedef"].map((word) => hashOf(word)));

/**
 * Adds the words of some text that may be names. Plain words are left out, as they would make the
 * index far larger. In a block comment, `start` is the offset after the opening slash and star.
 */
function addMentions(bytes: Buffer, start: number, end: number, isBlockComment: boolean): void {
  const isWord = (at: number): boolean =>
    at < end && (CLASSES[bytes[at]!] as CharClass) > CharClass.Mark;
  let inHeading = isBlockComment && (bytes[start] as Char) === Char.Star;
  let followsKeyword = false;
  for (let at = start, words = 0; at < end;) {
    if (!isWord(at)) {
      if (words > 0 && isLineEnd(bytes[at]!)) inHeading = false;
      at++;
      continue;
    }
    const first = at;
    let hash = SEED;
    let hasUnderscore = false;
    for (; isWord(at); at++) {
      hash = Math.imul(hash ^ bytes[at]!, PRIME);
      hasUnderscore ||= (CLASSES[bytes[at]!] as CharClass) === CharClass.Underscore;
    }
    // A heading has its name within the first three words: `static struct name`.
    if (inHeading && words++ < 3) list.add(hash, Role.Heading);
    const isMarked = (bytes[at] as Char) === OPEN_PAREN || MARKS_NAME.has(bytes[first - 1]!);
    if (hasUnderscore || isMarked || followsKeyword) list.add(hash, Role.Mention);
    followsKeyword = at - first <= "typedef".length && KEYWORDS.has(Math.imul(hash, PRIME));
  }
}

/** Adds the first two stems of a word. It splits the word just as `stemsOf` does. */
function addStems(bytes: Buffer, start: number, end: number): void {
  while (start < end && (CLASSES[bytes[start]!] as CharClass) === CharClass.Underscore) start++;
  let hash = SEED;
  let previous = CharClass.Underscore;
  for (let at = start, parts = 0; at < end; at++) {
    const current: CharClass = CLASSES[bytes[at]!]!;
    const endsPart =
      current === CharClass.Underscore
        ? previous !== CharClass.Underscore
        : current === CharClass.Upper && previous === CharClass.Lower;
    if (endsPart) {
      list.add(hash, Role.Stem);
      if (++parts === MAX_STEM_PARTS) return;
    }
    hash = Math.imul(hash ^ bytes[at]!, PRIME);
    previous = current;
  }
}

/**
 * `at` is the offset after a slash. Returns the end of the comment that starts there, or else `at`.
 */
function pastComment(bytes: Buffer, at: number): number {
  const { length } = bytes;
  if ((bytes[at] as Char) === Char.Slash) {
    while (at < length && !isLineEnd(bytes[at]!))
      at = (bytes[at] as Char) === Char.Backslash ? pastEscaped(bytes, at + 1) : at + 1;
  } else if ((bytes[at] as Char) === Char.Star) {
    for (at += 2; at < length; at++) {
      if ((bytes[at] as Char) === Char.Slash && (bytes[at - 1] as Char) === Char.Star)
        return at + 1;
    }
  }
  return at;
}

/**
 * `at` is the offset after a backslash. Returns the offset after the character or line end that it
 * escapes.
 */
function pastEscaped(bytes: Buffer, at: number): number {
  const isPair = (bytes[at] as Char) === Char.Return && (bytes[at + 1] as Char) === Char.LineFeed;
  return at + (isPair ? 2 : 1);
}
