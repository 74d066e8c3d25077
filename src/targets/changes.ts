// The changes that git knows of: in the work tree, in the index, or between commits.

import { UserError } from "../base/errors.js";
import type { Revision } from "../engine/revision.js";
import { commitChanges, stagedChanges, workTreeChanges } from "../tree/git/changes.js";
import {
  type Commit,
  commitOf,
  mergeBaseOf,
  type Repository,
  series,
} from "../tree/git/repository.js";
import { Store } from "../tree/store.js";
import { Timeline } from "../tree/tree.js";
import { commitTree, indexTree, workTree } from "../tree/trees.js";
import { pathOf, sidesOf } from "../tree/version.js";
import { narrowingPaths } from "./narrowing.js";
import type { GitTarget, TargetContext } from "./target.js";
import { asGitSeesThem } from "./work-tree.js";

type GitRevision = Omit<Revision, "named">;

export async function changedRevisions(
  context: TargetContext,
  repository: Repository,
  target: GitTarget,
): Promise<Revision[]> {
  const steps =
    "head" in target
      ? await commitSteps(repository, target, context.tell)
      : [await checkoutStep(repository, target)];
  const named = narrowingPaths(context, () =>
    steps.flatMap(({ parents }) => parents.flat().flatMap(sidesOf)),
  );
  const revisions = steps.map((step) => ({ ...step, named }));
  if (target.kind !== "work-tree") return revisions;
  return [await asGitSeesThem(revisions[0]!, repository, context.settings)];
}

async function checkoutStep(
  repository: Repository,
  { kind, base }: GitTarget,
): Promise<GitRevision> {
  const [changesOf, treeOf] =
    kind === "staged" ? [stagedChanges, indexTree] : [workTreeChanges, workTree];
  const bases = await basesOfCheckout(repository, base);
  return {
    tree: treeOf(Store.at(repository), repository.folder),
    parents: await Promise.all(bases.map((each) => changesOf(repository, each))),
  };
}

async function commitSteps(
  repository: Repository,
  target: Extract<GitTarget, { head: string }>,
  tell: TargetContext["tell"],
): Promise<GitRevision[]> {
  const commit = await commitOf(repository, target.head);
  const parent =
    target.kind === "commit-pair"
      ? await commitOf(repository, target.base)
      : await mergeBaseOf(repository, target.base, [commit]);
  if (parent === commit) {
    const [base, head] = [`'${target.base}'`, `'${target.head}'`];
    const isSame = commit === (await commitOf(repository, target.base));
    const reason = isSame
      ? `${base} and ${head} are the same commit`
      : `${base} holds all of ${head}`;
    tell({ message: `${reason}, so nothing was checked; name a base from before the change` });
  }
  if (target.kind === "each-commit")
    return seriesSteps(repository, await commitOf(repository, target.base), commit);
  const parents = await commitChanges(repository, [{ parent, commit }]);
  return [{ tree: commitTree(Store.at(repository), repository.folder, commit), parents }];
}

/** Only the first commit's tree is ever listed. Each later tree follows from the one before it. */
async function seriesSteps(
  repository: Repository,
  base: string,
  head: string,
): Promise<GitRevision[]> {
  const commits = await series(repository, base, head);
  if (commits.length === 0) return [];
  const parentsOf = ({ parents }: Commit): (string | null)[] =>
    parents.length > 0 ? parents : [null];
  const pairs = commits.flatMap((each) =>
    parentsOf(each).map((parent) => ({ parent, commit: each.id })),
  );
  // Where a series has merges, a commit may follow one from another branch. What lies between those
  // two only serves to update the tree, so git is spared the search for renames, which is most of
  // its work.
  const jumps = commits.flatMap(({ id, parents }, at) => {
    const previous = commits[at - 1]?.id;
    return previous === undefined || parents.includes(previous)
      ? []
      : { parent: previous, commit: id };
  });
  const [ownDiffs, jumpDiffs] = await Promise.all([
    commitChanges(repository, pairs),
    commitChanges(repository, jumps, { findsRenames: false }),
  ]);
  const diffs = new Map(
    pairs.map(({ parent, commit }, at) => [`${parent} ${commit}`, ownDiffs[at]!]),
  );
  const jumpsTo = new Map(jumps.map(({ commit }, at) => [commit, jumpDiffs[at]!]));

  const timeline = new Timeline(
    commitTree(Store.at(repository), repository.folder, commits[0]!.id),
  );
  return commits.map((commit, at) => {
    const { id, subject } = commit;
    const jump = jumpsTo.get(id);
    return {
      tree: timeline.advance(jump ?? diffs.get(`${commits[at - 1]?.id} ${id}`) ?? []),
      parents: parentsOf(commit).map((parent) => diffs.get(`${parent} ${id}`)!),
      step: { commit: id, commitSubject: subject },
      differsFromPreviousAt: jump?.map(pathOf) ?? [],
    };
  });
}

async function basesOfCheckout(repository: Repository, base?: string): Promise<string[]> {
  const { head, mergeHeads, emptyTree } = repository;
  if (base === undefined) return [head ?? emptyTree, ...mergeHeads];
  if (head === null) throw new UserError("this branch has no commit yet; leave --base out");
  return [await mergeBaseOf(repository, base, [head, ...mergeHeads])];
}
