// Takes back the fixes that a file's old version speaks against.

import type { OldFile } from "./baseline.js";
import type { Checked, Diagnostic } from "./result.js";

/** Whether `withholdFixes` will read the `text` of a file and of its old version. */
export function needsTexts({ findings }: Checked): boolean {
  return findings.some(({ fix }) => fix);
}

/** If both names had an entry before, nothing was renamed: what lay between them was deleted. */
export function withholdFixes(
  findings: Diagnostic[],
  oldFiles: OldFile[],
  files: ReadonlyMap<string, Checked>,
): void {
  if (![...files.values()].some(needsTexts)) return;
  const renames = findings.filter(({ rule, fix }) => rule === "name-mismatch" && fix);
  const had = new Map(oldFiles.map((old) => [old.successor, new Set(old.checked.identities)]));
  for (const finding of renames) {
    const names = had.get(finding.path);
    if (names?.has(finding.symbol!) && names.has(finding.subject!)) finding.fix = undefined;
  }
}
