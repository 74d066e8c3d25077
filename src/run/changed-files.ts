// Checks the old and the new version of each changed file.

import { failed, NOTHING } from "../check/checker.js";
import type { Checked } from "../check/result.js";
import type { Snapshot } from "../check/snapshot.js";
import { readBlobs } from "../source/blobs.js";
import type { Version } from "../source/changes.js";
import type { Repository } from "../source/repository.js";
import { checkFiles } from "./check-files.js";
import type { Plan } from "./plans.js";
import type { Context } from "./request.js";

const UNMERGED = failed("it has a merge conflict; resolve it, and stage the file with 'git add'");

/** Hands over one snapshot for each plan, in order. */
export async function surveyChanges(
  context: Context,
  repository: Repository,
  plans: Plan[],
  onSnapshot: (snapshot: Snapshot) => void,
): Promise<void> {
  const onDisk = await checkWorkTree(context, plans);

  // Each blob is read and checked once, in the order of need, and dropped after its last use.
  const uses = new Map<string, number>();
  const neededBy = plans.map((each) => {
    for (const blob of blobsOf(each)) uses.set(blob, (uses.get(blob) ?? 0) + 1);
    return uses.size;
  });
  const ids = [...uses.keys()];
  const byBlob = new Map<string, Checked>();
  const checkedOf = ({ path, blob }: Version): Checked =>
    blob === null ? (onDisk.get(path) ?? NOTHING) : byBlob.get(blob)!;
  let arrived = 0;
  let finished = 0;
  const finishReadySteps = (): void => {
    for (; finished < plans.length && neededBy[finished]! <= arrived; finished++) {
      onSnapshot(snapshotOf(plans[finished]!, checkedOf));
      for (const blob of blobsOf(plans[finished]!)) {
        uses.set(blob, uses.get(blob)! - 1);
        if (uses.get(blob) === 0) byBlob.delete(blob);
      }
    }
  };
  finishReadySteps();
  await readBlobs(repository.folder, ids, (id, content) => {
    byBlob.set(id, context.checker.checkBytes(content));
    arrived++;
    context.request.onProgress?.(arrived, ids.length);
    finishReadySteps();
  });
}

async function checkWorkTree(context: Context, plans: Plan[]): Promise<Map<string, Checked>> {
  const checked = new Map<string, Checked>();
  const paths = new Set<string>();
  for (const { after, isUnmerged } of plans.flatMap(({ diffs }) => diffs.flat())) {
    if (isUnmerged) checked.set(after!.path, UNMERGED);
    else if (after?.blob === null) paths.add(after.path);
  }
  for (const entry of await checkFiles(context, [...paths])) checked.set(...entry);
  return checked;
}

function blobsOf({ diffs }: Plan): string[] {
  return diffs
    .flat()
    .flatMap(({ before, after }) => [before?.blob ?? [], after?.blob ?? []].flat());
}

function snapshotOf(plan: Plan, checkedOf: (version: Version) => Checked): Snapshot {
  const files = new Map<string, Checked>();
  const unchanged = new Set<string>();
  const parents = plan.diffs.map((diff) =>
    diff.map(({ before, after }) => {
      const checked = before ? checkedOf(before) : NOTHING;
      if (!after) return { checked, successor: null };
      const now = checkedOf(after);
      files.set(after.path, now);
      // git lists a work-tree file as changed when only its time stamp is.
      const hasSameText = now.digest !== undefined && now.digest === checked.digest;
      if (hasSameText && after.blob === null && before!.path === after.path) {
        unchanged.add(after.path);
      }
      return { checked, successor: after.path };
    }),
  );
  const reported = plan.reported.filter((path) => !unchanged.has(path));
  return { files, reported, parents, commit: plan.commit };
}
