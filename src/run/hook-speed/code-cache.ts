// Keeps V8's compiled code from one commit to the next. It acts before the command is loaded, so
// the launcher calls it, and not `openQuickly`.
//
// V8 checks only the length of the source that such code came from, and not the code itself.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { BUILD, cacheFile, readCache, writeCache } from "./cache-files.js";

type Command = (load: NodeJS.Require, folder: string, build: string) => void;

/** Runs a CommonJS bundle. */
export function loadWithCache(bundle: string, load: NodeJS.Require): void {
  const file = cacheFile(`hook-${process.version}.bin`);
  const cachedData = file === undefined ? undefined : readCache(file);
  const code = `(function (require, __dirname, KDOC_LINT_BUILD) {${readFileSync(bundle, "utf8")}\n})`;
  const script = new Script(code, { filename: bundle, cachedData });
  // By the end of a run, all that it needed has been compiled.
  if (file !== undefined && (!cachedData || script.cachedDataRejected)) {
    process.on("exit", () => writeCache(file, script.createCachedData()));
  }
  (script.runInThisContext() as Command)(load, dirname(bundle), BUILD);
}
