// References to documents.

import { getOrInsert } from "../base/collections.js";
import { asPrefix, foldersAbove } from "../base/paths.js";
import { likelyPath } from "../project/likely-path.js";
import type { Project } from "../project/project.js";
import type { BrokenReference, PlacedReference } from "./new-references.js";
import { DOCUMENTATION } from "./references.js";

/** Those that lead nowhere from any folder above their file that has a `Documentation`. */
export function brokenPaths(project: Project, references: PlacedReference[]): BrokenReference[] {
  const { files } = project;
  const known = new Map<string, boolean>();
  const isStart = (start: string): boolean =>
    getOrInsert(known, start, () => files.list(start, "").length > 0);
  return references.flatMap((reference) => {
    const { name, path } = reference;
    const tops = foldersAbove(path).map(asPrefix);
    if (tops.some((top) => project.exists(top + name))) return [];
    const own = tops.filter((top) => isStart(top + DOCUMENTATION));
    // A folder counts, and so does a document without its ending.
    const isThere = (top: string): boolean =>
      isStart(`${top}${name}/`) || isStart(`${top}${name}.`);
    if (own.length === 0 || own.some(isThere)) return [];
    const top = own.at(-1)!;
    // Many a text file has become reStructuredText.
    const converted = `${top}${name.replace(/\.\w+$/, "")}.rst`;
    const renamed = project.focus.change?.map.renamedFiles.get(top + name);
    const likely = renamed ?? likelyPath(files, top + name) ?? likelyPath(files, converted);
    const isDocument = likely?.startsWith(top + DOCUMENTATION);
    return { ...reference, meant: isDocument ? likely!.slice(top.length) : undefined };
  });
}
