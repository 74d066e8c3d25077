import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { handlerFor, type Job } from "./job.js";
import { type SharedList, workThrough } from "./shared-list.js";

const { job, results } = workerData as { job: Job; results: MessagePort };
const work = handlerFor(job);

// Null follows the last list, and is sent back after the last share.
parentPort!.on("message", (list: SharedList | null) => {
  if (list) results.postMessage(workThrough(list, work));
  else parentPort!.postMessage(null);
});
