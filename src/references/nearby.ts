// The files that lie near another.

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

/** By path. On disk, listing them costs a system call for each. */
export const allFiles = memoize(({ files }: Project) => overlayOf(files.list("", "")));

export function filesIn({ files }: Project, folder: string): Version[] {
  return [".c", ".h"]
    .flatMap((ending) => files.list(asPrefix(folder), ending))
    .filter(({ path }) => folderOf(path) === folder);
}

const headersByName = memoize(({ files }: Project) =>
  groupBy(files.list("", ".h"), ({ path }) => path.slice(path.lastIndexOf("/") + 1)),
);

/** For each file, the headers that its `#include` lines can mean. No include path is known. */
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

/** Those that share most of their folders with a path, and of those the headers. Trees are listed in any order. */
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
