// Finds the file that a wrong path was most likely meant to name.

import { posix } from "node:path";
import { getOrInsert, groupBy, memoize } from "../base/collections.js";
import { NameList } from "../base/name-list.js";
import { asPrefix, folderOf } from "../base/paths.js";
import { nearest } from "../base/spelling.js";
import type { Listing } from "../tree/tree.js";

/** The files that have one ending. */
interface FilesOfKind {
  byName: Map<string, string[]>;
  /** The names are without the ending, since a shared `.rst` would make any two short ones alike. */
  byFolder: Map<string, NameList>;
}

/** A tree is listed once for each ending and top folder, however many paths are wrong. */
const listedIn = memoize<Listing, [], Map<string, FilesOfKind>>(() => new Map());

function filesOfKind(files: Listing, top: string, ending: string): FilesOfKind {
  return getOrInsert(listedIn(files), `${top}\0${ending}`, () => {
    const paths = files.list(top, ending).map(({ path }) => path);
    const listOf = (some: string[]): NameList =>
      new NameList(some.map((path) => posix.basename(path, ending)));
    return {
      byName: groupBy(paths, (path) => posix.basename(path)),
      byFolder: new Map([...groupBy(paths, folderOf)].map(([at, some]) => [at, listOf(some)])),
    };
  });
}

/**
 * It looks for a file of the same name in another folder, and then for a similar name in the same
 * folder. Only paths that start with `top` are considered.
 */
export function likelyPath(files: Listing, path: string, top = ""): string | undefined {
  const ending = posix.extname(path);
  const { byName, byFolder } = filesOfKind(files, top, ending);
  const namesakes = byName.get(posix.basename(path)) ?? [];
  if (namesakes.length === 1) return namesakes[0];
  const [folder, stem] = [folderOf(path), posix.basename(path, ending)];
  const near = nearest(stem, byFolder.get(folder)?.similarTo(stem) ?? []);
  return near === undefined ? nearest(path, namesakes) : asPrefix(folder) + near + ending;
}
