// How much two versions of an entry have in common.

import { memoize } from "../../base/collections.js";
import type { EntryRecord } from "../result.js";

const WORD = /[\p{ID_Continue}$]+/gu;
/** As long as the `-2026` that is added to a year. */
const MAX_SPOT = 5;

/** A comment's words without its name. A longer name often makes the lines wrap differently. */
export function commentWithoutName({ text, commentLength, documentedName }: EntryRecord): string {
  return text
    .slice(0, commentLength)
    .replace(WORD, (word) => (word === documentedName ? "\0" : word))
    .replace(/[\s*]+/g, " ");
}

export function shareMostText(a: EntryRecord, b: EntryRecord): boolean {
  return shareMost(wordsOfComment(a), wordsOfComment(b));
}

/** In a comment of two or three words, one new year or fixed letter leaves too few words alike. */
export function differInOneSpot(a: EntryRecord, b: EntryRecord): boolean {
  const [first, second] = [a.text.slice(0, a.commentLength), b.text.slice(0, b.commentLength)];
  const shorter = Math.min(first.length, second.length);
  let head = 0;
  while (head < shorter && first[head] === second[head]) head++;
  let tail = 0;
  while (head + tail < shorter && first.at(-1 - tail) === second.at(-1 - tail)) tail++;
  return Math.max(first.length, second.length) - head - tail <= MAX_SPOT;
}

export function shareMostParts(a: EntryRecord, b: EntryRecord): boolean {
  return shareMost(new Set(a.parts.match(WORD)), new Set(b.parts.match(WORD)));
}

const wordsOfComment = memoize(
  (entry: EntryRecord) => new Set(commentWithoutName(entry).match(WORD)),
);

/** Whether more than half of all their words are in both. */
function shareMost(a: Set<string>, b: Set<string>): boolean {
  const [smaller, larger] = a.size < b.size ? [a, b] : [b, a];
  let shared = 0;
  for (const word of smaller) if (larger.has(word)) shared++;
  return 4 * shared > a.size + b.size;
}
