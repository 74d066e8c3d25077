// Most commits break nothing. Seeing that takes a look at only the entries that they edit.

import { ReusedBuffer } from "../base/reused-buffer.js";
import { checkDifference } from "../check/check-difference.js";
import type { Content } from "../check/checker.js";
import type { Snapshot } from "../check/snapshot.js";
import { readBlobs } from "../source/blobs.js";
import type { Repository } from "../source/repository.js";
import type { Plan } from "./plans.js";
import type { Context } from "./request.js";

/**
 * A snapshot without the unedited entries, or null where a plan allows none. If nothing counts in
 * it, it shows what a full one would. If something does, only a full one can tell whether it moved.
 */
export async function quickLook(
  { checker, request }: Context,
  { folder }: Repository,
  plans: Plan[],
): Promise<Snapshot | null> {
  const [plan] = plans;
  if (!plan || plans.length > 1 || plan.diffs.length > 1 || checker.looksBeyondEntries) return null;
  const reported = new Set(plan.reported);
  const changes = plan.diffs[0]!.filter(({ after }) => after && reported.has(after.path));
  if (changes.some(({ after }) => after!.blob === null)) return null;

  const snapshot: Snapshot = { files: new Map(), reported: plan.reported, parents: [[]] };
  const ids = changes.flatMap(({ before, after }) => [before?.blob ?? [], after!.blob!].flat());
  const space = new ReusedBuffer();
  let held: Content | undefined;
  await readBlobs(folder, ids, (_id, content) => {
    const { before, after } = changes[snapshot.files.size]!;
    if (before && held === undefined) {
      held = Buffer.isBuffer(content) ? space.copyOf(content) : content;
      return;
    }
    const [old, now] = checkDifference(checker, held ?? Buffer.alloc(0), content);
    held = undefined;
    snapshot.files.set(after!.path, now);
    snapshot.parents[0]!.push({ checked: old, successor: after!.path });
    request.onProgress?.(snapshot.files.size, changes.length);
  });
  return snapshot;
}
