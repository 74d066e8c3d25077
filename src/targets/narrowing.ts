// Paths that are given with a git mode.

import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { getOrInsert } from "../base/collections.js";
import { UserError } from "../base/errors.js";
import { foldersAbove, leavesTree, rebasePath } from "../base/paths.js";
import { Scope } from "../engine/scope.js";
import { isGone, realPath, statusOf } from "../tree/disk.js";
import type { Version } from "../tree/version.js";
import type { TargetContext } from "./target.js";

export const ALL_EXCLUDED = {
  message:
    "nothing was checked, as the configuration or --exclude leaves out every file that was named",
};

/**
 * The paths from the root, as git spells them. A misspelt one must not pass as one in which nothing
 * changed, nor an excluded one in silence. `known` are the files of the change, which may be gone
 * from the disk.
 */
export function narrowingPaths(context: TargetContext, known: () => Version[]): string[] {
  const { folder, root, paths, pathsMayBeGone, settings, tell } = context;
  if (paths.length === 0) return [];
  const realRoot = resolveLinks(root);
  const spellings = spellingsOf(known());
  const spellingsLike = (path: string): string[] => [...(spellings.get(path.toLowerCase()) ?? [])];

  const named = paths.flatMap((given) => {
    // `resolve` would take `link/..` for the folder that holds the link.
    const real = resolveLinks(isAbsolute(given) ? given : folder + sep + given);
    const path = rebasePath(realRoot, realRoot, real);
    // A link may itself be a file of the change, or a commit may have a folder in its place.
    const written = rebasePath(folder, root, given);
    const inChange = [written, path].filter((each) => spellingsLike(each).includes(each));
    if (leavesTree(path)) {
      if (inChange.length > 0) return inChange;
      throw new UserError(`'${given}' is outside the repository; check it in a run of its own`);
    }
    if (!pathsMayBeGone && inChange.length === 0 && isGone(real)) {
      throw new UserError(`'${given}' is no file or folder of the work tree or of the change`);
    }
    // Where the file system ignores letter case, `Lib/a.c` opens the file that git calls `lib/a.c`.
    const inOtherCase = spellingsLike(path).filter(
      (each) => each !== path && isSameFile(resolve(root, each), real),
    );
    return [...new Set([path, ...inChange, ...inOtherCase])];
  });
  const scope = new Scope(settings, named);
  if (!pathsMayBeGone && !named.some((path) => scope.counts(path))) tell(ALL_EXCLUDED);
  return named;
}

/** Follows the symbolic links in as much of an absolute path as exists. */
function resolveLinks(path: string): string {
  if (statusOf(path)) return realPath(path);
  return dirname(path) === path ? path : join(resolveLinks(dirname(path)), basename(path));
}

/** Lists the files and the folders above them, under their paths in lower case. */
function spellingsOf(files: Version[]): Map<string, Set<string>> {
  const spellings = new Map<string, Set<string>>();
  for (const { path } of files) {
    for (const each of [...foldersAbove(path), path])
      getOrInsert(spellings, each.toLowerCase(), () => new Set<string>()).add(each);
  }
  return spellings;
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statusOf(a), statusOf(b)];
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}
