// What each thread does with a parcel of files. They share it out through shared memory.

import { type Checker, failed, NOTHING } from "../check/checker.js";
import type { Checked } from "../check/result.js";
import { borrowFile } from "../source/disk.js";

const BATCH_SIZE = 32;

export interface Parcel {
  /** How many files the earlier parcels hold. */
  offset: number;
  /** What to put before each path to open it. */
  prefix: string;
  paths: string[];
  /** The index of the next file that no thread has taken. */
  next: Int32Array;
}

/** By a file's number among all parcels. Files without a doc comment are left out. */
export type Share = [number, Checked][];

export function newParcel(offset: number, prefix: string, paths: string[]): Parcel {
  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return { offset, prefix, paths, next };
}

/** Takes batches until none is left. */
export function takeShare(
  parcel: Parcel,
  checker: Checker,
  onBatch?: (done: number) => void,
): Share {
  const { offset, prefix, paths, next } = parcel;
  const share: Share = [];
  for (;;) {
    const first = Atomics.add(next, 0, BATCH_SIZE);
    if (first >= paths.length) return share;
    onBatch?.(offset + first);
    for (let index = first; index < Math.min(first + BATCH_SIZE, paths.length); index++) {
      const checked = checkFile(checker, prefix + paths[index]!);
      if (checked !== NOTHING) share.push([offset + index, checked]);
    }
  }
}

export function checkFile(checker: Checker, file: string): Checked {
  try {
    return checker.checkBytes(borrowFile(file, checker.mayMatter));
  } catch (error) {
    return failed(error);
  }
}
