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
  /** For each file that the scout found clean, how many entries it has. Else -1. */
  cleanEntries: Int32Array;
}

/** By index into the paths. Files without a doc comment are left out. */
export type Share = [number, Checked][];

/** Takes batches until none is left. */
export function takeShare(work: Work, checker: Checker, onProgress?: OnProgress): Share {
  const { prefix, paths, next, cleanEntries } = work;
  const share: Share = [];
  for (;;) {
    const first = Atomics.add(next, 0, BATCH_SIZE);
    if (first >= paths.length) return share;
    onProgress?.(first, paths.length);
    for (let index = first; index < Math.min(first + BATCH_SIZE, paths.length); index++) {
      const entries = cleanEntries[index]!;
      if (entries === 0) continue;
      const checked =
        entries > 0 ? { ...NOTHING, entries } : checkFile(checker, prefix + paths[index]!);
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
 * Runs ahead of the other threads, and settles the files that need no parser. For a second core
 * that is better work than checking, as each thread that checks must compile the parser anew.
 */
export function scout({ prefix, paths, next, cleanEntries }: Work, checker: Checker): Share {
  // Files that are about to be taken would only be read twice.
  const firstSafe = (): number => Atomics.load(next, 0) + BATCH_SIZE;
  for (let index = 0; (index = Math.max(index, firstSafe())) < paths.length; index++) {
    try {
      const bytes = borrowFile(prefix + paths[index]!, false);
      cleanEntries[index] = checker.entriesIfClean(bytes) ?? -1;
    } catch {
      // The thread that checks the file will meet the same failure, and report it.
    }
  }
  return [];
}

/** By path, in the same order whichever thread checked them. Files without a doc comment are left out. */
export async function checkFiles(context: Context, paths: string[]): Promise<Map<string, Checked>> {
  const { root, checker, request } = context;
  const work: Work = {
    // The system looks up each part of a path, so a short one opens sooner.
    prefix: root === process.cwd() ? "" : `${root}/`,
    paths,
    settings: checker.settings,
    next: sharedIntegers(1),
    cleanEntries: sharedIntegers(paths.length).fill(-1),
  };
  const threads = Math.min(request.threads ?? worthwhileThreads(paths.length), paths.length);
  const others = Array.from({ length: threads - 1 }, (_, n) => shareOfThread(work, n === 0));
  if (paths.length >= FILES_PER_THREAD) tuneForBusyCores();
  const own = takeShare(work, checker, request.onProgress);

  const all = [own, ...(await Promise.all(others))].flat().sort(([a], [b]) => a - b);
  return new Map(all.map(([index, checked]) => [paths[index]!, checked]));
}

function sharedIntegers(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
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
