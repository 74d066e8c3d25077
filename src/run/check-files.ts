// Checks files on disk, on several threads where there are enough of them.

import { join } from "node:path";
import { type Checker, type CheckSettings, failed, NOTHING } from "../check/checker.js";
import type { Checked } from "../check/result.js";
import { borrowFile } from "../source/disk.js";
import type { Context, OnProgress } from "./request.js";

/** A thread takes about as long to start and warm up as this many files take to check. */
const FILES_PER_THREAD = 2000;
/** Each thread needs its own heap. */
const MAX_THREADS = 4;
const BATCH_SIZE = 32;

export interface Work {
  /** What to put before each path to open it. */
  prefix: string;
  paths: string[];
  settings: CheckSettings;
  /** The index of the next file that no thread has taken. */
  next: Int32Array;
  /** 1 for each file in which the scout saw nothing to check. */
  isBarren: Uint8Array;
}

/** By index into the paths. Files without a doc comment are left out. */
export type Share = [number, Checked][];

/** Takes batches until none is left. */
export function takeShare(work: Work, checker: Checker, onProgress?: OnProgress): Share {
  const { prefix, paths, next, isBarren } = work;
  const share: Share = [];
  for (;;) {
    const first = Atomics.add(next, 0, BATCH_SIZE);
    if (first >= paths.length) return share;
    onProgress?.(first, paths.length);
    for (let index = first; index < Math.min(first + BATCH_SIZE, paths.length); index++) {
      if (isBarren[index] === 1) continue;
      const checked = checkFile(checker, prefix + paths[index]!);
      if (checked !== NOTHING) share.push([index, checked]);
    }
  }
}

function checkFile(checker: Checker, file: string): Checked {
  try {
    return checker.checkBytes(borrowFile(file));
  } catch (error) {
    return failed(error);
  }
}

/**
 * Runs ahead of the other threads, and marks the files that they need not read. For a second core
 * that is better work than checking, as each thread that checks must compile the parser anew.
 */
export function scout({ prefix, paths, next, isBarren }: Work, checker: Checker): Share {
  for (let index = 0; (index = Math.max(index, Atomics.load(next, 0))) < paths.length; index++) {
    try {
      if (!checker.mayFindAnything(borrowFile(prefix + paths[index]!, false))) isBarren[index] = 1;
    } catch {
      // The thread that checks the file will meet the same failure, and report it.
    }
  }
  return [];
}

/** The results are in the order of the paths, whichever thread made them. */
export async function checkFiles(context: Context, paths: string[]): Promise<Checked[]> {
  const { root, checker, request } = context;
  const work: Work = {
    // The system looks up each part of a path, so a short one opens sooner.
    prefix: root === process.cwd() ? "" : `${root}/`,
    paths,
    settings: checker.settings,
    next: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
    isBarren: new Uint8Array(new SharedArrayBuffer(paths.length)),
  };
  const threads = Math.min(request.threads ?? worthwhileThreads(paths.length), paths.length);
  const others = Array.from({ length: threads - 1 }, (_, n) => shareOfThread(work, n === 0));
  if (paths.length >= FILES_PER_THREAD) tuneForBusyCores();
  const own = takeShare(work, checker, request.onProgress);

  const results = new Array<Checked>(paths.length).fill(NOTHING);
  for (const share of [own, ...(await Promise.all(others))]) {
    for (const [index, checked] of share) results[index] = checked;
  }
  return results;
}

/**
 * Left alone, V8 spends as long optimising the parser as the parser runs, on the cores that the
 * threads need. With less inlining, its compiles are short and the code is nearly as fast. Its
 * collector, too, does better without helpers when no core is free.
 */
function tuneForBusyCores(): void {
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  setFlagsFromString("--no-turbo-inline-array-builtins");
  setFlagsFromString("--no-parallel-scavenge");
}

function worthwhileThreads(files: number): number {
  const repaid = Math.floor(files / FILES_PER_THREAD);
  if (repaid < 2) return 1;
  return Math.min(repaid, MAX_THREADS, process.getBuiltinModule("node:os").availableParallelism());
}

function shareOfThread(work: Work, isScout: boolean): Promise<Share> {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  return new Promise((resolve, reject) => {
    new Worker(join(import.meta.dirname, "worker.js"), { workerData: { work, isScout } })
      .once("message", resolve)
      .once("error", reject);
  });
}
