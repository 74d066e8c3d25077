// Which files a run must look at. A large manual names more than a hook has time to parse.

import { pairUp } from "../../base/collections.js";
import {
  areAlike,
  type Declared,
  declaredBy,
  type Inclusion,
  isRendered,
} from "../../sphinx/manual/inclusion.js";
import { type Versions, withOldPaths } from "./versions.js";

/** The named files on which some of the paths bear, as sources or as documents. */
export async function filesConcerned(
  { now, before }: Versions,
  isAtIssue: (path: string) => boolean,
): Promise<Set<string>> {
  const files = new Set<string>();
  for (const manual of before ? [now, before] : [now]) {
    for (const path of manual.mentionedPaths) if (isAtIssue(path)) files.add(path);
    for (const document of [...manual.state.documents.keys()].filter(isAtIssue)) {
      for (const path of await manual.filesNamedBy(document)) files.add(path);
    }
    for (const path of await manual.filesExportedBy(isAtIssue)) files.add(path);
  }
  return files;
}

/** Whether no directive that names one of some files can have a fault that it had not before. */
export async function keepsDirectives(
  { now, before }: Versions,
  files: Set<string>,
): Promise<boolean> {
  if (!before) return false;
  return pairUp(await now.inclusionsOf(files), await before.inclusionsOf(files), areAlike);
}

/** The same files, and the others whose names can collide with theirs in a way that is reported. */
export async function withNamesakes(
  versions: Versions,
  files: Set<string>,
  tellsOfOld: boolean,
): Promise<Set<string>> {
  const { now, before, changed } = versions;
  let declared = declaredBy(await now.inclusionsOf(files));
  if (before) {
    const olds = await before.inclusionsOf(withOldPaths(files, versions));
    const isTold = ({ inclusion }: Declared): boolean =>
      tellsOfOld && changed.has(inclusion.document.path);
    declared = declared.filter(isTold).concat(gained(declared, olds));
  }
  const names = new Set(declared.map(({ comment }) => comment.name));
  return new Set([...files, ...(await now.filesDocumenting(names, files))]);
}

function gained(declared: Declared[], olds: Inclusion[]): Declared[] {
  const asWritten = ({ key, inclusion, comment }: Declared): string =>
    key + inclusion.source!.passageOf(comment);
  const old = declaredBy(olds);
  // Only what was edited has to be parsed.
  const rendered = (some: Declared[], others: Declared[]): Declared[] =>
    unmatched(some, others, asWritten).filter(isRendered);
  return unmatched(rendered(declared, old), rendered(old, declared), ({ key }) => key);
}

/** What is left of `items` when each of `others` has taken one with its key. */
export function unmatched<T>(items: T[], others: T[], keyOf: (item: T) => string): T[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf(item);
    const count = counts.get(key) ?? 0;
    if (count > 0) counts.set(key, count - 1);
    return count === 0;
  });
}
