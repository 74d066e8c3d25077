import type { Change } from "../version.js";
import { commitChanges, RENAMES } from "./changes.js";
import { git } from "./git.js";
import type { Repository } from "./repository.js";

/** The lines from `start` up to `end`, which is not one of them. There may be none. */
interface LineRange {
  start: number;
  end: number;
}

/** Some lines of the old version, and the lines that replace them. */
export interface Hunk {
  before: LineRange;
  after: LineRange;
}

export interface AddedLines {
  blob: string;
  /** Undefined for a new file. */
  oldPath: string | undefined;
  hunks: Hunk[];
  /** Each run of added or edited lines, in order. Both ends belong to it. */
  runs: [first: number, last: number][];
}

const HEADER = /^(?:index (\w+\.\.\w+)|@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@)/;
/** Enough for the longest header. The rest of a line is not kept. */
const HEADER_LENGTH = 200;

/** By path, the lines that `commit` has and `parent` lacks. */
export async function addedLines(
  repository: Repository,
  parent: string,
  commit: string,
): Promise<Map<string, AddedLines>> {
  // A patch names its files in a quoted form, but the ids of their blobs are plain.
  const byBlobs = new Map<string, Hunk[]>();
  let hunks: Hunk[] = [];
  let unfinished = "";
  let key = "";
  const onOutput = (chunk: Buffer): void => {
    const lines = (unfinished + chunk.toString("latin1")).split("\n");
    const last = lines.pop()!;
    for (const line of lines) {
      const [, blobs, oldFirst, oldCount, first, count] = HEADER.exec(line) ?? [];
      if (blobs) byBlobs.set((key = blobs), (hunks = []));
      else if (first)
        hunks.push({ before: rangeOf(oldFirst!, oldCount), after: rangeOf(first, count) });
      else if (line.includes("\0")) byBlobs.delete(key);
    }
    if (last.includes("\0")) byBlobs.delete(key);
    unfinished = last.slice(0, HEADER_LENGTH);
  };
  // Attributes such as `-diff` would hide the lines of a text file. A NUL marks a true binary one.
  const options = ["-r", "-p", "-U0", "--text", "--full-index", ...RENAMES];
  await git(repository.folder, ["diff-tree", ...options, parent, commit, "--"], { onOutput });

  const [changes] = await commitChanges(repository, [{ parent, commit }]);
  const entry = ({ before, after }: Change): [string, AddedLines][] => {
    if (!after?.blob || after.isLink) return [];
    const { path, blob } = after;
    const blobs = `${before?.blob ?? "0".repeat(blob.length)}..${blob}`;
    const hunks = byBlobs.get(blobs) ?? [];
    const runs = hunks.flatMap(({ after: { start, end } }): AddedLines["runs"] =>
      start < end ? [[start, end - 1]] : [],
    );
    return [[path, { blob, oldPath: before?.path, hunks, runs }]];
  };
  return new Map(changes!.flatMap(entry));
}

/** For a range of no lines, a hunk's header names the line above it. */
function rangeOf(first: string, count = "1"): LineRange {
  const start = count === "0" ? +first + 1 : +first;
  return { start, end: start + +count };
}
