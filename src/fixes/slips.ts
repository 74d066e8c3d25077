// Tells a misspelt name from a different name that looks much the same.

import { typoDistance } from "../base/spelling.js";

/** From this length on, two slips still suggest which name was meant. */
const LONG_NAME = 12;
/** Up to this length, one other letter makes another word. */
const SHORT_WORD = 3;

function wordsOf(name: string): string[] {
  return name.toLowerCase().split("_").filter(Boolean);
}

/** `reg1` and `reg2`, or `tx_len` and `rx_len`, are two names rather than two spellings of one. */
export function isLikelySlip(written: string, declared: string): boolean {
  const [ours, theirs] = [wordsOf(written), wordsOf(declared)];
  const isOtherShortWord = (word: string, at: number): boolean =>
    word !== theirs[at] && Math.max(word.length, theirs[at]!.length) <= SHORT_WORD;
  if (ours.length === theirs.length && ours.some(isOtherShortWord)) return false;
  const digits = (name: string): string => name.replace(/\D/g, "");
  const allowed = Math.min(written.length, declared.length) >= LONG_NAME ? 2 : 1;
  return digits(written) === digits(declared) && typoDistance(written, declared) <= allowed;
}

/**
 * A letter at the edge of a word often means something, as in `hsync` and `vsync`, `addr` and
 * `paddr`, or `readl` and `readw`. Two letters make `lock` into `unlock`.
 */
export function isSureSlip(written: string, declared: string): boolean {
  const slips = typoDistance(written, declared);
  if (slips === 0) return true;
  if (slips > 1 || !isLikelySlip(written, declared)) return false;
  const [ours, theirs] = [written, declared].map((name) =>
    wordsOf(name.replace(/(?<=[a-z])(?=[A-Z])/g, "_")),
  ) as [string[], string[]];
  // `page` and `pages` are two things, but nobody keeps `num_page` apart from `num_pages`.
  if (ours.length === 1 && isPlural(ours[0]!, theirs[0]!)) return false;
  return ours.length === theirs.length && ours.every((word, at) => keepsEdges(word, theirs[at]!));
}

function isPlural(a: string, b: string): boolean {
  return a === `${b}s` || b === `${a}s`;
}

function keepsEdges(a: string, b: string): boolean {
  const letters = (word: string): string => [...word].sort().join("");
  if (isPlural(a, b) || letters(a) === letters(b)) return true;
  if (a.slice(1) === b || b.slice(1) === a) return false;
  // A compound such as `maxtxlen` hides the edges of its words.
  const hasOtherDirection = a !== b && a.replace(/[rt]x/g, "") === b.replace(/[rt]x/g, "");
  return a[0] === b[0] && a.at(-1) === b.at(-1) && !hasOtherDirection;
}
