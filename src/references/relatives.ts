// Collects the declared names that a missing name is compared with, and keeps the missing names
// that resemble one. Parsing the whole tree would take too long, so the word index picks a few
// likely files.

import { getOrInsert } from "../base/collections.js";
import { isCFile } from "../base/file-names.js";
import { isUpperCase } from "../c/shapes.js";
import type { NameIndex } from "../names/name-index.js";
import { hashOf, MAX_STEM_PARTS, Role, stemsOf, type WordHash } from "../names/word-hashes.js";
import type { Project } from "../project/project.js";
import type { Version } from "../tree/version.js";
import { DECLARED, type DeclaredNames } from "./declared-names.js";
import { likenessOf, mayLackPrefix, sharesLongPrefix } from "./likeness.js";
import { closestTo, headersOf } from "./nearby.js";
import type { BrokenReference, PlacedReference } from "./new-references.js";

/** Of the files that may declare a similar name, this many are parsed. */
const FILES_PER_KEY = 3;
/** A file with more words is generated. Its names would only fill the memory. */
const MAX_KEYS = 20_000;
const MAX_RESPELLED_LENGTH = 20;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/**
 * A reference with the files to compare it with. `near` are its own file and headers, `far` any
 * others.
 */
interface Suspect extends PlacedReference {
  near: string[];
  far: string[];
}

/**
 * Returns the missing names that look like this tree's own. `all` is the word index of the whole
 * tree.
 */
export async function likelyLocalNames(
  project: Project,
  missing: PlacedReference[],
  all: NameIndex,
): Promise<BrokenReference[]> {
  const where = (path: string, size: number): boolean => isCFile(path) && size < MAX_KEYS;
  const holders = await all.filesWith(
    missing.flatMap(({ name }) => stemKeysOf(name)),
    { where },
  );
  const declared = new Map<string, DeclaredNames>();
  const namesIn = (paths: string[]): DeclaredNames[] =>
    [...new Set(paths)].flatMap((path) => declared.get(path) ?? []);
  const parse = async (some: Suspect[]): Promise<void> => {
    const paths = some.flatMap(({ near, far }) => near.concat(far));
    for (const [path, names] of await project.facts(DECLARED, paths)) declared.set(path, names);
  };
  const withKey = ({ name }: PlacedReference, parts: number): Version[] =>
    holders.get(stemKeysOf(name)[parts - 1]!) ?? [];
  // Many references of one file share a stem, and a great many files may have it.
  const nearest = new Map<string, string[]>();
  const withStem = (each: PlacedReference, parts: number): string[] => [
    ...getOrInsert(nearest, `${stemKeysOf(each.name)[parts - 1]} ${each.path}`, () =>
      closest(each.path, withKey(each, parts)),
    ),
  ];

  // First try the reference's own file, and the nearest files with a name that shares its first two
  // words.
  const suspects = missing.map((each) => ({ ...each, near: [each.path], far: withStem(each, 2) }));
  await parse(suspects);
  // That settles most. For the rest, also try the headers, the files that share only the first
  // word, and the files that have the name with a typo in its first word corrected.
  const open = suspects.filter(
    ({ name, near, far }) => !sharesLongPrefix(name, namesIn(near.concat(far))),
  );
  const headers = await headersOf(
    project,
    open.map(({ path }) => path),
  );
  const strangers = open.filter((each) => withKey(each, 1).length === 0);
  const spellers = await all.filesWith(
    strangers.flatMap(({ name }) => respelledKeysOf(name)),
    { where },
  );
  for (const suspect of open) {
    const { name, path, near, far } = suspect;
    const namesakes = withStem(suspect, 1);
    const keys = namesakes.length === 0 ? respelledKeysOf(name) : [];
    const respelled = keys.flatMap((key) => spellers.get(key) ?? []);
    near.push(...(headers.get(path) ?? []).map((each) => each.path));
    far.push(...namesakes, ...closest(path, [...new Set(respelled)]));
  }
  await parse(open);
  // Last, try each name with the prefix that most names of its file have.
  const prefixed = new Map<Suspect, WordHash>();
  for (const suspect of suspects.filter(({ name }) => mayLackPrefix(name))) {
    const prefix = declared.get(suspect.path)?.commonPrefix;
    if (prefix) prefixed.set(suspect, hashOf(`${prefix}_${suspect.name}`, Role.Declared));
  }
  const declarers = await all.filesWith([...prefixed.values()], { where });
  for (const [{ path, far }, key] of prefixed) far.push(...closest(path, declarers.get(key) ?? []));
  await parse([...prefixed.keys()]);
  const cFiles = all.countCFiles();
  return suspects.flatMap(({ near, far, ...reference }) => {
    const share = withKey(reference, 1).length / cFiles;
    const likeness = likenessOf(reference, namesIn(near), namesIn(far), share);
    return likeness ? { ...reference, ...likeness } : [];
  });
}

function stemKeysOf(name: string): WordHash[] {
  return stemsOf(name)
    .slice(0, MAX_STEM_PARTS)
    .map((stem) => hashOf(stem, Role.Stem));
}

/**
 * Returns the hashes of all names that differ by one typo in the first word. Such a name shares no
 * prefix with this one, so the index can find it only by trying each spelling.
 */
function respelledKeysOf(name: string): WordHash[] {
  const start = name.search(/[^_]/);
  const end = Math.min(
    start + (stemsOf(name)[0] ?? name).length,
    name.length,
    MAX_RESPELLED_LENGTH,
  );
  const letters = isUpperCase(name) ? LETTERS.toUpperCase() : LETTERS;
  const names: string[] = [];
  for (let at = start; at < end; at++) {
    const [before, own, after] = [name.slice(0, at), name[at]!, name.slice(at + 1)];
    names.push(before + after, before + after.charAt(0) + own + after.slice(1));
    for (const letter of letters)
      names.push(before + letter + after, before + letter + own + after);
  }
  return names.map((each) => hashOf(each));
}

function closest(path: string, versions: Version[]): string[] {
  return closestTo(path, versions, FILES_PER_KEY).map((each) => each.path);
}
