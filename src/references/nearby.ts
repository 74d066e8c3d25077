// Lists the files near a given one. Most names are declared nearby, so a search starts with these.

import { posix } from "node:path";
import { groupBy, memoize } from "../base/collections.js";
import { detached } from "../base/detached.js";
import { asPrefix, folderOf } from "../base/paths.js";
import { compareText } from "../base/text.js";
import type { Fact } from "../project/facts.js";
import type { Project } from "../project/project.js";
import { overlayOf } from "../tree/tree.js";
import type { Version } from "../tree/version.js";

const INCLUDES: Fact<string[]> = {
  of: (text) =>
    [...text.matchAll(/^[ \t]*#[ \t]*include[ \t]*["<](?:\.+\/)*([^">\n]+)/gm)].map(([, name]) =>
      detached(name!),
    ),
};

/**
 * Every file of the tree, by path. It is listed only once, as on disk that costs a system call for
 * each.
 */
export const allFiles = memoize(({ files }: Project) => overlayOf(files.list("", "")));

export function filesIn({ files }: Project, folder: string): Version[] {
  return [".c", ".h"]
    .flatMap((ending) => files.list(asPrefix(folder), ending))
    .filter(({ path }) => folderOf(path) === folder);
}

const headersByName = memoize(({ files }: Project) =>
  groupBy(files.list("", ".h"), ({ path }) => path.slice(path.lastIndexOf("/") + 1)),
);

/**
 * Returns the headers that each file includes. The include path is not known, so `<a/b.h>` is taken
 * for the nearest file whose path ends in `a/b.h`.
 */
export async function headersOf(
  project: Project,
  paths: string[],
): Promise<Map<string, Version[]>> {
  const headers = new Map<string, Version[]>();
  for (const [path, names] of await project.facts(INCLUDES, paths)) {
    const meant = (name: string): Version[] => {
      const namesakes = headersByName(project).get(posix.basename(name)) ?? [];
      return closestTo(
        path,
        namesakes.filter((each) => `/${each.path}`.endsWith(`/${name}`)),
        1,
      );
    };
    headers.set(path, names.flatMap(meant));
  }
  return headers;
}

/**
 * Picks the `count` files that share most of their folders with `path`. Headers win a tie, and then
 * the alphabet, so that the result does not depend on the order in which a tree was listed.
 */
export function closestTo(path: string, versions: Version[], count: number): Version[] {
  const rankOf = (other: string): number => {
    let at = 0;
    while (at < path.length && path[at] === other[at]) at++;
    const shared = at === 0 ? 0 : path.lastIndexOf("/", at - 1) + 1;
    return 2 * shared + Number(other.endsWith(".h"));
  };
  return versions
    .map((version) => ({ version, rank: rankOf(version.path) }))
    .sort((a, b) => b.rank - a.rank || compareText(a.version.path, b.version.path))
    .slice(0, count)
    .map(({ version }) => version);
}
