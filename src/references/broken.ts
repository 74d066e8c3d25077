// Picks the references that lead nowhere. A false alarm is worse than a miss, so each step leaves
// out whatever it is unsure of.

import { NameIndex } from "../names/name-index.js";
import type { Project } from "../project/project.js";
import { familiesAmong } from "./families.js";
import { brokenMembers } from "./members.js";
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
  const members = references.filter(({ kind }) => kind === "member");
  const names = references.filter(({ kind }) => kind !== "path" && kind !== "member");
  return brokenPaths(project, paths).concat(
    await brokenNames(project, names),
    await brokenMembers(project, members),
  );
}

async function brokenNames(
  project: Project,
  references: PlacedReference[],
): Promise<BrokenReference[]> {
  // A name is broken if no code has it, no macro can build it, and it looks like one of this tree's
  // own.
  const missing = await findMissingNames(project, references);
  if (missing.length === 0) return [];
  const words = await NameIndex.of(project);
  const names = [...new Set(missing.map(({ name }) => name))];
  const pasted = await pastedAmong(names, words);
  const families = await familiesAmong(names, words);
  const unmade = missing.filter(({ name }) => !pasted.has(name) && !families.has(name));
  const stale = await likelyLocalNames(project, unmade, words);
  for (const [path, reason] of stale.length > 0 ? words.unreadFiles() : [])
    project.notices.push({ path, message: `not searched for names: ${reason}` });
  return stale;
}
