// A changed file has lost a name. This asks whether the rest of the tree still has it.

import { isCFile } from "../../base/file-names.js";
import { isTag } from "../../c/declaration.js";
import type { MacroTable } from "../../c/macro-table.js";
import { outline } from "../../c/outline.js";
import type { RemovedName } from "../../change/names.js";
import { NameIndex } from "../../names/name-index.js";
import { TEXT } from "../../project/facts.js";
import type { Project } from "../../project/project.js";
import { isVersion } from "../../tree/tree.js";
import { headersOf } from "../nearby.js";
import { pastedAmong } from "../pasting.js";
import { withoutComments } from "./mentions.js";

/** A search ends with the first batch of files that has what it looks for. */
const BATCH_SIZE = 64;

/**
 * Returns those of `names` that the change handed over to a macro, as when `GETTER(heat)` takes the
 * place of `oven_get_heat()`. That macro stands in a changed file or in one of its headers.
 */
export async function newlyPasted(project: Project, names: string[]): Promise<Set<string>> {
  if (names.length === 0) return new Set();
  const { before, paths } = project.focus.change!;
  const sources = [...paths].filter(isCFile);
  const pastedIn = async (tree: Project, some: string[]): Promise<Set<string>> => {
    const own = sources.map((path) => tree.files.find(path)).filter(isVersion);
    const headers = [...(await headersOf(tree, sources)).values()].flat();
    return pastedAmong(some, NameIndex.among(tree, [...own, ...headers]));
  };
  const pasted = await pastedIn(project, names);
  // The test is loose. If it also held while the name was spelled out, it shows nothing.
  if (pasted.size > 0) for (const name of await pastedIn(before, [...pasted])) pasted.delete(name);
  return pasted;
}

/**
 * A tag or a member is often a common word, such as `ring` or `tail`. That other code has the word
 * does not keep `struct ring` or `&ring.tail` true, so this reads the files that have it.
 * `owner` is the name that a member's struct has now. `using` lists the files with each word.
 */
export async function isStillDeclared(
  project: Project,
  { name, kind }: RemovedName,
  owner: string | null,
  using: Map<string, string[]>,
): Promise<boolean> {
  const paths = using.get(name) ?? [];
  if (isTag(kind)) {
    const tag = new RegExp(String.raw`\b${kind}\s+(?:__\w+(?:\(.*\))?\s+)*${name}\b`);
    return someFile(project, paths, (text) => tag.test(text) && tag.test(withoutComments(text)));
  }
  const withOwner = new Set(using.get(owner!));
  const { macros } = project.session;
  return someFile(
    project,
    paths.filter((path) => withOwner.has(path)),
    (text) => mayHaveMember(text, owner!, name, macros),
  );
}

async function someFile(
  project: Project,
  paths: string[],
  passes: (text: string) => boolean,
): Promise<boolean> {
  for (let at = 0; at < paths.length; at += BATCH_SIZE) {
    const texts = await project.facts(TEXT, paths.slice(at, at + BATCH_SIZE));
    if ([...texts.values()].some(passes)) return true;
  }
  return false;
}

/** A macro may stand in for the member, as `#define tail u.tail` does, or may declare it. */
function mayHaveMember(text: string, owner: string, name: string, macros: MacroTable): boolean {
  const definition = new RegExp(String.raw`\b${owner}\s*\{|\}[\w\s]*\b${owner}\s*;`);
  if (!definition.test(text)) return false;
  if (new RegExp(String.raw`#\s*define\s+${name}\b`).test(text)) return true;
  return [...outline(text, macros)]
    .flatMap(({ declarations }) => declarations)
    .some(
      ({ name: declared, parts }) =>
        declared?.text === owner &&
        parts?.kind === "member" &&
        (parts.macroCalls.length > 0 || parts.parts.some((part) => part.text === name)),
    );
}
