// Compares the findings of a revision with those of one parent. A current finding that the parent
// had too gets the status "existing".
//
// The change map says which old entry each entry continues. The parent had a finding if that old
// entry has one of the same rule, about the same part. Each finding of the parent matches at most
// one.

import { getOrInsert, groupBy, memoize } from "../../base/collections.js";
import type { ChangeMap } from "../../change/change-map.js";
import { type EntryMap, type EntryPlace, placeKey } from "../../change/entry-map.js";
import { parseVersion } from "../../change/entry-version.js";
import type { EntryPair } from "../../change/pair-entries.js";
import { attemptedNames, isBrief } from "../../fixes/attempted-descriptions.js";
import type { Linter } from "../file/linter.js";
import { isNotIgnored } from "../ignores.js";
import type { FileFinding, RunFinding, Site } from "../result.js";
import { withdrawFalseRenames } from "./false-renames.js";
import { type FindingKey, matchFindings, previousSubject } from "./match-findings.js";
import { excuseCollisions, excuseRevealed } from "./revealed-faults.js";

export interface Parent {
  map: ChangeMap;
  /** Runs the rules about single files on the old versions at some old paths. */
  findingsIn: (oldPaths: Set<string>) => Promise<Map<string, FileFinding[]>>;
  /** What the rules over many files found in the parent, by old path. */
  projectFindings: Map<string, FileFinding[]>;
  isDocument: (path: string) => boolean;
}

interface OldFinding extends FileFinding {
  path: string;
}

/**
 * `entryLinter` runs every rule about single entries that is on, also those that only `--docs`
 * runs.
 */
export async function compareWithParent(
  findings: RunFinding[],
  parent: Parent,
  entryLinter: Linter,
): Promise<void> {
  const { map } = parent;
  const inComments = findings.filter(isInComment);
  const entries = await map.entriesIn(inComments.map(({ path }) => path));
  const olds = await oldFindingsFor(findings, entries, parent);
  const oldsByEntry = groupBy(olds.filter(isInComment), (old) => placeKey(placeOf(old)));

  const withNewRenames: RunFinding[][] = [];
  for (const ofEntry of groupBy(inComments, (finding) => placeKey(placeOf(finding))).values()) {
    const place = placeOf(ofEntry[0]!);
    const previous = entries.previous(place);
    const pair = entries.pairAt(place);
    const had = (previous && oldsByEntry.get(placeKey(previous))) ?? [];
    markExisting(ofEntry, had.filter(isNotIgnored), pair, entries);
    if (pair) await excuseRevealed(ofEntry, had, pair, entries, entryLinter);
    if (pair) revokeBriefIfShortened(ofEntry, pair, map);
    if (ofEntry.some((finding) => isNewRename(finding, had))) withNewRenames.push(ofEntry);
  }
  await withdrawFalseRenames(withNewRenames, entries, map);

  const elsewhere = findings.filter((finding) => !isInComment(finding));
  const oldsElsewhere = olds.filter((old) => !isInComment(old) && isNotIgnored(old));
  markExistingOutsideComments(elsewhere, oldsElsewhere, map);
  await excuseCollisions(elsewhere, map, parent.isDocument);
}

function isInComment({ site }: FileFinding): boolean {
  return site.commentStart !== null;
}

function placeOf({ path, site }: RunFinding | OldFinding): EntryPlace {
  return { path, start: site.commentStart! };
}

/** Checks only those old files that held the previous version of an entry with a finding. */
async function oldFindingsFor(
  findings: RunFinding[],
  entries: EntryMap,
  parent: Parent,
): Promise<OldFinding[]> {
  const ofFileRules = findings.filter(({ project }) => !project);
  // A declaration without a comment is not in the map, and may have come from any changed file.
  const oldPaths = ofFileRules.every(isInComment)
    ? ofFileRules.flatMap((finding) => entries.previous(placeOf(finding))?.path ?? [])
    : parent.map.sources.flatMap(({ before }) => before?.path ?? []);
  const byPath = [...(await parent.findingsIn(new Set(oldPaths))), ...parent.projectFindings];
  return byPath.flatMap(([path, some]) => some.map((finding) => ({ ...finding, path })));
}

/**
 * Takes the findings of one entry and those of its old version. An unedited entry has no `pair`.
 */
function markExisting(
  findings: RunFinding[],
  olds: FileFinding[],
  pair: EntryPair | undefined,
  entries: EntryMap,
): void {
  // A finding of `--docs` matches only another finding of `--docs`. So if a change first brings a
  // faulty comment into the manual, that is new, although the check of the file always found the
  // fault.
  const kindOf = ({ rule, project }: FileFinding): string => `${rule} ${project !== undefined}`;
  const matches = matchFindings(findings, olds, {
    current: (finding) => [kindOf(finding), previousSubject(finding, pair, entries)],
    old: (old) => [kindOf(old), old.subject],
  });
  for (const finding of matches.keys()) {
    finding.status = "existing";
    if (!pair || pair.before.text === pair.after.text) finding.isTouched = false;
  }
}

/**
 * A directive, or a declaration without a comment, is known by its identity alone. Its old finding
 * is looked for in the same text first, then in the same file, and then in any file.
 */
function markExistingOutsideComments(
  findings: RunFinding[],
  olds: OldFinding[],
  map: ChangeMap,
): void {
  // A directive may be long and have many findings, so a number stands for its text.
  const numbers = new Map<string | undefined, number>();
  const textOf = memoize(({ text }: Site) => getOrInsert(numbers, text, () => numbers.size));
  const currentKey = ({ rule, subject, site, path }: RunFinding): unknown[] => {
    const about = site.about && map.previousPath(site.about);
    return [rule, subject, site.identity, about, map.previousPath(path), textOf(site)];
  };
  const oldKey = ({ rule, subject, site, path }: OldFinding): unknown[] => [
    rule,
    subject,
    site.identity,
    site.about,
    path,
    textOf(site),
  ];
  const withoutLast = (count: number): FindingKey<RunFinding, OldFinding> => ({
    current: (finding) => currentKey(finding).slice(0, -count),
    old: (old) => oldKey(old).slice(0, -count),
  });
  const keys = [{ current: currentKey, old: oldKey }, withoutLast(1), withoutLast(2)];
  for (const [finding, old] of matchFindings(findings, olds, ...keys)) {
    finding.status = "existing";
    if (textOf(old.site) === textOf(finding.site)) finding.isTouched = false;
  }
}

/**
 * `--allow-brief` accepts an entry that describes no part, unless the change deleted the last
 * description.
 */
function revokeBriefIfShortened(
  findings: RunFinding[],
  { before }: EntryPair,
  map: ChangeMap,
): void {
  if (!findings.some(({ isInBriefEntry }) => isInBriefEntry)) return;
  const { entry } = parseVersion(before, map.macros);
  const attempted = attemptedNames(before.text);
  const wasBrief = entry?.comment.heading
    ? isBrief(entry, before.text + before.followingCode)
    : !before.partNames.some((name) => attempted.has(name));
  if (!wasBrief) for (const finding of findings) finding.isInBriefEntry = false;
}

/**
 * Whether a finding suggests a rename that the parent's findings did not. Only such a rename can
 * have been caused by the change, so only then can the old version show it to be wrong.
 */
function isNewRename({ rule, subject, rename }: RunFinding, olds: FileFinding[]): boolean {
  const isSame = (old: FileFinding): boolean =>
    old.rule === rule &&
    old.subject === subject &&
    old.rename?.from === rename?.from &&
    old.rename?.to === rename?.to;
  return rename !== undefined && !olds.some(isSame);
}
