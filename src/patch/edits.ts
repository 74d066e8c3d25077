// Follows each file through a series.

import type { FileDiff } from "./diff.js";
import type { Patch } from "./thread.js";

/** Paths from the root. A side is null where there is no regular file. */
export interface Paths {
  from: string | null;
  to: string | null;
}

/** A diff, placed in the tree and in its series. */
export interface FileEdit extends Paths {
  diff: FileDiff;
  patch: Patch;
  /** The edit that last changed, moved or deleted the file at `from`. */
  previous?: FileEdit;
  next?: FileEdit;
  /** Whether nothing says that it starts from another version than `previous` leaves. */
  continuesPrevious: boolean;
  /** Whether another file had its new name earlier in the series. */
  reusesName: boolean;
  /** The blob that it leaves, if an `index` line tells. */
  resultId?: string;
}

export type Locate = (diff: FileDiff, isKnown: (path: string) => boolean) => Paths;

/** The edits of each step. A patch is one step, unless it changes a file a second time. */
export function editsOf(patches: Patch[], locate: Locate): FileEdit[][] {
  const steps: FileEdit[][] = [];
  const latest = new Map<string, FileEdit>();
  let step: FileEdit[] = [];
  let written = new Set<string | null>();
  // The diffs of a step all start from the state before it, so two files can swap their names.
  const endStep = (): void => {
    for (const edit of step)
      if (edit.from !== null && !edit.diff.isCopy) latest.set(edit.from, edit);
    for (const edit of step) if (edit.to !== null) latest.set(edit.to, edit);
    if (step.length > 0) steps.push(step);
    [step, written] = [[], new Set()];
  };
  for (const patch of patches) {
    for (const diff of patch.diffs) {
      const { from, to } = locate(diff, (path) => latest.has(path) || written.has(path));
      if (from === null && to === null) continue;
      if (written.has(to ?? from)) endStep();
      const previous = from === null ? undefined : latest.get(from);
      // Another series may go on from this one, or start where this one started.
      const isInDoubt = previous?.patch.series !== patch.series && diff.hunks.length > 0;
      const continuesPrevious =
        previous?.to === from &&
        mayBeSame(previous.resultId, diff.oldId) &&
        !(isInDoubt && diff.oldId === undefined);
      const resultId = diff.newId ?? (diff.hunks.length === 0 ? previous?.resultId : undefined);
      const reusesName = to !== null && to !== from && latest.has(to);
      const edit = { from, to, diff, patch, previous, continuesPrevious, reusesName, resultId };
      if (previous?.to === from && !diff.isCopy) previous.next = edit;
      step.push(edit);
      if (to !== null) written.add(to);
    }
    endStep();
  }
  return steps;
}

function mayBeSame(a = "", b = ""): boolean {
  return a.startsWith(b) || b.startsWith(a);
}

/** Whether an edit leaves the content as it is, as a mere rename or change of mode does. */
export function keepsContent({ from, diff }: FileEdit): boolean {
  return (
    from !== null && diff.hunks.length === 0 && !diff.isBinary && diff.whyUnreadable === undefined
  );
}

/** An edit and those that go on from it, as far as their hunks tell what they do. */
export function chainFrom(first: FileEdit): FileEdit[] {
  const chain: FileEdit[] = [];
  let edit: FileEdit | undefined = first;
  for (; edit && !edit.diff.isBinary && edit.diff.whyUnreadable === undefined; edit = edit.next) {
    chain.push(edit);
  }
  return chain;
}
