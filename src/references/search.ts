// Looks for names in a tree. It starts with the nearest files and stops when it has found them all,
// so that the whole tree is read only for a name that is really missing or far away.

import { asPrefix, folderOf } from "../base/paths.js";
import type { Project } from "../project/project.js";
import { isVersion } from "../tree/tree.js";
import type { Version } from "../tree/version.js";
import { allFiles, filesIn, headersOf } from "./nearby.js";
import type { PlacedReference } from "./new-references.js";
import { hashOf } from "./word-hashes.js";
import { WordIndex } from "./word-index.js";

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
 * In order: the file itself, its headers, its folder, `include/`, and all under the folder above
 * its own.
 */
const NEARBY: SearchArea[] = [
  ({ files }, paths) => paths.map((path) => files.find(path)).filter(isVersion),
  async (project, paths) => [...(await headersOf(project, paths)).values()].flat(),
  (project, paths) => foldersOf(paths).flatMap((folder) => filesIn(project, folder)),
  ({ files }) => files.list("include/", ".h"),
  ({ files }, paths) =>
    foldersOf(foldersOf(paths)).flatMap((above) => files.list(asPrefix(above), "")),
];
const EVERYWHERE: SearchArea = (project) => [...allFiles(project).values()];

/**
 * Returns the references to names that no code has. If there are any, `words` covers the whole
 * tree.
 */
export async function findMissingNames(
  project: Project,
  references: PlacedReference[],
): Promise<{ missing: PlacedReference[]; words: WordIndex }> {
  const pathsOf = (some: PlacedReference[]): string[] => [...new Set(some.map(({ path }) => path))];
  const steps = pathsOf(references).length > MAX_FILES_TO_LOOK_AROUND ? [] : NEARBY;
  for (let missing = references, at = 0; ; at++) {
    const words = await WordIndex.of(
      project,
      await (steps[at] ?? EVERYWHERE)(project, pathsOf(missing)),
    );
    const found = words.filesWith(
      missing.map(({ name }) => hashOf(name)),
      1,
    );
    missing = missing.filter(({ name }) => !found.has(hashOf(name)));
    if (missing.length === 0 || at === steps.length) return { missing, words };
  }
}

function foldersOf(paths: string[]): string[] {
  return [...new Set(paths.map(folderOf))];
}
