// Sets the comment on a prototype in a header against the function's body in a `.c` file. The two
// are paired only if the tree has one such comment and one definition.

import { getOrInsert, groupBy } from "../base/collections.js";
import type { Location } from "../base/fault.js";
import { Code } from "../c/codes.js";
import type { MacroTable } from "../c/macro-table.js";
import { entriesAt, type Entry } from "../kdoc/entry.js";
import { headedComments } from "../kdoc/headed-comments.js";
import { hasSignOfKernelDoc } from "../kdoc/other-styles.js";
import { filesDeclaring, filesDocumenting } from "../names/lookup.js";
import { type Fact, TEXT } from "../project/facts.js";
import { isLeftOut, type Project } from "../project/project.js";
import { suspectFunctions } from "./changed-functions.js";
import { type FunctionDefinition, functionsDefinedIn, isStatic } from "./definitions.js";
import { EXTERNAL_FUNCTIONS, HEADER_SUMMARY } from "./header-scans.js";
import { type FailureClaim, refutationsBy, verdictOn } from "./return-contradictions.js";
import { returnTypeOf } from "./return-type.js";

interface HeaderClaim {
  name: string;
  path: string;
  entry: Entry;
  claim: FailureClaim;
  signature: string;
}

export interface RefutedClaim extends HeaderClaim {
  evidence: Location;
}

interface PlacedDefinition extends FunctionDefinition {
  path: string;
  text: string;
}

type PathsByName = Map<string, string[]>;

const isHeader = (path: string): boolean => path.endsWith(".h");

export async function headersToCheck(project: Project): Promise<Set<string>> {
  const { change, sources } = project.focus;
  if (!change) return new Set(sources.filter(isHeader));
  const found = await filesDocumenting(project, [...(await suspectFunctions(change.map))]);
  return new Set([...found.values()].flat().filter(isHeader));
}

export async function refutedClaimsIn(
  project: Project,
  paths: ReadonlySet<string>,
): Promise<RefutedClaim[]> {
  const { change } = project.focus;
  const suspects = change && (await suspectFunctions(change.map));
  const claims = (await claimsIn(project, paths)).filter(({ name }) => suspects?.has(name) ?? true);
  const definitions = await definitionsOf(
    project,
    claims.map(({ name }) => name),
  );
  const refuted = claims.flatMap((claim): RefutedClaim[] => {
    const [only, ...others] = definitions.get(claim.name) ?? [];
    if (!only || others.length > 0 || signatureOf(only.text, only) !== claim.signature) return [];
    const at = refutationsBy(only.text, only.code).get(claim.claim.claimed);
    // A definition with a comment of its own is checked against that one.
    if (!at || countComments(only.text, claim.name) > 0) return [];
    return [{ ...claim, evidence: { path: only.path, at } }];
  });

  const documenting = await headersDocumenting(
    project,
    refuted.map(({ name }) => name),
  );
  const texts = await project.facts(TEXT, [...documenting.values()].flat());
  return refuted.filter(({ name, path }) => {
    const others = documenting.get(name)?.filter((each) => each !== path) ?? [];
    return others.every((each) => countComments(texts.get(each) ?? "", name) === 0);
  });
}

async function claimsIn(project: Project, paths: ReadonlySet<string>): Promise<HeaderClaim[]> {
  const { session } = project;
  const headers = [...paths].filter((path) => isHeader(path) && !isLeftOut(session, path));
  const summaries = await project.facts(HEADER_SUMMARY, headers);
  const claiming = headers.filter((path) => summaries.get(path)?.starts.length);
  return [...(await project.facts(TEXT, claiming))].flatMap(([path, text]) =>
    entriesAt(text, session.macros, new Set(summaries.get(path)!.starts)).flatMap((entry) => {
      const { claim } = verdictOn(entry, text);
      const { code, declaration, symbol } = entry;
      if (!claim || code?.terminator !== Code.Semicolon || isStatic(text, code, declaration!))
        return [];
      if (session.mixed && !hasSignOfKernelDoc(entry, text)) return [];
      const signature = signatureOf(text, { code, declaration: declaration! });
      return { name: symbol!, path, entry, claim, signature };
    }),
  );
}

/** Two programs in one tree may each have a function of some name. This tells most such apart. */
function signatureOf(
  text: string,
  { code, declaration }: Omit<FunctionDefinition, "name">,
): string {
  const { parts } = declaration;
  const count = parts ? parts.parts.length + parts.unnamed : 0;
  return `${returnTypeOf(text, code.start, declaration)?.kind} ${count}`;
}

function countComments(text: string, name: string): number {
  return headedComments(text).filter((each) => each.kind === "function" && each.name === name)
    .length;
}

async function definitionsOf(
  project: Project,
  names: string[],
): Promise<Map<string, PlacedDefinition[]>> {
  const found = hasBase(project)
    ? await filesDeclaring(project, names)
    : await scanFor(project, names, ".c", EXTERNAL_FUNCTIONS, (words) => words);
  const namesByPath = new Map<string, Set<string>>();
  for (const [name, paths] of found) {
    for (const path of paths.filter((each) => each.endsWith(".c")))
      getOrInsert(namesByPath, path, () => new Set()).add(name);
  }
  const all = [...(await project.facts(TEXT, namesByPath.keys()))].flatMap(([path, text]) =>
    externalFunctions(text, namesByPath.get(path)!, project.session.macros).map((each) => ({
      ...each,
      path,
      text,
    })),
  );
  return groupBy(all, ({ name }) => name);
}

function externalFunctions(
  text: string,
  names: Set<string>,
  macros: MacroTable,
): FunctionDefinition[] {
  const mention = new RegExp(
    String.raw`\b(?:${[...names].join("|").replaceAll("$", "\\$")})\s*\(`,
    "g",
  );
  const places = [...text.matchAll(mention)].map(({ index }) => index);
  return functionsDefinedIn(text, macros, places).filter(
    ({ name, code, declaration }) => names.has(name) && !isStatic(text, code, declaration),
  );
}

async function headersDocumenting(project: Project, names: string[]): Promise<PathsByName> {
  if (!hasBase(project))
    return scanFor(project, names, ".h", HEADER_SUMMARY, (summary) => summary.names);
  const found = await filesDocumenting(project, names);
  return new Map([...found].map(([name, paths]) => [name, paths.filter(isHeader)]));
}

/** The project of a parent has neither a change nor sources. */
function hasBase({ focus }: Project): boolean {
  return focus.change !== null || focus.sources.length === 0;
}

/**
 * Finds names in all files with some ending. `wordsOf` gives a file's names, with blanks between.
 */
async function scanFor<T>(
  project: Project,
  names: string[],
  ending: string,
  scan: Fact<T>,
  wordsOf: (result: T) => string,
): Promise<PathsByName> {
  const found: PathsByName = new Map();
  if (names.length === 0) return found;
  const wanted = new Set(names);
  const versions = project.files.list("", ending).filter(({ isLink }) => !isLink);
  for (const [path, result] of await project.factsOf(scan, versions)) {
    for (const word of wordsOf(result).split(" "))
      if (wanted.has(word)) getOrInsert(found, word, () => []).push(path);
  }
  return found;
}
