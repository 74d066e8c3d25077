import { parentPort, workerData } from "node:worker_threads";
import { Checker, type CheckSettings } from "../check/checker.js";
import { type Lot, scout, type Share, takeShare } from "./lot.js";

const { settings, isScout } = workerData as { settings: CheckSettings; isScout: boolean };
const checker = new Checker(settings);
const shares: Share[] = [];

// Null follows the last lot.
parentPort!.on("message", (lot: Lot | null) => {
  if (lot) {
    shares.push((isScout ? scout : takeShare)(lot, checker));
  } else {
    parentPort!.postMessage(shares.flat());
    parentPort!.close();
  }
});
