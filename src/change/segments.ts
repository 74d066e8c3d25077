// Finds the parts of a C file that a change left alone, without parsing any of it.
//
// A file is cut into segments, each from one doc comment up to the next. A segment that both versions
// have holds the same entry with the same body, so only the few others need a closer look.

import { groupBy } from "../base/collections.js";
import { type Span, startOfLine } from "../base/positions.js";
import { nextDocComment } from "../kdoc/finder.js";

/** A doc comment that starts with a tag may describe a member, in the middle of a struct. */
const STARTS_WITH_TAG = /\/\*\*[\s*]*@/y;

/** So much of a segment mostly holds the name in its heading. */
const KEY_LENGTH = 64;

/** A segment of the new version that the old one has too. */
export interface UnchangedSegment extends Span {
  oldStart: number;
}

/** Each list is in the order of its file. */
export interface SegmentDiff {
  unchanged: UnchangedSegment[];
  /** The segments that only the old version has. */
  removed: Span[];
  /** The segments that only the new version has. */
  added: Span[];
}

export function diffSegments(oldText: string, newText: string): SegmentDiff {
  const olds = segmentsOf(oldText);
  // Equal segments pair in order. They are stored last first, as `pop` is cheaper than `shift`.
  const candidates = groupBy([...olds].reverse(), (old) => keyOf(oldText, old));
  const unchanged: UnchangedSegment[] = [];
  const added: Span[] = [];
  const paired = new Set<Span>();
  for (const segment of segmentsOf(newText)) {
    const old = candidates.get(keyOf(newText, segment))?.pop();
    if (old && withLineAbove(oldText, old) === withLineAbove(newText, segment)) {
      paired.add(old);
      unchanged.push({ start: segment.start, end: segment.end, oldStart: old.start });
    } else {
      added.push(segment);
    }
  }
  return { unchanged, added, removed: olds.filter((old) => !paired.has(old)) };
}

/** The text above the first doc comment is a segment too. */
function segmentsOf(text: string): Span[] {
  const segments: Span[] = [];
  let start = 0;
  for (
    let comment = nextDocComment(text, 0);
    comment;
    comment = nextDocComment(text, comment.end)
  ) {
    STARTS_WITH_TAG.lastIndex = comment.start;
    if (comment.start === 0 || STARTS_WITH_TAG.test(text)) continue;
    segments.push({ start, end: comment.start });
    start = comment.start;
  }
  if (start < text.length) segments.push({ start, end: text.length });
  return segments;
}

/**
 * Hashing whole segments would be slow. If two different ones get the same key, they may both be taken
 * for edited. That costs only time, since edited entries are paired later.
 */
function keyOf(text: string, { start, end }: Span): string {
  return text.slice(start, Math.min(start + KEY_LENGTH, end));
}

/** An ignore comment stands on the line above an entry, and to remove it is to edit the entry. */
function withLineAbove(text: string, { start, end }: Span): string {
  return text.slice(startOfLineAbove(text, start), end);
}

export function startOfLineAbove(text: string, lineStart: number): number {
  return lineStart === 0 ? 0 : startOfLine(text, lineStart - 1);
}
