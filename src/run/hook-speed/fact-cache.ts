// A project rule needs facts about thousands of files that a commit did not touch. They are kept by
// blob id, which git derives from the content, so none can go stale.

import type { FactCache } from "../../project/facts.js";
import { cacheFile, readCache, writeCache } from "./cache-files.js";

/** Fewer files are soon read again, and a small project should not push a large one out. */
export const FILES_WORTH_KEEPING = 100;

/** Undefined outside a hook. */
export function factCacheOnDisk(): FactCache | undefined {
  const fileOf = (name: string): string | undefined => cacheFile(`${name}.bin`);
  if (fileOf("") === undefined) return undefined;
  return {
    minFiles: FILES_WORTH_KEEPING,
    load: (name) => JSON.parse(readCache(fileOf(name)!)?.toString() ?? "[]") as [string, unknown][],
    save: (name, facts) => writeCache(fileOf(name)!, Buffer.from(JSON.stringify(facts))),
  };
}
