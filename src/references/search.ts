// Looks for names in a tree, from the nearest files outwards, and stops when it has them all.

import { asPrefix, folderOf } from "../base/paths.js";
import type { Project } from "../project/project.js";
import { isVersion } from "../tree/tree.js";
import type { Version } from "../tree/version.js";
import { allFiles, filesIn, headersOf } from "./nearby.js";
import type { PlacedReference } from "./new-references.js";
import { hashOf } from "./word-hashes.js";
import { WordIndex } from "./word-index.js";

/** The references of more files than this are hardly all settled nearby. */
const MAX_FILES_TO_LOOK_AROUND = 200;

/** Gives the files to search next, for the paths of those with references still open. */
type SearchArea = (project: Project, paths: string[]) => Promise<Version[]> | Version[];

const NEARBY: SearchArea[] = [
  ({ files }, paths) => paths.map((path) => files.find(path)).filter(isVersion),
  async (project, paths) => [...(await headersOf(project, paths)).values()].flat(),
  (project, paths) => foldersOf(paths).flatMap((folder) => filesIn(project, folder)),
  ({ files }) => files.list("include/", ".h"),
  ({ files }, paths) =>
    foldersOf(foldersOf(paths)).flatMap((above) => files.list(asPrefix(above), "")),
];
const EVERYWHERE: SearchArea = (project) => [...allFiles(project).values()];

/** The references to names that no code has. With any, `words` are those of the whole tree. */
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
