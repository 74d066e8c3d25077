import { parentPort, workerData } from "node:worker_threads";
import { FileChecker, type FileSettings } from "../../check/file-checker.js";
import { type SharedList, type Share, takeShare } from "./shared-list.js";

const checker = new FileChecker(workerData as FileSettings);
const shares: Share[] = [];

// Null follows the last list.
parentPort!.on("message", (list: SharedList | null) => {
  if (!list) {
    parentPort!.postMessage(shares.flat());
    parentPort!.close();
  } else {
    shares.push(takeShare(list, checker));
  }
});
