// The changes that git knows of: in the work tree, in the index, or between commits.

import { UserError } from "../base/errors.js";
import type { Remark } from "../engine/result.js";
import type { Revision } from "../engine/revision.js";
import { commitChanges, stagedChanges, workTreeChanges } from "../tree/git/changes.js";
import { commitOf, mergeBaseOf, type Repository, series } from "../tree/git/repository.js";
import { Store } from "../tree/store.js";
import { sideOf, Timeline } from "../tree/tree.js";
import { commitTree, indexTree, workTree } from "../tree/trees.js";
import { type Change, sidesOf } from "../tree/version.js";
import { narrowingPaths } from "./narrowing.js";
import type { GitTarget, OpenTarget, TargetRequest } from "./target.js";
import { asGitSeesThem } from "./work-tree.js";

type Step = Omit<Revision, "named">;

export async function openChanges(
  request: TargetRequest,
  repository: Repository,
  target: GitTarget,
): Promise<OpenTarget> {
  const { root, folder } = repository;
  const store = Store.at(repository);
  const notices: Remark[] = [];
  const steps: Step[] =
    "head" in target ? await commitSteps(repository, store, target, notices) : [];
  if (!("head" in target)) {
    const [changesOf, treeOf] =
      target.kind === "staged" ? [stagedChanges, indexTree] : [workTreeChanges, workTree];
    const bases = await basesOfCheckout(repository, target.base);
    steps.push({
      tree: treeOf(store, folder),
      parents: await Promise.all(bases.map((base) => changesOf(repository, base))),
    });
  }
  return {
    root,
    hasBase: true,
    async revisions(settings, tell) {
      notices.forEach(tell);
      const known = (): string[] =>
        steps.flatMap(({ parents }) => parents.flat().flatMap(sidesOf)).map(({ path }) => path);
      const named = narrowingPaths(request, root, known, settings, tell);
      const revisions = steps.splice(0).map((step) => ({ ...step, named }));
      return target.kind === "work-tree"
        ? [await asGitSeesThem(revisions[0]!, repository, settings)]
        : revisions;
    },
  };
}

async function commitSteps(
  repository: Repository,
  store: Store,
  target: Extract<GitTarget, { head: string }>,
  notices: Remark[],
): Promise<Step[]> {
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
    notices.push({
      message: `${reason}, so nothing was checked; name a base from before the change`,
    });
  }
  if (target.kind === "each-commit")
    return seriesSteps(repository, store, await commitOf(repository, target.base), commit);
  const parents = await commitChanges(repository, [{ parent, commit }]);
  return [{ tree: commitTree(store, repository.folder, commit), parents }];
}

/** The first tree is listed, and the others follow from the changes. */
async function seriesSteps(
  repository: Repository,
  store: Store,
  base: string,
  head: string,
): Promise<Step[]> {
  const commits = await series(repository, base, head);
  if (commits.length === 0) return [];
  const pairs = commits.map(({ id, parents }, at) => {
    const own = parents.length > 0 ? parents : [null];
    // Where a series has merges, a commit need not be the child of the one before it.
    const previous = commits[at - 1]?.id ?? own[0]!;
    return {
      own,
      all: [...new Set([...own, previous])].map((parent) => ({ parent, commit: id })),
      previous,
    };
  });
  const diffs = (
    await commitChanges(
      repository,
      pairs.flatMap(({ all }) => all),
    )
  ).reverse();
  const timeline = new Timeline(commitTree(store, repository.folder, commits[0]!.id));
  return commits.map(({ id, subject }, at) => {
    const { own, all, previous } = pairs[at]!;
    const against = new Map<string | null, Change[]>(
      all.map(({ parent }) => [parent, diffs.pop()!]),
    );
    const sincePrevious = against.get(previous)!;
    return {
      tree: timeline.advance(sincePrevious),
      parents: own.map((parent) => against.get(parent)!),
      origin: { commit: id, commitSubject: subject },
      sinceLast: [...sideOf(sincePrevious, "after").keys()],
    };
  });
}

async function basesOfCheckout(repository: Repository, base?: string): Promise<string[]> {
  const { head, mergeHeads, emptyTree } = repository;
  if (base === undefined) return [head ?? emptyTree, ...mergeHeads];
  if (head === null) throw new UserError("this branch has no commit yet; leave --base out");
  return [await mergeBaseOf(repository, base, [head, ...mergeHeads])];
}
