// An entry that is the same in both versions of a file can hold nothing new. Unless it is
// discarded, a hook has nothing to say of it, and need not parse it.

import { ReusedBuffer } from "../../base/reused-buffer.js";
import { needsTexts } from "../../engine/compare/withheld-fixes.js";
import type { Content } from "../../engine/file/file-checker.js";
import { type Checked, NOTHING } from "../../engine/result.js";
import type { Snapshot } from "../../engine/snapshot.js";
import type { Skip } from "../../kdoc/entry.js";
import type { History, ScopedStep } from "../../targets/steps.js";
import type { Context } from "../request.js";
import { plainEntry } from "./plain-entry.js";

/** A search that fails reads all the rest of the old version, so many would be quadratic. */
const MAX_FAILED_SEARCHES = 64;

/** A step with one parent, and a blob for each version, but for the findings of unedited entries. */
export async function checkEditedEntries(
  { checker, request }: Context,
  { readBlobs }: History,
  { diffs, reported }: ScopedStep,
): Promise<Snapshot> {
  const changes = diffs[0]!;
  const present = changes.filter(({ after }) => after);
  const files = new Map<string, Checked>();
  const unedited = new Map<string, string[]>();
  const room = new ReusedBuffer();
  let old: Content | undefined;
  const ids = present.flatMap(({ before, after }) => [before?.blob ?? [], after!.blob!].flat());
  await readBlobs(ids, (_id, content) => {
    const { before, after } = present[files.size]!;
    if (before && old === undefined) {
      old = Buffer.isBuffer(content) ? room.copyOf(content) : content;
      return;
    }
    let passages: string[] = [];
    const skip = Buffer.isBuffer(old) ? skipPlain(searchIn(old, passages)) : undefined;
    let checked = checker.check(content, skip);
    if (hasFaultyTwin(checked)) [checked, passages] = [checker.check(content), []];
    if (!needsTexts(checked)) checked = { ...checked, text: undefined };
    files.set(after!.path, checked);
    unedited.set(after!.path, passages);
    old = undefined;
    request.onProgress?.(files.size, present.length);
  });

  const oldFiles = changes.map(({ after }) => ({
    checked: NOTHING,
    successor: after?.path ?? null,
  }));
  // The old versions matter only if there is something to excuse.
  const hasFindings = [...files.values()].some(({ findings }) => findings.length > 0);
  const pending = [...changes.entries()].filter(([, { before }]) => hasFindings && before);
  let arrived = 0;
  await readBlobs(
    pending.map(([, { before }]) => before!.blob!),
    (_id, content) => {
      const [index, { after }] = pending[arrived++]!;
      const passages = (after && unedited.get(after.path)) ?? [];
      const checked = checker.check(content, skipPlain(inTurn(passages)));
      const text = after && needsTexts(files.get(after.path)!) ? checked.text : undefined;
      oldFiles[index]!.checked = { ...checked, text };
    },
  );
  return { files, reported, parents: [oldFiles] };
}

/** Of two entries with one name, only a comparison of both tells which is the new one. */
function hasFaultyTwin({ findings, identities }: Checked): boolean {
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
