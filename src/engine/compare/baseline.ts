// Decides which current findings were there before a change.

import { valueAt } from "../../base/collections.js";
import { stands } from "../ignores.js";
import type { Checked, ContentFinding, Diagnostic, EntryRecord } from "../result.js";
import { commentWithoutName, differInOneSpot, shareMostParts, shareMostText } from "./likeness.js";
import { type Side, Turnover } from "./turnover.js";

/** Entries are compared pair by pair, so a finding is held against only so many. */
const MAX_CANDIDATES = 64;

/** The old version of a changed file. */
export interface OldFile {
  checked: Checked;
  /** Unset where there was no such file. */
  path?: string | undefined;
  /** Set where the new version suggests a rename. */
  text?: string;
  /** Its path now, or null if it was deleted. */
  successor: string | null;
}

export type Standing = "untouched" | "touched";

/** An old or a current finding. */
interface Sighting<Seen extends ContentFinding = ContentFinding> {
  finding: Seen;
  entry: EntryRecord;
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
  const bySymbol = ({ finding, entry }: Sighting): unknown[] => [finding.subject, symbolOf(entry)];
  const isNameless = ({ finding, entry }: Sighting): boolean =>
    finding.symbol === null && entry.commentLength > 0;
  const isTurnedOver = ({ turnover, side, entry }: Sighting): boolean =>
    turnover.isOnlyIn(side, entry);
  const mayBeRenamed = (each: Sighting): boolean =>
    each.entry.documentedName !== null && isTurnedOver(each);
  const unnamedSubject = ({ finding, entry }: Sighting): string | null =>
    finding.subject === entry.documentedName ? "" : finding.subject;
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
    { key: (each) => [each.path, ...bySymbol(each), each.finding.excerpts[0]!.text.trim()] },
    { key: (each) => [each.path, ...bySymbol(each)] },
    // A comment without a name, edited.
    {
      key: ({ path, finding, entry }) =>
        entry.standsAbove === null ? null : [path, finding.subject, entry.standsAbove],
    },
    {
      key: (each) =>
        isNameless(each) && isTurnedOver(each) ? [each.path, each.finding.subject] : null,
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
 * Lets each old finding excuse at most one current finding, and returns those that are excused.
 * `current` holds the findings of every changed file, since an entry may move between any two.
 */
export function excused(
  current: Diagnostic[],
  oldFiles: OldFile[],
  files: ReadonlyMap<string, Checked>,
): Map<Diagnostic, Standing> {
  const standings = new Map<Diagnostic, Standing>();
  if (current.length === 0) return standings;
  let { olds, open } = sightings(current, oldFiles, files);
  const textOf = numbering(({ text }) => text);

  for (const { key, areAlike = (): boolean => true } of passes(textOf)) {
    if (open.length === 0 || olds.length === 0) break;
    const keyOf = (each: Sighting): string | undefined =>
      // A comment's old fault is new to the manual that takes it in.
      key(each)?.concat(each.finding.rule, !each.finding.project).join("\0");
    // Last first, as taking from the end of a list costs least.
    const waiting = new Map<string | undefined, Sighting[]>();
    for (const old of [...olds].reverse()) {
      const shared = keyOf(old);
      if (shared !== undefined) valueAt(waiting, shared, () => []).push(old);
    }
    const used = new Set<Sighting>();
    open = open.filter((each) => {
      const old = takeLast(waiting.get(keyOf(each)) ?? [], ({ entry }) =>
        areAlike(entry, each.entry),
      );
      if (!old) return true;
      used.add(old);
      standings.set(
        each.finding,
        textOf(old.entry) === textOf(each.entry) ? "untouched" : "touched",
      );
      return false;
    });
    olds = olds.filter((old) => !used.has(old));
  }
  return standings;
}

function sightings(
  current: Diagnostic[],
  oldFiles: OldFile[],
  files: ReadonlyMap<string, Checked>,
): { olds: Sighting[]; open: Sighting<Diagnostic>[] } {
  const turnovers = new Map<string | null, Turnover>();
  const olds = oldFiles.flatMap(({ checked, successor: path }) => {
    const now = path === null ? undefined : files.get(path);
    if (checked.findings.length === 0 && !now?.findings.length) return [];
    const turnover = new Turnover({ before: checked.identities, after: now?.identities ?? [] });
    turnovers.set(path, turnover);
    return checked.findings.filter(stands).map((finding): Sighting => ({
      finding,
      entry: finding.entry!,
      side: "before",
      path,
      turnover,
    }));
  });
  // A file that only another parent of a merge changed has nothing to be excused for here.
  const open = current.flatMap((finding): Sighting<Diagnostic>[] => {
    const { path, entry } = finding;
    const turnover = turnovers.get(path);
    return turnover ? [{ finding, entry: entry!, side: "after", path, turnover }] : [];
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
  const byEntry = new Map<EntryRecord, number>();
  return (entry) =>
    valueAt(byEntry, entry, () => valueAt(byText, textOf(entry), () => byText.size));
}
