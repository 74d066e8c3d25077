import { parentPort, workerData } from "node:worker_threads";
import { Checker } from "../check/checker.js";
import { scout, takeShare, type Work } from "./check-files.js";

const { work, isScout } = workerData as { work: Work; isScout: boolean };
parentPort!.postMessage((isScout ? scout : takeShare)(work, new Checker(work.settings)));
