// The installed hook asks git for the staged changes and the contents of the C files while Node is
// starting, and pipes the answers in. For most commits, Node then starts no process. The input is
//
//   the lines of `git diff --cached --raw`, NUL,
//   the records of `git ls-files -z --stage` if they may be needed, NUL,
//   the output of `git cat-file --batch`
//
// git is asked for whatever is missing from it.

import { existsSync, readSync } from "node:fs";
import { resolve } from "node:path";
import { isCFile } from "../base/file-names.js";
import { BatchParser } from "../tree/git/blobs.js";
import { parseRawDiffs } from "../tree/git/changes.js";
import { FileList } from "../tree/git/file-list.js";
import { Store } from "../tree/store.js";
import { sideOf, Tree } from "../tree/tree.js";
import { folderTree, indexTree } from "../tree/trees.js";
import { narrowingPaths } from "./narrowing.js";
import type { OpenTarget } from "./target.js";

/**
 * Names the format, so that installed hooks keep working. The first has only the changes to C
 * files, and the blobs.
 */
const VARIABLE = "KDOC_LINT_READ_AHEAD";
const ONLY_C_FILES = "1";
const ALL_FILES = "2";
/**
 * A larger commit takes so long that git's start does not matter, and 32 MiB would set off a
 * collection.
 */
const MAX_BYTES = 24 * 1024 * 1024;

/** The index against `HEAD`, or null if nothing was piped in that can be used. */
export function openHookInput(
  folder: string,
  askGit: () => Promise<OpenTarget>,
): OpenTarget | null {
  const format = process.env[VARIABLE];
  const has = (name: string): boolean =>
    existsSync(resolve(folder, process.env.GIT_DIR ?? ".git", name));
  if ((format !== ONLY_C_FILES && format !== ALL_FILES) || !has("HEAD") || has("MERGE_HEAD"))
    return null;
  const input = readInput();
  const end = input.indexOf(0);
  const diff = input.toString("latin1", 0, Math.max(end, 0));
  // A name in quotes or beyond ASCII would need decoding, and is rare enough to leave to `-z`.
  if (!diff.startsWith(":") || /["\x80-\xff]/.test(diff)) return null;
  const changes = parseRawDiffs(diff.split(/[\t\n]/))[0]!;
  // The hook does not look for renames.
  const mayHaveDeleted = format === ONLY_C_FILES || changes.some(({ after }) => !after);
  if (mayHaveDeleted && changes.some(({ before }) => !before)) return null;

  const indexEnd = format === ONLY_C_FILES ? end : input.indexOf("\0\0", end) + 1;
  if (indexEnd === 0) return null;
  const index = input.subarray(end + 1, indexEnd);

  // git runs a hook in the root.
  const store = Store.at({ root: folder, folder });
  new BatchParser((id, content) => {
    if (Buffer.isBuffer(content)) store.kept.set(id, content);
  }).push(input.subarray(indexEnd + 1));
  return {
    root: folder,
    hasBase: true,
    async revisions(context) {
      const needsAll = context.settings.projectRules.length > 0 || !context.paths.every(isCFile);
      if (format === ONLY_C_FILES && needsAll) return (await askGit()).revisions(context);
      const named = narrowingPaths(context, () => []);
      const inIndex = indexTree(store, folder);
      const tree = new Tree(store, (only) => {
        if (index.length > 0) return Promise.resolve(new FileList(index));
        // For a few files that the commit does not change, a look at the disk spares a git process.
        return only
          ? folderTree(store, []).overlaidBy(sideOf(changes, "after")).filesAt(only)
          : inIndex.files();
      });
      return [{ tree, parents: [changes], named }];
    },
  };
}

function readInput(): Buffer {
  const room = Buffer.allocUnsafeSlow(MAX_BYTES);
  let length = 0;
  try {
    for (let count; (count = readSync(0, room, length, MAX_BYTES - length, null)) > 0;)
      length += count;
  } catch {
    // What has come so far still holds.
  }
  return room.subarray(0, length);
}
