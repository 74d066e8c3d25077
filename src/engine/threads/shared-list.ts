// A list of files that several threads work through together. Each thread has its own copy of the
// paths, and only the counter lies in shared memory, so no lock is needed.

import type { FileHandler } from "./job.js";

const BATCH_SIZE = 32;

export interface SharedList {
  /** How many files the earlier lists hold. */
  offset: number;
  /** What to put before each path to open it. */
  prefix: string;
  paths: string[];
  /** The index of the next file that no thread has taken, in shared memory. */
  next: Int32Array;
}

/**
 * Each result comes with the number of its file among all lists, so that the results can be sorted.
 */
export type IndexedResults = [number, unknown][];

export function sharedList(offset: number, prefix: string, paths: string[]): SharedList {
  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return { offset, prefix, paths, next };
}

/** Takes batches of files from a list until none is left, and returns this thread's results. */
export function workThrough(
  { offset, prefix, paths, next }: SharedList,
  work: FileHandler,
  onBatch?: (done: number) => void,
): IndexedResults {
  const share: IndexedResults = [];
  for (;;) {
    const first = Atomics.add(next, 0, BATCH_SIZE);
    if (first >= paths.length) return share;
    onBatch?.(offset + first);
    for (let index = first; index < Math.min(first + BATCH_SIZE, paths.length); index++) {
      const result = work(prefix + paths[index]!);
      if (result !== undefined) share.push([offset + index, result]);
    }
  }
}
