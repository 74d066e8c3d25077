// Explains a finding in a document by what the change did to the C files. If a directive asks for a
// name that is gone, this says whether its comment was renamed, moved or deleted, and on which
// line.

import { posix } from "node:path";
import { groupBy, memoize } from "../../base/collections.js";
import type { Location } from "../../base/fault.js";
import { isCFile } from "../../base/file-names.js";
import { endOfLine, type Span, startOfLine } from "../../base/positions.js";
import type { EntryMap } from "../../change/entry-map.js";
import type { EntryVersion } from "../../change/entry-version.js";
import type { Anchor } from "../../change/file-map.js";
import type { EntryPair } from "../../change/pair-entries.js";
import type { HeadedComment } from "../../kdoc/headed-comments.js";
import type { Project } from "../../project/project.js";
import { manualOf } from "./manual.js";
import { SOURCE, type SourceFile } from "./source-file.js";

/** Both versions of a changed source file. */
interface EditedFile {
  /** Null for a new file. */
  before: { path: string; source: SourceFile } | null;
  after: SourceFile;
}

/** It reads every changed source file, so call it only once there is a fault to explain. */
export const editsOf = memoize(async (project: Project): Promise<Edits> => {
  const { change } = project.focus;
  if (!change) return new Edits(new Map(), new Map(), null);
  const named = await (await manualOf(project)).directivesNaming(change.paths);
  const inManual = new Set(named.map(({ path }) => path));
  const paths = [...change.paths].filter((path) => isCFile(path) || inManual.has(path));
  const news = await project.facts(SOURCE, paths);
  const olds = await change.before.facts(SOURCE, paths);
  const edited = new Map<string, EditedFile>();
  for (const { before, after } of change.map.changes) {
    const [old, now] = [before && olds.get(before.path), after && news.get(after.path)];
    if (now)
      edited.set(after!.path, {
        before: old ? { path: before!.path, source: old } : null,
        after: now,
      });
  }
  return new Edits(edited, olds, await change.map.entriesIn(paths));
});

/** Each `path` is the one that a file has now. */
export class Edits {
  /** The comments that are new to their file under their name, by that name. */
  private readonly arrivals: Map<string | null, EntryVersion[]>;

  constructor(
    private readonly edited: Map<string, EditedFile>,
    private readonly oldSources: Map<string, SourceFile>,
    /** Null if the run has no base. */
    private readonly entries: EntryMap | null,
  ) {
    const hasArrived = ({ before, after }: EntryPair): boolean =>
      before.path !== after.path || before.documentedName !== after.documentedName;
    const moved = entries?.pairs.filter(hasArrived).map(({ after }) => after) ?? [];
    this.arrivals = groupBy([...moved, ...(entries?.added ?? [])], (entry) => entry.documentedName);
  }

  has(path: string): boolean {
    return this.edited.has(path);
  }

  before(path: string): SourceFile | null {
    return this.edited.get(path)?.before?.source ?? null;
  }

  /** Returns where the change put a comment on `name`, if it moved or added one. */
  newHomeOf(name: string): Location | undefined {
    const [entry] = this.arrivals.get(name) ?? [];
    const comment = entry && this.commentOf(entry);
    return comment && { path: entry.path, at: comment.nameAt };
  }

  /** Returns the comment in the same file that continues the old one on `name`. */
  successorOf(path: string, name: string): HeadedComment | undefined {
    const before = this.edited.get(path)?.before;
    const [old] = before?.source.named(name) ?? [];
    const entry = old && this.entries!.successorOf({ path: before!.path, start: old.start });
    return entry?.path === path ? this.commentOf(entry) : undefined;
  }

  /** For a path that has no file now, whether it was the change that removed it. */
  hasRemoved(path: string): boolean {
    return this.oldSources.has(path);
  }

  /**
   * Returns the new file that took the place of a removed one. git sees no rename if that file is
   * not staged yet or was largely rewritten. Then its first comment, or else its name, gives it
   * away.
   */
  replacementOf(path: string): string | undefined {
    const added = [...this.edited].filter(([, { before }]) => !before).map(([each]) => each);
    const [first] = this.oldSources.get(path)?.comments ?? [];
    const moved = first && this.entries!.successorOf({ path, start: first.start });
    return (
      added.find((each) => each === moved?.path) ??
      added.find((each) => posix.basename(each) === posix.basename(path))
    );
  }

  /** Returns a line to point at for a file that was added or moved. An edited line is preferred. */
  arrivalOf(path: string): Location | undefined {
    const text = this.edited.get(path)?.after.text;
    if (text === undefined) return undefined;
    return this.editAt(path) ?? { path, at: lineAround(text, 0) };
  }

  /**
   * Returns the first line that the change edited in a file or, given an old comment, near that.
   */
  editAt(path: string, old?: HeadedComment): Location | undefined {
    const file = this.edited.get(path);
    const from = old && this.entries?.anchorAbove(path, old.start);
    return file && firstEdit(file.before?.source.text ?? "", file.after.text, path, from);
  }

  private commentOf({ path, start, documentedName }: EntryVersion): HeadedComment | undefined {
    const namesakes = this.edited.get(path)?.after.named(documentedName ?? "");
    return namesakes?.find((comment) => comment.start === start);
  }
}

/** Returns the first line in which two texts differ, reading on from a place that both have. */
export function firstEdit(
  before: string,
  after: string,
  path: string,
  from: Anchor = { before: 0, after: 0 },
): Location | undefined {
  if (before === after) return undefined;
  let equal = 0;
  while (
    from.after + equal < after.length &&
    before[from.before + equal] === after[from.after + equal]
  )
    equal++;
  return { path, at: lineAround(after, from.after + equal) };
}

function lineAround(text: string, offset: number): Span {
  const start = startOfLine(text, Math.max(Math.min(offset, text.length - 1), 0));
  return { start, end: endOfLine(text, start) };
}
