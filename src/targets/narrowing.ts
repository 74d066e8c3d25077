// Paths that are given with a git mode.

import { resolve } from "node:path";
import { UserError } from "../base/errors.js";
import { leavesTree, rebasePath } from "../base/paths.js";
import { Scope } from "../engine/scope.js";
import { isGone } from "../tree/disk.js";
import type { Version } from "../tree/version.js";
import type { TargetContext } from "./target.js";

export const ALL_EXCLUDED = {
  message:
    "nothing was checked, as the configuration or --exclude leaves out every file that was named",
};

/**
 * The paths from the root. A misspelt one must not pass as one in which nothing changed, nor an
 * excluded one in silence. `known` are the files of the change, which may be gone from the disk.
 */
export function narrowingPaths(context: TargetContext, known: () => Version[]): string[] {
  const { folder, root, paths, pathsMayBeGone, settings, tell } = context;
  const named = paths.map((given) => {
    const path = rebasePath(folder, root, given);
    if (leavesTree(path)) {
      throw new UserError(`'${given}' is outside the repository; check it in a run of its own`);
    }
    if (pathsMayBeGone || !isGone(resolve(root, path))) return path;
    const { isNamed } = new Scope(settings, [path]);
    if (known().some((version) => isNamed(version.path))) return path;
    throw new UserError(`'${given}' is no file or folder of the work tree or of the change`);
  });
  const scope = new Scope(settings, named);
  if (!pathsMayBeGone && named.length > 0 && !named.some((path) => scope.counts(path)))
    tell(ALL_EXCLUDED);
  return named;
}
