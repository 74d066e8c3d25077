// Checks references to members, such as `&oven.heat` and `&struct oven->heat`.

import { getOrInsert } from "../base/collections.js";
import { detached } from "../base/detached.js";
import { NameList } from "../base/name-list.js";
import { nearest } from "../base/spelling.js";
import { Typo, typoLikelihood } from "../base/typos.js";
import type { PartList } from "../c/declaration.js";
import { outline } from "../c/outline.js";
import { filesDeclaring, filesDocumenting } from "../names/lookup.js";
import type { Fact } from "../project/facts.js";
import type { Project } from "../project/project.js";
import { DECLARED } from "./declared-names.js";
import { headersOf } from "./nearby.js";
import type { BrokenReference, PlacedReference } from "./new-references.js";

/** The members of a struct or union, with those of the ones that are defined inside it. */
interface Members {
  names: Set<string>;
  /** False if a macro or an `#include` in its body may add more. */
  isComplete: boolean;
}

/** Matches the name in `struct oven {`, and in the `} oven_t;` that ends a typedef. */
const TYPE_NAME = /\b(?:struct|union)\s(?:[\w\s]{0,80}\s)?(\w+)\s*(?:\/\*.*\s*)?\{|\}[ \t]*(\w+)/g;

/** Many files use a type, and one defines it. This finds that one without parsing the others. */
const LIKELY_TYPES: Fact<Set<string>> = {
  of: (text) =>
    new Set([...text.matchAll(TYPE_NAME)].map(([, tag, alias]) => detached((tag ?? alias)!))),
  isSmall: true,
};

/** The names that a file declares as pointers, such as the `dev` of `struct device *dev;`. */
const POINTERS: Fact<Set<string>> = {
  of: (text) => new Set([...text.matchAll(/\*(\w+) ?[,;)=]/g)].map(([, name]) => detached(name!))),
};

/** The members of each type that a file defines. Those of all branches of an `#if` count. */
const MEMBERS: Fact<Map<string, Members>> = {
  of(text, macros) {
    const types = new Map<string, Members>();
    for (const { declarations } of outline(text, macros)) {
      const body = declarations.find(({ parts }) => parts?.kind === "member")?.parts;
      for (const { kind, name } of body ? declarations : []) {
        if (!name || kind === "var") continue;
        const empty = (): Members => ({ names: new Set(), isComplete: true });
        addMembers(body!, getOrInsert(types, detached(name.text), empty));
      }
    }
    return types;
  },
};

function addMembers({ parts, macroCalls }: PartList, members: Members): void {
  if (macroCalls.length > 0) members.isComplete = false;
  for (const { text, alternatives, inner } of parts) {
    for (const name of [text, ...alternatives]) members.names.add(detached(name));
    if (inner) addMembers(inner, members);
  }
}

/** A reference, with the definitions of its type that have been found so far. */
interface Suspect {
  reference: PlacedReference;
  definitions: { path: string; members: Members }[];
}

/**
 * Returns the references whose type the tree defines, and whose member none of those definitions
 * has. Of a type that is not found, nothing can be said.
 */
export async function brokenMembers(
  project: Project,
  references: PlacedReference[],
): Promise<BrokenReference[]> {
  let suspects = references.map((reference): Suspect => ({ reference, definitions: [] }));
  const headers = await headersOf(
    project,
    references.map(({ path }) => path),
  );
  suspects = await withoutFound(project, suspects, ({ path }) => [
    path,
    ...(headers.get(path) ?? []).map((header) => header.path),
  ]);
  // The `&dev->lock` of C takes an address in a variable, and some distant file may well define a
  // `struct dev` that has nothing to do with it. So without the keyword, a distant type counts only
  // if the comment's file has no such pointer, and the type stands in a header.
  const pointers = await project.facts(
    POINTERS,
    suspects.map(({ reference }) => reference.path),
  );
  suspects = suspects.filter(
    ({ reference: { path, owner }, definitions }) =>
      definitions.length > 0 || owner!.hasKeyword || !pointers.get(path)?.has(owner!.name),
  );
  for (const lookUp of [filesDocumenting, filesDeclaring]) {
    const paths = await lookUp(
      project,
      suspects.map(({ reference }) => reference.owner!.name),
    );
    suspects = await withoutFound(project, suspects, ({ owner }) => {
      const { name, hasKeyword } = owner!;
      if (hasKeyword) return paths.get(name) ?? [];
      // A type with a name as common as `dev` must have a doc comment, too.
      if (lookUp === filesDeclaring && !name.includes("_")) return [];
      return paths.get(name)?.filter((path) => !path.endsWith(".c")) ?? [];
    });
  }
  const declared = await project.facts(
    DECLARED,
    suspects.flatMap(({ definitions }) => definitions.map(({ path }) => path)),
  );
  const lists = new Map<Members, NameList>();
  return suspects.flatMap(({ reference, definitions }) => {
    const { name } = reference;
    // `#define heat state.heat` makes a member of another struct look like one of this struct.
    const isAlias = definitions.some(({ path }) =>
      declared.get(path)?.kinds.get(name)?.includes("constant"),
    );
    if (definitions.length === 0 || isAlias) return [];
    const { members } = definitions[0]!;
    const list = getOrInsert(lists, members, () => new NameList([...members.names]));
    return { ...reference, meant: likelyMember(name, list) };
  });
}

/** `set_heat` is spelt much like `get_heat`, so only a typo or a missing first word counts. */
function likelyMember(name: string, members: NameList): string | undefined {
  const isTypo = (other: string): boolean => typoLikelihood(name, other) >= Typo.Possible;
  const [longer, rival] = [...members.endingWith(name)].filter((each) => each.endsWith(`_${name}`));
  return nearest(name, members.similarTo(name).filter(isTypo)) ?? (rival ? undefined : longer);
}

/** Adds the definitions in some more files, and drops the suspects that one of those clears. */
async function withoutFound(
  project: Project,
  suspects: Suspect[],
  pathsFor: (reference: PlacedReference) => string[],
): Promise<Suspect[]> {
  const likely = await project.facts(
    LIKELY_TYPES,
    suspects.flatMap(({ reference }) => pathsFor(reference)),
  );
  const definers = suspects.map(({ reference }) =>
    pathsFor(reference).filter((path) => likely.get(path)?.has(reference.owner!.name)),
  );
  const types = await project.facts(MEMBERS, definers.flat());
  return suspects.filter(({ reference, definitions }, at) => {
    for (const path of definers[at]!) {
      const members = types.get(path)?.get(reference.owner!.name);
      if (members) definitions.push({ path, members });
    }
    return definitions.every(
      ({ members }) => members.isComplete && !members.names.has(reference.name),
    );
  });
}
