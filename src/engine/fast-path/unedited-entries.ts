// The hook's shortcut: it does not parse the entries that a commit left alone.
//
// Such an entry has no new finding, and the hook does not report old ones, with one exception: a
// discarded entry is always printed. So an entry is skipped only if the change map says that it is
// unedited, and `plain-entry.ts` can see without the parser that it is not discarded.

import { getOrInsert } from "../../base/collections.js";
import type { ChangeMap } from "../../change/change-map.js";
import type { Skip } from "../../kdoc/entry.js";
import type { Store } from "../../tree/store.js";
import { type Change, isOnDisk } from "../../tree/version.js";
import type { PendingFiles } from "../file/file-runner.js";
import type { Linter } from "../file/linter.js";
import type { FileResult } from "../result.js";
import type { Settings } from "../settings.js";
import { plainEntry } from "./plain-entry.js";

/**
 * Starts a check of `changes` that skips unedited entries. Returns null if the run needs those too.
 */
export function startOnEditedEntries(
  { reportsOnlyNew, onProgress }: Settings,
  linter: Linter,
  store: Store,
  map: ChangeMap,
  changes: Change[],
): PendingFiles | null {
  // A rule about undocumented code has to know every entry of the file.
  if (!reportsOnlyNew || linter.checksWholeFiles) return null;
  // Files on disk are left to the worker threads. The hook reads only the index.
  if (changes.some(({ after }) => isOnDisk(after!))) return null;

  /** For each old path, the old offsets of the entries that were skipped. */
  const skipped = new Map<string | undefined, Set<number>>();
  return {
    paths: changes.map(({ after }) => after!.path),
    async finish() {
      const files = new Map<string, FileResult>();
      await store.readSides(changes, (change, before, after) => {
        const file = map.fileMapOf(change, before, after);
        const oldStarts = getOrInsert(skipped, change.before?.path, () => new Set());
        const skip: Skip = (text, comment) => {
          const entry = plainEntry(text, comment);
          const oldStart = entry ? file.uneditedOffset(comment.start, entry.end) : undefined;
          if (oldStart === undefined) return null;
          if (linter.readsOtherEntries.some((reads) => reads(text, comment))) return null;
          oldStarts.add(oldStart);
          return entry;
        };
        files.set(change.after!.path, linter.lintBytes(after!, skip));
        onProgress?.(files.size, changes.length);
      });
      return files;
    },
    async checkOld(versions) {
      const results: FileResult[] = [];
      await store.read(versions, ({ path }, content) => {
        const skip: Skip = (text, comment) =>
          skipped.get(path)?.has(comment.start) ? plainEntry(text, comment) : null;
        results.push(linter.lintBytes(content, skip));
      });
      return results;
    },
  };
}
