// Finds the file that a wrong path was most likely meant to name.

import { posix } from "node:path";
import { asPrefix, folderOf } from "../base/paths.js";
import { nearest } from "../base/spelling.js";
import type { Listing } from "../tree/tree.js";

/**
 * It looks for a file of the same name in another folder, and then for a similar name in the same
 * folder.
 */
export function likelyPath(files: Listing, path: string): string | undefined {
  const paths = (prefix: string, suffix: string): string[] =>
    files.list(prefix, suffix).map((version) => version.path);
  const [name, folder] = [posix.basename(path), asPrefix(folderOf(path))];
  const namesakes = paths("", name).filter((each) => posix.basename(each) === name);
  if (namesakes.length === 1) return namesakes[0];
  // The ending is left out of the comparison, since a shared `.rst` would make any two short names
  // alike.
  const ending = posix.extname(path);
  const neighbours = paths(folder, ending).filter((each) => folderOf(each) === folderOf(path));
  const near = nearest(
    posix.basename(path, ending),
    neighbours.map((each) => posix.basename(each, ending)),
  );
  return near === undefined ? nearest(path, namesakes) : folder + near + ending;
}
