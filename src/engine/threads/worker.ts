// The program that each worker thread runs. `file-queue.ts` sends it lists of files.

import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { handlerFor, type Job } from "./job.js";
import { type SharedList, workThrough } from "./shared-list.js";

const { job, results } = workerData as { job: Job; results: MessagePort };
const work = handlerFor(job);

// The main thread sends null after the last list. Sending null back says that this worker is done.
parentPort!.on("message", (list: SharedList | null) => {
  if (list) results.postMessage(workThrough(list, work));
  else parentPort!.postMessage(null);
});
