// What each thread does with a parcel of files. They share it out through shared memory.

import { type Checker, failed, NOTHING } from "../check/checker.js";
import type { Checked } from "../check/result.js";
import { borrowFile } from "../source/disk.js";

const BATCH_SIZE = 32;
const UNSEEN = -1;
const UNCLEAN = -2;

export interface Parcel {
  /** How many files the earlier parcels hold. */
  offset: number;
  /** What to put before each path to open it. */
  prefix: string;
  paths: string[];
  /** The index of the next file that no thread has taken. */
  next: Int32Array;
  /** For each file, how many entries the scout found in it if it is clean. Else UNSEEN or UNCLEAN. */
  cleanEntries: Int32Array;
}

/** By a file's number among all parcels. Files without a doc comment are left out. */
export type Share = [number, Checked][];

export function newParcel(offset: number, prefix: string, paths: string[]): Parcel {
  const cleanEntries = sharedIntegers(paths.length).fill(UNSEEN);
  return { offset, prefix, paths, next: sharedIntegers(1), cleanEntries };
}

function sharedIntegers(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
}

/** Takes batches until none is left. */
export function takeShare(
  parcel: Parcel,
  checker: Checker,
  onBatch?: (done: number) => void,
): Share {
  const { offset, prefix, paths, next, cleanEntries } = parcel;
  const share: Share = [];
  for (;;) {
    const first = Atomics.add(next, 0, BATCH_SIZE);
    if (first >= paths.length) return share;
    onBatch?.(offset + first);
    for (let index = first; index < Math.min(first + BATCH_SIZE, paths.length); index++) {
      const entries = cleanEntries[index]!;
      const checked =
        entries < 0
          ? checkFile(checker, prefix + paths[index]!, entries === UNSEEN)
          : clean(entries);
      if (checked !== NOTHING) share.push([offset + index, checked]);
    }
  }
}

function clean(entries: number): Checked {
  return entries === 0 ? NOTHING : { ...NOTHING, entries };
}

export function checkFile(checker: Checker, file: string, mayBeClean = true): Checked {
  try {
    const bytes = borrowFile(file, checker.mayMatter);
    const entries = mayBeClean ? checker.entriesIfClean(bytes) : null;
    return entries === null ? checker.checkBytes(bytes) : clean(entries);
  } catch (error) {
    return failed(error);
  }
}

/**
 * Runs ahead of the other threads, and settles the files that need no parser. For a second core
 * that is better work than checking, as each thread that checks must compile the parser anew.
 */
export function scout({ prefix, paths, next, cleanEntries }: Parcel, checker: Checker): void {
  // Once another thread is at work here, the files that it will take next would only be read twice.
  const firstSafe = (): number => {
    const taken = Atomics.load(next, 0);
    return taken === 0 ? 0 : taken + BATCH_SIZE;
  };
  for (let index = 0; (index = Math.max(index, firstSafe())) < paths.length; index++) {
    try {
      const bytes = borrowFile(prefix + paths[index]!, checker.mayMatter);
      cleanEntries[index] = checker.entriesIfClean(bytes) ?? UNCLEAN;
    } catch {
      // The thread that checks the file will meet the same failure, and report it.
    }
  }
}
