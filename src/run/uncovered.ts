// kernel-doc says little of a comment that it cannot read. A fix that makes the comment readable,
// such as adding `enum` to its first line, can therefore raise the number of warnings. The user is
// told so, rather than finding out from the test robot.

import { pluralize } from "../base/text.js";
import type { Notice, RunFinding } from "../engine/result.js";
import { ruleById } from "../rules/index.js";

/** The first line of each comment that these fixed findings had kept from being read. */
export function repairedComments(fixed: RunFinding[]): { line: number }[] {
  return fixed
    .filter(
      ({ rule, discarded }) => (discarded && ruleById(rule).discards) || ruleById(rule).checkUnread,
    )
    .map(({ site }) => ({ line: site.line }));
}

/** `remaining` are all the findings of the fixed file, old ones included. */
export function uncoveredNote(
  path: string,
  repaired: { line: number }[],
  remaining: RunFinding[],
): Notice[] {
  const lines = new Set(repaired.map(({ line }) => line));
  const uncovered = remaining.filter(({ site, discarded }) => !discarded && lines.has(site.line));
  if (uncovered.length === 0) return [];
  const comments = pluralize(new Set(uncovered.map(({ site }) => site.line)).size, "comment");
  const findings = pluralize(uncovered.length, "finding");
  const message = `once fixed, ${comments} can be read for the first time, which uncovers ${findings}`;
  return [{ path, message }];
}
