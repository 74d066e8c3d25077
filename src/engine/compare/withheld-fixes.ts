// Takes back the renames that a file's old version speaks against, in the advice as in the fix.

import { groupBy } from "../../base/collections.js";
import type { MacroTable } from "../../c/macro-table.js";
import type { FileResult, FileFinding, RunFinding, EntryRecord } from "../result.js";
import type { OldFile } from "./baseline.js";
import { OldVersion, type Refutation } from "./old-version.js";

export function withholdFixes(
  findings: RunFinding[],
  oldFiles: OldFile[],
  files: ReadonlyMap<string, FileResult>,
  macros: MacroTable,
): void {
  const atStake = groupBy(
    findings.filter(({ rename }) => rename),
    ({ path }) => path,
  );
  if (atStake.size === 0) return;

  const orphans = new Map<EntryRecord | undefined, string>();
  for (const { checked, successor, text } of oldFiles) {
    const renames = successor === null ? undefined : atStake.get(successor);
    if (!renames || text === undefined) continue;
    const old = new OldVersion(text, files.get(successor!)!.identities, macros);
    // An old version that suggests the same rename knows no more than the new one.
    const known = new Set(checked.findings.map(keyOf));
    for (const finding of renames) {
      const refutation = known.has(keyOf(finding)) ? null : old.refute(finding);
      if (refutation) takeBack(finding, refutation);
      if (refutation?.isOrphan) orphans.set(finding.entry, refutation.remedy!);
    }
  }
  // To describe the parts of another function would be no remedy.
  for (const finding of findings) {
    const remedy = orphans.get(finding.entry);
    if (remedy && /^(?:missing|excess)-/.test(finding.rule)) takeBack(finding, { remedy });
  }
}

function keyOf({ rule, symbol, subject, rename }: FileFinding): string {
  return `${rule}\0${symbol}\0${subject}\0${rename?.from}\0${rename?.to}`;
}

function takeBack(finding: RunFinding, { remedy = finding.remedy }: Refutation): void {
  finding.fix = undefined;
  finding.remedy = remedy;
  finding.message = `${finding.problem}; ${remedy}`;
}
