// Where a document's paths lead. Sphinx is told so by conf.py or a Makefile, which are programs,
// so it is worked out from where the files lie.

import { posix } from "node:path";
import { asPrefix, foldersAbove } from "../../base/paths.js";
import type { PathTest } from "../../project/project.js";

/** So many paths, from all over a manual, settle it. */
const SAMPLE_SIZE = 100;

/**
 * What the directives' paths start from: of the folders above all of a manual's documents, the one
 * from which most of them lead to a file. Of equals, the outermost.
 */
export function likeliestRoot(documents: string[], written: Set<string>, exists: PathTest): string {
  const holdsAll = (folder: string): boolean =>
    documents.every((path) => path.startsWith(asPrefix(folder)));
  const step = Math.ceil(written.size / SAMPLE_SIZE);
  const paths = [...written].sort().filter((_, at) => at % step === 0);
  let [best, most] = ["", 0];
  for (const folder of foldersAbove(documents[0] ?? "").filter(holdsAll)) {
    let found = 0;
    for (const path of paths) {
      const resolved = pathUnder(folder, path);
      if (resolved !== null && exists(resolved) && ++found > paths.length / 2) return folder;
    }
    if (found > most) [best, most] = [folder, found];
  }
  return best;
}

function isPlain(path: string): boolean {
  return !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}

/** Null for a path that climbs out of the project, where nothing is read. */
export function pathUnder(folder: string, path: string): string | null {
  if (isPlain(path)) return asPrefix(folder) + path;
  const joined = posix.join(folder || ".", path);
  const climb = (each: string): number => /^(?:\.\.(?:\/|$))*/.exec(each)![0].length;
  return climb(joined) > climb(`${folder}/`) ? null : joined;
}

/** What a written path ends in, whatever folder it starts from. */
export function pathSuffixOf(written: string): string {
  return isPlain(written) ? written : posix.join("/", written).slice(1);
}

/** Each tail that a path from the root can have been written with. */
export function pathSuffixesOf(path: string): string[] {
  return foldersAbove(path).map((folder) => path.slice(asPrefix(folder).length));
}

/** A path from the root, as a directive must write it. */
export function pathInDirective(sourceRoot: string, path: string): string {
  const prefix = asPrefix(sourceRoot);
  return path.startsWith(prefix) ? path.slice(prefix.length) : posix.relative(sourceRoot, path);
}
