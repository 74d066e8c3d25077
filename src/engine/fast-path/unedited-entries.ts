// An entry that is the same in both versions of a file can hold nothing new. Unless it is
// discarded, a hook has nothing to say of it, and need not parse it.

import type { Skip } from "../../kdoc/entry.js";
import type { Store } from "../../tree/store.js";
import { type Change, isOnDisk } from "../../tree/version.js";
import type { ChangeCheck } from "../file/file-checks.js";
import { type FileResult, EMPTY_RESULT } from "../result.js";
import type { Settings } from "../settings.js";
import { plainEntry } from "./plain-entry.js";

/** A search that fails reads all the rest of the old version, so many would be quadratic. */
const MAX_FAILED_SEARCHES = 64;

/** A check of the changes against one parent, but for unedited entries. Null where those matter. */
export function editedEntriesOnly(
  { checker, hidesOldCount, onProgress }: Settings,
  store: Store,
  changes: Change[],
): ChangeCheck | null {
  const present = changes.filter(({ after }) => after);
  if (!hidesOldCount || checker.checker.looksBeyondEntries) return null;
  if (present.some(({ after }) => isOnDisk(after!))) return null;
  const unedited = new Map<string, string[]>();
  return {
    paths: present.map(({ after }) => after!.path),
    async finish() {
      const files = new Map<string, FileResult>();
      await store.readSides(present, ({ after }, old, content) => {
        const { path } = after!;
        let passages: string[] = [];
        const skip = Buffer.isBuffer(old) ? skipPlain(searchIn(old, passages)) : undefined;
        let checked = checker.check(content, skip);
        if (hasFaultyTwin(checked)) [checked, passages] = [checker.check(content), []];
        files.set(path, checked);
        unedited.set(path, passages);
        onProgress?.(files.size, present.length);
      });
      return files;
    },
    async checkOld() {
      const olds = changes.map(() => EMPTY_RESULT);
      const versions = changes.flatMap(({ before }, at) => (before ? { ...before, at } : []));
      await store.read(versions, ({ at }, content) => {
        const passages = unedited.get(changes[at]!.after?.path ?? "") ?? [];
        olds[at] = checker.check(content, skipPlain(inTurn(passages)));
      });
      return olds;
    },
  };
}

/** Of two entries with one name, only a comparison of both tells which is the new one. */
function hasFaultyTwin({ findings, identities }: FileResult): boolean {
  const faulty = new Set(findings.map(({ entry }) => entry!.identity));
  const met = identities.filter((identity) => faulty.has(identity));
  return new Set(met).size < met.length;
}

type IsSkipped = (passage: string) => boolean;

/** Searches the old version as bytes, since it seldom has to be decoded at all. */
function searchIn(old: Buffer, found: string[]): IsSkipped {
  let from = 0;
  let failures = 0;
  return (passage) => {
    const at = failures > MAX_FAILED_SEARCHES ? -1 : old.indexOf(passage, from);
    if (at < 0) {
      failures++;
      return false;
    }
    from = at + 1;
    found.push(passage);
    return true;
  };
}

function inTurn(passages: string[]): IsSkipped {
  let next = 0;
  return (passage) => passage === passages[next] && ++next > 0;
}

/**
 * A passage runs from the line break above the comment before an entry to the entry's end. So it
 * holds any ignore comment, and shows that the entry does not lie inside another comment.
 */
function skipPlain(isSkipped: IsSkipped): Skip {
  return (text, comment) => {
    const entry = plainEntry(text, comment);
    const previous = entry ? text.lastIndexOf("/*", comment.start - 1) : -1;
    const start = previous < 0 ? -1 : text.lastIndexOf("\n", previous);
    return start >= 0 && isSkipped(text.slice(start, entry!.end)) ? entry : null;
  };
}
