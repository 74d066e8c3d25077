import { excused, type OldFile } from "./compare/baseline.js";
import { withholdFixes } from "./compare/withheld-fixes.js";
import {
  type Checked,
  type ContentFinding,
  type Diagnostic,
  NOTHING,
  type Origin,
} from "./result.js";

/** One state of the code, checked, and the states that it came from. */
export interface Snapshot {
  /** By path. Where there are parents, every changed file; else those with anything to tell. */
  files: Map<string, Checked>;
  /** The files to report on. The others only show where an entry went. */
  reported: string[];
  /** For each parent, the old versions of what changed. Empty if there is no base. */
  parents: OldFile[][];
  /** Set in a series. */
  origin?: Origin | undefined;
  /** Set where the manual is checked. */
  manual?: ManualCheck;
}

/** The manual's findings hang on several files at once, so no one file's check holds them. */
export interface ManualCheck {
  /** Puts them together with the findings of the files. */
  join: (findings: Diagnostic[]) => Diagnostic[];
  /** Works them out again, as they are with some files fixed. */
  recheck: (fixed: { path: string; after: Buffer }[]) => Promise<void>;
}

export function diagnosticOf(finding: ContentFinding, path: string, origin?: Origin): Diagnostic {
  // Spelled out, since V8 is slow to spread an object and then add to it.
  return {
    rule: finding.rule,
    level: finding.level,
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
    isTouched: true,
    counts: true,
  };
}

export function checkedAt({ files }: Snapshot, path: string): Checked {
  return files.get(path) ?? NOTHING;
}

/** The findings of the reported files. One that any parent had is existing. */
export function diagnose({ files, reported, parents, origin }: Snapshot): Diagnostic[] {
  const all: Diagnostic[] = [];
  for (const [path, { findings }] of files) {
    for (const finding of findings) all.push(diagnosticOf(finding, path, origin));
  }
  for (const oldFiles of parents) {
    withholdFixes(all, oldFiles, files);
    for (const [finding, standing] of excused(all, oldFiles, files)) {
      finding.status = "existing";
      if (standing === "untouched") finding.isTouched = false;
    }
  }
  if (parents.length === 0) return all;
  const wanted = new Set(reported);
  return all.filter(({ path }) => wanted.has(path));
}
