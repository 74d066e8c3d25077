import { memoize } from "../base/collections.js";
import type { MacroTable } from "../c/macro-table.js";
import type { PathTest } from "../project/project.js";
import type { Listing } from "../tree/tree.js";
import { type Comparable, type OldFile, predecessors } from "./compare/baseline.js";
import { withholdFixes } from "./compare/withheld-fixes.js";
import { isNotIgnored } from "./ignores.js";
import type { KernelDoc } from "./kernel-doc.js";
import {
  type FileResult,
  type FileFinding,
  type RunFinding,
  type EntryRecord,
  EMPTY_RESULT,
  type SeriesStep,
  type Notice,
} from "./result.js";

/** One state of the code, checked, and the states that it came from. */
export interface RevisionResult {
  /** By path. Where there are parents, every changed file; else those with anything to tell. */
  files: Map<string, FileResult>;
  /** The files to report on. The others only show where an entry went. */
  reported: string[];
  /** For each parent, the old versions of what changed. Empty if there is no base. */
  parents: OldFile[][];
  macros: MacroTable;
  /** Set in a series. */
  origin?: SeriesStep | undefined;
  kernelDoc?: KernelDoc;
  /** Set where project checks ran. */
  project?: {
    isNamed: PathTest;
    doubtAbout: Listing["doubtAbout"];
    notices: Notice[];
  };
}

/** The selection gives it its level. */
function diagnosticOf(finding: FileFinding, path: string, origin?: SeriesStep): RunFinding {
  // Spelled out, since V8 is slow to spread an object and then add to it.
  return {
    rule: finding.rule,
    level: "warning",
    message: `${finding.problem}; ${finding.remedy}`,
    path,
    line: finding.line,
    column: finding.column,
    endLine: finding.endLine,
    endColumn: finding.endColumn,
    symbol: finding.symbol,
    subject: finding.subject,
    discarded: finding.discarded,
    status: "new",
    related: finding.related,
    fix: finding.fix,
    commit: origin?.commit,
    commitSubject: origin?.commitSubject,
    patch: origin?.patch,
    fingerprint: finding.fingerprint,
    problem: finding.problem,
    remedy: finding.remedy,
    excerpts: finding.excerpts,
    entry: finding.entry,
    rename: finding.rename,
    project: finding.project,
    isInBriefEntry: finding.isInBriefEntry,
    isTouched: true,
    counts: true,
  };
}

export function checkedAt({ files }: RevisionResult, path: string): FileResult {
  return files.get(path) ?? EMPTY_RESULT;
}

/** The findings to tell of. One that any parent had is existing. */
export const diagnose = memoize(findingsOf);

function findingsOf(snapshot: RevisionResult): RunFinding[] {
  const { files, reported, parents, origin, project, macros } = snapshot;
  const all: RunFinding[] = [];
  for (const [path, { findings }] of files) {
    for (const finding of findings)
      if (isNotIgnored(finding)) all.push(diagnosticOf(finding, path, origin));
  }
  for (const oldFiles of parents) {
    withholdFixes(all, oldFiles, files, macros);
    const standing = ({ findings }: FileResult): FileFinding[] => findings.filter(isNotIgnored);
    for (const [finding, old] of predecessors(all, oldFiles, standing, snapshot)) {
      finding.status = "existing";
      if (old.entry!.text === finding.entry!.text) finding.isTouched = false;
    }
    markShortened(all, oldFiles, snapshot);
  }
  if (parents.length === 0 && !project) return all;
  const wanted = new Set(reported);
  if (!project) return all.filter(({ path }) => wanted.has(path));

  const superseded = new Set<string>();
  for (const [path, { findings }] of files) {
    for (const finding of findings) if (finding.project) superseded.add(spotOf(path, finding));
  }
  return all.filter((finding) => {
    const { path, status } = finding;
    if (!finding.project) return wanted.has(path) && !superseded.has(spotOf(path, finding));
    if (status === "existing") return wanted.has(path);
    const { involves } = finding.project;
    finding.doubt = involves.map((each) => project.doubtAbout?.(each)).find(Boolean);
    return involves.some(project.isNamed);
  });
}

/** An entry that described a part before the change has not been brief all along. */
function markShortened(
  findings: RunFinding[],
  oldFiles: OldFile[],
  snapshot: RevisionResult,
): void {
  const brief = findings.filter(({ isInBriefEntry }) => isInBriefEntry);
  if (brief.length === 0) return;
  // Entries are followed through a change just as findings are.
  const asFindings = ({ records = [] }: FileResult): Comparable[] =>
    records.map((entry) => ({
      rule: "",
      symbol: entry.documentedName,
      subject: null,
      excerpts: [],
      entry,
    }));
  const entries = [...snapshot.files].flatMap(([path, checked]) =>
    asFindings(checked).map((each) => ({ ...each, path })),
  );
  const shortened = new Set<EntryRecord | undefined>();
  for (const [now, old] of predecessors(entries, oldFiles, asFindings, snapshot)) {
    if (!old.entry!.isBrief) shortened.add(now.entry);
  }
  // A project check sees entries that have no record, of which nobody can say what they described.
  for (const { project, status, entry } of brief)
    if (project && status === "new") shortened.add(entry);
  for (const finding of brief) if (shortened.has(finding.entry)) finding.isInBriefEntry = false;
}

function spotOf(path: string, { rule, line, column }: FileFinding): string {
  return `${path}\0${rule}\0${line}\0${column}`;
}
