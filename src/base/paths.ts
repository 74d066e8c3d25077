// Within a run, a path starts at the root, which is the empty one, and has `/` between its parts.

import { isAbsolute, relative, resolve, sep } from "node:path";

/** A path that starts at one folder, as a path from another. */
export function rebasePath(from: string, to: string, path: string): string {
  return relative(to, resolve(from, path)).replaceAll(sep, "/");
}

export function leavesTree(path: string): boolean {
  return path === ".." || path.startsWith("../") || isAbsolute(path);
}

/** Outermost first. */
export function foldersAbove(path: string): string[] {
  const folders = [""];
  for (let slash = 0; (slash = path.indexOf("/", slash + 1)) > 0;) {
    folders.push(path.slice(0, slash));
  }
  return folders;
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** What the paths in a folder start with. */
export function asPrefix(folder: string): string {
  return folder === "" ? "" : `${folder}/`;
}
