// A tree may hold a file as it was before a series, after it, or after any of its patches.

import { apply, undo } from "./apply.js";
import type { Edit } from "./edits.js";

/** A file's content in some tree. */
export type Read = (path: string) => string | undefined;

interface Attempt {
  original: string;
  /** Whether the edits that the tree lacks apply too. */
  isComplete: boolean;
  drift: number;
  size: number;
  /** Where a mere rename finds both its names, the new one is the file, unless that had another. */
  lateness: number;
}

/** Keeps the search linear where hunks fit in both directions. */
const MAX_TRIES_PER_EDIT = 8;

/** What a file held before a chain of edits. Undefined if the tree has no state of that chain. */
export function rewind(chain: Edit[], read: Read): string | undefined {
  let tries = 0;
  const attempt = (done: number): Attempt | undefined => {
    const path = done === 0 ? chain[0]!.from : chain[done - 1]!.to;
    const held = path === null ? "" : read(path);
    if (held === undefined) return undefined;
    let drift = 0;
    const walk = (start: string | undefined, edits: Edit[], move = apply): string | undefined => {
      let text = start;
      for (const { diff } of edits) {
        if (text === undefined) break;
        tries++;
        const patched = move(text, diff.hunks);
        drift += patched?.drift ?? 0;
        text = patched?.text;
      }
      return text;
    };
    const original = walk(held, chain.slice(0, done).reverse(), undo);
    const next = walk(original === undefined ? undefined : held, chain.slice(done, done + 1));
    if (original === undefined || (done === 0 && next === undefined)) return undefined;
    const isComplete = walk(next, chain.slice(done + 1)) !== undefined;
    const behind = chain.slice(0, done);
    const lateness = behind.some(({ reusesName }) => reusesName) ? -done : done;
    const size = behind.reduce((sum, edit) => sum + growthOf(edit), 0);
    return { original, isComplete, drift, size, lateness };
  };

  const attempts = [attempt(0), attempt(chain.length)].flatMap((each) => each ?? []);
  for (let done = chain.length - 1; done > 0; done--) {
    if (attempts.some((each) => each.isComplete) || tries > MAX_TRIES_PER_EDIT * chain.length)
      break;
    const found = attempt(done);
    if (found) attempts.push(found);
  }
  // Where both directions fit equally well, the one that matched more lines is no accident.
  attempts.sort(
    (a, b) =>
      +b.isComplete - +a.isComplete ||
      a.drift - b.drift ||
      b.size - a.size ||
      b.lateness - a.lateness,
  );
  return attempts[0]?.original;
}

function growthOf({ diff }: Edit): number {
  return diff.hunks.reduce((sum, hunk) => sum + hunk.newLines - hunk.oldLines, 0);
}
