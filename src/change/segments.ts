// Finds the parts of a C file that a change left alone, without parsing any of it.
//
// It is a diff whose unit is not the line, but the text from one doc comment up to the next. If
// both versions have such a piece, it holds the same entry with the same body. A segment is a run
// of pieces that are all unchanged, or all edited. Only the edited ones need a closer look.

import type { Span } from "../base/positions.js";

/**
 * A doc comment that starts with a tag is no boundary, as it may describe a member inside a struct.
 */
const BOUNDARY = /\n\/\*\*[ \t]*\n[\s*]*[^\s*@]/y;
const BOUNDARY_START = "\n/**";
/** The first 64 characters of a comment usually include the name in its heading. */
const HEADING_LENGTH = 64;
/**
 * A search that fails reads all the rest of the old text. After so many, the rest counts as edited.
 */
const MAX_FAILED_SEARCHES = 256;

/** A segment of the new version that the old one has too. */
export interface UnchangedSegment extends Span {
  oldStart: number;
}

/** Each list is in the order of its file. An entry that moved is both removed and added. */
export interface SegmentDiff {
  unchanged: UnchangedSegment[];
  removed: Span[];
  added: Span[];
}

/**
 * The work grows with the number of edits and hardly with the size of the file, as the hook needs.
 */
export function diffSegments(oldText: string, newText: string): SegmentDiff {
  const diff: SegmentDiff = { unchanged: [], removed: [], added: [] };
  let failedSearches = 0;
  for (let [oldStart, start] = [0, 0]; start < newText.length || oldStart < oldText.length;) {
    // The two texts are in step here. They are unchanged up to the last boundary before they
    // differ.
    const difference = start + equalLength(oldText, oldStart, newText, start);
    const isEqualToEnd =
      difference === newText.length && newText.length - start === oldText.length - oldStart;
    const end = isEqualToEnd ? difference : Math.max(lastBoundary(newText, difference), start);
    if (end > start) diff.unchanged.push({ start, end, oldStart });
    if (isEqualToEnd) break;

    // They are in step again at the next boundary that the old text has too.
    const oldEnd = oldStart + end - start;
    let [oldNext, next] = [-1, end];
    while (oldNext < 0 && (next = nextBoundary(newText, next)) < newText.length) {
      if (failedSearches < MAX_FAILED_SEARCHES) oldNext = findInOld(oldText, oldEnd, newText, next);
      if (oldNext < 0) failedSearches++;
    }
    if (oldNext < 0) oldNext = oldText.length;
    if (oldNext > oldEnd) diff.removed.push({ start: oldEnd, end: oldNext });
    if (next > end) diff.added.push({ start: end, end: next });
    [oldStart, start] = [oldNext, next];
  }
  return diff;
}

/** Counts the equal characters from two offsets on. Comparing slices is far quicker than a loop. */
function equalLength(a: string, fromA: number, b: string, fromB: number): number {
  const most = Math.min(a.length - fromA, b.length - fromB);
  let length = 0;
  for (let step = 4096; step >= 1; step /= 8) {
    while (
      length + step <= most &&
      a.slice(fromA + length, fromA + length + step) ===
        b.slice(fromB + length, fromB + length + step)
    )
      length += step;
  }
  return length;
}

/** Returns the offset of the last boundary's `/**` that lies wholly before `limit`, or else 0. */
function lastBoundary(text: string, limit: number): number {
  for (let at = limit; at > 0 && (at = text.lastIndexOf(BOUNDARY_START, at - 1)) >= 0;) {
    BOUNDARY.lastIndex = at;
    if (BOUNDARY.test(text) && BOUNDARY.lastIndex <= limit) return at + 1;
  }
  return 0;
}

/** Returns the offset of the first boundary's `/**` after `offset`, or else the end of the text. */
function nextBoundary(text: string, offset: number): number {
  for (let at = offset; (at = text.indexOf(BOUNDARY_START, at)) >= 0; at++) {
    BOUNDARY.lastIndex = at;
    if (BOUNDARY.test(text)) return at + 1;
  }
  return text.length;
}

/**
 * Returns where the old text has the comment at a boundary of the new one, at or after `from`, or
 * -1. The lines above the comment must match too, back to the previous `/*`. Removing an ignore
 * comment there changes the entry's findings, and so does removing a `/*` that had commented the
 * entry out.
 */
function findInOld(oldText: string, from: number, newText: string, boundary: number): number {
  const previous = newText.lastIndexOf("/*", boundary - 1);
  const leadStart = previous < 0 ? -1 : newText.lastIndexOf("\n", previous);
  const lead = boundary - Math.max(leadStart, 0);
  const wanted = newText.slice(boundary - lead, boundary + HEADING_LENGTH);
  const found = oldText.indexOf(wanted, from - lead);
  // Text that starts the new file must also start the old one.
  return found < 0 || (leadStart < 0 && found > 0) ? -1 : found + lead;
}
