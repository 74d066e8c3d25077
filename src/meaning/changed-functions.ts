// Picks the functions for which a change can have set a header's comment against the body in
// another file. Most changes have none, and then the rest of the tree is never listed or read.

import { memoize } from "../base/collections.js";
import type { Span } from "../base/positions.js";
import type { MacroTable } from "../c/macro-table.js";
import type { ChangeMap } from "../change/change-map.js";
import { type EntryVersion, parseVersion } from "../change/entry-version.js";
import type { FileText } from "../change/file-map.js";
import { diffSegments } from "../change/segments.js";
import { functionsDefinedIn, isStatic } from "./definitions.js";
import { mayClaimFailure, refutationsBy, verdictOn } from "./return-contradictions.js";

/** A function's name and the failure that its comment claims, or that its body refutes. */
type FailureKey = `${string} ${string}`;

/**
 * Returns the functions whose comment makes a new claim, or whose body refutes one that it did not
 * before. What has only moved between two files is not new.
 */
export const suspectFunctions = memoize(async (map: ChangeMap): Promise<Set<string>> => {
  const changes = [await claimChanges(map), await refutationChanges(map)];
  return new Set(
    changes.flatMap(({ gained, lost }) =>
      gained.filter((each) => !lost.has(each)).map((each) => each.split(" ")[0]!),
    ),
  );
});

interface FailureChanges {
  gained: FailureKey[];
  lost: Set<FailureKey>;
}

async function claimChanges(map: ChangeMap): Promise<FailureChanges> {
  const headers = map.sources.flatMap(({ after }) =>
    after?.path.endsWith(".h") ? after.path : [],
  );
  const { pairs, added, removed } = await map.entriesIn(headers);
  const claimsOf = (version: EntryVersion): FailureKey[] => {
    if (!mayClaimFailure(version.comment) || version.ignoredRules.includes("wrong-return"))
      return [];
    const { entry } = parseVersion(version, map.macros);
    const claim = entry && verdictOn(entry, version.text + version.followingCode).claim;
    return claim ? [`${version.identity} ${claim.claimed}`] : [];
  };
  const news = [...added, ...pairs.map(({ after }) => after)];
  const gained = news.filter(({ path }) => path.endsWith(".h")).flatMap(claimsOf);
  const olds = gained.length > 0 ? [...removed, ...pairs.map(({ before }) => before)] : [];
  return { gained, lost: new Set(olds.flatMap(claimsOf)) };
}

async function refutationChanges(map: ChangeMap): Promise<FailureChanges> {
  const changes: FailureChanges = { gained: [], lost: new Set() };
  await map.readSources((before, after) => {
    const { removed, added } = diffSegments(before.text, after.text);
    const olds = functionsIn(before, removed, map.macros);
    const news = functionsIn(after, added, map.macros);
    for (const [source, refuted] of olds) {
      if (!news.has(source)) for (const each of refuted()) changes.lost.add(each);
    }
    for (const [source, refuted] of news) if (!olds.has(source)) changes.gained.push(...refuted());
  });
  return changes;
}

/**
 * Returns the functions in some segments that are not static, by their text up to the next
 * function. Each body is read on demand, as that is needed only if the other version lacks the same
 * text.
 */
function functionsIn(
  { path, text: whole }: FileText,
  segments: Span[],
  macros: MacroTable,
): Map<string, () => FailureKey[]> {
  const found = new Map<string, () => FailureKey[]>();
  for (const { start, end } of path.endsWith(".c") ? segments : []) {
    const text = whole.slice(start, end);
    functionsDefinedIn(text, macros).forEach(({ name, declaration, code }, at, all) => {
      if (isStatic(text, code, declaration)) return;
      found.set(text.slice(code.start, all[at + 1]?.code.start), () =>
        [...refutationsBy(text, code).keys()].map((claimed) => `${name} ${claimed}` as const),
      );
    });
  }
  return found;
}
