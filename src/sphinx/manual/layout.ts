// Works out where the paths in directives lead. Sphinx learns the folder that they start from in
// conf.py or a Makefile. Those are programs, which we do not run, so the folder is inferred from
// the files.

import { posix } from "node:path";
import { asPrefix, foldersAbove } from "../../base/paths.js";
import type { PathTest } from "../../project/project.js";

/** This many paths, taken from all over a manual, are enough to settle the folder. */
const SAMPLE_SIZE = 100;

/**
 * Finds the folder that a manual's paths start from. It tries each folder above all the documents,
 * and takes the one from which most of the written paths lead to a file. In a tie, the outermost
 * wins.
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

/**
 * Whether a path is relative and has no `.`, `..` or empty part, so that it needs no normalising.
 */
function isPlain(path: string): boolean {
  return !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}

/**
 * Joins a folder and a path. Returns null if the path climbs out of the project, where nothing is
 * read.
 */
export function pathUnder(folder: string, path: string): string | null {
  if (isPlain(path)) return asPrefix(folder) + path;
  const joined = posix.join(folder || ".", path);
  const climb = (each: string): number => /^(?:\.\.(?:\/|$))*/.exec(each)![0].length;
  return climb(joined) > climb(`${folder}/`) ? null : joined;
}

/**
 * Returns the part of a written path that does not depend on where it starts: `lib/a.c` for
 * `../lib/a.c`. Directives are indexed by this suffix, so that they can be found before their
 * folder is known.
 */
export function pathSuffixOf(written: string): string {
  return isPlain(written) ? written : posix.join("/", written).slice(1);
}

/**
 * Lists the suffixes under which a file can be named. For `src/lib/a.c` they are itself, `lib/a.c`
 * and `a.c`.
 */
export function pathSuffixesOf(path: string): string[] {
  return foldersAbove(path).map((folder) => path.slice(asPrefix(folder).length));
}

/** Turns a path from the root into the path that a directive has to write. */
export function pathInDirective(sourceRoot: string, path: string): string {
  const prefix = asPrefix(sourceRoot);
  return path.startsWith(prefix) ? path.slice(prefix.length) : posix.relative(sourceRoot, path);
}
