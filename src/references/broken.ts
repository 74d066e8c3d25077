// From references to those that lead nowhere. Each step leaves out what it is unsure of.

import type { Project } from "../project/project.js";
import type { BrokenReference, PlacedReference } from "./new-references.js";
import { pastedAmong } from "./pasting.js";
import { brokenPaths } from "./paths.js";
import { likelyLocalNames } from "./relatives.js";
import { findMissingNames } from "./search.js";

export async function brokenAmong(
  project: Project,
  references: PlacedReference[],
): Promise<BrokenReference[]> {
  const paths = references.filter(({ kind }) => kind === "path");
  const names = references.filter(({ kind }) => kind !== "path");
  return brokenPaths(project, paths).concat(await brokenNames(project, names));
}

async function brokenNames(
  project: Project,
  references: PlacedReference[],
): Promise<BrokenReference[]> {
  const { missing, words } = await findMissingNames(project, references);
  if (missing.length === 0) return [];
  const pasted = pastedAmong([...new Set(missing.map(({ name }) => name))], words);
  const unmade = missing.filter(({ name }) => !pasted.has(name));
  const stale = await likelyLocalNames(project, unmade, words);
  for (const [path, reason] of stale.length > 0 ? words.unread : [])
    project.notices.push({ path, message: `not searched for names: ${reason}` });
  return stale;
}
