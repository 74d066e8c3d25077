// Names that no file spells out, as a macro can paste them together.

import { hashOf, Role, type WordHash } from "./word-hashes.js";
import type { WordIndex } from "./word-index.js";

/** `start ## middle ## end`, of which the start or the end may be empty. */
type Split = [start: string, middle: string, end: string];

const BORDER = /(?<=_)|(?=_)|(?<=[a-z])(?=[A-Z])|(?<=\D)(?=\d)|(?<=\d)(?=\D)|^|$/g;
/** Shorter ones are mostly a macro's parameters. */
const MIN_FIXED_LENGTH = 3;
/** The number of splits is the square of this. */
const MAX_BORDERS = 32;

/**
 * No macro is expanded. It is enough that one file pastes on the name's start and end, and that
 * what lies between is a number or can be an argument of its macro.
 */
export function pastedAmong(names: string[], words: WordIndex): Set<string> {
  const splits = names.flatMap(splitsOf);
  const pasters = words.filesWith(
    splits.flatMap(([start, , end]) => [...startKeysOf(start), endKeyOf(end)]),
  );
  const possible = splits.flatMap((split) => {
    const [start, , end] = split;
    const starting = startKeysOf(start).flatMap((key) => pasters.get(key) ?? []);
    const ending = pasters.get(endKeyOf(end)) ?? [];
    const files = start === "" ? ending : starting.filter((each) => !end || ending.includes(each));
    return files.length > 0 ? { split, files } : [];
  });
  const middles = [...new Set(possible.flatMap(({ split }) => pairsOf(split[1]).flat()))];
  const asWords = middles.map((word) => hashOf(word));
  const anywhere = words.filesWith(
    asWords.concat(middles.map((word) => hashOf(word, Role.Argument))),
    1,
  );
  const pasting = new Set(possible.flatMap(({ files }) => files));
  const users = words.only(({ version }) => pasting.has(version)).filesWith(asWords);
  const pasted = possible.filter(({ split: [start, middle, end], files }) => {
    const isShared = files.some(({ path }) => !path.endsWith(".c"));
    // Many macros paste on `_init`, but whichever pastes on `oven_get_` is likely the one.
    const role = /[^_]_+[^_]/.test(start + end) ? Role.Word : Role.Argument;
    const isGiven = (word: string): boolean =>
      /^\d+$/.test(word) ||
      (isShared && anywhere.has(hashOf(word, role))) ||
      (users.get(hashOf(word)) ?? []).some((each) => files.includes(each));
    const lists = start !== "" && role === Role.Word ? pairsOf(middle) : [[middle]];
    return lists.some((list) => list.every(isGiven));
  });
  return new Set(pasted.map(({ split }) => split.join("")));
}

/** `oven_` waits for the rest even without a `##`, as in `GLUE(oven_, name)` or a generator's template. */
function startKeysOf(start: string): WordHash[] {
  return [hashOf(start, Role.PastedTo), ...(start.endsWith("_") ? [hashOf(start)] : [])];
}

function endKeyOf(end: string): WordHash {
  return hashOf(end, Role.PastedOn);
}

/** A middle as one argument, and as each two that `a##_##b` could have made it of. */
function pairsOf(middle: string): string[][] {
  const joints = [...middle.matchAll(/_/g)].map(({ index }) => index);
  return [[middle], ...joints.map((at) => [middle.slice(0, at), middle.slice(at + 1)])];
}

function splitsOf(name: string): Split[] {
  const borders = [...name.matchAll(BORDER)].map(({ index }) => index).slice(0, MAX_BORDERS);
  return borders.flatMap((from) =>
    borders
      .filter((to) => to > from && name.length - (to - from) >= MIN_FIXED_LENGTH)
      .map((to): Split => [name.slice(0, from), name.slice(from, to), name.slice(to)]),
  );
}
