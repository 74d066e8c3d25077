import { distance } from "fastest-levenshtein";

/** Edit distance is quadratic, and nobody misspells a longer name by hand. */
const MAX_COMPARED_LENGTH = 100;

/** A name without what people most often get wrong: letter case and separators. */
function ignoringCaseAndSeparators(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

/** How many slips of the hand lie between two names. A swap of neighbours is one. */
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

/** The candidate that `name` was most likely meant to be, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let fewest = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    const slips = typoDistance(name, candidate);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}

/** `-Wno-return` and `-Wreturn`, or `include` and `exclude`, are spelt alike and are no slip. */
function areOpposites(a: string, b: string): boolean {
  const sense = (name: string): string | undefined =>
    /^w?(no|un|ex|in|dis|en)/.exec(ignoringCaseAndSeparators(name))?.[1];
  const senses = [sense(a), sense(b)];
  if (senses[0] === senses[1]) return false;
  const isNegation = /(?:^|^-W|-)no-/.test(a) && senses[1] !== "no";
  return isNegation || ["ex in", "dis en", "in un"].includes(senses.sort().join(" "));
}

/** The end of a message about an unknown name: a suggestion, else the `fallback` advice. */
export function didYouMean(name: string, candidates: Iterable<string>, fallback: string): string {
  const meant = nearest(
    name,
    [...candidates].filter((each) => !areOpposites(name, each)),
  );
  return meant === undefined ? fallback : `did you mean '${meant}'?`;
}
