import type { PathTest } from "../project/project.js";
import type { Listing } from "../tree/tree.js";
import { excused, type OldFile } from "./compare/baseline.js";
import { withholdFixes } from "./compare/withheld-fixes.js";
import { stands } from "./ignores.js";
import type { KernelDoc } from "./kernel-doc.js";
import {
  type Checked,
  type ContentFinding,
  type Diagnostic,
  NOTHING,
  type Origin,
  type Remark,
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
  kernelDoc?: KernelDoc;
  /** Set where project checks ran. */
  project?: {
    isNamed: PathTest;
    doubtAbout: Listing["doubtAbout"];
    notices: Remark[];
  };
}

/** The selection gives it its level. */
function diagnosticOf(finding: ContentFinding, path: string, origin?: Origin): Diagnostic {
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
    isTouched: true,
    counts: true,
  };
}

export function checkedAt({ files }: Snapshot, path: string): Checked {
  return files.get(path) ?? NOTHING;
}

/** The findings to tell of. One that any parent had is existing. */
export function diagnose({ files, reported, parents, origin, project }: Snapshot): Diagnostic[] {
  const all: Diagnostic[] = [];
  for (const [path, { findings }] of files) {
    for (const finding of findings)
      if (stands(finding)) all.push(diagnosticOf(finding, path, origin));
  }
  for (const oldFiles of parents) {
    withholdFixes(all, oldFiles, files);
    for (const [finding, standing] of excused(all, oldFiles, files)) {
      finding.status = "existing";
      if (standing === "untouched") finding.isTouched = false;
    }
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

function spotOf(path: string, { rule, line, column }: ContentFinding): string {
  return `${path}\0${rule}\0${line}\0${column}`;
}
