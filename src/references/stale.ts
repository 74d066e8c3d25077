// From references to those that lead nowhere. Each step leaves out what it is unsure of.

import type { Project } from "../project/project.js";
import { pastedAmong } from "./pasting.js";
import { stalePaths } from "./paths.js";
import { ownAmong } from "./relatives.js";
import { search } from "./search.js";
import type { Stale, Written } from "./written.js";

export async function staleAmong(project: Project, references: Written[]): Promise<Stale[]> {
  const paths = references.filter(({ kind }) => kind === "path");
  const names = references.filter(({ kind }) => kind !== "path");
  return stalePaths(project, paths).concat(await staleNames(project, names));
}

async function staleNames(project: Project, references: Written[]): Promise<Stale[]> {
  const { missing, words } = await search(project, references);
  if (missing.length === 0) return [];
  const pasted = pastedAmong([...new Set(missing.map(({ name }) => name))], words);
  const unmade = missing.filter(({ name }) => !pasted.has(name));
  const stale = await ownAmong(project, unmade, words);
  for (const [path, reason] of stale.length > 0 ? words.unread : [])
    project.notices.push({ path, message: `not searched for names: ${reason}` });
  return stale;
}
