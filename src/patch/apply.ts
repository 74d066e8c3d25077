// Applies hunks as `git apply` does: a hunk may have moved, but all of its context must match.
// Unlike git, it takes CRLF and LF for the same, since mail and checkouts turn one into the other.

import { applyPatch } from "diff";
import { type Hunk, reversed } from "./hunk.js";

export interface Patched {
  text: string;
  /** How many lines below its stated place each hunk was found. Above it, that is negative. */
  offsets: number[];
}

/**
 * A made-up line that is put before and after the text. A hunk that must touch the start or the end
 * of the file gets it as context, and so cannot apply anywhere else.
 */
const EDGE = "\0";

/**
 * The search gives up after reading the text this many times. In a file whose lines are all
 * identical, it would otherwise take quadratic time.
 */
const MAX_PASSES = 32;

class SearchTooLong extends Error {}

/** Returns null if a hunk does not apply. */
export function apply(text: string, hunks: Hunk[]): Patched | null {
  if (hunks.length === 0) return { text, offsets: [] };
  const lacksNewline = text !== "" && !text.endsWith("\n");
  const placed = hunks.map((hunk) => withEdges(hunk, text.length));
  const last = placed.at(-1)!;
  const offsets: number[] = [];
  // A hunk without old lines is never compared, and moves as far as the hunk before it.
  const passInsertions = (): void => {
    while (placed[offsets.length]?.oldLines === 0) offsets.push(offsets.at(-1) ?? 0);
  };
  passInsertions();
  let matchedLines = 0;
  // The library calls `compareLine` for each line that it tries. That is where the work is counted,
  // and where we learn at which line each hunk matched.
  let allowance = MAX_PASSES * (text.length + 100);
  const compareLine = (
    at: number,
    line: string | undefined,
    _: string,
    inHunk: string,
  ): boolean => {
    const isSame = line !== undefined && isSameLine(line, inHunk);
    if ((allowance -= isSame ? inHunk.length + 1 : 1) < 0) throw new SearchTooLong();
    matchedLines = isSame ? matchedLines + 1 : 0;
    const hunk = placed[offsets.length];
    if (matchedLines === hunk?.oldLines) {
      // The `EDGE` before the text is line 1 here.
      const start = at - matchedLines + (hunk.lines[0] === ` ${EDGE}` ? 1 : 0);
      offsets.push(start - hunks[offsets.length]!.oldStart);
      matchedLines = 0;
      passInsertions();
    }
    return isSame;
  };
  let result: string | false;
  try {
    const names = { oldFileName: "", newFileName: "", oldHeader: "", newHeader: "" };
    result = applyPatch(
      `${EDGE}\n${text}${lacksNewline ? "\n" : ""}${EDGE}`,
      { ...names, hunks: placed },
      { compareLine, autoConvertLineEndings: false },
    );
  } catch (error) {
    if (error instanceof SearchTooLong) return null;
    throw error;
  }
  if (!result || !result.startsWith(`${EDGE}\n`) || !result.endsWith(EDGE)) return null;
  const endsWithoutNewline =
    last.lacksFinalNewline.new || (lacksNewline && !last.lacksFinalNewline.old);
  const withoutEdges = result.slice(`${EDGE}\n`.length, -EDGE.length);
  return { text: endsWithoutNewline ? withoutEdges.slice(0, -1) : withoutEdges, offsets };
}

export function undo(text: string, hunks: Hunk[]): Patched | null {
  return apply(text, hunks.map(reversed));
}

/** Given that some hunk does not apply, finds the index of the first such hunk by binary search. */
export function firstFailingHunk(text: string, hunks: Hunk[]): number {
  let [low, high] = [0, hunks.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (apply(text, hunks.slice(0, middle + 1))) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * A hunk with context on only one side touches the start or the end of the file on the other, and
 * gets `EDGE` as its context there. One with no context at all is from `diff -U0`, and may apply
 * anywhere.
 */
function withEdges(hunk: Hunk, textLength: number): Hunk {
  const [hasLead, hasTail] = [hunk.lines[0], hunk.lines.at(-1)].map((l) => l?.startsWith(" "));
  const lead = hasTail && !hasLead && hunk.oldStart <= 1 ? [` ${EDGE}`] : [];
  const tail = hasLead && !hasTail ? [` ${EDGE}`] : [];
  return {
    ...hunk,
    // The `EDGE` before the text moves each line down by one. A line number beyond the end is cut
    // back, since the library would search all the way from there. No text has more lines than
    // characters.
    oldStart: Math.min(hunk.oldStart, textLength + 2) + 1 - lead.length,
    oldLines: hunk.oldLines + lead.length + tail.length,
    lines: lead.concat(hunk.lines, tail),
  };
}

function isSameLine(a: string, b: string): boolean {
  if (a.length < b.length) return isSameLine(b, a);
  return a === b || (a.length === b.length + 1 && a.endsWith("\r") && a.startsWith(b));
}
