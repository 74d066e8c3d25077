// Looks for names in a tree, from the nearest files outwards, and stops when it has them all.

import { asPrefix, folderOf } from "../base/paths.js";
import type { Project } from "../project/project.js";
import { isVersion } from "../tree/tree.js";
import type { Version } from "../tree/version.js";
import { allFiles, filesIn, headersOf } from "./nearby.js";
import { Words } from "./word-index.js";
import { keyOf } from "./words.js";
import type { Written } from "./written.js";

/** The references of more files than this are hardly all settled nearby. */
const MAX_FILES_TO_LOOK_AROUND = 200;

/** Gives the files to search next, for the paths of those with references still open. */
type Step = (project: Project, paths: string[]) => Promise<Version[]> | Version[];

const NEARBY: Step[] = [
  ({ files }, paths) => paths.map((path) => files.find(path)).filter(isVersion),
  async (project, paths) => [...(await headersOf(project, paths)).values()].flat(),
  (project, paths) => foldersOf(paths).flatMap((folder) => filesIn(project, folder)),
  ({ files }) => files.list("include/", ".h"),
  ({ files }, paths) =>
    foldersOf(foldersOf(paths)).flatMap((above) => files.list(asPrefix(above), "")),
];
const EVERYWHERE: Step = (project) => [...allFiles(project).values()];

/** The references to names that no code has. With any, `words` are those of the whole tree. */
export async function search(
  project: Project,
  references: Written[],
): Promise<{ missing: Written[]; words: Words }> {
  const pathsOf = (some: Written[]): string[] => [...new Set(some.map(({ path }) => path))];
  const steps = pathsOf(references).length > MAX_FILES_TO_LOOK_AROUND ? [] : NEARBY;
  for (let missing = references, at = 0; ; at++) {
    const words = await Words.of(
      project,
      await (steps[at] ?? EVERYWHERE)(project, pathsOf(missing)),
    );
    const found = words.holders(
      missing.map(({ name }) => keyOf(name)),
      1,
    );
    missing = missing.filter(({ name }) => !found.has(keyOf(name)));
    if (missing.length === 0 || at === steps.length) return { missing, words };
  }
}

function foldersOf(paths: string[]): string[] {
  return [...new Set(paths.map(folderOf))];
}
