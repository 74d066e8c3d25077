// Checks the old and the new version of each changed file.

import { resolve } from "node:path";
import { failed, NOTHING } from "../check/checker.js";
import type { Checked } from "../check/result.js";
import type { Snapshot } from "../check/snapshot.js";
import { readBlobs } from "../source/blobs.js";
import type { Change, Version } from "../source/changes.js";
import { isLink } from "../source/disk.js";
import type { Repository } from "../source/repository.js";
import { checkFiles } from "./check-files.js";
import type { Context, GitTarget } from "./request.js";
import { Scope } from "./scope.js";
import { type Step, stepsOf } from "./steps.js";

const UNMERGED = failed("it has a merge conflict; resolve it, and stage the file with 'git add'");

interface Plan extends Step {
  reported: string[];
}

/** Hands over one snapshot for each step that changed a file in scope, oldest first. */
export async function surveyChanges(
  context: Context,
  repository: Repository,
  target: GitTarget,
  onSnapshot: (snapshot: Snapshot) => void,
): Promise<void> {
  const scope = new Scope(context);
  const steps = await stepsOf(repository, target);
  const plans = steps.map((step) => plan(step, scope, context.root));
  scope.refuseUnknownPaths();
  const pending = plans.filter(({ reported }) => reported.length > 0);
  const onDisk = await checkWorkTree(context, pending);

  // Each blob is read and checked once, in the order of need, and dropped after its last use.
  const uses = new Map<string, number>();
  const neededBy = pending.map((each) => {
    for (const blob of blobsOf(each)) uses.set(blob, (uses.get(blob) ?? 0) + 1);
    return uses.size;
  });
  const ids = [...uses.keys()];
  const byBlob = new Map<string, Checked>();
  const checkedOf = ({ path, blob }: Version): Checked =>
    blob === null ? onDisk.get(path)! : byBlob.get(blob)!;
  let arrived = 0;
  let finished = 0;
  const finishReadySteps = (): void => {
    for (; finished < pending.length && neededBy[finished]! <= arrived; finished++) {
      onSnapshot(snapshotOf(pending[finished]!, checkedOf));
      for (const blob of blobsOf(pending[finished]!)) {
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

/** Paths narrow only what is reported: an entry may have come from any changed file. */
function plan({ diffs, commit }: Step, scope: Scope, root: string): Plan {
  const parentsChanged = new Map<string, number>();
  const kept = diffs.map((diff) =>
    diff.flatMap(({ before, after, isUnmerged }): Change[] => {
      if (before) scope.isWithinPaths(before.path);
      const isWanted = after !== null && scope.isWithinPaths(after.path);
      const isSource =
        after !== null &&
        scope.isSource(after.path) &&
        (after.blob !== null || !isLink(resolve(root, after.path)));
      if (!isSource) return before && scope.isSource(before.path) ? [{ before, after: null }] : [];
      // Only the file's mode changed.
      if (before?.blob === after.blob && before.path === after.path) return [];
      if (isWanted) parentsChanged.set(after.path, (parentsChanged.get(after.path) ?? 0) + 1);
      return [{ before, after, isUnmerged }];
    }),
  );
  // A file that a merge takes whole from one parent can have nothing new.
  const reported = [...parentsChanged].filter(([, count]) => count === diffs.length);
  return { diffs: kept, commit, reported: reported.map(([path]) => path) };
}

async function checkWorkTree(context: Context, plans: Plan[]): Promise<Map<string, Checked>> {
  const checked = new Map<string, Checked>();
  const paths = new Set<string>();
  for (const { after, isUnmerged } of plans.flatMap(({ diffs }) => diffs.flat())) {
    if (isUnmerged) checked.set(after!.path, UNMERGED);
    else if (after?.blob === null) paths.add(after.path);
  }
  const results = await checkFiles(context, [...paths]);
  for (const [index, path] of [...paths].entries()) checked.set(path, results[index]!);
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
