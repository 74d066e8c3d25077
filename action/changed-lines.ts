// A pull request shows an alert only on an added or edited line, and the usual fault is an
// untouched comment above a changed prototype.

import { decode, normalize } from "../src/base/encoding.js";
import { UserError } from "../src/base/errors.js";
import type { Region } from "../src/base/region.js";
import { lineFingerprints } from "../src/check/fingerprint.js";
import type { Diagnostic } from "../src/check/result.js";
import { type AddedLines, addedLines } from "../src/source/added-lines.js";
import { readBlobs } from "../src/source/blobs.js";
import type { Repository } from "../src/source/repository.js";

/** Moves each finding that counts to a changed line of its entry, where there is one. */
export async function onChangedLines(
  repository: Repository,
  base: string,
  head: string,
  findings: Diagnostic[],
): Promise<Diagnostic[]> {
  if (!findings.some(({ counts }) => counts)) return findings;
  const added = await addedLines(repository, base, head);
  const movesByBlob = new Map<string, Map<Diagnostic, number>>();
  for (const finding of findings) {
    const { blob, runs } = added.get(finding.path)!;
    const line = finding.counts ? changedLineFor(finding, runs) : undefined;
    if (line === undefined) continue;
    if (!movesByBlob.has(blob)) movesByBlob.set(blob, new Map());
    movesByBlob.get(blob)!.set(finding, line);
  }

  const moved = new Map<Diagnostic, Diagnostic>();
  await readBlobs(repository.folder, [...movesByBlob.keys()], (blob, bytes) => {
    if (bytes instanceof UserError) throw bytes;
    const moves = movesByBlob.get(blob)!;
    const lines = normalize(decode(bytes).text).split("\n");
    const fingerprints = lineFingerprints(bytes.toString(), new Set(moves.values()));
    for (const [finding, line] of moves) {
      const fingerprint = fingerprints.get(line);
      moved.set(finding, { ...movedTo(finding, line, lines[line - 1]!), fingerprint });
    }
  });
  return findings.map((finding) => moved.get(finding) ?? finding);
}

/** Undefined if the finding is on changed lines already, or its entry has none. */
function changedLineFor(finding: Diagnostic, runs: AddedLines["runs"]): number | undefined {
  const { entry, related = [] } = finding;
  const isChanged = ({ line, endLine }: Region): boolean =>
    runs.some(([first, last]) => first <= line && endLine <= last);
  if (isChanged(finding)) return undefined;
  const other = related.find(isChanged);
  if (other) return other.line;

  const distance = (line: number): number => Math.abs(line - finding.line);
  return runs
    .map(([first, last]) => [Math.max(first, entry!.line), Math.min(last, entry!.endLine)] as const)
    .filter(([first, last]) => first <= last)
    .map(([first, last]) => Math.min(Math.max(finding.line, first), last))
    .sort((a, b) => distance(a) - distance(b))[0];
}

function movedTo(finding: Diagnostic, line: number, text: string): Diagnostic {
  const { related = [] } = finding;
  const there = related.find((each) => each.line === line && each.endLine === line);
  const column = there?.column ?? Math.max(text.search(/\S/), 0) + 1;
  const endColumn = there?.endColumn ?? Math.max(text.trimEnd().length + 1, column);
  const origin = {
    message: "the finding itself is here",
    line: finding.line,
    column: finding.column,
    endLine: finding.endLine,
    endColumn: finding.endColumn,
  };
  const others = related.filter((each) => each !== there);
  return { ...finding, line, column, endLine: line, endColumn, related: [origin, ...others] };
}
