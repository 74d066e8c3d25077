// Measures how much two versions of an entry have in common.

import { memoize } from "../base/collections.js";
import { attemptedNames } from "../fixes/attempted-descriptions.js";
import type { EntryVersion } from "./entry-version.js";

const WORD = /[\p{ID_Continue}$]+/gu;
/** This is the length of the `-2026` that gets added to a copyright year. */
const MAX_SMALL_EDIT = 5;

/** Line breaks are dropped too, because a longer name often makes the lines wrap differently. */
export const commentWithoutName = memoize((entry: EntryVersion): string => {
  const { comment, documentedName, isFreeText } = entry;
  const unnamed = isFreeText
    ? comment.replace(/DOC:.*/, "")
    : comment.replace(WORD, (word) => (word === documentedName ? "\0" : word));
  return unnamed.replace(/[\s*]+/g, " ");
});

const wordsOfComment = memoize(
  (entry: EntryVersion) => new Set(commentWithoutName(entry).match(WORD)),
);

const wordsOfCode = memoize(
  ({ text, comment }: EntryVersion) => new Set(text.slice(comment.length).match(WORD)),
);

/** Ranks the candidates for a pair. It runs from 0, for no shared word, to 2. */
export function similarity(a: EntryVersion, b: EntryVersion): number {
  return overlap(wordsOfComment(a), wordsOfComment(b)) + overlap(wordsOfCode(a), wordsOfCode(b));
}

export function shareMostText(a: EntryVersion, b: EntryVersion): boolean {
  return overlap(wordsOfComment(a), wordsOfComment(b)) > 0.5;
}

export function shareMostParts(a: EntryVersion, b: EntryVersion): boolean {
  return overlap(new Set(a.partNames), new Set(b.partNames)) > 0.5;
}

/**
 * Whether two comments are equal but for a few adjacent characters. `Copyright 2019` and
 * `Copyright 2026` are one comment, although they share only half of their words.
 */
export function differInOneSpot(
  { comment: a }: EntryVersion,
  { comment: b }: EntryVersion,
): boolean {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return Math.max(a.length, b.length) - head - tail <= MAX_SMALL_EDIT;
}

/**
 * Whether a comment without a usable heading was already about what `other` documents. It was if it
 * describes one of the parts, starts with the name, or mostly lives on in the other comment. A
 * licence that happens to stand above a function does none of these.
 */
export function isAboutTheSame(headless: EntryVersion, other: EntryVersion): boolean {
  const attempted = attemptedNames(headless.text);
  if ([...headless.partNames, ...other.partNames].some((part) => attempted.has(part))) return true;
  const words = headless.comment.match(/\w+/g) ?? [];
  const names = [headless.declaredName, other.documentedName];
  if (words.slice(0, 3).some((word) => names.includes(word))) return true;
  const kept = new Set(other.comment.toLowerCase().match(/\w+/g));
  return 2 * words.filter((word) => kept.has(word.toLowerCase())).length > words.length;
}

/** Returns the share of all words that are in both sets, from 0 to 1: the Dice coefficient. */
function overlap(a: Set<string>, b: Set<string>): number {
  const [smaller, larger] = a.size < b.size ? [a, b] : [b, a];
  let shared = 0;
  for (const word of smaller) if (larger.has(word)) shared++;
  return shared === 0 ? 0 : (2 * shared) / (a.size + b.size);
}
