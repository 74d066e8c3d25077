// What to check for a range, and what of it to send to code scanning.

import type { Notice, RunFinding, RunResult } from "../src/engine/result.js";
import { run } from "../src/run/run.js";
import type { Target } from "../src/targets/target.js";
import type { Repository } from "../src/tree/git/repository.js";
import { onChangedLines } from "./changed-lines.js";
import type { ActionInputs } from "./inputs.js";
import { type CommitRange, isPullRequest } from "./range.js";

export interface ScanOutcome {
  /** Decides whether the step fails. Null where there is no base. */
  change: RunResult | null;
  /** The whole tree. Null for a pull request. */
  tree: RunResult | null;
  forUpload: RunFinding[];
  /** The findings of `change` that a pull request cannot show as alerts. */
  withoutAlert: Set<RunFinding>;
  /** What is worth a warning, and no more. */
  remarks: Notice[];
}

export async function scan(
  repository: Repository,
  range: CommitRange,
  inputs: ActionInputs,
): Promise<ScanOutcome> {
  const { folder, paths, configFile, switches, show } = inputs;
  const check = async (target: Target): Promise<RunResult> => {
    const request = { folder, paths, configFile, switches, selection: { show } };
    // The paths have been checked, and a sparse checkout may lack them.
    return (await run({ ...request, target, pathsMayBeGone: true, fingerprints: true })).result;
  };
  const { base, head, ref } = range;
  const change = base === null ? null : await check({ kind: "commit-pair", base, head });
  if (change && isPullRequest(ref)) {
    const { findings: forUpload, withoutAlert } = await onChangedLines(
      repository,
      base!,
      head,
      change.findings,
    );
    return {
      change,
      tree: null,
      forUpload,
      withoutAlert,
      remarks: [...change.notices, ...change.blindSpots],
    };
  }

  // An upload is the whole truth for its branch: an alert that it lacks is closed as fixed.
  const tree = await check({ kind: "all" });
  const keyOf = ({ path, line, column, rule, subject }: RunFinding): string =>
    [path, line, column, rule, subject].join("\0");
  const compared = new Map(change?.findings.map((finding) => [keyOf(finding), finding]));
  for (const finding of tree.findings) {
    const twin = compared.get(keyOf(finding));
    finding.status = twin?.status ?? "existing";
    finding.counts = twin?.counts ?? false;
  }
  const failedInChange = new Set(change?.errors.map(({ path }) => path));
  const remarks = [
    ...tree.errors.filter(({ path }) => !failedInChange.has(path)),
    ...tree.notices,
    ...tree.blindSpots,
  ];
  return { change, tree, forUpload: tree.findings, withoutAlert: new Set(), remarks };
}
