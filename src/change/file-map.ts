// What a change did to the entries of one file.

import { partitionPoint } from "../base/collections.js";
import { detached } from "../base/detached.js";
import { type Span, startOfLine } from "../base/positions.js";
import type { MacroTable } from "../c/macro-table.js";
import { OPENER } from "../kdoc/finder.js";
import { type EntryVersion, entryVersionsIn, type Fragment } from "./entry-version.js";
import { type EntryPairing, pairWithinFile } from "./pair-entries.js";
import { diffSegments, type UnchangedSegment } from "./segments.js";

/** One side of a changed file. A file that is absent or unreadable has an empty text. */
export interface FileText {
  path: string;
  text: string;
}

/** Something that stayed in the file, by its offset in each version. */
export interface Anchor {
  before: number;
  after: number;
}

/**
 * It keeps only the edited segments of the two texts, and parses those when they are first needed.
 */
export class FileMap {
  readonly unchanged: UnchangedSegment[];
  private readonly removed: Fragment[];
  private readonly added: Fragment[];
  private pairing: EntryPairing | undefined;
  private anchors: Record<keyof Anchor, Anchor[]> | undefined;

  constructor(
    before: FileText,
    after: FileText,
    private readonly macros: MacroTable,
  ) {
    const { unchanged, removed, added } = diffSegments(before.text, after.text);
    this.unchanged = unchanged;
    this.removed = fragmentsOf(before, removed);
    this.added = fragmentsOf(after, added);
  }

  /**
   * Returns the old offset of a place in the new text, or undefined if the change edited its
   * segment. If `end` is given, all the text up to there must be unedited.
   */
  uneditedOffset(start: number, end = start + 1): number | undefined {
    const { unchanged } = this;
    const segment = unchanged[partitionPoint(unchanged, (each) => each.start <= start) - 1];
    return segment && end <= segment.end ? segment.oldStart + start - segment.start : undefined;
  }

  /** Pairs the edited entries that stayed in this file under their name, and lists the others. */
  entries(): EntryPairing {
    const parse = (fragments: Fragment[]): EntryVersion[] =>
      fragments.flatMap((fragment) => entryVersionsIn(fragment, this.macros));
    return (this.pairing ??= pairWithinFile({
      before: parse(this.removed),
      after: parse(this.added),
    }));
  }

  /** Finds the nearest entries that stayed, at or above an offset in one version and below it. */
  anchorsAround(side: keyof Anchor, offset: number): { above?: Anchor; below?: Anchor } {
    const anchors = (this.anchors ??= this.sortedAnchors())[side];
    const next = partitionPoint(anchors, (anchor) => anchor[side] <= offset);
    return { above: anchors[next - 1], below: anchors[next] };
  }

  private sortedAnchors(): Record<keyof Anchor, Anchor[]> {
    const all = [
      ...this.unchanged.map(({ start, oldStart }) => ({ before: oldStart, after: start })),
      ...this.entries().pairs.map(({ before, after }) => ({
        before: before.start,
        after: after.start,
      })),
    ];
    return {
      before: [...all].sort((a, b) => a.before - b.before),
      after: all.sort((a, b) => a.after - b.after),
    };
  }
}

/** Copies the segments that may hold an entry, so that the whole text need not stay in memory. */
function fragmentsOf({ path, text }: FileText, segments: Span[]): Fragment[] {
  return segments.flatMap(({ start, end }) => {
    const piece = text.slice(start, end);
    if (!piece.includes(OPENER)) return [];
    const lineAbove = detached(text.slice(startOfLine(text, Math.max(start - 1, 0)), start));
    return { path, offset: start, text: detached(piece), lineAbove };
  });
}
