// Which project a buffer belongs to.

import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { leavesTree, rebasePath } from "../base/paths.js";
import { CONFIG_FILE } from "../run/config/config.js";
import { findRoot, isGone, realPath, statusOf } from "../tree/disk.js";

interface Place {
  root: string;
  /** From the root. Null for a buffer without a file. */
  path: string | null;
}

/** `folders` are those that the editor has open, the main one first. */
export function placeOf(uri: string, folders: string[]): Place {
  const file = fileOf(uri);
  if (file === null || statusOf(file)?.isDirectory()) {
    return { root: rootOf(folders[0]!, folders), path: null };
  }
  const root = rootOf(dirname(file), folders);
  return { root, path: rebasePath(root, root, file) };
}

/** Without symbolic links, as git knows it. Null for an address that is no file's. */
export function fileOf(uri: string): string | null {
  try {
    return resolved(fileURLToPath(uri));
  } catch {
    return null;
  }
}

/** A new file is not on disk yet, and nor need its folder be. */
function resolved(path: string): string {
  return statusOf(path) ? realPath(path) : join(resolved(dirname(path)), basename(path));
}

/** Outside git, the command starts from where it is run. An editor may be started anywhere. */
function rootOf(folder: string, folders: string[]): string {
  const holdsIt = (other: string): boolean => !leavesTree(rebasePath(folder, other, ""));
  return findRoot(folder) ?? configuredFolder(folder) ?? folders.find(holdsIt) ?? folder;
}

function configuredFolder(folder: string): string | null {
  if (!isGone(join(folder, CONFIG_FILE))) return folder;
  return dirname(folder) === folder ? null : configuredFolder(dirname(folder));
}
