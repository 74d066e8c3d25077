// Most commits break nothing. Seeing that takes a look at only the entries that they edit.

import { resolve } from "node:path";
import { isCFile } from "../base/file-names.js";
import { ReusedBuffer } from "../base/reused-buffer.js";
import { checkDifference } from "../check/check-difference.js";
import type { Content } from "../check/checker.js";
import type { Snapshot } from "../check/snapshot.js";
import { readBlobs } from "../source/blobs.js";
import { statusOf } from "../source/disk.js";
import { takeReadAhead } from "../source/read-ahead.js";
import type { Repository } from "../source/repository.js";
import { type Plan, plansOf } from "./plans.js";
import type { Context, GitTarget } from "./request.js";

/** A quick look at what the installed hook has piped in, or null where that is not the whole change. */
export async function quickLookAhead(
  context: Context,
  repository: Repository,
  target: GitTarget,
): Promise<Snapshot | null> {
  const { folder, paths, quickWhenClean } = context.request;
  if (!quickWhenClean || target.kind !== "staged" || target.base !== undefined) return null;
  // The hook lists only C files, and compares only with HEAD.
  const isListed = (path: string): boolean =>
    isCFile(path) || statusOf(resolve(folder, path))?.isDirectory() === true;
  const ahead = repository.mergeHeads.length === 0 && paths.every(isListed) && takeReadAhead();
  if (!ahead) return null;
  const plans = plansOf(context, [{ diffs: [ahead.changes] }]);
  return quickLook(context, repository, plans, ahead.readBlobs);
}

/**
 * A snapshot without the unedited entries, or null where the run allows none. If nothing counts in
 * it, it shows what a full one would. If something does, only a full one can tell whether it moved.
 */
export async function quickLook(
  { checker, request }: Context,
  { folder }: Repository,
  plans: Plan[],
  read = readBlobs,
): Promise<Snapshot | null> {
  if (!request.quickWhenClean || checker.looksBeyondEntries) return null;
  const [plan] = plans;
  if (!plan || plans.length > 1 || plan.diffs.length > 1) return null;
  const reported = new Set(plan.reported);
  const changes = plan.diffs[0]!.filter(({ after }) => after && reported.has(after.path));
  if (changes.some(({ after }) => after!.blob === null)) return null;

  const snapshot: Snapshot = { files: new Map(), reported: plan.reported, parents: [[]] };
  const ids = changes.flatMap(({ before, after }) => [before?.blob ?? [], after!.blob!].flat());
  const space = new ReusedBuffer();
  let held: Content | undefined;
  await read(folder, ids, (_id, content) => {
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
