// Tells a misspelt name from a different name that only looks much the same. `ring_psuh` is a typo
// for `ring_push`, but `tx_len` is none for `rx_len`, although both differ in one place.

import { typoDistance } from "./spelling.js";

/** How sure it is that one name is a typo for another. The values rise, so they can be compared. */
export const enum Typo {
  No,
  /** Enough to ask "did you mean". */
  Possible,
  /** Enough for a fix that is marked as a guess. */
  Likely,
  /** Enough for a safe fix. */
  Certain,
}

/** Up to this length, one other letter often makes another word: `get` and `set`. */
const SHORT_WORD = 3;
/** In a shorter word, two edits make another word: `lock` and `link`. */
const LONG_WORD = 7;
/** From this length on, a name is so unusual that two edits still leave it recognisable. */
const LONG_NAME = 12;

export function typoLikelihood(written: string, declared: string): Typo {
  if (Math.abs(written.length - declared.length) > 3) return Typo.No;
  const distance = typoDistance(written, declared);
  if (distance === 0) return Typo.Certain;
  if (distance > 2 && written.length !== declared.length) return Typo.No;

  const isLongName = Math.min(written.length, declared.length) >= LONG_NAME;
  const [ours, theirs] = [wordsOf(written), wordsOf(declared)];
  if (ours.length !== theirs.length) {
    // An underscore or a very short word came or went: `stallctl` for `stall_ctrl`, `n_items` for
    // `items`.
    const isClose = distance <= (isLongName ? 2 : 1) && digitsOf(written) === digitsOf(declared);
    return isClose ? Typo.Likely : Typo.No;
  }
  const [at, ...more] = [...ours.keys()].filter((index) => ours[index] !== theirs[index]);
  if (at === undefined || more.length > 0)
    return isReordered(ours, theirs) ? Typo.Possible : Typo.No;

  const [a, b] = [ours[at]!, theirs[at]!];
  // `reg1` and `reg2` are two registers, but `reg` may be `reg1` with its digit forgotten.
  if (digitsOf(a) !== digitsOf(b)) {
    return distance === 1 && a.length !== b.length ? Typo.Possible : Typo.No;
  }
  if (distance === 1) return afterOneEdit(a, b, ours.length === 1);
  // A changed first letter is mostly a prefix with a meaning, as in `register` and `deregister`.
  if (distance > 2 || a[0] !== b[0] || Math.min(a.length, b.length) < LONG_WORD) return Typo.No;
  return isLongName ? Typo.Likely : Typo.Possible;
}

function digitsOf(name: string): string {
  return name.replace(/\D/g, "");
}

/** Splits `max_txLen` into `max`, `tx` and `len`. */
function wordsOf(name: string): string[] {
  return name
    .split(/[_ ]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

/** People write `ring_item_add` for `ring_add_item`, but `a_to_b` is not `b_to_a`. */
function isReordered(ours: string[], theirs: string[]): boolean {
  if (ours.slice(1, -1).some((word) => word === "to" || word === "from")) return false;
  return [...ours].sort().join() === [...theirs].sort().join();
}

/** Judges two words that are one edit apart, in names whose other words are equal. */
function afterOneEdit(a: string, b: string, isWholeName: boolean): Typo {
  if (Math.max(a.length, b.length) <= SHORT_WORD) {
    return a.length !== b.length || a[0] === b[0] ? Typo.Possible : Typo.No;
  }
  // `page` and `pages` are two things, but nobody keeps `num_page` apart from `num_pages`.
  if (a === `${b}s` || b === `${a}s`) return isWholeName ? Typo.Likely : Typo.Certain;
  return mayChangeMeaning(a, b) ? Typo.Likely : Typo.Certain;
}

/**
 * A letter at the start or end of a word often means something, as in `hsync` and `vsync`, `addr`
 * and `paddr`, or `readl` and `readw`. So does the direction inside `maxtxlen` and `maxrxlen`.
 */
function mayChangeMeaning(a: string, b: string): boolean {
  const sortedLetters = (word: string): string => [...word].sort().join("");
  if (sortedLetters(a) === sortedLetters(b)) return false;
  if (a.slice(1) === b || b.slice(1) === a) return true;
  const hasOtherDirection = a.replace(/[rt]x/g, "") === b.replace(/[rt]x/g, "");
  return a[0] !== b[0] || a.at(-1) !== b.at(-1) || hasOtherDirection;
}
