// Files that are tracked and not on disk, as in a sparse checkout.

import { relative, resolve, sep } from "node:path";
import { UserError } from "../../base/errors.js";
import { readBlobs } from "./blobs.js";
import { git, tryGit } from "./git.js";
import { mayBeSparse } from "./git-folder.js";
import { isRegularFile, nulSeparated } from "./records.js";
import type { Repository } from "./repository.js";

/** A file's bytes from the index, if a sparse checkout left it out; else null. */
export async function readLeftOutFile(folder: string, file: string): Promise<Buffer | null> {
  const path = relative(folder, resolve(folder, file)).replaceAll(sep, "/");
  const blob = (await leftOutAt(folder, path)).get(path);
  if (blob === undefined) return null;
  let bytes: Buffer | null = null;
  await readBlobs(folder, [blob], (_id, content) => {
    if (content instanceof UserError) throw content;
    bytes = Buffer.from(content);
  });
  return bytes;
}

/** Whether a sparse checkout left out that file, or any in that folder. */
export async function isLeftOut(folder: string, path: string): Promise<boolean> {
  return (await leftOutAt(folder, path)).size > 0;
}

/** The blob of each such file at or under a path, by its path from the folder. */
async function leftOutAt(folder: string, path: string): Promise<Map<string, string>> {
  const blobs = new Map<string, string>();
  if (!mayBeSparse(folder)) return blobs;
  // It fails for a path outside the repository, where nothing is left out.
  const { stdout } = await tryGit(folder, ["ls-files", "-zt", "--stage", `:(literal)${path}`]);
  for (const record of nulSeparated(stdout)) {
    const tab = record.indexOf("\t");
    const [tag, mode, blob] = record.slice(0, tab).split(" ");
    if (tag === "S" && isRegularFile(mode!)) blobs.set(record.slice(tab + 1), blob!);
  }
  return blobs;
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
