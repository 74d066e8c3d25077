// Recovers what a file held before a series, from whatever state a tree has it in.
//
// The user may have applied none of the patches, all of them, or only the first few. So this
// supposes each number in turn, undoes that many edits, and checks that the remaining ones apply.

import { createHash } from "node:crypto";
import { getOrInsert } from "../base/collections.js";
import { apply, undo } from "./apply.js";
import type { FileEdit } from "./edits.js";

/** Returns a file's content in some tree, or undefined if the tree has no such file. */
export type ReadFromTree = (path: string) => string | undefined;

/** The outcome of supposing that the tree already has some number of the edits. */
interface Attempt {
  /** The file with those edits undone. */
  original: string;
  /** Whether the edits that the tree lacks apply too. */
  isComplete: boolean;
  /** How many lines the hunks were away from their stated places, in all. The lower wins. */
  offset: number;
  /**
   * How many lines the undone edits had added. A hunk that only adds lines also applies a second
   * time, but that its added lines were found is no accident. So the higher wins.
   */
  addedLines: number;
  /**
   * Breaks a last tie, and the higher wins. If a series renames `a.c` to `b.c` and the tree has
   * both, then `b.c` is taken for the file, so this is the number of undone edits. But if another
   * file was called `b.c` earlier in the series, the tree's `b.c` is likely that one, and the
   * number is negative.
   */
  renameRank: number;
}

/** This limit keeps the search linear when hunks fit in both directions. */
const MAX_TRIES_PER_EDIT = 8;

/**
 * Returns what a file held before a chain of edits, or undefined if the tree has no state of that
 * chain.
 */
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

  /**
   * If the tree's file is a blob that some `index` line names, returns how many of the edits the
   * tree has.
   */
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

  /** Supposes that the tree has the first `done` edits. Returns undefined if that cannot be so. */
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

  /** Reads the file under the path that it has after the first `done` edits. */
  private fileAfter(done: number): string | undefined {
    const path = done === 0 ? this.chain[0]!.from : this.chain[done - 1]!.to;
    return path === null ? "" : this.read(path);
  }

  /** Applies or undoes edits one after the other, and stops at the first that does not fit. */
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
      reached.offset += Math.abs(patched.offsets.at(-1) ?? 0);
      reached.count++;
    }
    return reached;
  }
}

/** Returns the blob ids that git would give a content, with SHA-1 and with SHA-256. */
export function blobIds(text: string): string[] {
  return ["sha1", "sha256"].map((format) =>
    createHash(format).update(`blob ${text.length}\0`).update(text, "latin1").digest("hex"),
  );
}
