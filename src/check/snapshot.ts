import { excused, type OldFile } from "./baseline.js";
import type { Checked, ContentFinding, Diagnostic } from "./result.js";

/** One state of the code, checked, and the states that it came from. */
export interface Snapshot {
  /** By path. Where there are parents, every changed file. */
  files: Map<string, Checked>;
  /** The files to report on. The others only show where an entry went. */
  reported: string[];
  /** For each parent, the old versions of what changed. Empty if there is no base. */
  parents: OldFile[][];
  commit?: string | undefined;
}

export function diagnosticOf(finding: ContentFinding, path: string): Diagnostic {
  const message = `${finding.problem}; ${finding.remedy}`;
  return { ...finding, message, path, status: "new", isTouched: true, counts: true };
}

/** The findings of the reported files. One that any parent had is existing. */
export function diagnose({ files, reported, parents, commit }: Snapshot): Diagnostic[] {
  const all: Diagnostic[] = [];
  for (const [path, { findings }] of files) {
    for (const finding of findings) all.push(diagnosticOf(finding, path));
  }
  for (const oldFiles of parents) {
    for (const [finding, standing] of excused(all, oldFiles, files)) {
      finding.status = "existing";
      if (standing === "untouched") finding.isTouched = false;
    }
  }
  if (commit !== undefined) for (const finding of all) finding.commit = commit;
  if (reported.length === files.size) return all;
  const wanted = new Set(reported);
  return all.filter(({ path }) => wanted.has(path));
}
