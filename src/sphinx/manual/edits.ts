// What a change did to the sources, for a finding in a document to name its cause and its remedy.

import { posix } from "node:path";
import { getOrInsert, groupBy, memoize } from "../../base/collections.js";
import type { Location } from "../../base/fault.js";
import { isCFile } from "../../base/file-names.js";
import { endOfLine, type Span, startOfLine } from "../../base/positions.js";
import type { HeadedComment } from "../../kdoc/headed-comments.js";
import type { Project } from "../../project/project.js";
import { manualOf } from "./manual.js";
import { SOURCE, type SourceFile } from "./source-file.js";

/** A changed source, under its present path. */
interface Edited {
  path: string;
  /** Null for a new file. */
  before: SourceFile | null;
  after: SourceFile;
}

/** Enough of the text above a comment to find its place again. */
const CONTEXT_LENGTH = 120;

/** Reads every changed source, so it should wait until there is a fault to explain. */
export const editsOf = memoize(async (project: Project): Promise<Edits> => {
  const { change } = project.focus;
  if (!change) return new Edits([], new Map());
  const named = await (await manualOf(project)).directivesNaming(change.paths);
  const others = new Set(named.map(({ path }) => path));
  const sources = [...change.paths].filter((path) => isCFile(path) || others.has(path));
  const news = await project.facts(SOURCE, sources);
  const olds = await change.before.facts(SOURCE, sources);
  const edited = change.changes.flatMap(({ before, after }) => {
    const [old, source] = [before && olds.get(before.path), after && news.get(after.path)];
    return after && source ? { path: after.path, before: old ?? null, after: source } : [];
  });
  return new Edits(edited, olds);
});

export class Edits {
  private readonly byPath: Map<string, Edited>;
  private gains: Map<string, Location[]> | undefined;
  private readonly successors = new Map<Edited, Map<string, HeadedComment>>();

  constructor(
    edited: Edited[],
    private readonly olds: Map<string, SourceFile>,
  ) {
    this.byPath = new Map(edited.map((each) => [each.path, each]));
  }

  has(path: string): boolean {
    return this.byPath.has(path);
  }

  before(path: string): SourceFile | null {
    return this.byPath.get(path)?.before ?? null;
  }

  /** Where a file has a comment on `name` that it had not before. */
  newHomeOf(name: string): Location | undefined {
    this.gains ??= groupBy(
      [...this.byPath.values()].flatMap(({ path, before, after }) =>
        after.comments
          .filter((comment) => !before?.named(comment.name).length)
          .map((comment) => ({ path, at: comment.nameAt, name: comment.name })),
      ),
      (place) => place.name,
    );
    return this.gains.get(name)?.[0];
  }

  /** Whether the change took away a source at a path that has none now. */
  hasRemoved(path: string): boolean {
    return this.olds.has(path);
  }

  /** Where such a file went. git sees no rename in one that is not yet added, or was also rewritten. */
  heirOf(path: string): string | undefined {
    const added = [...this.byPath.values()].filter(({ before }) => !before);
    const [first] = this.olds.get(path)?.comments ?? [];
    const heir = first && added.find(({ after }) => after.named(first.name).length > 0);
    return (heir ?? added.find((each) => posix.basename(each.path) === posix.basename(path)))?.path;
  }

  /** A place that stands for a file that was added or moved: an edited line, if it has one. */
  arrivalOf(path: string): Location | undefined {
    const text = this.byPath.get(path)?.after.text;
    if (text === undefined) return undefined;
    return this.editAt(path) ?? { path, at: lineAround(text, 0) };
  }

  /** The comment that has taken the place of the one on `name`. */
  successorOf(path: string, name: string): HeadedComment | undefined {
    const edited = this.byPath.get(path);
    if (!edited?.before) return undefined;
    return getOrInsert(this.successors, edited, () =>
      successorsIn(edited.before!, edited.after),
    ).get(name);
  }

  /** The first line that the change edited at or after an old comment, or else in the file. */
  editAt(path: string, old?: HeadedComment): Location | undefined {
    const edited = this.byPath.get(path);
    return edited && firstEdit(edited.before?.text ?? "", edited.after.text, path, old);
  }
}

/** The first line of a file that differs from its old text, from about `old` on. */
export function firstEdit(
  before: string,
  after: string,
  path: string,
  old?: Span,
): Location | undefined {
  if (before === after) return undefined;
  let [from, to] = [0, 0];
  if (old) {
    const contextStart = Math.max(old.start - CONTEXT_LENGTH, 0);
    const context = before.slice(contextStart, old.start);
    const found = after.indexOf(context);
    if (found >= 0 && before.indexOf(context) === contextStart) [from, to] = [contextStart, found];
  }
  for (; to < after.length && before[from] === after[to]; to++) from++;
  return { path, at: lineAround(after, to) };
}

function lineAround(text: string, offset: number): Span {
  const start = startOfLine(text, Math.max(Math.min(offset, text.length - 1), 0));
  return { start, end: endOfLine(text, start) };
}

/** Pairs lost and gained comments where as many of each, and of the same kinds, follow one that stayed. */
function successorsIn(before: SourceFile, after: SourceFile): Map<string, HeadedComment> {
  const gained = runsOnlyIn(after, before);
  const successors = new Map<string, HeadedComment>();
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
function runsOnlyIn(file: SourceFile, other: SourceFile): Map<string | null, HeadedComment[]> {
  const runs = new Map<string | null, HeadedComment[]>();
  let anchor: string | null = null;
  for (const comment of file.comments) {
    if (other.named(comment.name).length > 0) anchor = comment.name;
    else getOrInsert(runs, anchor, () => []).push(comment);
  }
  return runs;
}
