// Asks git which changes a target stands for.

import { UserError } from "../base/errors.js";
import type { Remark } from "../engine/result.js";
import type { GitTarget } from "../run/request.js";
import { readBlobs } from "../tree/git/blobs.js";
import { commitChanges, stagedChanges, workTreeChanges } from "../tree/git/changes.js";
import { commitOf, mergeBaseOf, type Repository, series } from "../tree/git/repository.js";
import type { History, Step } from "./steps.js";

export async function gitHistory(repository: Repository, target: GitTarget): Promise<History> {
  const notices: Remark[] = [];
  return {
    steps: await stepsOf(repository, target, notices),
    notices,
    readBlobs: (ids, onBlob) => readBlobs(repository.folder, ids, onBlob),
  };
}

async function stepsOf(
  repository: Repository,
  target: GitTarget,
  notices: Remark[],
): Promise<Step[]> {
  if (!("head" in target)) {
    const changes = target.kind === "staged" ? stagedChanges : workTreeChanges;
    const bases = await basesOfCheckout(repository, target.base);
    const diffs = await Promise.all(bases.map((base) => changes(repository, base)));
    return [{ diffs, tree: { kind: target.kind === "staged" ? "index" : "work-tree" } }];
  }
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
  if (target.kind !== "each-commit") {
    const diffs = await commitChanges(repository, [{ parent, commit }]);
    return [{ diffs, tree: { kind: "commit", id: commit } }];
  }

  const commits = await series(repository, await commitOf(repository, target.base), commit);
  const pairs = commits.map(({ id, parents }) =>
    (parents.length > 0 ? parents : [null]).map((parent) => ({ parent, commit: id })),
  );
  const diffs = await commitChanges(repository, pairs.flat());
  let taken = 0;
  return commits.map(({ id, subject }, index) => ({
    origin: { commit: id, commitSubject: subject },
    tree: { kind: "commit", id },
    diffs: diffs.slice(taken, (taken += pairs[index]!.length)),
  }));
}

async function basesOfCheckout(repository: Repository, base?: string): Promise<string[]> {
  const { head, mergeHeads, emptyTree } = repository;
  if (base === undefined) return [head ?? emptyTree, ...mergeHeads];
  if (head === null) throw new UserError("this branch has no commit yet; leave --base out");
  return [await mergeBaseOf(repository, base, [head, ...mergeHeads])];
}
