// Recognises the names that exist although no file spells them out, because a macro pastes them
// together. With `#define GETTER(x) oven_get_##x` and `GETTER(heat)`, the tree has
// `oven_get_heat()`.

import type { NameIndex } from "../names/name-index.js";
import { hashOf, Role, type WordHash } from "../names/word-hashes.js";

/** One way to cut a name into `start ## middle ## end`. The start or the end may be empty. */
type Split = [start: string, middle: string, end: string];

/**
 * Matches each place where a name can be cut: at an underscore, a capital letter, a digit or an
 * end.
 */
const BORDER = /(?<=_)|(?=_)|(?<=[a-z])(?=[A-Z])|(?<=\D)(?=\d)|(?<=\d)(?=\D)|^|$/g;
/**
 * The start and the end together must be this long. Shorter words beside `##` are mostly
 * parameters.
 */
const MIN_FIXED_LENGTH = 3;
/** A name is cut in at most this many places, since the number of splits grows with the square. */
const MAX_BORDERS = 32;

/**
 * Returns those of `names` that a macro may build. No macro is expanded. It is enough that one file
 * has both the start and the end of the name beside a `##`, and that the middle is a number or a
 * word that can be passed to that file's macro.
 */
export async function pastedAmong(names: string[], words: NameIndex): Promise<Set<string>> {
  // First, find the splits for which some file pastes on both the start and the end.
  const splits = names.flatMap(splitsOf);
  const pasters = await words.filesWith(
    splits.flatMap(([start, , end]) => [...startKeysOf(start), endKeyOf(end)]),
  );
  const possible = splits.flatMap((split) => {
    const [start, , end] = split;
    const starting = startKeysOf(start).flatMap((key) => pasters.get(key) ?? []);
    const ending = pasters.get(endKeyOf(end)) ?? [];
    const files = start === "" ? ending : starting.filter((each) => !end || ending.includes(each));
    return files.length > 0 ? { split, files } : [];
  });
  // Then look for the middle: in any file if the macro stands in a header, or else in the macro's
  // own file.
  const middles = [...new Set(possible.flatMap(({ split }) => pairsOf(split[1]).flat()))];
  const asWords = middles.map((word) => hashOf(word));
  const anywhere = await words.filesWith(
    asWords.concat(middles.map((word) => hashOf(word, Role.Argument))),
    { limit: 1 },
  );
  const pasting = new Set(possible.flatMap(({ files }) => files.map(({ path }) => path)));
  const users = await words.filesWith(asWords, { where: (path) => pasting.has(path) });
  const pasted = possible.filter(({ split: [start, middle, end], files }) => {
    const isShared = files.some(({ path }) => !path.endsWith(".c"));
    // Many macros paste on a short piece such as `_init`, so the middle must then be seen as a
    // macro's argument. A piece of several words, such as `oven_get_`, is so specific that any use
    // of the middle will do.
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

/**
 * A start such as `oven_` counts even without `##`, as in `GLUE(oven_, name)` or in a code
 * generator.
 */
function startKeysOf(start: string): WordHash[] {
  return [hashOf(start, Role.PastedTo), ...(start.endsWith("_") ? [hashOf(start)] : [])];
}

function endKeyOf(end: string): WordHash {
  return hashOf(end, Role.PastedOn);
}

/**
 * Lists the arguments that could make a middle: itself, or any two that `a##_##b` would join into
 * it.
 */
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
