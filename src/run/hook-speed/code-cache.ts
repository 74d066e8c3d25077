// Keeps V8's compiled code from one commit to the next, which saves the hook much of its start-up.
// That has to happen before the command is loaded, so the launcher calls this file.
//
// V8 checks only that the source has the same length as before. `cache-files.ts` makes sure that
// the code is really from this build.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { BUILD, cacheFile, readCache, writeCache } from "./cache-files.js";

type BundleEntry = (load: NodeJS.Require, folder: string, build: string) => void;

/**
 * Runs the bundled command. The build makes it one function, in ASCII. Only a hook keeps its
 * compiled code.
 */
export function runBundle(bundle: string, load: NodeJS.Require, isHook: boolean): void {
  const file = isHook ? cacheFile(`hook-${process.version}.bin`) : undefined;
  const cachedData = file === undefined ? undefined : readCache(file);
  const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData });
  // V8 compiles a function when it is first called, so the cache is most complete at the end of a
  // run.
  if (file !== undefined && (!cachedData || script.cachedDataRejected)) {
    process.on("exit", () => writeCache(file, script.createCachedData()));
  }
  (script.runInThisContext() as BundleEntry)(load, dirname(bundle), BUILD);
}
