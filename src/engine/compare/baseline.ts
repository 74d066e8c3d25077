// Decides which current findings were there before a change.

import { getOrInsert, groupBy, memoize } from "../../base/collections.js";
import type { MacroTable } from "../../c/macro-table.js";
import type { EntryRecord, FileFinding, FileResult } from "../result.js";
import { commentWithoutName, differInOneSpot, shareMostParts, shareMostText } from "./likeness.js";
import { partsOf } from "./parts.js";
import { type Side, Turnover } from "./turnover.js";

/** Entries are compared pair by pair, so a finding is held against only so many. */
const MAX_CANDIDATES = 64;

/** The rules that report a part without a description. */
export const GAP_RULES: ReadonlySet<string> = new Set([
  "missing-param",
  "missing-member",
  "missing-enum-value",
]);

/** The old version of a changed file. */
export interface OldFile {
  checked: FileResult;
  /** Unset where there was no such file. */
  path?: string | undefined;
  /** Set where the new version suggests a rename. */
  text?: string;
  /** Its path now, or null if it was deleted. */
  successor: string | null;
}

/** What is compared: a finding, or an entry that stands in for one. */
export type Comparable = Pick<
  FileFinding,
  "rule" | "symbol" | "subject" | "excerpts" | "entry" | "project"
>;

/** An old or a current finding. */
interface Sighting<Seen extends Comparable = Comparable> {
  finding: Seen;
  entry: EntryRecord;
  /** What it is about, within its entry. */
  subject: string | null;
  side: Side;
  /** Of its file now. */
  path: string | null;
  turnover: Turnover;
}

/** One way in which an old finding and a current one of the same rule are the same. */
interface Pass {
  /** What the two must share. Null leaves a finding out. */
  key: (sighting: Sighting) => unknown[] | null;
  areAlike?: (old: EntryRecord, current: EntryRecord) => boolean;
}

/** In the order in which they are tried. */
function passes(textOf: (entry: EntryRecord) => number): Pass[] {
  const symbolOf = numbering(({ identity, about = "", successor = about }) => identity + successor);
  const commentOf = numbering(commentWithoutName);
  const bySymbol = ({ subject, entry }: Sighting): unknown[] => [subject, symbolOf(entry)];
  const isNameless = ({ finding, entry }: Sighting): boolean =>
    finding.symbol === null && entry.commentLength > 0;
  const isTurnedOver = ({ turnover, side, entry }: Sighting): boolean =>
    turnover.isOnlyIn(side, entry);
  const mayBeRenamed = (each: Sighting): boolean =>
    each.entry.documentedName !== null && isTurnedOver(each);
  const unnamedSubject = ({ subject, entry }: Sighting): string | null =>
    subject === entry.documentedName ? "" : subject;
  const replacedInPlace = (isAbove: boolean): Pass => ({
    key(each) {
      const place = mayBeRenamed(each)
        ? each.turnover.neighbour(each.side, each.entry, isAbove)
        : undefined;
      return place === undefined ? null : [each.path, unnamedSubject(each), place];
    },
    areAlike: (old, current) => shareMostParts(old, current) || shareMostText(old, current),
  });
  return [
    // The same symbol in the same file. Of several findings, those that did not change pair first.
    { key: (each) => [each.path, ...bySymbol(each), textOf(each.entry)] },
    { key: (each) => [each.path, ...bySymbol(each), each.finding.excerpts[0]?.text.trim()] },
    { key: (each) => [each.path, ...bySymbol(each)] },
    // A comment without a name, edited.
    {
      key: ({ path, subject, entry }) =>
        entry.standsAbove === null ? null : [path, subject, entry.standsAbove],
    },
    {
      key: (each) => (isNameless(each) && isTurnedOver(each) ? [each.path, each.subject] : null),
      areAlike: (old, current) => shareMostText(old, current) || differInOneSpot(old, current),
    },
    // Moved to another file.
    { key: (each) => (isTurnedOver(each) ? bySymbol(each) : null) },
    // Renamed, with the same comment anywhere or a like one in its place.
    { key: (each) => (mayBeRenamed(each) ? [unnamedSubject(each), commentOf(each.entry)] : null) },
    replacedInPlace(true),
    replacedInPlace(false),
  ];
}

/**
 * Pairs each old finding with at most one current finding, which it excuses. `current` holds the
 * findings of every changed file, since an entry may move between any two.
 */
export function predecessors<Current extends Comparable & { path: string }>(
  current: Current[],
  oldFiles: OldFile[],
  findingsOf: (old: FileResult) => Comparable[],
  { files, macros }: { files: ReadonlyMap<string, FileResult>; macros: MacroTable },
): Map<Current, Comparable> {
  const paired = new Map<Current, Comparable>();
  if (current.length === 0) return paired;
  let { olds, open } = sightings(current, oldFiles, findingsOf, files);

  const pairUp = (fits: (old: Sighting, current: Sighting) => boolean): void => {
    for (const { key, areAlike = (): boolean => true } of passes(numbering(({ text }) => text))) {
      if (open.length === 0 || olds.length === 0) break;
      // A comment's old fault is new to the manual that takes it in.
      const keyOf = (each: Sighting): string | undefined =>
        key(each)?.concat(each.finding.rule, !each.finding.project).join("\0");
      // Last first, as taking from the end of a list costs least.
      const waiting = groupBy([...olds].reverse(), keyOf);
      waiting.delete(undefined);
      const used = new Set<Sighting>();
      open = open.filter((each) => {
        const old = takeLast(
          waiting.get(keyOf(each)) ?? [],
          (old) => areAlike(old.entry, each.entry) && fits(old, each),
        );
        if (!old) return true;
        used.add(old);
        paired.set(each.finding, old.finding);
        return false;
      });
      olds = olds.filter((old) => !used.has(old));
    }
  };
  pairUp(() => true);

  // A part that had no description and is merely renamed: its position and type stand for its name.
  const isGap = ({ finding }: Sighting): boolean => GAP_RULES.has(finding.rule);
  if (!open.some(isGap) || !olds.some(isGap)) return paired;
  const bySlot = <Seen extends Sighting>(each: Seen): Seen[] => {
    const parts = isGap(each) ? partsOf(each.entry, macros) : null;
    const position = parts?.positionOf(each.subject!);
    return position === undefined
      ? []
      : [{ ...each, subject: `${position} ${parts!.typeOf(each.subject!)}` }];
  };
  const knows = ({ entry }: Sighting, { finding }: Sighting): boolean =>
    partsOf(entry, macros)!.has(finding.subject!);
  const wasDescribed = ({ entry }: Sighting, { finding }: Sighting): boolean =>
    partsOf(entry, macros)!.lineOn(finding.subject!) !== undefined;
  [olds, open] = [olds.flatMap(bySlot), open.flatMap(bySlot)];
  pairUp((old, now) => !knows(old, now) && !knows(now, old) && !wasDescribed(old, now));
  return paired;
}

function sightings<Current extends Comparable & { path: string }>(
  current: Current[],
  oldFiles: OldFile[],
  findingsOf: (old: FileResult) => Comparable[],
  files: ReadonlyMap<string, FileResult>,
): { olds: Sighting[]; open: Sighting<Current>[] } {
  const turnovers = new Map<string | null, Turnover>();
  const atStake = new Set(current.map(({ path }) => path));
  const sight = <Seen extends Comparable>(
    finding: Seen,
    side: Side,
    path: string | null,
    turnover: Turnover,
  ): Sighting<Seen> => ({
    finding,
    entry: finding.entry!,
    subject: finding.subject,
    side,
    path,
    turnover,
  });
  const olds = oldFiles.flatMap(({ checked, successor: path }) => {
    const findings = findingsOf(checked);
    if (findings.length === 0 && !atStake.has(path!)) return [];
    const turnover = new Turnover({
      before: checked.identities,
      after: files.get(path!)?.identities ?? [],
    });
    turnovers.set(path, turnover);
    return findings.map((finding) => sight(finding, "before", path, turnover));
  });
  // A file that only another parent of a merge changed has nothing to be excused for here.
  const open = current.flatMap((finding) => {
    const turnover = turnovers.get(finding.path);
    return turnover ? sight(finding, "after", finding.path, turnover) : [];
  });
  return { olds, open };
}

function takeLast<Item>(list: Item[], fits: (item: Item) => boolean): Item | undefined {
  for (let at = list.length - 1; at >= Math.max(list.length - MAX_CANDIDATES, 0); at--) {
    if (fits(list[at]!)) return list.splice(at, 1)[0];
  }
  return undefined;
}

/** Numbers equal texts alike, so that a long entry is hashed once and not for each finding. */
function numbering(textOf: (entry: EntryRecord) => string): (entry: EntryRecord) => number {
  const byText = new Map<string, number>();
  return memoize((entry: EntryRecord) => getOrInsert(byText, textOf(entry), () => byText.size));
}
