// Chooses the findings to annotate, and puts them where a pull request shows them.

import { partitionPoint } from "../src/base/collections.js";
import { UserError } from "../src/base/errors.js";
import type { RunFinding } from "../src/engine/result.js";
import { annotationLevel } from "../src/report/github.js";
import { addedLines, type Hunk } from "../src/tree/git/added-lines.js";
import { fetchCommit } from "../src/tree/git/remote.js";
import { parentsOf, type Repository } from "../src/tree/git/repository.js";
import { log } from "./log.js";
import { type CommitRange, isPullRequest } from "./range.js";

/** As many as GitHub shows for a step. */
const ANNOTATIONS_PER_LEVEL = 10;

/** Those in `withoutAlert` are chosen first, as nothing else shows them in the pull request. */
export async function annotations(
  repository: Repository,
  { head, ref }: CommitRange,
  findings: RunFinding[],
  withoutAlert: ReadonlySet<RunFinding>,
): Promise<RunFinding[]> {
  const urgency = (finding: RunFinding): number =>
    finding.status !== "new" ? 2 : withoutAlert.has(finding) ? 0 : 1;
  const seen = { notice: 0, warning: 0, error: 0 };
  const shown = new Set(
    findings
      .toSorted((a, b) => urgency(a) - urgency(b))
      .filter((finding) => seen[annotationLevel(finding)]++ < ANNOTATIONS_PER_LEVEL),
  );
  const chosen = findings.filter((finding) => shown.has(finding));
  if (chosen.length === 0 || !isPullRequest(ref) || !ref!.endsWith("/merge")) return chosen;
  try {
    return await onHeadOf(repository, head, chosen);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    log.warning(
      `annotations may stand on the wrong lines, as the pull request's head cannot be read: ${error.message}`,
    );
    return chosen;
  }
}

/**
 * What was checked is the merge commit, but GitHub shows annotations on the pull request's head.
 * The two differ by all that the base branch has gained.
 */
async function onHeadOf(
  repository: Repository,
  merge: string,
  findings: RunFinding[],
): Promise<RunFinding[]> {
  const [, tip] = await parentsOf(repository, merge);
  if (tip === undefined) return findings;
  const fetched = await fetchCommit(repository, tip);
  if ("failure" in fetched) throw new UserError(fetched.failure);
  const gained = await addedLines(repository, fetched.commit, merge);
  return findings.map((finding) => {
    const { oldPath, hunks = [] } = gained.get(finding.path) ?? {};
    if (oldPath === undefined) return finding;
    const [line, endLine] = [oldLineOf(finding.line, hunks), oldLineOf(finding.endLine, hunks)];
    return { ...finding, path: oldPath, line, endLine };
  });
}

/** A line that the old version lacks gets one of the lines that it replaced, or the one above. */
function oldLineOf(line: number, hunks: Hunk[]): number {
  const hunk = hunks[partitionPoint(hunks, ({ after }) => after.start <= line) - 1];
  if (!hunk) return line;
  const { before, after } = hunk;
  if (line >= after.end) return before.end + (line - after.end);
  return Math.max(Math.min(before.start + (line - after.start), before.end - 1), 1);
}
