// Files that are tracked and not on disk, as in a sparse checkout.

import { UserError } from "../../base/errors.js";
import { asPrefix, rebasePath } from "../../base/paths.js";
import { findRoot } from "../disk.js";
import { Store } from "../store.js";
import type { Version } from "../version.js";
import { listIndex } from "./file-list.js";
import { mayBeSparse } from "./git-folder.js";
import { git } from "./git.js";
import { nulSeparated } from "./records.js";
import type { Repository } from "./repository.js";

/** A file's bytes from the index, if a sparse checkout left it out; else null. */
export async function readLeftOutFile(folder: string, file: string): Promise<Buffer | null> {
  let bytes: Buffer | null = null;
  await Store.at({ folder, root: folder }).read(await leftOutAt(folder, file), (_, content) => {
    if (content instanceof UserError) throw content;
    bytes = Buffer.from(content);
  });
  return bytes;
}

/** The files that a sparse checkout left out, at or under a path that starts at `folder`. */
export async function leftOutAt(folder: string, given: string): Promise<Version[]> {
  const root = findRoot(folder);
  if (root === null || !mayBeSparse(folder)) return [];
  const wanted = rebasePath(folder, root, given);
  const isWanted = ({ path, isLink }: Version): boolean =>
    !isLink && (path === wanted || path.startsWith(asPrefix(wanted)));
  return (await listIndex(folder)).leftOut().filter(isWanted);
}

/** The files of `HEAD` under some paths, or under any, that ought to be on disk and are not. */
export async function lostFiles({ folder }: Repository, paths: string[]): Promise<string[]> {
  const args = [
    "diff-index",
    "--name-only",
    "-z",
    "--diff-filter=D",
    "--ignore-submodules",
    "HEAD",
  ];
  return nulSeparated(await git(folder, [...args, "--", ...paths.map((p) => `:(literal)${p}`)]));
}
