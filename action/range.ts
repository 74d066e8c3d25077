// From an event to the two commits to compare.

import { UserError } from "../src/base/errors.js";
import { fetchCommit, type Fetched, fetchMergeBase } from "../src/tree/git/remote.js";
import { currentBranch, parentsOf, type Repository } from "../src/tree/git/repository.js";
import { isOwn } from "./checkout.js";
import { type Event, isDeletion, type Payload } from "./event.js";
import { badInput } from "./inputs.js";
import { log } from "./log.js";

export interface CommitRange {
  /** Null where the event has nothing to compare with. */
  base: string | null;
  /** What is checked out. */
  head: string;
  /** The ref that code scanning files `head` under. Null if it is the tip of none that is known. */
  ref: string | null;
  /** Whether the checkout is of another repository, of which the event says nothing. */
  isForeign: boolean;
}

const FETCH_ADVICE =
  "let actions/checkout keep its credentials, or have it fetch all with 'fetch-depth: 0'";

export async function rangeOf(
  repository: Repository,
  event: Event,
  givenBase: string | undefined,
): Promise<CommitRange> {
  const { head } = repository;
  if (head === null) throw new UserError("nothing is checked out; run actions/checkout first");
  const request = requestOf(event);
  // A pull request may be checked out from its fork.
  const isForeign = !request && !(await isOwn(repository, event));
  const ref = isForeign ? null : await refOf(repository, event, head);
  const from = (base: string | null): CommitRange => ({ base, head, ref, isForeign });
  if (isDeletion(event)) return from(null);
  if (givenBase === undefined) {
    if (!isForeign) return from(await baseOf(repository, event, head, ref));
    log.warning(
      `the checkout is not of ${event.repository}, so no finding counts as new; give a 'base' to compare with`,
    );
    return from(null);
  }
  const base = await forkPoint(repository, givenBase, head);
  if (base && "commit" in base) return from(base.commit);
  const why = base ? `${base.failure}; ${FETCH_ADVICE}` : "it shares no history with the checkout";
  throw badInput("base", `cannot compare with '${givenBase}': ${why}`);
}

export function isPullRequest(ref: string | null): boolean {
  return ref?.startsWith("refs/pull/") ?? false;
}

/** The pull request that the run is to check. Other events may tell of one too. */
function requestOf({ name, ref, payload }: Event): Payload["pull_request"] {
  return isPullRequest(ref) || name === "pull_request_target" ? payload.pull_request : undefined;
}

/** A workflow may check out something else than the event's commit. */
async function refOf(repository: Repository, event: Event, head: string): Promise<string | null> {
  const request = requestOf(event);
  if (!request) return head === event.sha ? event.ref : currentBranch(repository);
  const tip = request.head.sha;
  const refs = `refs/pull/${request.number}`;
  if (head === tip) return `${refs}/head`;
  const isEventMerge = head === event.sha && isPullRequest(event.ref);
  if (isEventMerge || (await parentsOf(repository, head))[1] === tip) return `${refs}/merge`;
  const shared = await forkPoint(repository, tip, head);
  if (shared && "commit" in shared && shared.commit === tip) return `${refs}/head`;
  throw new UserError(
    "the checkout does not hold the pull request, as when it is the base branch; run on 'pull_request', and give actions/checkout no 'ref'",
  );
}

async function baseOf(
  repository: Repository,
  event: Event,
  head: string,
  ref: string | null,
): Promise<string | null> {
  const { pull_request: request, merge_group: group } = event.payload;
  if (request && isPullRequest(ref)) {
    // The payload's base can be older than what the merge commit was made on.
    const [parent, other] = ref?.endsWith("/merge") ? await parentsOf(repository, head) : [];
    const base = await (other
      ? fetchCommit(repository, parent!)
      : forkPoint(repository, request.base.sha, head));
    return needed(base ?? { failure: "the two share no history" });
  }
  if (group) return needed(await fetchCommit(repository, group.base_sha));
  return event.name === "push" ? baseOfPush(repository, event, head) : null;
}

async function baseOfPush(
  repository: Repository,
  { payload, ref }: Event,
  head: string,
): Promise<string | null> {
  const { before = "", forced, commits = [] } = payload;
  const trunk = payload.repository?.default_branch;
  const isTrunk = trunk === undefined || ref === `refs/heads/${trunk}`;
  const isNew = /^0*$/.test(before);
  // Against its old tip, a rebased branch would be blamed for all that the trunk brought.
  if (!isNew && (isTrunk || !forced)) {
    const old = await fetchCommit(repository, before);
    if ("commit" in old || (isTrunk && !forced)) return needed(old);
  }
  const base = isTrunk
    ? await parentOfOldest(repository, isNew ? [] : commits)
    : await forkPoint(repository, `refs/heads/${trunk}`, head);
  if (base) return needed(base);
  log.warning("this push has no earlier state to compare with, so no finding counts as new");
  return null;
}

async function parentOfOldest(
  repository: Repository,
  [oldest]: { id: string }[],
): Promise<Fetched | null> {
  if (!oldest) return null;
  const [parent] = await parentsOf(repository, needed(await fetchCommit(repository, oldest.id)));
  return parent === undefined ? null : fetchCommit(repository, parent);
}

async function forkPoint(
  repository: Repository,
  name: string,
  head: string,
): Promise<Fetched | null> {
  const tip = await fetchCommit(repository, name);
  return "commit" in tip ? fetchMergeBase(repository, tip.commit, head) : tip;
}

function needed(base: Fetched): string {
  if ("commit" in base) return base.commit;
  throw new UserError(`cannot get the commit to compare with: ${base.failure}; ${FETCH_ADVICE}`);
}
