// The references that a run is about.

import { memoized, unmatched } from "../base/collections.js";
import { mayContain, textOf } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import { mayOpenDocComment } from "../kdoc/finder.js";
import type { Fact } from "../project/facts.js";
import type { ChangedSources, Project } from "../project/project.js";
import { isVersion } from "../tree/tree.js";
import type { Change } from "../tree/version.js";
import { allFiles } from "./nearby.js";
import { type Reference, referencesIn } from "./references.js";
import { index } from "./word-index.js";

export interface Written extends Reference {
  path: string;
}

export interface Stale extends Written {
  meant: string | undefined;
}

/** With more files, the search will list the tree anyway. */
const MAX_SINGLE_LOOKUPS = 1000;

const REFERENCES: Fact<Reference[]> = { of: referencesIn };

/** Those that no parent has in a changed file. One that moved, alone or with its comment, is old. */
export const newReferences = memoized(async (changed: ChangedSources): Promise<Written[]> => {
  const at = async (changes: Change[], side: keyof Change): Promise<Written[]> => {
    const present = changes.filter((change) => change[side]);
    const found = await changed.facts(
      REFERENCES,
      present.map((change) => change[side]!),
    );
    return present.flatMap(({ before, after }, nth) => {
      const { path } = after ?? before!;
      const references = found[nth]!;
      return references instanceof UserError ? [] : references.map((each) => ({ ...each, path }));
    });
  };
  let common: Written[] | undefined;
  for (const changes of changed.parents) {
    const now = await at(changes, "after");
    if (now.length === 0) return [];
    const fresh = withoutOld(now, await at(changes, "before"));
    const places = new Set(fresh.map(placeOf));
    common = common?.filter((each) => places.has(placeOf(each))) ?? fresh;
  }
  return common ?? [];
});

function placeOf({ path, start }: Written): string {
  return `${start} ${path}`;
}

/** Each old one excuses one. Of several alike, those pair first whose surroundings are the same. */
function withoutOld(now: Written[], old: Written[]): Written[] {
  const keys: ((each: Written) => string)[] = [
    ({ name, path, heading, line }) => [name, path, heading, line].join("\0"),
    ({ name, path, heading }) => [name, path, heading].join("\0"),
    ({ name, line }) => [name, line].join("\0"),
    ({ name, path }) => [name, path].join("\0"),
    ({ name }) => name,
  ];
  for (const keyOf of keys) [now, old] = [unmatched(now, old, keyOf), unmatched(old, now, keyOf)];
  return now;
}

/** All those of the source files, where nothing is compared. */
export async function allReferences(project: Project): Promise<Written[]> {
  const { files, focus } = project;
  const listed = focus.sources.length > MAX_SINGLE_LOOKUPS ? allFiles(project) : undefined;
  const versions = focus.sources
    .map((path) => listed?.get(path) ?? files.find(path))
    .filter(isVersion);
  const references: Written[] = [];
  await project.store.read(versions, (version, content) => {
    const { path } = version;
    // The search would otherwise read it again.
    index(project, version, content);
    // The check of the file itself tells of one that cannot be read.
    if (content instanceof UserError) return;
    try {
      if (!mayContain(content, [mayOpenDocComment])) return;
      for (const each of referencesIn(textOf(content))) references.push({ ...each, path });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  });
  return references;
}
