// Checks or scans files on disk, on several threads where there are enough of them.

import { join } from "node:path";
import type { MessagePort, Worker } from "node:worker_threads";
import { loadBuiltin } from "../../base/builtins.js";
import type { Settings } from "../settings.js";
import { handlerFor, type Job } from "./job.js";
import { type IndexedResults, type SharedList, sharedList, workThrough } from "./shared-list.js";
import { limitYoungGeneration, tuneForLongRun } from "./tuning.js";

/** A thread takes about as long to start and warm up as this many files take to check. */
const FILES_PER_THREAD = 2000;
const FILES_PER_LIST = 2000;
/** Each thread needs its own heap. */
const MAX_THREADS = 4;

interface RunningWorker {
  worker: Worker;
  /** Holds its shares until they are collected. */
  results: MessagePort;
  done: Promise<unknown>;
}

/** Takes files one by one, so that other threads can start while this one is still finding more. */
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

  /** By path, in the job given. Files with nothing to tell are left out. */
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
      // Unpacking takes time, which the other threads can fill only while files are left.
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
    // The system looks up each part of a path, so a short one opens sooner.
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
    // Until `finish`, a worker must neither end the run nor keep one alive that has failed.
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
