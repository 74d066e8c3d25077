import { parentPort, workerData } from "node:worker_threads";
import { Checker, type CheckSettings } from "../check/checker.js";
import { type Parcel, type Share, takeShare } from "./parcel.js";

const checker = new Checker(workerData as CheckSettings);
const shares: Share[] = [];

// Null follows the last parcel.
parentPort!.on("message", (parcel: Parcel | null) => {
  if (!parcel) {
    parentPort!.postMessage(shares.flat());
    parentPort!.close();
  } else {
    shares.push(takeShare(parcel, checker));
  }
});
