// A tree may hold a file as it was before a series, after it, or after any of its patches.

import { createHash } from "node:crypto";
import { getOrInsert } from "../base/collections.js";
import { apply, undo } from "./apply.js";
import type { FileEdit } from "./edits.js";

/** A file's content in some tree. */
export type ReadFromTree = (path: string) => string | undefined;

/** What comes of supposing that a tree has the first so many edits. */
interface Attempt {
  original: string;
  /** Whether the edits that the tree lacks apply too. */
  isComplete: boolean;
  offset: number;
  /** Where both directions fit equally well, the one that matched more lines is no accident. */
  addedLines: number;
  /** Where a mere rename finds both its names, the new one is the file, unless that had another. */
  renameRank: number;
}

/** Keeps the search linear where hunks fit in both directions. */
const MAX_TRIES_PER_EDIT = 8;

/** What a file held before a chain of edits. Undefined if the tree has no state of that chain. */
export function rewind(chain: FileEdit[], read: ReadFromTree): string | undefined {
  const search = new Search(chain, read);
  const named = search.namedState();
  const original = named === undefined ? undefined : search.attempt(named)?.original;
  if (original !== undefined) return original;

  const attempts = [search.attempt(0), search.attempt(chain.length)].flatMap((each) => each ?? []);
  for (let done = chain.length - 1; done > 0 && !search.isOutOfTries; done--) {
    if (attempts.some(({ isComplete }) => isComplete)) break;
    const found = search.attempt(done);
    if (found) attempts.push(found);
  }
  return attempts.sort(byLikelihood)[0]?.original;
}

function byLikelihood(a: Attempt, b: Attempt): number {
  return (
    +b.isComplete - +a.isComplete ||
    a.offset - b.offset ||
    b.addedLines - a.addedLines ||
    b.renameRank - a.renameRank
  );
}

class Search {
  private tries = 0;

  constructor(
    private readonly chain: FileEdit[],
    private readonly read: ReadFromTree,
  ) {}

  get isOutOfTries(): boolean {
    return this.tries > MAX_TRIES_PER_EDIT * this.chain.length;
  }

  /** How many edits the tree has, if its file is one that an `index` line names. */
  namedState(): number | undefined {
    const { chain } = this;
    const idsByText = new Map<string, string[]>();
    for (let done = 0; done <= chain.length; done++) {
      const id = chain[done]?.diff.oldId ?? chain[done - 1]?.resultId;
      const text = this.fileAfter(done);
      if (id === undefined || text === undefined) continue;
      const ids = getOrInsert(idsByText, text, () => blobIds(text));
      if (ids.some((whole) => whole.startsWith(id))) return done;
    }
    return undefined;
  }

  attempt(done: number): Attempt | undefined {
    const held = this.fileAfter(done);
    if (held === undefined) return undefined;
    const [behind, ahead] = [this.chain.slice(0, done), this.chain.slice(done)];
    const back = this.walk(held, [...behind].reverse(), undo);
    if (back.count < done) return undefined;
    const forth = this.walk(held, ahead, apply);
    if (done + forth.count === 0) return undefined;
    const hunks = behind.flatMap(({ diff }) => diff.hunks);
    return {
      original: back.text,
      isComplete: forth.count === ahead.length,
      offset: back.offset + forth.offset,
      addedLines: hunks.reduce((sum, hunk) => sum + hunk.newLines - hunk.oldLines, 0),
      renameRank: behind.some(({ reusesName }) => reusesName) ? -done : done,
    };
  }

  private fileAfter(done: number): string | undefined {
    const path = done === 0 ? this.chain[0]!.from : this.chain[done - 1]!.to;
    return path === null ? "" : this.read(path);
  }

  /** Goes as far as the hunks fit. */
  private walk(
    start: string,
    edits: FileEdit[],
    move: typeof apply,
  ): { text: string; offset: number; count: number } {
    const reached = { text: start, offset: 0, count: 0 };
    for (const { diff } of edits) {
      this.tries++;
      const patched = move(reached.text, diff.hunks);
      if (!patched) break;
      reached.text = patched.text;
      reached.offset += patched.offset;
      reached.count++;
    }
    return reached;
  }
}

/** The ids that git would give a content, in each of its two formats. */
export function blobIds(text: string): string[] {
  return ["sha1", "sha256"].map((format) =>
    createHash(format).update(`blob ${text.length}\0`).update(text, "latin1").digest("hex"),
  );
}
