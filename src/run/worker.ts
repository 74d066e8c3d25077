import { parentPort, workerData } from "node:worker_threads";
import { Checker, type CheckSettings } from "../check/checker.js";
import { type Parcel, scout, type Share, takeShare } from "./parcel.js";

const { settings, isScout } = workerData as { settings: CheckSettings; isScout: boolean };
const checker = new Checker(settings);
const shares: Share[] = [];

// Null follows the last parcel.
parentPort!.on("message", (parcel: Parcel | null) => {
  if (!parcel) {
    parentPort!.postMessage(shares.flat());
    parentPort!.close();
  } else if (isScout) {
    scout(parcel, checker);
  } else {
    shares.push(takeShare(parcel, checker));
  }
});
