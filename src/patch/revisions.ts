// Turns patches into revisions, so that the engine checks each patch as it would a commit. Nothing
// is applied on disk. The patched files are worked out in memory when a rule reads them.

import { groupBy } from "../base/collections.js";
import { UserError } from "../base/errors.js";
import type { PatchLabel } from "../engine/finding.js";
import type { Notice } from "../engine/result.js";
import type { AppliedHunk, Revision, SeriesStep } from "../engine/revision.js";
import { commitOf } from "../tree/git/repository.js";
import { Store } from "../tree/store.js";
import { type Listing, overlaid, overlayOf, sideOf, Timeline, Tree } from "../tree/tree.js";
import { commitTree, folderTree, workTree } from "../tree/trees.js";
import { type Change, opaqueAt } from "../tree/version.js";
import { editsOf, type FileEdit, type Locate } from "./edits.js";
import type { Patch } from "./thread.js";
import { type Base, BaseFinder, type PatchContext } from "./versions/bases.js";
import { PatchedBlobs } from "./versions/contents.js";

const MAX_PATCHES = 10_000;
/** A revision that names no path reports on all of its files. */
const EVERYTHING: string[] = [];

interface PatchStep {
  edits: FileEdit[];
  changes: Change[];
}

export async function revisionsOf(
  given: Patch[],
  context: PatchContext,
  tell: (notice: Notice) => void,
): Promise<Revision[]> {
  const { folder, root } = context;
  const bases = new BaseFinder(context, await givenBase(context), given, tell);
  const contents = new PatchedBlobs(bases);
  const store = new Store(root, (ids, onBlob) => contents.read(ids, onBlob));
  const diffs = given.flatMap((patch) => patch.diffs);
  const locate = bases.checkout.locator(folder, diffs);
  const patches: Patch[] = [];
  for (const patch of given) patches.push(await withQuotedDiffs(patch, locate, bases));
  const steps = editsOf(patches, locate).map((edits) => ({
    edits,
    changes: edits.map((edit) => contents.changeOf(edit)),
  }));
  if (steps.length > MAX_PATCHES) {
    throw new UserError("there are more patches than the limit of 10,000; check fewer at a time");
  }
  const seriesSteps = new Map<Patch, SeriesStep>();
  const allEdits = steps.flatMap(({ edits }) => edits);
  for (const [patch, edits] of groupBy(allEdits, ({ patch }) => patch))
    seriesSteps.set(patch, seriesStepOf(patch, edits, contents));
  // Within a segment each tree follows from the one before. Each segment has to find its own first
  // tree.
  return [...groupBy(steps, ({ edits }) => edits[0]!.patch.segment).values()].flatMap((segment) => {
    const timeline = new Timeline(
      new Tree(store, (only) => filesBefore(segment, bases, store, only)),
    );
    const { patch } = segment[0]!.edits[0]!;
    return segment.map(({ edits, changes }, at): Revision => ({
      tree: timeline.advance(changes),
      parents: [changes],
      named: EVERYTHING,
      step: seriesSteps.get(edits[0]!.patch),
      differsFromPreviousAt: at > 0 ? [] : undefined,
      doubtAbout: (path) =>
        patch.lacksEarlierPart && edits.some((edit) => edit.to === path && contents.isGuessed(edit))
          ? `${missingBefore(patch)}, and no version of ${path} here is known to have its changes`
          : undefined,
    }));
  });
}

/**
 * `git am` also applies a diff that stands in the commit message, and so do we. If such a diff does
 * not fit the tree, it was only an example and is left out.
 */
async function withQuotedDiffs(patch: Patch, locate: Locate, bases: BaseFinder): Promise<Patch> {
  const { quoted = [], diffs } = patch;
  if (quoted.length === 0 || quoted.some(({ whyUnreadable }) => whyUnreadable)) return patch;
  const whole = { ...patch, diffs: [...quoted, ...diffs] };
  const edits = editsOf([whole], locate).flat();
  const firsts = edits.filter(({ diff, previous }) => !previous && quoted.includes(diff));
  const isChained = edits.every(
    ({ previous, continuesPrevious }) => !previous || continuesPrevious,
  );
  return isChained && (await bases.matchingBase(firsts)) ? whole : patch;
}

async function givenBase({ repository, base }: PatchContext): Promise<Base | null> {
  if (base === undefined) return null;
  if (repository) return { commit: await commitOf(repository, base), name: base };
  throw new UserError("--base needs a git repository; leave it out to use the files here");
}

/**
 * Lists the tree that some patches start from. If no tree here has the files that they were made
 * for, it takes the nearest one, and marks each file of it as doubtful. Findings that rest on such
 * a file become notes.
 */
async function filesBefore(
  steps: PatchStep[],
  bases: BaseFinder,
  store: Store,
  only?: string[],
): Promise<Listing> {
  const { patch } = steps[0]!.edits[0]!;
  // Only the first edit of each file says what the tree must have held.
  const firsts = steps
    .flatMap(({ edits }) => edits)
    .filter(
      ({ previous, reusesName, diff }) =>
        previous?.patch.segment !== patch.segment &&
        !reusesName &&
        diff.whyUnreadable === undefined,
    );
  const exact = await bases.matchingBase(firsts);
  const { commit, name } = exact ?? (await bases.candidates(patch))[0]!;
  const { repository } = bases;
  const inCheckout = (): Tree =>
    repository?.hasWorkTree ? workTree(store, repository.folder) : folderTree(store, [store.root]);
  const tree = commit ? commitTree(store, repository!.folder, commit) : inCheckout();
  // A symbolic link or a submodule that a patch adds has no edit, but the rules must know that it
  // is there.
  const added = steps
    .flatMap(({ edits }) => edits[0]!.patch.diffs)
    .filter(({ wasFile, isFile }) => !wasFile && !isFile);
  const listing = await (only ? tree.filesAt(only) : tree.files());
  const files = overlaid(listing, overlayOf(added.map(({ paths }) => opaqueAt(paths[0] ?? ""))));
  if (only) return files;
  if (exact && bases.given && exact !== bases.given) {
    bases.noteIgnoredBase(patch, `the other files were taken from ${name}`);
  }
  // Patch 2/2 fits a tree without 1/2 just as well, if the two edit different files.
  if (exact && (!patch.lacksEarlierPart || exact.isParent || exact === bases.given)) return files;

  const cause = exact
    ? missingBefore(patch)
    : "no tree here has the files that the patch was made from";
  const doubtAbout = (path: string): string => `${cause}, and ${path} was taken from ${name}`;
  // For a file that some patch edits, the version that the patch starts from is known, and beats
  // the tree's.
  const asFound = new Map(
    [...steps].reverse().flatMap(({ changes }) => [...sideOf(changes, "before")]),
  );
  return overlaid({ ...files, doubtAbout }, asFound);
}

function seriesStepOf(patch: Patch, edits: FileEdit[], contents: PatchedBlobs): SeriesStep {
  const hunksIn = (path: string): AppliedHunk[] =>
    edits.filter(({ to }) => to === path).flatMap((edit) => contents.appliedHunks(edit));
  const subject = patch.subjectLine || patch.subject?.title;
  return { patch: labelOf(patch), patchText: { subject, hunksIn } };
}

function missingBefore({ number }: Patch): string {
  return `patch ${number - 1} of the series was not given`;
}

function labelOf({ number, subject, file }: Patch): PatchLabel {
  return { number, total: subject?.position?.total ?? null, subject: subject?.title ?? null, file };
}
