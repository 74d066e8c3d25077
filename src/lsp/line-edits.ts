// How one text of a buffer differs from another, in whole lines.

import { diffLines } from "diff";
import { LineIndex } from "../base/positions.js";
import type { Region } from "../base/region.js";
import type { Edit, Finding } from "../engine/finding.js";

/** The time of a comparison grows with the square of this. Past it, all lines count as changed. */
const MAX_CHANGED_LINES = 2000;

export function lineEdits(before: string, after: string): Edit[] {
  const lines = new LineIndex(before);
  const runs = diffLines(before, after, { maxEditLength: MAX_CHANGED_LINES });
  if (!runs) return [{ ...lines.region({ start: 0, end: before.length }), text: after }];
  const edits: Edit[] = [];
  let end = 0;
  runs.forEach(({ value, added, removed }, at) => {
    const start = end;
    if (!added) end += value.length;
    if (added && runs[at - 1]?.removed) edits.at(-1)!.text = value;
    else if (added || removed)
      edits.push({ ...lines.region({ start, end }), text: added ? value : "" });
  });
  return edits;
}

/** Where findings stand after some edits. Those that the edits may have answered are left out. */
export function afterEdits(findings: Finding[], edits: Edit[]): Finding[] {
  const moved = <R extends Region>(region: R): R[] => {
    let shift = 0;
    for (const { line, endLine, endColumn, text } of edits) {
      if (line > region.endLine) break;
      if (endLine > region.line || (endLine === region.line && endColumn > 1)) return [];
      shift += text.split("\n").length - 1 - (endLine - line);
    }
    return [{ ...region, line: region.line + shift, endLine: region.endLine + shift }];
  };
  return findings.flatMap((finding) => {
    const { related, fix } = finding;
    const fixEdits = fix?.edits.flatMap(moved) ?? [];
    if (fix && fixEdits.length < fix.edits.length) return [];
    return moved({
      ...finding,
      related: related?.flatMap((place) => (place.path === undefined ? moved(place) : place)),
      fix: fix && { ...fix, edits: fixEdits },
    });
  });
}
