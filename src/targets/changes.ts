// The changes that git knows of: in the work tree, in the index, or between commits.

import { UserError } from "../base/errors.js";
import type { Revision } from "../engine/revision.js";
import { commitChanges, stagedChanges, workTreeChanges } from "../tree/git/changes.js";
import { commitOf, mergeBaseOf, type Repository, series } from "../tree/git/repository.js";
import { Store } from "../tree/store.js";
import { sideOf, Timeline } from "../tree/tree.js";
import { commitTree, indexTree, workTree } from "../tree/trees.js";
import { sidesOf } from "../tree/version.js";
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

/** The first tree is listed, and the others follow from the changes. */
async function seriesSteps(
  repository: Repository,
  base: string,
  head: string,
): Promise<GitRevision[]> {
  const commits = (await series(repository, base, head)).map(
    ({ id, subject, parents }, at, all) => {
      const own = parents.length > 0 ? parents : [null];
      // Where a series has merges, a commit need not be the child of the one before it.
      return { id, subject, own, previous: all[at - 1]?.id ?? own[0]! };
    },
  );
  if (commits.length === 0) return [];
  const pairs = commits.flatMap(({ id, own, previous }) =>
    [...new Set([...own, previous])].map((parent) => ({ parent, commit: id })),
  );
  const diffs = await commitChanges(repository, pairs);
  const byPair = new Map(pairs.map(({ parent, commit }, at) => [`${parent} ${commit}`, diffs[at]]));
  const first = commitTree(Store.at(repository), repository.folder, commits[0]!.id);
  const timeline = new Timeline(first);
  return commits.map(({ id, subject, own, previous }) => {
    const sincePrevious = byPair.get(`${previous} ${id}`)!;
    return {
      tree: timeline.advance(sincePrevious),
      parents: own.map((parent) => byPair.get(`${parent} ${id}`)!),
      step: { commit: id, commitSubject: subject },
      differsFromPreviousAt: [...sideOf(sincePrevious, "after").keys()],
    };
  });
}

async function basesOfCheckout(repository: Repository, base?: string): Promise<string[]> {
  const { head, mergeHeads, emptyTree } = repository;
  if (base === undefined) return [head ?? emptyTree, ...mergeHeads];
  if (head === null) throw new UserError("this branch has no commit yet; leave --base out");
  return [await mergeBaseOf(repository, base, [head, ...mergeHeads])];
}
