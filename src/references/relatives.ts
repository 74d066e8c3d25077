// Collects the declared names that a missing name is compared with, and keeps the missing names
// that resemble one. Parsing the whole tree would take too long, so the word index picks a few
// likely files.

import { detached } from "../base/detached.js";
import { isCFile } from "../base/file-names.js";
import { isTag } from "../c/declaration.js";
import { outline } from "../c/outline.js";
import { isUpperCase } from "../c/shapes.js";
import type { NameIndex } from "../names/name-index.js";
import { hashOf, MAX_STEM_PARTS, Role, stemsOf, type WordHash } from "../names/word-hashes.js";
import type { Fact } from "../project/facts.js";
import type { Project } from "../project/project.js";
import type { Version } from "../tree/version.js";
import { type DeclaredName, likenessOf, sharesLongPrefix } from "./likeness.js";
import { closestTo, headersOf } from "./nearby.js";
import type { BrokenReference, PlacedReference } from "./new-references.js";

/** Of the files that may declare a similar name, this many are parsed. */
const FILES_PER_KEY = 3;
/** A longer file, or one with more words, is generated. Its names would only fill the memory. */
const MAX_PARSED_LENGTH = 1024 * 1024;
const MAX_KEYS = 20_000;
const MAX_RESPELLED_LENGTH = 20;
const DEFINE = /^[ \t]*#[ \t]*define[ \t]+(\w+)(\()?/gm;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/**
 * A reference with the files to compare it with. `near` are its own file and headers, `far` any
 * others.
 */
interface Suspect extends PlacedReference {
  near: string[];
  far: string[];
}

const DECLARED: Fact<DeclaredName[]> = {
  of(text, macros) {
    if (text.length > MAX_PARSED_LENGTH) return [];
    const declared: DeclaredName[] = [];
    const add = (name: string, kind: DeclaredName["kind"]): unknown =>
      declared.push({ name: detached(name), kind });
    for (const { declarations } of outline(text, macros)) {
      for (const { kind, name, parts } of declarations) {
        if (kind === "enum") for (const part of parts?.parts ?? []) add(part.text, "constant");
        if (!name || kind === "macro-call" || kind === "macro") continue;
        // A forward declaration such as `struct timeval;` does not make the name this tree's own.
        if (parts || !isTag(kind)) add(name.text, kind);
      }
    }
    // The outline misses a `#define` inside a struct, where flags are often defined, so all are
    // searched for.
    for (const [, name, call] of text.matchAll(DEFINE)) add(name!, call ? "function" : "constant");
    return declared;
  },
};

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
  const declared = new Map<string, DeclaredName[]>();
  const namesIn = (paths: string[]): DeclaredName[] =>
    ([] as DeclaredName[]).concat(...paths.map((path) => declared.get(path) ?? []));
  const parse = async (some: Suspect[]): Promise<void> => {
    const paths = some.flatMap(({ near, far }) => near.concat(far));
    for (const [path, names] of await project.facts(DECLARED, paths)) declared.set(path, names);
  };
  const withKey = ({ name }: PlacedReference, parts: number): Version[] =>
    holders.get(stemKeysOf(name)[parts - 1]!) ?? [];
  const withStem = (each: PlacedReference, parts: number): string[] =>
    closest(each.path, withKey(each, parts));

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
