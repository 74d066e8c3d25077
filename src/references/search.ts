// Looks for names in a tree. It starts with the nearest files and stops when it has found them all,
// so that the whole tree is read only for a name that is really missing or far away.

import { asPrefix, folderOf } from "../base/paths.js";
import { NameIndex } from "../names/name-index.js";
import { hashOf } from "../names/word-hashes.js";
import type { Project } from "../project/project.js";
import { isVersion } from "../tree/tree.js";
import type { Version } from "../tree/version.js";
import { filesIn, headersOf } from "./nearby.js";
import type { PlacedReference } from "./new-references.js";

/**
 * With references in more files than this, some name is sure to need the whole tree, so it is read
 * at once.
 */
const MAX_FILES_TO_LOOK_AROUND = 200;

/**
 * Takes the paths of the files whose references are not found yet, and returns the files to search
 * next.
 */
type SearchArea = (project: Project, paths: string[]) => Promise<Version[]> | Version[];

/**
 * In order: the file itself, its headers, its folder, `include/`, and all under the folder above.
 */
const NEARBY: SearchArea[] = [
  ({ files }, paths) => paths.map((path) => files.find(path)).filter(isVersion),
  async (project, paths) => [...(await headersOf(project, paths)).values()].flat(),
  (project, paths) => foldersOf(paths).flatMap((folder) => filesIn(project, folder)),
  ({ files }) => files.list("include/", ".h"),
  ({ files }, paths) =>
    foldersOf(foldersOf(paths)).flatMap((above) => files.list(asPrefix(above), "")),
];

/** Returns the references to names that no code has. */
export async function findMissingNames(
  project: Project,
  references: PlacedReference[],
): Promise<PlacedReference[]> {
  const pathsOf = (some: PlacedReference[]): string[] => [...new Set(some.map(({ path }) => path))];
  // Once the whole tree is indexed, asking that index is quicker than reading any of the files
  // nearby.
  const isWorthLookingAround =
    pathsOf(references).length <= MAX_FILES_TO_LOOK_AROUND && !NameIndex.isReady(project);
  const areas = isWorthLookingAround ? NEARBY : [];
  let missing = references;
  for (let at = 0; at <= areas.length && missing.length > 0; at++) {
    const versions = await areas[at]?.(project, pathsOf(missing));
    const index = versions ? NameIndex.among(project, versions) : await NameIndex.of(project);
    const found = await index.filesWith(
      missing.map(({ name }) => hashOf(name)),
      { limit: 1 },
    );
    missing = missing.filter(({ name }) => !found.has(hashOf(name)));
  }
  return missing;
}

function foldersOf(paths: string[]): string[] {
  return [...new Set(paths.map(folderOf))];
}
