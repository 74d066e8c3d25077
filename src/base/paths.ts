// Within a run, every path is relative to the repository's root and has `/` between its parts, on
// Windows too. The root itself is the empty path.

import { isAbsolute, relative, resolve, sep } from "node:path";

/** Takes a path that is relative to the folder `from`, and makes it relative to the folder `to`. */
export function rebasePath(from: string, to: string, path: string): string {
  return relative(to, resolve(from, path)).replaceAll(sep, "/");
}

/** Whether a path that should be relative to the root points outside it. */
export function leavesTree(path: string): boolean {
  return path === ".." || path.startsWith("../") || isAbsolute(path);
}

/** For `a/b/c.h`, returns the root, `a` and `a/b`. */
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

/** Returns what every path in a folder starts with: `lib/` for `lib`, and nothing for the root. */
export function asPrefix(folder: string): string {
  return folder === "" ? "" : `${folder}/`;
}
