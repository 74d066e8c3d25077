import { parentPort, workerData } from "node:worker_threads";
import { Checker } from "../check/checker.js";
import { takeShare, type Work } from "./check-files.js";

const work = workerData as Work;
parentPort!.postMessage(takeShare(work, new Checker(work.settings)));
