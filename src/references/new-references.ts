// The references that a run is about.

import { memoize, subtractByKey } from "../base/collections.js";
import { mayContain, textOf } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import { mayOpenDocComment } from "../kdoc/finder.js";
import type { ByteScan } from "../project/facts.js";
import type { ChangedSources, Project } from "../project/project.js";
import { isVersion } from "../tree/tree.js";
import type { Change } from "../tree/version.js";
import { allFiles } from "./nearby.js";
import { type Reference, referencesIn } from "./references.js";

export interface PlacedReference extends Reference {
  path: string;
}

export interface BrokenReference extends PlacedReference {
  meant: string | undefined;
}

/** With more files, the search will list the tree anyway. */
const MAX_SINGLE_LOOKUPS = 1000;

export const REFERENCES: ByteScan<Reference[]> = {
  name: "references",
  ofBytes: (bytes) => (mayContain(bytes, [mayOpenDocComment]) ? referencesIn(textOf(bytes)) : []),
};

/**
 * Those that no parent has in a changed file. One that moved, alone or with its comment, is old. So is
 * one that was written in an unsure way, as lines that wrap anew can make it a sure one.
 */
export const newReferences = memoize(
  async (changed: ChangedSources): Promise<PlacedReference[]> => {
    const at = async (changes: Change[], side: keyof Change): Promise<PlacedReference[]> => {
      const present = changes.filter((change) => change[side]);
      const found = await changed.facts(
        REFERENCES,
        present.map((change) => change[side]!),
      );
      return present.flatMap(({ before, after }, nth) =>
        writtenIn((after ?? before!).path, found[nth]!),
      );
    };
    let common: PlacedReference[] | undefined;
    for (const changes of changed.parents) {
      const now = await at(changes, "after");
      if (!now.some(({ isSure }) => isSure)) return [];
      const fresh = withoutOld(now, await at(changes, "before"));
      const places = new Set(fresh.map(placeOf));
      common = common?.filter((each) => places.has(placeOf(each))) ?? fresh;
    }
    return common?.filter(({ isSure }) => isSure) ?? [];
  },
);

function placeOf({ path, start }: PlacedReference): string {
  return `${start} ${path}`;
}

/** Each old one excuses one. Of several alike, those pair first whose surroundings are the same. */
function withoutOld(now: PlacedReference[], old: PlacedReference[]): PlacedReference[] {
  const keys: ((each: PlacedReference) => string)[] = [
    ({ name, path, heading, line }) => [name, path, heading, line].join("\0"),
    ({ name, path, heading }) => [name, path, heading].join("\0"),
    ({ name, line }) => [name, line].join("\0"),
    ({ name, path }) => [name, path].join("\0"),
    ({ name }) => name,
  ];
  for (const keyOf of keys)
    [now, old] = [subtractByKey(now, old, keyOf), subtractByKey(old, now, keyOf)];
  return now;
}

/** All those of the source files, where nothing is compared. */
export async function allReferences(project: Project): Promise<PlacedReference[]> {
  const { files, focus } = project;
  const listed = focus.sources.length > MAX_SINGLE_LOOKUPS ? allFiles(project) : undefined;
  const versions = focus.sources
    .map((path) => listed?.get(path) ?? files.find(path))
    .filter(isVersion);
  const found = await project.session.factStore.get(REFERENCES, project.store, versions);
  // The check of the file itself tells of one that cannot be read.
  return versions.flatMap(({ path }, at) =>
    writtenIn(path, found[at]!).filter(({ isSure }) => isSure),
  );
}

function writtenIn(path: string, references: Reference[] | UserError): PlacedReference[] {
  return references instanceof UserError ? [] : references.map((each) => ({ ...each, path }));
}
