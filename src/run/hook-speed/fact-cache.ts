// Keeps facts about files on disk. A rule about the manual needs to know something of thousands of
// files that a commit did not touch. Each fact is stored under the file's blob id, which git
// derives from the content, so a stored fact can never be out of date.

import type { FactCache } from "../../project/facts.js";
import { cacheFile, readCache, writeCache } from "./cache-files.js";

/**
 * Fewer files are quickly read again, and a small project should not overwrite the cache of a large
 * one.
 */
export const FILES_WORTH_KEEPING = 100;

/** Returns undefined if this run keeps no cache files. */
export function factCacheOnDisk(): FactCache | undefined {
  const fileOf = (name: string): string | undefined => cacheFile(`${name}.bin`);
  if (fileOf("") === undefined) return undefined;
  return {
    minFiles: FILES_WORTH_KEEPING,
    load: (name) => JSON.parse(readCache(fileOf(name)!)?.toString() ?? "[]") as [string, unknown][],
    save: (name, facts) => writeCache(fileOf(name)!, Buffer.from(JSON.stringify(facts))),
  };
}
