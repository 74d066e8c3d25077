// What changed between two states. Plumbing commands only: they ignore the user's diff settings
// and never write the index.

import { UserError } from "../../base/errors.js";
import { isGone } from "../disk.js";
import type { Change } from "../version.js";
import { git } from "./git.js";
import { nulSeparated, versionOf } from "./records.js";
import type { Repository } from "./repository.js";

/** Rename detection is quadratic. Past its limit, entries are still followed by their symbols. */
export const RENAMES = ["-M", "-l1000"];
const UNMERGED = "it has a merge conflict; resolve it, and stage the file with 'git add'";
const RAW_DIFF = ["--raw", "-z", "--no-abbrev"];
/** To look into a submodule's work tree would take long, and the index tells where they are. */
const AGAINST_INDEX = [...RAW_DIFF, ...RENAMES, "--ignore-submodules"];

export async function stagedChanges({ folder }: Repository, base: string): Promise<Change[]> {
  const args = ["diff-index", "--cached", "--ita-invisible-in-index", ...AGAINST_INDEX, base, "--"];
  return parseRawDiffs(nulSeparated(await git(folder, args)))[0]!;
}

/** May hold files whose content is unchanged, since only their time stamps are looked at. */
export async function workTreeChanges(
  { folder, root }: Repository,
  base: string,
): Promise<Change[]> {
  const listUntracked = ["ls-files", "-z", "--others", "--exclude-standard", "--full-name", ":/"];
  const [diff, untracked] = await Promise.all([
    git(folder, ["diff-index", ...AGAINST_INDEX, base, "--"]),
    git(folder, listUntracked),
  ]);
  const changes = parseRawDiffs(nulSeparated(diff))[0]!;
  // In looking for renames, git gives ids to files on disk that it has not stored.
  for (const { after } of changes) if (after && !isGone(`${root}/${after.path}`)) after.blob = null;
  const byOldPath = new Map(changes.map((change) => [change.before?.path, change]));
  for (const path of nulSeparated(untracked)) {
    const after = { path, blob: null };
    // After `git rm --cached`, a file is both deleted and untracked.
    const deleted = byOldPath.get(path);
    if (deleted && !deleted.after) deleted.after = after;
    else changes.push({ before: null, after });
  }
  return changes;
}

/** Lists the tracked files whose time stamp or size on disk is not the one that the index has. */
export async function touchedFiles(folder: string): Promise<string[]> {
  return nulSeparated(
    await git(folder, ["diff-files", "--name-only", "-z", "--ignore-submodules"]),
  );
}

/** The changes for each pair of commits, from one process. A null parent stands for nothing. */
export async function commitChanges(
  { folder }: Repository,
  pairs: { parent: string | null; commit: string }[],
  { findsRenames = true } = {},
): Promise<Change[][]> {
  if (pairs.length === 0) return [];
  const input = pairs
    .map(({ parent, commit }) => `${commit}${parent ? ` ${parent}` : ""}\n`)
    .join("");
  const renames = findsRenames ? RENAMES : ["--no-renames"];
  const args = ["diff-tree", "--stdin", "--always", "--root", "-r", ...RAW_DIFF, ...renames];
  return parseRawDiffs(nulSeparated(await git(folder, args, { input }))).slice(1);
}

/** Each commit id in the output starts another list. */
export function parseRawDiffs(fields: string[]): Change[][] {
  const diffs: Change[][] = [[]];
  for (let at = 0; at < fields.length;) {
    const header = fields[at++]!;
    if (!header.startsWith(":")) {
      diffs.push([]);
      continue;
    }
    const [oldMode, newMode, oldBlob, newBlob, status] = header.slice(1).split(" ");
    const oldPath = fields[at++]!;
    const newPath = status!.startsWith("R") ? fields[at++]! : oldPath;
    const after =
      status === "U"
        ? { path: newPath, blob: null, content: new UserError(UNMERGED) }
        : versionOf(newMode!, newBlob!, newPath);
    diffs.at(-1)!.push({ before: versionOf(oldMode!, oldBlob!, oldPath), after });
  }
  return diffs;
}
