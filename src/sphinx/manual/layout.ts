// Where a document's paths lead. Sphinx is told so by conf.py or a Makefile, which are programs,
// so it is worked out from where the files lie.

import { posix } from "node:path";
import { groupBy } from "../../base/collections.js";
import type { Document } from "./document.js";

/** Paths start from the run's root, which is the empty one. */
export interface Home {
  /** The outermost folder above the document that has a conf.py. Each manual has its own names. */
  manual: string;
  /** What the paths in its directives start from. */
  sourceRoot: string;
}

/** The home of each document, by its path. */
export function homesOf(
  documents: ReadonlyMap<string, Document>,
  exists: (path: string) => boolean,
): Map<string, Home> {
  const hasConf = new Map<string, boolean>();
  const isManual = (folder: string): boolean => {
    if (!hasConf.has(folder)) hasConf.set(folder, exists(posix.join(folder, "conf.py")));
    return hasConf.get(folder)!;
  };
  const homes = new Map<string, Home>();
  const manuals = groupBy(documents.keys(), (path) => foldersAbove(path).find(isManual) ?? "");
  for (const [manual, paths] of manuals) {
    const holdsAll = (folder: string): boolean =>
      folder === "" || paths.every((path) => path.startsWith(`${folder}/`));
    const named = new Set(paths.flatMap((path) => documents.get(path)!.mentionedPaths));
    const sourceRoot = likeliestRoot(foldersAbove(paths[0]!).filter(holdsAll), named, exists);
    for (const path of paths) homes.set(path, { manual, sourceRoot });
  }
  return homes;
}

/** The folder from which most of the paths lead to a file. Of equals, the first. */
function likeliestRoot(
  folders: string[],
  paths: Set<string>,
  exists: (path: string) => boolean,
): string {
  let [best, most] = [folders[0]!, 0];
  for (const folder of folders) {
    let found = 0;
    for (const path of paths) {
      const resolved = pathUnder(folder, path);
      if (resolved !== null && exists(resolved) && ++found > paths.size / 2) return folder;
    }
    if (found > most) [best, most] = [folder, found];
  }
  return best;
}

/** Outermost first. */
function foldersAbove(path: string): string[] {
  const folders = [""];
  for (let slash = 0; (slash = path.indexOf("/", slash + 1)) > 0;) {
    folders.push(path.slice(0, slash));
  }
  return folders;
}

/** Null for a path that climbs out of the project, where nothing is read. */
export function pathUnder(folder: string, path: string): string | null {
  const isPlain = !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
  if (isPlain) return folder === "" ? path : `${folder}/${path}`;
  const joined = posix.join(folder || ".", path);
  const climb = (each: string): number => /^(?:\.\.(?:\/|$))*/.exec(each)![0].length;
  return climb(joined) > climb(`${folder}/`) ? null : joined;
}

/** A path from the root, as a directive must write it. */
export function pathInDirective({ sourceRoot }: Home, path: string): string {
  if (sourceRoot === "") return path;
  const isInside = path.startsWith(`${sourceRoot}/`);
  return isInside ? path.slice(sourceRoot.length + 1) : posix.relative(sourceRoot, path);
}
