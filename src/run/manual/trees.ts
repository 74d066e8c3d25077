// The files that no change names, wherever they are kept.

import { lstatSync } from "node:fs";
import { dirname, posix, resolve } from "node:path";
import { rebasePath } from "../../base/paths.js";
import { DIRECTIVE, DOCUMENT_ENDING, isDocument } from "../../sphinx/manual/document.js";
import type { Tree } from "../../targets/steps.js";
import { findRoot, isGone, statusOf } from "../../tree/disk.js";
import type { Version } from "../../tree/git/changes.js";
import { type FileList, listCommit, type Listed, listIndex } from "../../tree/git/file-list.js";
import { filesHolding } from "../../tree/git/search.js";
import { listFolder } from "../../tree/walk.js";
import type { Context } from "../request.js";

/** `opaque` is what is there and cannot be judged, such as a link or a file in a submodule. */
export type Found = Version | "opaque" | "absent";

export interface Files {
  find: (path: string) => Found;
  /** Holds the .rst files that have a directive. */
  documents: Version[];
  /** The paths that start with `prefix`. */
  under: (prefix: string) => string[];
}

export async function openTree(context: Context, tree: Tree): Promise<Files> {
  const { root, request } = context;
  if (tree.kind === "commit") return inGit(request.folder, tree.id);
  if (tree.kind === "index") return openIndex(request.folder);
  const isTracked = request.target.kind !== "paths" && (process.env.GIT_DIR ?? findRoot(root));
  return isTracked ? inWorkTree(root, await listIndex(request.folder)) : inFolders(context);
}

export function openIndex(folder: string): Promise<Files> {
  return inGit(folder);
}

/** In a commit, or else in the index. */
async function inGit(folder: string, commit?: string): Promise<Files> {
  const [holding, list] = await Promise.all([
    filesHolding(folder, DIRECTIVE, DOCUMENT_ENDING, commit),
    commit ? listCommit(folder, commit) : listIndex(folder),
  ]);
  return {
    find(path) {
      const listed = list.find(path);
      if (listed) return listed.isFile ? { path, blob: listed.blob } : "opaque";
      return leadsThroughLink(list, path) ? "opaque" : "absent";
    },
    documents: documentsIn(list, ({ blob }) => blob, holding),
    under: (prefix) => list.startingWith(prefix),
  };
}

function inWorkTree(root: string, list: FileList): Files {
  const blobOf = ({ isLeftOut, blob }: Listed): string | null => (isLeftOut ? blob : null);
  return {
    find(path) {
      const listed = list.find(path);
      if (listed?.isLeftOut) return listed.isFile ? { path, blob: listed.blob } : "opaque";
      return !listed && leadsThroughLink(list, path) ? "opaque" : onDisk(root, path);
    },
    documents: documentsIn(list, blobOf),
    under: (prefix) => list.startingWith(prefix),
  };
}

function documentsIn(
  list: FileList,
  blobOf: (listed: Listed) => string | null,
  only?: string[] | null,
): Version[] {
  const all = only?.map((path) => [path, list.find(path)] as const);
  return (all ?? [...list.endingWith(DOCUMENT_ENDING)]).flatMap(([path, listed]) =>
    listed?.isFile ? { path, blob: blobOf(listed) } : [],
  );
}

function leadsThroughLink(list: FileList, path: string): boolean {
  for (let slash = 0; (slash = path.indexOf("/", slash + 1)) > 0;) {
    if (list.find(path.slice(0, slash))?.isFile === false) return true;
  }
  return false;
}

function onDisk(root: string, path: string): Found {
  const file = `${root}/${path}`;
  const status = statusOf(file, lstatSync);
  // Reading a file that cannot be reached will say what is wrong.
  if (!status) return isGone(file) ? "absent" : { path, blob: null };
  if (status.isDirectory()) return "absent";
  return status.isFile() ? { path, blob: null } : "opaque";
}

/** A directive may stand anywhere in the project of a named path, and so all of that is walked. */
async function inFolders(context: Context): Promise<Files> {
  const { root } = context;
  const paths: string[] = [];
  for (const project of projectsOf(context)) {
    const prefix = posix.join(rebasePath(root, root, project), "/").replace(/^\/$/, "");
    const add = (path: string): unknown => paths.push(prefix + path);
    await listFolder(project, add, () => true);
  }
  return {
    find: (path) => onDisk(root, path),
    documents: paths.filter(isDocument).map((path) => ({ path, blob: null })),
    under: (prefix) => paths.filter((path) => path.startsWith(prefix)),
  };
}

function projectsOf({ root, request }: Context): Set<string> {
  if (request.target.kind !== "paths" || request.paths.length === 0) return new Set([root]);
  const projectOf = (given: string): string => {
    const path = resolve(request.folder, given);
    const folder = statusOf(path)?.isDirectory() ? path : dirname(path);
    const isOutside = /^\.\.(?:\/|$)/.test(rebasePath(root, root, folder));
    return findRoot(folder) ?? (isOutside ? folder : root);
  };
  return new Set(request.paths.filter((path) => path !== "-").map(projectOf));
}
