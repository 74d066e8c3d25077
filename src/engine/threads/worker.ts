import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { type SharedList, takeShare } from "./shared-list.js";
import { type Order, workFor } from "./work.js";

const { order, results } = workerData as { order: Order; results: MessagePort };
const work = workFor(order);

// Null follows the last list, and is sent back after the last share.
parentPort!.on("message", (list: SharedList | null) => {
  if (list) results.postMessage(takeShare(list, work));
  else parentPort!.postMessage(null);
});
