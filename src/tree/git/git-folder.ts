// A look into `.git` tells whether a clone is an unusual one, and spares the others a process.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { onDisk } from "../../base/file-names.js";
import { findRoot, isGone } from "../disk.js";

/** Whether the work tree may lack files that are tracked. */
export function mayBeSparse(folder: string): boolean {
  return !isGone(resolve(gitFolder(folder), "info/sparse-checkout"));
}

/** Whether the clone may lack objects, which git then fetches as they are needed. */
export function mayBePartial(folder: string): boolean {
  const own = gitFolder(folder);
  const shared = resolve(own, textOf(own, "commondir") ?? "");
  const config = textOf(shared, "config");
  return config === null || /promisor|partialclone/i.test(config);
}

/** With no `.git` above it, the folder is taken for a bare repository. */
function gitFolder(folder: string): string {
  if (process.env.GIT_DIR) return resolve(folder, process.env.GIT_DIR);
  const root = findRoot(folder);
  if (root === null) return folder;
  // In a linked work tree or a submodule, it is a file that names the folder.
  return resolve(root, textOf(root, ".git")?.replace(/^gitdir: /, "") ?? ".git");
}

function textOf(folder: string, name: string): string | null {
  try {
    return readFileSync(onDisk(resolve(folder, name)), "utf8").trimEnd();
  } catch {
    return null;
  }
}
