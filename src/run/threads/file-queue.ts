// Checks files on disk, on several threads where there are enough of them.

import { join } from "node:path";
import type { Worker } from "node:worker_threads";
import { loadBuiltin } from "../../base/builtins.js";
import type { Checked } from "../../check/result.js";
import { type SharedList, sharedList, type Share, takeShare } from "./shared-list.js";
import type { Context } from "../request.js";
import { limitYoungGeneration, tuneForBusyCores } from "./tuning.js";

/** A thread takes about as long to start and warm up as this many files take to check. */
const FILES_PER_THREAD = 2000;
const FILES_PER_LIST = 2000;
/** Each thread needs its own heap. */
const MAX_THREADS = 4;

/** By path, in the order given. Files without a doc comment are left out. */
export function checkFiles(context: Context, paths: string[]): Promise<Map<string, Checked>> {
  const queue = new FileQueue(context);
  for (const path of paths) queue.add(path);
  return queue.finish();
}

/** Takes files one by one, so that other threads can start while this one is still finding more. */
export class FileQueue {
  private readonly paths: string[] = [];
  private readonly lists: SharedList[] = [];
  private readonly workers: Worker[] = [];
  private readonly shares: Promise<Share>[] = [];
  private handedOut = 0;

  constructor(private readonly context: Context) {}

  add(path: string): void {
    if (this.paths.push(path) === FILES_PER_THREAD) tuneForBusyCores();
    if (this.paths.length - this.handedOut < FILES_PER_LIST) return;
    this.handOut();
    limitYoungGeneration();
  }

  async finish(): Promise<Map<string, Checked>> {
    const { paths, context } = this;
    this.handOut();
    for (const worker of this.workers) {
      worker.postMessage(null);
      worker.ref();
    }
    const onBatch = (done: number): void => context.request.onProgress?.(done, paths.length);
    const own = this.lists.map((list) => takeShare(list, context.checker, onBatch));
    const all = [...own, ...(await Promise.all(this.shares))].flat().sort(([a], [b]) => a - b);
    return new Map(all.map(([index, checked]) => [paths[index]!, checked]));
  }

  private handOut(): void {
    const { paths, workers } = this;
    const { root, request } = this.context;
    // The system looks up each part of a path, so a short one opens sooner.
    const prefix = root === process.cwd() ? "" : `${root}/`;
    const list = sharedList(this.handedOut, prefix, paths.slice(this.handedOut));
    this.handedOut = paths.length;
    this.lists.push(list);
    for (const worker of workers) worker.postMessage(list);
    const threads = Math.min(request.threads ?? worthwhileThreads(paths.length), paths.length);
    while (workers.length < threads - 1) this.startWorker();
  }

  private startWorker(): void {
    const { Worker } = loadBuiltin("node:worker_threads");
    const worker = new Worker(join(import.meta.dirname, "worker.js"), {
      workerData: this.context.checker.settings,
      trackUnmanagedFds: false,
    });
    const share = new Promise<Share>((resolve, reject) => {
      worker.once("message", resolve).once("error", reject);
    });
    // Until `finish`, a worker must neither end the run nor keep one alive that has failed.
    share.catch(() => undefined);
    worker.unref();
    for (const list of this.lists) worker.postMessage(list);
    this.workers.push(worker);
    this.shares.push(share);
  }
}

function worthwhileThreads(files: number): number {
  const repaid = Math.floor(files / FILES_PER_THREAD);
  if (repaid < 2) return 1;
  return Math.min(repaid, MAX_THREADS, loadBuiltin("node:os").availableParallelism());
}
