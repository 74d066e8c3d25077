// A pull request shows an alert only on an added or edited line, and the usual fault is an
// untouched comment above a changed prototype.

import { getOrInsert } from "../src/base/collections.js";
import { textOf } from "../src/base/encoding.js";
import { UserError } from "../src/base/errors.js";
import { isCFile } from "../src/base/file-names.js";
import type { Region } from "../src/base/region.js";
import { lineFingerprints } from "../src/engine/file/fingerprint.js";
import type { Related } from "../src/engine/finding.js";
import type { RunFinding } from "../src/engine/result.js";
import { type AddedLines, addedLines } from "../src/tree/git/added-lines.js";
import { readBlobs } from "../src/tree/git/blobs.js";
import type { Repository } from "../src/tree/git/repository.js";

type Added = Map<string, AddedLines>;

interface FileLine {
  path: string;
  line: number;
}

export interface Placed {
  findings: RunFinding[];
  /** The given findings for which there is no changed line, as when lines were only deleted. */
  withoutAlert: Set<RunFinding>;
}

/** Moves each finding that counts to a changed line, if possible to one that has to do with it. */
export async function onChangedLines(
  repository: Repository,
  base: string,
  head: string,
  findings: RunFinding[],
): Promise<Placed> {
  if (!findings.some(({ counts }) => counts)) return { findings, withoutAlert: new Set() };
  const added = await addedLines(repository, base, head);
  const lastResort = firstChangedLine(added);
  const movesByBlob = new Map<string, Map<RunFinding, FileLine>>();
  for (const finding of findings) {
    const place = finding.counts ? changedPlaceFor(finding, added, lastResort) : undefined;
    if (place === undefined) continue;
    const { blob } = added.get(place.path)!;
    getOrInsert(movesByBlob, blob, () => new Map()).set(finding, place);
  }

  const moved = new Map<RunFinding, RunFinding>();
  await readBlobs(repository.folder, [...movesByBlob.keys()], (blob, bytes) => {
    // A file that is too large, or binary, offers no line.
    if (bytes instanceof UserError || bytes.includes(0)) return;
    const moves = movesByBlob.get(blob)!;
    const lines = textOf(bytes).split("\n");
    const wanted = new Set([...moves.values()].map(({ line }) => line));
    const fingerprints = lineFingerprints(bytes.toString(), wanted);
    for (const [finding, place] of moves) {
      const fingerprint = fingerprints.get(place.line);
      moved.set(finding, { ...movedTo(finding, place, lines[place.line - 1]!), fingerprint });
    }
  });
  return {
    findings: findings.map((finding) => moved.get(finding) ?? finding),
    withoutAlert: new Set(findings.filter((each) => !moved.has(each) && !isOnChanged(added, each))),
  };
}

function isOnChanged(added: Added, { path, line, endLine }: Region & FileLine): boolean {
  return (added.get(path)?.runs ?? []).some(([first, last]) => first <= line && endLine <= last);
}

/** Undefined if the finding is on changed lines already, or there is no better place. */
function changedPlaceFor(
  finding: RunFinding,
  added: Added,
  lastResort: FileLine | undefined,
): FileLine | undefined {
  const { path, line, site } = finding;
  const related = relatedTo(finding);
  if (isOnChanged(added, finding)) return undefined;
  const causes = related.filter((each) => each.path !== path);
  const close =
    related.find((each) => isOnChanged(added, each)) ?? nearestChanged(added, finding, site);
  if (close || finding.status !== "new") return close;

  // The cause may be lines or files that are gone, and GitHub cannot mark those.
  const candidates = [...causes, { path, line }].map((each) => nearestChanged(added, each));
  return candidates.find(Boolean) ?? lastResort;
}

function relatedTo({ path, related = [] }: RunFinding): (Related & FileLine)[] {
  return related.map((each) => ({ ...each, path: each.path ?? path }));
}

/** The changed line of a place's file that is nearest to it, within some bounds. */
function nearestChanged(
  added: Added,
  { path, line }: FileLine,
  within = { line: 1, endLine: Infinity },
): FileLine | undefined {
  let best: number | undefined;
  for (const run of added.get(path)?.runs ?? []) {
    const [first, last] = [Math.max(run[0], within.line), Math.min(run[1], within.endLine)];
    const near = Math.min(Math.max(line, first), last);
    const isNearer = best === undefined || Math.abs(near - line) < Math.abs(best - line);
    if (first <= last && isNearer) best = near;
  }
  return best === undefined ? undefined : { path, line: best };
}

/** Of a C file, if one has any. */
function firstChangedLine(added: Added): FileLine | undefined {
  const places = [...added].flatMap(([path, { runs }]) =>
    runs[0] ? [{ path, line: runs[0][0] }] : [],
  );
  return places.find(({ path }) => isCFile(path)) ?? places[0];
}

function movedTo(finding: RunFinding, { path, line }: FileLine, text: string): RunFinding {
  const origin = { ...finding, message: "the finding itself is here" };
  const others = relatedTo(finding);
  const there = others.find(
    (each) => each.path === path && each.line === line && each.endLine === line,
  );
  const column = there?.column ?? Math.max(text.search(/\S/), 0) + 1;
  const endColumn = there?.endColumn ?? Math.max(text.trimEnd().length + 1, column);
  const related = [origin, ...others.filter((each) => each !== there)];
  // A fix edits the finding's own file.
  const fix = path === finding.path ? finding.fix : undefined;
  return { ...finding, path, line, column, endLine: line, endColumn, related, fix };
}
