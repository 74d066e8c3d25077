// Turns a git target into the changes to look at.

import { resolve } from "node:path";
import { UserError } from "../base/errors.js";
import { type Change, commitChanges, stagedChanges, workTreeChanges } from "../source/changes.js";
import { isLink } from "../source/disk.js";
import { commitOf, mergeBaseOf, type Repository, series } from "../source/repository.js";
import type { Context, GitTarget } from "./request.js";
import { Scope } from "./scope.js";

/** One state of the code: what changed in it, against each of its parents. */
interface Step {
  diffs: Change[][];
  commit?: string;
}

export interface Plan extends Step {
  /** The paths to report on. */
  reported: string[];
}

/** One plan for each step that changed a file in scope, oldest first. */
export async function plansFor(
  context: Context,
  repository: Repository,
  target: GitTarget,
): Promise<Plan[]> {
  return plansOf(context, await stepsOf(repository, target));
}

export function plansOf(context: Context, steps: Step[]): Plan[] {
  const scope = new Scope(context);
  const plans = steps.map((step) => plan(step, scope, context.root));
  scope.refuseUnknownPaths();
  return plans.filter(({ reported }) => reported.length > 0);
}

async function stepsOf(repository: Repository, target: GitTarget): Promise<Step[]> {
  if (!("head" in target)) {
    const changes = target.kind === "staged" ? stagedChanges : workTreeChanges;
    const bases = await basesOfCheckout(repository, target.base);
    return [{ diffs: await Promise.all(bases.map((base) => changes(repository, base))) }];
  }
  const commit = await commitOf(repository, target.head);
  const parent =
    target.kind === "commit-pair"
      ? await commitOf(repository, target.base)
      : await mergeBaseOf(repository, target.base, [commit]);
  if (target.kind !== "each-commit") {
    return [{ diffs: await commitChanges(repository, [{ parent, commit }]) }];
  }

  const commits = await series(repository, await commitOf(repository, target.base), commit);
  const pairs = commits.map(({ id, parents }) =>
    (parents.length > 0 ? parents : [null]).map((parent) => ({ parent, commit: id })),
  );
  const diffs = await commitChanges(repository, pairs.flat());
  let taken = 0;
  return commits.map(({ id }, index) => ({
    commit: id,
    diffs: diffs.slice(taken, (taken += pairs[index]!.length)),
  }));
}

async function basesOfCheckout(repository: Repository, base?: string): Promise<string[]> {
  const { head, mergeHeads, emptyTree } = repository;
  if (base === undefined) return [head ?? emptyTree, ...mergeHeads];
  if (head === null) throw new UserError("this branch has no commit yet; leave --base out");
  return [await mergeBaseOf(repository, base, [head, ...mergeHeads])];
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
