// The commits that a `git request-pull` mail asks to have merged. Nothing is ever fetched.

import { UserError } from "../base/errors.js";
import type { Revision } from "../engine/revision.js";
import type { PullRequest } from "../patch/pull-request.js";
import { abbreviated } from "../patch/versions/bases.js";
import { findCommit, type Repository } from "../tree/git/repository.js";
import { changedRevisions } from "./changes.js";
import type { TargetContext } from "./target.js";

/** Returns a revision for each commit. If the commits are not here, it throws how to get them. */
export async function pulledRevisions(
  context: TargetContext,
  repository: Repository | null,
  { fetchCommand, ...range }: PullRequest,
): Promise<Revision[]> {
  const find = (id: string): Promise<string | null> | null =>
    repository && findCommit(repository, abbreviated(id));
  const [base, head] = [await find(range.base), await find(range.head)];
  if (!repository || !base || !head) {
    const fetch = fetchCommand ? `run '${fetchCommand}'` : "fetch them from where the mail says";
    const advice = !repository
      ? `in a clone of the project, ${fetch}`
      : head && repository.isShallow
        ? "run 'git fetch --unshallow'"
        : fetch;
    throw new UserError(`the commits of this pull request are not here; ${advice}`);
  }
  const target = { kind: "each-commit", base, head } as const;
  const revisions = await changedRevisions({ ...context, paths: [] }, repository, target);
  // Other patches or another pull request may have been checked just before.
  if (revisions[0]) revisions[0].differsFromPreviousAt = undefined;
  return revisions;
}
