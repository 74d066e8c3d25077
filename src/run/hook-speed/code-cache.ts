// Keeps V8's compiled code from one commit to the next. It acts before the command is loaded, so
// the launcher calls it.
//
// V8 checks only the length of the source that such code came from, and not the code itself.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { BUILD, cacheFile, readCache, writeCache } from "./cache-files.js";

type BundleEntry = (load: NodeJS.Require, folder: string, build: string) => void;

/** Runs a bundle, which is one function in ASCII. Only a hook has a cache. */
export function runBundle(bundle: string, load: NodeJS.Require, isHook: boolean): void {
  const file = isHook ? cacheFile(`hook-${process.version}.bin`) : undefined;
  const cachedData = file === undefined ? undefined : readCache(file);
  const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData });
  // By the end of a run, all that it needed has been compiled.
  if (file !== undefined && (!cachedData || script.cachedDataRejected)) {
    process.on("exit", () => writeCache(file, script.createCachedData()));
  }
  (script.runInThisContext() as BundleEntry)(load, dirname(bundle), isHook ? BUILD : "");
}
