// Follows each file through a series. It links each diff to the earlier diff whose result it starts
// from.

import type { FileDiff } from "./diff.js";
import type { Patch } from "./thread.js";

/** A file's paths before and after a diff. A side is null if there is no regular file. */
export interface Paths {
  from: string | null;
  to: string | null;
}

/** One file's diff, with its paths in the tree and its neighbours in the series. */
export interface FileEdit extends Paths {
  diff: FileDiff;
  patch: Patch;
  /** The edit that last changed, moved or deleted the file at `from`. */
  previous?: FileEdit;
  next?: FileEdit;
  /**
   * Whether it starts from what `previous` left. It does not if, say, their `index` lines disagree.
   */
  continuesPrevious: boolean;
  /** Whether another file had its new name earlier in the series. */
  reusesName: boolean;
  /** The id of the blob that it produces, if an `index` line says so. */
  resultId?: string;
}

/** Works out which paths a diff means. `isKnown` says whether an earlier diff had a path. */
export type Locate = (diff: FileDiff, isKnown: (path: string) => boolean) => Paths;

/**
 * Groups the edits into steps, each of which is checked like a commit. A patch is one step, unless
 * it changes a file twice, as several diffs in one file may.
 */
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
      // A second series may build on the first, or start from the same base. Only an `index` line
      // can tell.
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

/** Compares two blob ids, which may be abbreviated or unknown. */
function mayBeSame(a = "", b = ""): boolean {
  return a.startsWith(b) || b.startsWith(a);
}

/** Whether an edit leaves the content as it is, as a mere rename or change of mode does. */
export function keepsContent({ from, diff }: FileEdit): boolean {
  return (
    from !== null && diff.hunks.length === 0 && !diff.isBinary && diff.whyUnreadable === undefined
  );
}

/**
 * Lists an edit and the later edits of the same file, up to the first whose hunks cannot be used.
 *
 * An edit of another series that does not continue the one before it gets a search of its own. Only
 * a file's first chain goes on past it, or else N such edits would make N chains of N edits.
 */
export function chainFrom(first: FileEdit): FileEdit[] {
  const chain: FileEdit[] = [];
  let edit: FileEdit | undefined = first;
  for (; edit && !edit.diff.isBinary && edit.diff.whyUnreadable === undefined; edit = edit.next) {
    const startsAnew = !edit.continuesPrevious && edit.patch.series !== edit.previous?.patch.series;
    if (first.previous && edit !== first && startsAnew) break;
    chain.push(edit);
  }
  return chain;
}
