import type { Change } from "../version.js";
import { commitChanges, RENAMES } from "./changes.js";
import { git } from "./git.js";
import type { Repository } from "./repository.js";

export interface AddedLines {
  blob: string;
  /** Each run of added or edited lines, in order. Both ends belong to it. */
  runs: [first: number, last: number][];
}

const HEADER = /^(?:index (\w+\.\.\w+)|@@ -\S+ \+(\d+)(?:,(\d+))? @@)/;
/** Enough for the longest header. The rest of a line is not kept. */
const HEADER_LENGTH = 200;

/** By path, the lines that `commit` has and `parent` lacks. */
export async function addedLines(
  repository: Repository,
  parent: string,
  commit: string,
): Promise<Map<string, AddedLines>> {
  // A patch names its files in a quoted form, but the ids of their blobs are plain.
  const byBlobs = new Map<string, AddedLines["runs"]>();
  let runs: AddedLines["runs"] = [];
  let unfinished = "";
  let key = "";
  const onOutput = (chunk: Buffer): void => {
    const lines = (unfinished + chunk.toString("latin1")).split("\n");
    const last = lines.pop()!;
    for (const line of lines) {
      const [, blobs, first, count = "1"] = HEADER.exec(line) ?? [];
      if (blobs) byBlobs.set((key = blobs), (runs = []));
      else if (first && count !== "0") runs.push([+first, +first + +count - 1]);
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
    return [[path, { blob, runs: byBlobs.get(blobs) ?? [] }]];
  };
  return new Map(changes!.flatMap(entry));
}
