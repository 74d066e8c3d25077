// Finds the name that was most likely meant, for "did you mean" advice. `typos.ts` has the stricter
// test that a fix needs.

import { distance } from "fastest-levenshtein";

/**
 * Longer names are not compared. Edit distance takes quadratic time, and nobody types such a name.
 */
const MAX_COMPARED_LENGTH = 100;

/** Letter case and separators are what people most often get wrong. */
export function ignoringCaseAndSeparators(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

/**
 * Counts the edits that turn one name into the other. Swapping two neighbours counts as one edit.
 */
export function typoDistance(first: string, second: string): number {
  if (Math.max(first.length, second.length) > MAX_COMPARED_LENGTH) return Infinity;
  const [a, b] = [ignoringCaseAndSeparators(first), ignoringCaseAndSeparators(second)];
  const edits = distance(a, b);
  return edits === 2 && differBySwap(a, b) ? 1 : edits;
}

function differBySwap(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** Returns the closest candidate, if it differs in at most a third of the name. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let fewest = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    const edits = typoDistance(name, candidate);
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/**
 * `-Wno-return` and `-Wreturn`, or `include` and `exclude`, are spelt alike but mean the opposite.
 */
function areOpposites(a: string, b: string): boolean {
  const sense = (name: string): string | undefined =>
    /^w?(no|un|ex|in|dis|en)/.exec(ignoringCaseAndSeparators(name))?.[1];
  const senses = [sense(a), sense(b)];
  if (senses[0] === senses[1]) return false;
  const isNegation = /(?:^|^-W|-)no-/.test(a) && senses[1] !== "no";
  return isNegation || ["ex in", "dis en", "in un"].includes(senses.sort().join(" "));
}

/** Returns the end of a message about an unknown name. That is a suggestion, or else `fallback`. */
export function didYouMean(name: string, candidates: Iterable<string>, fallback: string): string {
  const meant = nearest(
    name,
    [...candidates].filter((each) => !areOpposites(name, each)),
  );
  return meant === undefined ? fallback : `did you mean '${meant}'?`;
}
