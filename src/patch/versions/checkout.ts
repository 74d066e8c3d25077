// Finds the files on disk that a patch names. A patch comes from a stranger, so no name in it may
// lead to a file outside the root.

import type { Stats } from "node:fs";
import { resolve } from "node:path";
import { leavesTree, rebasePath } from "../../base/paths.js";
import { realPath, statusOf } from "../../tree/disk.js";
import type { Version } from "../../tree/version.js";
import type { FileDiff } from "../diff.js";
import type { Locate } from "../edits.js";

export class Checkout {
  private readonly realRoot: string;

  constructor(private readonly root: string) {
    this.realRoot = realPath(root);
  }

  /** Returns undefined if the tree has no regular file at that path. */
  versionAt(path: string): Version | undefined {
    const found = this.find(path);
    return found?.status?.isFile() ? { path: found.real, blob: null } : undefined;
  }

  /**
   * Makes a function that says which paths a diff means. The paths in the diffs may start at the
   * root or at the current `folder`, and the one that has more of the files is taken. In a tie,
   * git's diffs start at the root, as for `git am`, and others at the current folder, as for
   * `patch`.
   */
  locator(folder: string, diffs: FileDiff[]): Locate {
    const { root } = this;
    const place = (start: string, name: string): string => rebasePath(start, root, name);
    const filesAt = (start: string): number =>
      diffs.filter(({ source, paths }) =>
        [source ?? [], paths].flat().some((name) => this.isFile(place(start, name))),
      ).length;
    const [usual, other] = diffs.some(({ isGit }) => isGit) ? [root, folder] : [folder, root];
    const start = usual !== other && filesAt(other) > filesAt(usual) ? other : usual;

    return (diff, isKnown) => {
      const paths = diff.paths.map((name) => place(start, name));
      const path = paths.length > 1 ? this.choose(paths, isKnown, diff.wasFile) : (paths[0] ?? "");
      const source = diff.source === undefined ? path : place(start, diff.source);
      return { from: diff.wasFile ? source : null, to: diff.isFile ? path : null };
    };
  }

  /**
   * Picks one of the paths that a diff may mean. It prefers one that exists or that an earlier diff
   * had.
   */
  private choose(paths: string[], isKnown: (path: string) => boolean, wasFile: boolean): string {
    const hasFolder = (path: string): boolean =>
      this.find(path.slice(0, path.lastIndexOf("/") + 1) || "..") !== undefined;
    return (
      paths.find((path) => isKnown(path) || (wasFile && this.isFile(path))) ??
      // A new file does not exist yet, so the path whose folder exists is taken.
      (wasFile || !paths[0]!.includes("/") ? undefined : paths.find(hasFolder)) ??
      paths[0]!
    );
  }

  private isFile(path: string): boolean {
    return this.versionAt(path) !== undefined;
  }

  private find(path: string): { real: string; status: Stats | undefined } | undefined {
    if (leavesTree(path)) return undefined;
    try {
      const real = rebasePath(this.realRoot, this.realRoot, realPath(resolve(this.root, path)));
      // A symbolic link in the path may lead out of the tree.
      if (leavesTree(real)) return undefined;
      return { real, status: statusOf(resolve(this.root, real)) };
    } catch {
      return undefined;
    }
  }
}
