// Finds doc comments in a file's bytes. Decoding a whole file costs more than checking its few
// entries does, above all a large one, for which V8 must ask the system for fresh memory.

import { Char } from "../c/characters.js";
import { endsLine, followsBackslash, OPENER } from "./finder.js";

/** Of the code after a comment. Few declarations are longer. */
const MAX_CODE_BYTES = 8192;

const OPENER_BYTES = Buffer.from(OPENER);
const COMMENT_START = Buffer.from("/*");
const COMMENT_END = Buffer.from("*/");

/** Passes over the openers of banners, of indented comments and of most one-line ones. */
function nextOpener(bytes: Buffer, from: number): number {
  for (let at = from; (at = bytes.indexOf(OPENER_BYTES, at)) >= 0; at++) {
    const before = bytes[at - 1] as Char | undefined;
    const after = (bytes[at + OPENER.length] ?? Char.LineFeed) as Char;
    if (before !== Char.Space && before !== Char.Tab && after <= Char.Space) return at;
  }
  return -1;
}

export function mayOpenDocComment(bytes: Buffer): boolean {
  return nextOpener(bytes, 0) >= 0;
}

/** A doc comment with the line above it and some lines after it. Only its ASCII is sure to be right. */
export interface Passage {
  text: string;
  /** Of the comment. */
  start: number;
  end: number;
}

/**
 * Whether `test` holds for every doc comment of a file that is not UTF-16. False, too, if it takes
 * the whole text to tell where one is.
 */
export function everyPassage(bytes: Buffer, test: (passage: Passage) => boolean): boolean {
  for (let at = nextOpener(bytes, 0), next; at >= 0; at = next) {
    next = nextOpener(bytes, at + 1);
    const end = endOfComment(bytes, at);
    if (end < 0 || (next >= 0 && next < end) || mayBeInComment(bytes, at)) return false;
    if (at > 0 && (bytes[at - 1] as Char) !== Char.LineFeed) return false;

    const from = at < 2 ? 0 : bytes.lastIndexOf(Char.LineFeed, at - 2) + 1;
    const limit = Math.min(next < 0 ? bytes.length : next, end + MAX_CODE_BYTES);
    const to = Math.max(bytes.lastIndexOf(Char.LineFeed, limit - 1) + 1, end);
    const text = bytes.toString("latin1", from, to);
    const start = at - from;
    if (text.includes("\r") || followsBackslash(text, start)) return false;
    if (!endsLine(text, start + OPENER.length)) continue;
    if (!test({ text, start, end: end - from })) return false;
  }
  return true;
}

function endOfComment(bytes: Buffer, start: number): number {
  const close = bytes.indexOf(COMMENT_END, start + COMMENT_START.length);
  return close < 0 ? -1 : close + COMMENT_END.length;
}

function mayBeInComment(bytes: Buffer, offset: number): boolean {
  const previous = offset > 0 ? bytes.lastIndexOf(COMMENT_START, offset - 1) : -1;
  return previous >= 0 && endOfComment(bytes, previous) > offset;
}
