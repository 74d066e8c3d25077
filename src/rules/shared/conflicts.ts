import { memoize, partitionPoint } from "../../base/collections.js";
import { conflictMarkers } from "../../base/conflicts.js";
import type { Fault } from "../../base/fault.js";
import type { Span } from "../../base/positions.js";
import type { CheckedFile } from "../rule.js";

const markersOf = memoize(({ text }: CheckedFile) => conflictMarkers(text));

/** Returns the fault to report if a line that marks a merge conflict starts within a span. */
export function conflictIn(file: CheckedFile, { start, end }: Span): Fault | undefined {
  const markers = markersOf(file);
  const at = markers[partitionPoint(markers, (marker) => marker.start < start)];
  if (!at || at.start >= end) return undefined;
  return {
    at,
    problem: "the file has an unresolved merge conflict",
    remedy: "resolve it, and remove the lines that mark it",
  };
}
