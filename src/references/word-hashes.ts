// The words of a file's code, as hashes. This reads bytes and makes no string, as the lexer would
// take several times as long over a whole tree. A property test holds the two to the same words.

import { Char, isLineEnd } from "../c/characters.js";

/** What is noted of a word. */
export const enum Role {
  Word,
  /** `##` follows it. */
  PastedTo,
  /** `##` precedes it. */
  PastedOn,
  /** It lies in what may be the call of a macro that declares something, as `DEFINE_OVEN(name)`. */
  Argument,
  /** It is the first part or two of a word that stands where a name can be declared. */
  Stem,
}

/** Has 32 bits. A missing name that shares one with another word passes for present. */
export type WordHash = number;

export const MAX_STEM_PARTS = 2;

// FNV-1a.
const SEED = 0x811c9dc5 | 0;
const PRIME = 0x01000193;

export function hashOf(word: string, role = Role.Word): WordHash {
  let hash = SEED;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), PRIME);
  return Math.imul(hash ^ role, PRIME);
}

/** A name up to the end of each of its parts but the last, without leading underscores. */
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

/** The keys of one file after another, with few repeats. Many files share one array, which no thread copies. */
class HashList {
  private keys: Int32Array = new Int32Array(0);
  private start = 0;
  private end = 0;
  /** Where a key with these first bits was put last. */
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

  private moveOn(): void {
    const begun = this.take();
    const length = 2 * begun.length + KEYS_PER_ARRAY;
    this.keys = new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
    this.keys.set(begun);
    [this.start, this.end] = [0, begun.length];
  }
}

const list = new HashList();

/** The keys of what stands outside C's comments. Of a file in another language, those of all words. */
export function hashesIn(bytes: Buffer, isC: boolean): Int32Array {
  const { length } = bytes;
  let hash = SEED;
  let quote: Char | null = null;
  let isPasted = false;
  let isTopLevel = isC;
  let isFirstWord = isC;
  let inCall = false;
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
      if (inCall) list.add(hash, Role.Argument);
      // The values of an enum are indented.
      else if (isTopLevel || (isFirstWord && first === CharClass.Upper)) addStems(bytes, start, at);
      if (char === OPEN_PAREN && isC) {
        inCall ||=
          first === CharClass.Lower ? isTopLevel && isFirstWord : isTopLevel || isFirstWord;
        // A function's parameters declare nothing for others.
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
      isTopLevel = next > Char.Space;
    } else if (char === CLOSE_PAREN) {
      inCall = false;
    } else if (char === Char.Hash) {
      if (next === Char.Hash) list.add(hash, Role.PastedTo);
      isPasted ||= next === Char.Hash;
    } else if (char === Char.Slash) {
      if (quote === null) at = pastComment(bytes, at);
    } else if (char === Char.Backslash) {
      at = pastEscaped(bytes, at);
    } else {
      quote = quote === char ? null : (quote ?? char);
    }
  }
  return list.take();
}

/** It splits a word as `stemsOf` does. */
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

/** `at` is behind a slash, and is given back if that opens no comment. */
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

/** `at` is behind a backslash. */
function pastEscaped(bytes: Buffer, at: number): number {
  const isPair = (bytes[at] as Char) === Char.Return && (bytes[at + 1] as Char) === Char.LineFeed;
  return at + (isPair ? 2 : 1);
}
