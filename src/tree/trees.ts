// The places where a tree can be. `folder` is where git is run.

import { lstatSync } from "node:fs";
import { getOrInsert } from "../base/collections.js";
import { asPrefix, foldersAbove, rebasePath } from "../base/paths.js";
import { findRoot, isGone, isLink, statusOf } from "./disk.js";
import { touchedFiles } from "./git/changes.js";
import { type FileList, listCommit, listIndex } from "./git/file-list.js";
import { mayBeSparse } from "./git/git-folder.js";
import type { Store } from "./store.js";
import {
  isVersion,
  type Listing,
  type Lookup,
  overlaid,
  overlayOf,
  type TrackedFiles,
  Tree,
} from "./tree.js";
import type { Version } from "./version.js";
import { walkFolder } from "./walk.js";

export function commitTree(store: Store, folder: string, commit: string): Tree {
  return new Tree(store, (only) => listCommit(folder, commit, only));
}

export function indexTree(store: Store, folder: string): Tree {
  return new Tree(store, (only) => listIndex(folder, only));
}

/** The files on disk, of which it lists the tracked ones. */
export function workTree(store: Store, folder: string): Tree {
  return new Tree(store, async (only) => {
    const index = await listIndex(folder, only);
    const onDisk = finderOnDisk(store.root);
    const list: Listing["list"] = (prefix, suffix) =>
      index
        .list(prefix, suffix)
        .map(({ path }) => onDisk(path))
        .filter(isVersion);
    // Whether a submodule is checked out must not change a verdict.
    const find = (path: string): Lookup =>
      index.find(path) === "unknown" ? "unknown" : onDisk(path);
    let tracking: Promise<TrackedFiles> | undefined;
    const tracked = (): Promise<TrackedFiles> =>
      (tracking ??= touchedFiles(folder).then((paths) => ({
        list: index,
        differing: new Set(paths),
      })));
    return withLeftOut({ find, list, tracked }, index);
  });
}

/** The files on disk, of which it lists those under some folders that are not ignored. */
export function folderTree(store: Store, folders: Iterable<string>): Tree {
  const { root } = store;
  return new Tree(store, async (only) => {
    const found: Version[] = [];
    for (const folder of only ? [] : folders) {
      const prefix = asPrefix(rebasePath(root, root, folder));
      const add = (path: string): unknown => found.push({ path: prefix + path, blob: null });
      const { links } = await walkFolder(folder, add, () => true);
      for (const path of links) found.push({ path: prefix + path, blob: null, isLink: true });
    }
    const listing: Listing = {
      find: finderOnDisk(root),
      list: (prefix, suffix) =>
        found.filter(({ path }) => path.startsWith(prefix) && path.endsWith(suffix)),
    };
    const isSparse = findRoot(root) !== null && mayBeSparse(root);
    return isSparse ? withLeftOut(listing, await listIndex(root, only)) : listing;
  });
}

/** What a sparse checkout keeps off the disk is read from the index. */
function withLeftOut(listing: Listing, index: FileList): Listing {
  const leftOut = index.leftOut();
  return leftOut.length === 0 ? listing : overlaid(listing, overlayOf(leftOut));
}

function finderOnDisk(root: string): Listing["find"] {
  const links = new Map<string, boolean>();
  const isLinked = (folder: string): boolean =>
    getOrInsert(links, folder, () => folder !== "" && isLink(`${root}/${folder}`));
  return (path) => {
    if (foldersAbove(path).some(isLinked)) return "unknown";
    const file = `${root}/${path}`;
    const status = statusOf(file, lstatSync);
    // Reading a file that cannot be reached will say what is wrong.
    if (!status) return isGone(file) ? "absent" : { path, blob: null };
    if (status.isSymbolicLink()) return { path, blob: null, isLink: true };
    return status.isFile() ? { path, blob: null } : status.isDirectory() ? "absent" : "unknown";
  };
}
