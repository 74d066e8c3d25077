// What a change did to the sources, for a finding in a document to name its cause and its remedy.

import { groupBy } from "../../base/collections.js";
import { endOfLine, type Span } from "../../base/positions.js";
import { type File, type Place, placeOfName } from "./inclusion.js";
import type { Comment, SourceFile } from "./source-file.js";

/** A changed source, under its present path. */
export interface Edited {
  path: string;
  /** Null for a new file. */
  before: SourceFile | null;
  after: SourceFile;
}

/** Enough of the text above a comment to find its place again. */
const CONTEXT_LENGTH = 120;

export class Edits {
  private readonly byPath: Map<string, Edited>;
  private gains: Map<string, Place[]> | undefined;
  private readonly successors = new Map<Edited, Map<string, Comment>>();

  constructor(edited: Edited[]) {
    this.byPath = new Map(edited.map((each) => [each.path, each]));
  }

  has(path: string): boolean {
    return this.byPath.has(path);
  }

  before(path: string): SourceFile | null {
    return this.byPath.get(path)?.before ?? null;
  }

  /** Where a file has a comment on `name` that it had not before. */
  newHomeOf(name: string): Place | undefined {
    this.gains ??= groupBy(
      [...this.byPath.values()].flatMap(({ path, before, after }) =>
        after.comments
          .filter((comment) => !before?.named(comment.name).length)
          .map((comment) => ({ ...placeOfName(path, after, comment), name: comment.name })),
      ),
      (place) => place.name,
    );
    return this.gains.get(name)?.[0];
  }

  /** A place that stands for a file that was added or moved: an edited line, if it has one. */
  arrivalOf(path: string): Place | undefined {
    const text = this.byPath.get(path)?.after.text;
    if (text === undefined) return undefined;
    return this.editAt(path) ?? { path, text, at: lineAround(text, 0) };
  }

  /** The comment that has taken the place of the one on `name`. */
  successorOf(path: string, name: string): Comment | undefined {
    const edited = this.byPath.get(path);
    if (!edited?.before) return undefined;
    if (!this.successors.has(edited)) {
      this.successors.set(edited, successorsIn(edited.before, edited.after));
    }
    return this.successors.get(edited)!.get(name);
  }

  /** The first line that the change edited at or after an old comment, or else in the file. */
  editAt(path: string, old?: Comment): Place | undefined {
    const edited = this.byPath.get(path);
    return edited && firstEdit(edited.before?.text ?? "", { path, text: edited.after.text }, old);
  }
}

/** The first line of a file that differs from its old text, from about `old` on. */
export function firstEdit(before: string, file: File, old?: Span): Place | undefined {
  const after = file.text;
  if (before === after) return undefined;
  let [from, to] = [0, 0];
  if (old) {
    const contextStart = Math.max(old.start - CONTEXT_LENGTH, 0);
    const context = before.slice(contextStart, old.start);
    const found = after.indexOf(context);
    if (found >= 0 && before.indexOf(context) === contextStart) [from, to] = [contextStart, found];
  }
  for (; to < after.length && before[from] === after[to]; to++) from++;
  return { ...file, at: lineAround(after, to) };
}

function lineAround(text: string, offset: number): Span {
  const inside = Math.min(offset, text.length - 1);
  const start = inside > 0 ? text.lastIndexOf("\n", inside - 1) + 1 : 0;
  return { start, end: endOfLine(text, start) };
}

/** Pairs lost and gained comments where as many of each, and of the same kinds, follow one that stayed. */
function successorsIn(before: SourceFile, after: SourceFile): Map<string, Comment> {
  const gained = runsOnlyIn(after, before);
  const successors = new Map<string, Comment>();
  for (const [anchor, lost] of runsOnlyIn(before, after)) {
    const run = gained.get(anchor) ?? [];
    for (const kind of new Set(lost.map((comment) => comment.kind))) {
      const [olds, news] = [lost, run].map((all) => all.filter((each) => each.kind === kind));
      if (olds!.length !== news!.length) continue;
      for (const [index, { name }] of olds!.entries()) successors.set(name, news![index]!);
    }
  }
  return successors;
}

/** The comments whose names the other version lacks, by the shared name before them. */
function runsOnlyIn(file: SourceFile, other: SourceFile): Map<string | null, Comment[]> {
  const runs = new Map<string | null, Comment[]>();
  let anchor: string | null = null;
  for (const comment of file.comments) {
    if (other.named(comment.name).length > 0) anchor = comment.name;
    else if (runs.has(anchor)) runs.get(anchor)!.push(comment);
    else runs.set(anchor, [comment]);
  }
  return runs;
}
