// Checks or scans files on disk, on several threads where there are enough of them.

import { join } from "node:path";
import type { MessagePort, Worker } from "node:worker_threads";
import { loadBuiltin } from "../../base/builtins.js";
import type { Settings } from "../settings.js";
import { type SharedList, sharedList, type Share, takeShare } from "./shared-list.js";
import { limitYoungGeneration, tuneForLongRun } from "./tuning.js";
import { type Order, workFor } from "./work.js";

/** A thread takes about as long to start and warm up as this many files take to check. */
const FILES_PER_THREAD = 2000;
const FILES_PER_LIST = 2000;
/** Each thread needs its own heap. */
const MAX_THREADS = 4;

interface Helper {
  worker: Worker;
  /** Holds its shares until they are collected. */
  results: MessagePort;
  done: Promise<unknown>;
}

/** Takes files one by one, so that other threads can start while this one is still finding more. */
export class FileQueue<Result> {
  readonly paths: string[] = [];
  private readonly lists: SharedList[] = [];
  private readonly helpers: Helper[] = [];
  private readonly shares: Share[] = [];
  private handedOut = 0;

  constructor(
    private readonly order: Order,
    private readonly settings: Pick<Settings, "threads" | "onProgress">,
    private readonly root: string,
  ) {}

  add(path: string): void {
    if (this.paths.push(path) === FILES_PER_THREAD) tuneForLongRun();
    if (this.paths.length - this.handedOut < FILES_PER_LIST) return;
    this.handOut();
    limitYoungGeneration();
  }

  /** By path, in the order given. Files with nothing to tell are left out. */
  async finish(): Promise<Map<string, Result>> {
    const { paths, settings } = this;
    if (paths.length === 0) return new Map();
    this.handOut();
    for (const { worker } of this.helpers) {
      worker.postMessage(null);
      worker.ref();
    }
    const onBatch = (done: number): void => settings.onProgress?.(done, paths.length);
    const work = workFor(this.order);
    for (const list of this.lists) {
      this.shares.push(takeShare(list, work, onBatch));
      // Unpacking takes time, which the other threads can fill only while files are left.
      this.collect();
    }
    await Promise.all(this.helpers.map(({ done }) => done));
    this.collect();
    for (const { worker } of this.helpers) void worker.terminate();
    const all = this.shares.flat().sort((a, b) => a[0] - b[0]);
    return new Map(all.map(([index, result]) => [paths[index]!, result as Result]));
  }

  private collect(): void {
    for (const { results } of this.helpers) {
      const { receiveMessageOnPort } = loadBuiltin("node:worker_threads");
      for (let next; (next = receiveMessageOnPort(results));)
        this.shares.push(next.message as Share);
    }
  }

  private handOut(): void {
    const { paths, helpers, root, settings } = this;
    // The system looks up each part of a path, so a short one opens sooner.
    const prefix = root === process.cwd() ? "" : `${root}/`;
    const list = sharedList(this.handedOut, prefix, paths.slice(this.handedOut));
    this.handedOut = paths.length;
    this.lists.push(list);
    for (const { worker } of helpers) worker.postMessage(list);
    const threads = Math.min(settings.threads ?? worthwhileThreads(paths.length), paths.length);
    while (helpers.length < threads - 1) helpers.push(this.startHelper());
  }

  private startHelper(): Helper {
    const { MessageChannel, Worker } = loadBuiltin("node:worker_threads");
    const { port1: results, port2 } = new MessageChannel();
    const worker = new Worker(join(import.meta.dirname, "worker.js"), {
      workerData: { order: this.order, results: port2 },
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
