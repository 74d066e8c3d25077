// Lints or scans files on disk, on several threads if there are enough files. The paths are
// published in lists, and each thread, this one included, takes batches from the lists until none
// is left.

import { join } from "node:path";
import type { MessagePort, Worker } from "node:worker_threads";
import { loadBuiltin } from "../../base/builtins.js";
import type { Settings } from "../settings.js";
import { handlerFor, type Job } from "./job.js";
import { type IndexedResults, type SharedList, sharedList, workThrough } from "./shared-list.js";
import { limitYoungGeneration, tuneForLongRun } from "./tuning.js";

/** Starting a thread and warming it up takes about as long as checking this many files. */
const FILES_PER_THREAD = 2000;
const FILES_PER_LIST = 2000;
/** More threads would need too much memory, as each has a heap of its own. */
const MAX_THREADS = 4;

interface RunningWorker {
  worker: Worker;
  /** The worker's results wait in this port until they are collected. */
  results: MessagePort;
  done: Promise<unknown>;
}

/** Files are added one by one, so that the workers can start while a walk is still finding more. */
export class FileQueue<Result> {
  readonly paths: string[] = [];
  private readonly lists: SharedList[] = [];
  private readonly workers: RunningWorker[] = [];
  private readonly results: IndexedResults[] = [];
  private publishedCount = 0;

  constructor(
    private readonly job: Job,
    private readonly settings: Pick<Settings, "threads" | "onProgress">,
    private readonly root: string,
  ) {}

  add(path: string): void {
    if (this.paths.push(path) === FILES_PER_THREAD) tuneForLongRun();
    if (this.paths.length - this.publishedCount < FILES_PER_LIST) return;
    this.publishList();
    limitYoungGeneration();
  }

  /**
   * Returns the results by path, in the order of adding. A file with nothing to report is left out.
   */
  async finish(): Promise<Map<string, Result>> {
    const { paths, settings } = this;
    if (paths.length === 0) return new Map();
    this.publishList();
    for (const { worker } of this.workers) {
      worker.postMessage(null);
      worker.ref();
    }
    const onBatch = (done: number): void => settings.onProgress?.(done, paths.length);
    const work = handlerFor(this.job);
    for (const list of this.lists) {
      this.results.push(workThrough(list, work, onBatch));
      // Receiving results takes time. It is done now, while the workers still have files to work
      // on.
      this.collect();
    }
    await Promise.all(this.workers.map(({ done }) => done));
    this.collect();
    for (const { worker } of this.workers) void worker.terminate();
    const all = this.results.flat().sort((a, b) => a[0] - b[0]);
    return new Map(all.map(([index, result]) => [paths[index]!, result as Result]));
  }

  private collect(): void {
    for (const { results } of this.workers) {
      const { receiveMessageOnPort } = loadBuiltin("node:worker_threads");
      for (let next; (next = receiveMessageOnPort(results));)
        this.results.push(next.message as IndexedResults);
    }
  }

  private publishList(): void {
    const { paths, workers, root, settings } = this;
    // The system looks up each part of a path, so a relative path opens a little sooner.
    const prefix = root === process.cwd() ? "" : `${root}/`;
    const list = sharedList(this.publishedCount, prefix, paths.slice(this.publishedCount));
    this.publishedCount = paths.length;
    this.lists.push(list);
    for (const { worker } of workers) worker.postMessage(list);
    const threads = Math.min(settings.threads ?? worthwhileThreads(paths.length), paths.length);
    while (workers.length < threads - 1) workers.push(this.startWorker());
  }

  private startWorker(): RunningWorker {
    const { MessageChannel, Worker } = loadBuiltin("node:worker_threads");
    const { port1: results, port2 } = new MessageChannel();
    const worker = new Worker(join(import.meta.dirname, "worker.js"), {
      workerData: { job: this.job, results: port2 },
      transferList: [port2],
      trackUnmanagedFds: false,
    });
    const done = new Promise((resolve, reject) =>
      worker.once("message", resolve).once("error", reject),
    );
    // Until `finish` waits for it, a worker must neither crash the run nor keep a failed run alive.
    done.catch(() => undefined);
    worker.unref();
    for (const list of this.lists) worker.postMessage(list);
    return { worker, results, done };
  }
}

function worthwhileThreads(files: number): number {
  const repaid = Math.floor(files / FILES_PER_THREAD);
  if (repaid < 2) return 1;
  return Math.min(repaid, MAX_THREADS, loadBuiltin("node:os").availableParallelism());
}
