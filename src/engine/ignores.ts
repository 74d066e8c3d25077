// Applies ignore comments to the findings of every rule, and reports the useless ones.

import { IGNORE_MARKER } from "../kdoc/ignore-comment.js";
import { RULE_IDS, unknownRule } from "../rules/index.js";
import type { FileFinding, FileResult, Notice } from "./result.js";

/** Is also false for a false alarm, which exists only to cancel another finding. */
export function isNotIgnored({ rule, ignore, project }: FileFinding): boolean {
  return (
    !ignore?.rules.includes(rule) && !project?.ignored.includes(rule) && !project?.isFalseAlarm
  );
}

/**
 * Returns a notice for each ignore comment of a file that is misspelt, misplaced or no longer
 * needed.
 */
export function ignoreMistakes({ ignores = [], findings }: FileResult): Notice[] {
  if (ignores.length === 0) return [];
  const met = findings.filter(({ ignore }) => ignore);
  const used = new Set(met.map(({ ignore, rule }) => `${ignore!.line} ${rule}`));
  return ignores.flatMap(({ line, rules, applies, rulesRun }) => {
    const mistakes = rules.filter((id) => !RULE_IDS.includes(id)).map(unknownRule);
    if (rules.length === 0) mistakes.push("it names no rule, so it turns none off");
    if (!applies) {
      mistakes.push("it applies to nothing; put it on the line directly above a doc comment");
    }
    for (const id of applies ? new Set(rulesRun) : []) {
      if (!used.has(`${line} ${id}`)) mistakes.push(`'${id}' finds nothing here; take it out`);
    }
    return mistakes.map((mistake) => ({ line, message: `${IGNORE_MARKER}: ${mistake}` }));
  });
}
