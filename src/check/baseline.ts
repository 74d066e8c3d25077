// Decides which current findings were there before a change.

import type { Checked, ContentFinding, Diagnostic, EntryRecord } from "./result.js";

/** The old version of a changed file. */
export interface OldFile {
  checked: Checked;
  /** Its path now, or null if it was deleted. */
  successor: string | null;
}

export type Standing = "untouched" | "touched";

interface Old {
  finding: ContentFinding;
  successor: string | null;
  /** Whether its file now has fewer entries of its symbol. */
  hasVanished: boolean;
}

/** What two findings must share in one pass. Null leaves a finding out of the pass. */
type Key = (finding: ContentFinding, path: string | null) => string | null;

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
  let olds = oldFiles.flatMap((file) => oldFindings(file, files));
  let open = current;
  const pass = (key: Key, isEligible: (old: Old) => boolean = () => true): void => {
    if (open.length === 0) return;
    const waiting = new Map<string | null, Old[]>();
    for (const old of olds.filter(isEligible).reverse()) {
      const shared = key(old.finding, old.successor);
      if (waiting.has(shared)) waiting.get(shared)!.push(old);
      else if (shared !== null) waiting.set(shared, [old]);
    }
    const used = new Set<Old>();
    open = open.filter((finding) => {
      const old = waiting.get(key(finding, finding.path))?.pop();
      if (!old) return true;
      used.add(old);
      standings.set(finding, textOf(old.finding) === textOf(finding) ? "untouched" : "touched");
      return false;
    });
    olds = olds.filter((old) => !used.has(old));
  };

  const textOf = numbering((entry) => entry.text);
  const commentOf = numbering(withoutName);
  const symbolOf = numbering((entry) => entry.identity);
  const same = (f: ContentFinding): string => `${f.rule}\0${f.subject}\0${symbolOf(f)}`;
  // Where one key has several findings, the narrower passes first pair those that did not change.
  pass((finding, path) => `${path}\0${same(finding)}\0${textOf(finding)}`);
  pass((finding, path) => `${path}\0${same(finding)}\0${finding.excerpts[0]!.text.trim()}`);
  pass((finding, path) => `${path}\0${same(finding)}`);
  pass(same, (old) => old.hasVanished);
  pass(
    (finding) => {
      const name = finding.entry!.documentedName;
      const subject = finding.subject === name ? "" : finding.subject;
      return name === null ? null : `${finding.rule}\0${subject}\0${commentOf(finding)}`;
    },
    (old) => old.hasVanished,
  );
  return standings;
}

function oldFindings({ checked, successor }: OldFile, files: ReadonlyMap<string, Checked>): Old[] {
  if (checked.findings.length === 0) return [];
  const losses = new Map<string, number>();
  for (const identity of checked.identities) losses.set(identity, (losses.get(identity) ?? 0) + 1);
  const now = successor === null ? [] : files.get(successor)!.identities;
  for (const identity of now) losses.set(identity, (losses.get(identity) ?? 0) - 1);
  return checked.findings.map((finding) => {
    // A finding outside any entry, such as an undocumented export, has no count to go by.
    const hasVanished = (losses.get(finding.entry!.identity) ?? 1) > 0;
    return { finding, successor, hasVanished };
  });
}

/** Numbers equal texts alike, so that a long entry is hashed once and not for each finding. */
function numbering(textOf: (entry: EntryRecord) => string): (finding: ContentFinding) => number {
  const byText = new Map<string, number>();
  const byEntry = new Map<EntryRecord, number>();
  return ({ entry }) => {
    let number = byEntry.get(entry!);
    if (number === undefined) {
      const text = textOf(entry!);
      byText.set(text, (number = byText.get(text) ?? byText.size));
      byEntry.set(entry!, number);
    }
    return number;
  };
}

/** A comment's words without its name. A longer name often makes the lines wrap differently. */
function withoutName({ text, commentLength, documentedName }: EntryRecord): string {
  return text
    .slice(0, commentLength)
    .replace(/[\p{ID_Continue}$]+/gu, (word) => (word === documentedName ? "\0" : word))
    .replace(/[\s*]+/g, " ");
}
