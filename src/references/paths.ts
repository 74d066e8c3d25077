// Checks references to documents, such as `Documentation/core-api/workqueue.rst`.

import { getOrInsert, partitionPoint } from "../base/collections.js";
import { asPrefix, foldersAbove } from "../base/paths.js";
import { likelyPath } from "../project/likely-path.js";
import type { Project } from "../project/project.js";
import type { BrokenReference, PlacedReference } from "./new-references.js";
import { DOCUMENTATION } from "./references.js";

/**
 * Returns the references that name no file. A repository may hold several projects, so a path is
 * tried from every folder above the comment's file. Without any `Documentation` folder there, the
 * path is taken to be another project's, and is not reported.
 */
export function brokenPaths(project: Project, references: PlacedReference[]): BrokenReference[] {
  const { files } = project;
  const known = new Map<string, string[]>();
  const documentsOf = (top: string): string[] =>
    getOrInsert(known, top, () =>
      files
        .list(top + DOCUMENTATION, "")
        .map(({ path }) => path.slice(top.length))
        .sort(),
    );
  const hasPathStartingWith = (top: string, start: string): boolean => {
    const paths = documentsOf(top);
    return paths[partitionPoint(paths, (path) => path < start)]?.startsWith(start) ?? false;
  };
  return references.flatMap((reference) => {
    const { name, path } = reference;
    const tops = foldersAbove(path).map(asPrefix);
    if (tops.some((top) => project.exists(top + name))) return [];
    const projects = tops.filter((top) => documentsOf(top).length > 0);
    // A reference may also name a folder, or a document without its ending.
    const isThere = (top: string): boolean =>
      hasPathStartingWith(top, `${name}/`) || hasPathStartingWith(top, `${name}.`);
    if (projects.length === 0 || projects.some(isThere)) return [];
    // The suggestion comes from the innermost project, as the comment most likely belongs to that.
    const top = projects.at(-1)!;
    // Many `.txt` files have been converted to `.rst`, so that ending is tried too.
    const converted = `${top}${name.replace(/\.\w+$/, "")}.rst`;
    const renamed = project.focus.change?.map.renamedFiles.get(top + name);
    const folder = top + DOCUMENTATION;
    const likely =
      renamed ?? likelyPath(files, top + name, folder) ?? likelyPath(files, converted, folder);
    const isDocument = likely?.startsWith(folder);
    return { ...reference, meant: isDocument ? likely!.slice(top.length) : undefined };
  });
}
