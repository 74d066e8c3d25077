// Checks the old and the new version of each changed file.

import { needsTexts } from "../engine/compare/withheld-fixes.js";
import { type Checked, failed, NOTHING } from "../engine/result.js";
import type { Snapshot } from "../engine/snapshot.js";
import { checkFiles } from "../engine/threads/file-queue.js";
import type { Context } from "../run/request.js";
import type { Change, Version } from "../tree/git/changes.js";
import { asStored } from "./attributes.js";
import type { OnSnapshot } from "./source.js";
import { type History, inScope, type ScopedStep } from "./steps.js";

const UNMERGED = failed("it has a merge conflict; resolve it, and stage the file with 'git add'");

/** Hands over one snapshot for each step, in order. */
export async function checkHistory(
  context: Context,
  given: History,
  onSnapshot: OnSnapshot,
): Promise<void> {
  const history = await asStored(context, given);
  context.notices.push(...(history.notices ?? []));
  const steps = inScope(context, history.steps);
  const onDisk = await checkWorkTree(context, steps);
  const changes = steps.flatMap((step) => {
    const all = step.diffs.flat();
    return all.map((change, index) => ({ ...change, step, endsStep: index === all.length - 1 }));
  });

  // Each blob is read and checked once, in the order of need, and dropped after its last use.
  const lastUses = new Map<string, number>();
  const blobsNeeded = changes.map((change, index) => {
    for (const blob of blobsOf(change)) lastUses.set(blob, index);
    return lastUses.size;
  });
  const byBlob = new Map<string, Checked>();
  let versions = new Map<Version, Checked>();
  let arrived = 0;
  let done = 0;
  const takeReadyChanges = (): void => {
    for (; done < changes.length && blobsNeeded[done]! <= arrived; done++) {
      const change = changes[done]!;
      const { before, after, step } = change;
      const checkedOf = ({ path, blob }: Version): Checked =>
        blob === null ? (onDisk.get(path) ?? NOTHING) : byBlob.get(blob)!;
      // The texts of a large change would fill the memory.
      const keepsTexts = after !== null && needsTexts(checkedOf(after));
      for (const version of [before ?? [], after ?? []].flat()) {
        const checked = checkedOf(version);
        versions.set(version, keepsTexts ? checked : { ...checked, text: undefined });
      }
      for (const blob of blobsOf(change)) if (lastUses.get(blob) === done) byBlob.delete(blob);
      if (!change.endsStep) continue;
      onSnapshot(snapshotOf(step, versions));
      versions = new Map();
    }
  };
  takeReadyChanges();
  await history.readBlobs([...lastUses.keys()], (id, content) => {
    byBlob.set(id, context.checker.check(content));
    arrived++;
    context.request.onProgress?.(arrived, lastUses.size);
    takeReadyChanges();
  });
}

async function checkWorkTree(context: Context, steps: ScopedStep[]): Promise<Map<string, Checked>> {
  const checked = new Map<string, Checked>();
  const paths = new Set<string>();
  for (const { after, isUnmerged } of steps.flatMap(({ diffs }) => diffs.flat())) {
    if (isUnmerged) checked.set(after!.path, UNMERGED);
    else if (after?.blob === null) paths.add(after.path);
  }
  for (const entry of await checkFiles(context, [...paths])) checked.set(...entry);
  return checked;
}

function blobsOf({ before, after }: Change): string[] {
  return [before?.blob ?? [], after?.blob ?? []].flat();
}

function snapshotOf(step: ScopedStep, versions: Map<Version, Checked>): Snapshot {
  const files = new Map<string, Checked>();
  const unchanged = new Set<string>();
  const parents = step.diffs.map((diff) =>
    diff.map(({ before, after }) => {
      const checked = before ? versions.get(before)! : NOTHING;
      if (!after) return { checked, successor: null };
      const now = versions.get(after)!;
      files.set(after.path, now);
      // git lists a work-tree file as changed when only its time stamp is.
      const hasSameText = now.digest !== undefined && now.digest === checked.digest;
      if (hasSameText && after.blob === null && before!.path === after.path) {
        unchanged.add(after.path);
      }
      return { checked, successor: after.path };
    }),
  );
  const reported = step.reported.filter((path) => !unchanged.has(path));
  return { files, reported, parents, origin: step.origin };
}
