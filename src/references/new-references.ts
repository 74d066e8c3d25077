// Picks the references that a run checks: those that the change wrote, or all if there is no base.

import { memoize, subtractByKey } from "../base/collections.js";
import { mayContain, textOf } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import type { ChangeMap } from "../change/change-map.js";
import { placeKey } from "../change/entry-map.js";
import type { EntryVersion } from "../change/entry-version.js";
import { mayOpenDocComment } from "../kdoc/finder.js";
import type { ByteScan } from "../project/facts.js";
import type { Project } from "../project/project.js";
import { isVersion } from "../tree/tree.js";
import { allFiles } from "./nearby.js";
import { type Reference, referencesIn, referencesInEntry } from "./references.js";

export interface PlacedReference extends Reference {
  path: string;
}

export interface BrokenReference extends PlacedReference {
  /** The name or path that was most likely meant, if there is one. */
  meant: string | undefined;
}

/** For more files than this, listing the whole tree is quicker than looking each one up. */
const MAX_SINGLE_LOOKUPS = 1000;

export const REFERENCES: ByteScan<Reference[]> = {
  name: "references",
  ofBytes: (bytes) => (mayContain(bytes, [mayOpenDocComment]) ? referencesIn(textOf(bytes)) : []),
};

/** Returns the references that are new against every parent. */
export const newReferences = memoize(async (maps: ChangeMap[]): Promise<PlacedReference[]> => {
  let common: PlacedReference[] | undefined;
  for (const map of maps) {
    const written = await writtenIn(map);
    const places = new Set(written.map(placeKey));
    common = common?.filter((each) => places.has(placeKey(each))) ?? written;
    if (common.length === 0) break;
  }
  return common?.filter(({ isSure }) => isSure) ?? [];
});

/**
 * A reference is new if the previous version of its entry lacks it. An old one counts even where it
 * was unsure, because wrapping the lines anew can turn an unsure reference into a sure one.
 */
async function writtenIn(map: ChangeMap): Promise<PlacedReference[]> {
  const entries = await map.entriesIn(map.sources.flatMap(({ after }) => after?.path ?? []));
  const gained = entries.added.flatMap(referencesOf);
  const lost = entries.removed.filter((entry) => !isIgnored(entry)).flatMap(referencesOf);
  for (const { before, after } of entries.pairs) {
    // Without its ignore comment, an entry has its references checked for the first time.
    const isUncovered = isIgnored(before) && !isIgnored(after);
    if (before.text === after.text && !isUncovered) continue;
    let [olds, news] = [isUncovered ? [] : referencesOf(before), referencesOf(after)];
    // If an entry has one name twice, the mention on an unchanged line is the old one.
    for (const keyOf of [byLine, byName])
      [olds, news] = [subtractByKey(olds, news, keyOf), subtractByKey(news, olds, keyOf)];
    gained.push(...news);
    // A line that is still there with another name in it was corrected, and has not moved.
    if (!isIgnored(before)) lost.push(...subtractByKey(olds, news, byRestOfLine));
  }
  // A line that moved from one comment to another brings its references along.
  return subtractByKey(gained, lost, byLine);
}

const isIgnored = ({ ignoredRules }: EntryVersion): boolean =>
  ignoredRules.includes("broken-reference");
/** A member goes without its type, so that renaming the type does not make an old fault new. */
const byName = ({ name, owner }: Reference): string => (owner ? `.${name}` : name);
const byLine = ({ name, line }: Reference): string => `${name} ${line}`;
const byRestOfLine = ({ name, line }: Reference): string => line.replace(name, "");

function referencesOf({ path, start, text, comment }: EntryVersion): PlacedReference[] {
  return referencesInEntry(text, comment.length).map((reference) => ({
    ...reference,
    path,
    start: start + reference.start,
    end: start + reference.end,
  }));
}

/** Returns every sure reference in the files that a run without a base checks. */
export async function allReferences(project: Project): Promise<PlacedReference[]> {
  const { files, focus } = project;
  const listed = focus.sources.length > MAX_SINGLE_LOOKUPS ? allFiles(project) : undefined;
  const versions = focus.sources
    .map((path) => listed?.get(path) ?? files.find(path))
    .filter(isVersion);
  const found = await project.session.factStore.get(REFERENCES, project.store, versions);
  return versions.flatMap(({ path }, at) => {
    const references = found[at]!;
    // A file that cannot be read is reported by the check of that file.
    if (references instanceof UserError) return [];
    return references.filter(({ isSure }) => isSure).map((each) => ({ ...each, path }));
  });
}
