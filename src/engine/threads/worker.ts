import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { FileChecker, type FileSettings } from "../file/file-checker.js";
import { type SharedList, takeShare } from "./shared-list.js";

const { settings, results } = workerData as { settings: FileSettings; results: MessagePort };
const checker = new FileChecker(settings);

// Null follows the last list, and is sent back after the last share.
parentPort!.on("message", (list: SharedList | null) => {
  if (list) results.postMessage(takeShare(list, checker));
  else parentPort!.postMessage(null);
});
