// Excuses the faults that a repair only brought to light.
//
// One fault can hide others. While a comment has no heading, nobody notices that it also lacks a
// description. Whoever adds the heading must not be blocked for that older gap. So where a change
// repaired an entry, the old version of that one entry is checked with the same repair applied.
// What it shows then was there all along.

import type { ChangeMap } from "../../change/change-map.js";
import type { EntryMap } from "../../change/entry-map.js";
import type { EntryVersion } from "../../change/entry-version.js";
import type { EntryPair } from "../../change/pair-entries.js";
import { attemptedNames, attemptsReturn } from "../../fixes/attempted-descriptions.js";
import { ruleById } from "../../rules/index.js";
import { applyFixesRepeatedly } from "../apply-fixes.js";
import type { Linter } from "../file/linter.js";
import { type FileFinding, type RunFinding, runFindingOf } from "../result.js";
import { matchFindings, previousSubject, sourceLineOf } from "./match-findings.js";
import { withRepairedHeading } from "./repaired-heading.js";

/** Takes the findings of one edited entry, and `olds`, those of its old version. */
export async function excuseRevealed(
  findings: RunFinding[],
  olds: FileFinding[],
  pair: EntryPair,
  entries: EntryMap,
  linter: Linter,
): Promise<void> {
  if (findings.every(({ status }) => status === "existing")) return;
  const { before } = pair;
  const remaining = new Set(findings.map(keyOf));
  const wasFixed = (old: FileFinding): boolean =>
    old.fix?.isGuess === false && !remaining.has(keyOf(old));

  // There are two kinds of repair: a safe fix, and a heading or opener that was corrected by hand.
  const wasDiscarded = olds.some(({ discarded }) => discarded);
  const oldTexts = [
    olds.some(wasFixed) ? before.text + before.followingCode : null,
    withRepairedHeading(pair, wasDiscarded, linter.macros),
  ];
  for (const text of oldTexts.filter((each) => each !== null)) {
    const hidden = await findingsAfterFixes(text, wasFixed, linter);
    // The findings that are known to be old go first, so that no old fault excuses two.
    const inOrder = [...findings].sort(
      (a, b) => Number(a.status === "new") - Number(b.status === "new"),
    );
    const matches = matchFindings(inOrder, hidden, {
      current: (finding) => [finding.rule, previousSubject(finding, pair, entries)],
      old: ({ rule, subject }) => [rule, subject],
    });
    const hasLostText = lostTextTest(pair);
    for (const [finding, old] of matches) {
      const wasIgnored = before.ignoredRules.includes(finding.rule);
      if (!wasIgnored && !hasLostText(finding, old)) finding.status = "existing";
    }
  }
}

function keyOf(finding: FileFinding): string {
  return [finding.rule, finding.subject, sourceLineOf(finding)].join("\0");
}

/**
 * Takes the text of a single entry, and returns the findings that remain after the wanted fixes.
 */
async function findingsAfterFixes(
  text: string,
  isWanted: (finding: FileFinding) => boolean,
  linter: Linter,
): Promise<FileFinding[]> {
  const path = "the entry";
  const lint = (source: string): RunFinding[] =>
    linter
      .lintText(source)
      .findings.filter(({ site }) => site.commentStart === 0)
      .map((finding) => runFindingOf(finding, path));
  const { findings } = await applyFixesRepeatedly(lint(text), {
    isWanted,
    textOf: () => text,
    check: (texts) => lint(texts.get(path)!),
  });
  return findings;
}

/**
 * The old comment may have described something in another style, as with Doxygen's `@param len`. If
 * the new one does not describe it at all, the gap is not old: the change dropped that text.
 */
function lostTextTest({
  before,
  after,
}: EntryPair): (finding: FileFinding, old: FileFinding) => boolean {
  const [described, describes] = [attemptedNames(before.text), attemptedNames(after.text)];
  return (finding, old) => {
    const { lacks } = ruleById(finding.rule);
    if (lacks === "return") return attemptsReturn(before.text) && !attemptsReturn(after.text);
    return (
      lacks === "description" && described.has(old.subject!) && !describes.has(finding.subject!)
    );
  };
}

/**
 * The manual shows a comment only once its heading is right. If the manual has that name already,
 * the repair uncovers a collision, which is reported at a directive. That is old, unless the change
 * also edited one of the documents or added another comment on the name.
 */
export async function excuseCollisions(
  findings: RunFinding[],
  map: ChangeMap,
  isDocument: (path: string) => boolean,
): Promise<void> {
  const changedFilesOf = ({ project }: RunFinding): string[] =>
    project?.involves.filter((path) => map.hasChanged(path)) ?? [];
  const open = findings.filter(
    (finding) => finding.status === "new" && !changedFilesOf(finding).some(isDocument),
  );
  if (open.length === 0) return;
  const entries = await map.entriesIn(open.flatMap(changedFilesOf));
  const keyOfEntry = ({ path, identity }: EntryVersion): string => `${identity} ${path}`;
  const isRepaired = ({ before, after }: EntryPair): boolean =>
    !before.isMatched && after.isMatched && before.declaredName === after.declaredName;
  const repaired = new Set(entries.pairs.filter(isRepaired).map(({ after }) => keyOfEntry(after)));
  const added = new Set(entries.added.map(keyOfEntry));
  for (const finding of open) {
    const causes = changedFilesOf(finding).map((path) => `${finding.symbol} ${path}`);
    if (causes.some((key) => repaired.has(key)) && !causes.some((key) => added.has(key)))
      finding.status = "existing";
  }
}
