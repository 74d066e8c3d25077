// Lists what a change took away that text may still mention. It reads only the changed files.

import { arraysEqual, groupBy, memoize } from "../../base/collections.js";
import { isCFile } from "../../base/file-names.js";
import type { Span } from "../../base/positions.js";
import type { ChangeMap } from "../../change/change-map.js";
import { type EntryVersion, parseVersion } from "../../change/entry-version.js";
import type { EntryMap } from "../../change/entry-map.js";
import type { RemovedName } from "../../change/names.js";
import type { EntryPair } from "../../change/pair-entries.js";
import type { Entry } from "../../kdoc/entry.js";
import { type Mention, mentionsOf, withoutComments, writtenAmong } from "./mentions.js";

/** A parameter, member or enum value whose old name stays in the text of its own comment. */
export interface RenamedPart {
  path: string;
  mention: Mention;
  newName: string;
  /** Where the declaration has the new name. */
  at: Span;
  isCertain: boolean;
}

export interface Losses {
  names: RemovedName[];
  parts: RenamedPart[];
}

/** A merge answers only for what all of its parents had. */
export const lossesOf = memoize(async ([first, ...others]: ChangeMap[]): Promise<Losses> => {
  let names = (await first!.removedNames()).filter(({ kind }) => kind !== "var");
  let parts = await renamedPartsIn(first!);
  for (const map of others) {
    if (names.length > 0) names = common(names, await map.removedNames(), nameKey);
    if (parts.length > 0) parts = common(parts, await renamedPartsIn(map), partKey);
  }
  return { names: [...groupBy(names, nameKey).values()].map(asOne), parts };
});

const nameKey = ({ owner, name }: RemovedName): string => `${owner} ${name}`;
const partKey = ({ path, mention }: RenamedPart): string => `${mention.start} ${path}`;

function common<T>(items: T[], others: T[], keyOf: (item: T) => string): T[] {
  const keys = new Set(others.map(keyOf));
  return items.filter((item) => keys.has(keyOf(item)));
}

/**
 * Several files may lose one name, as a header and its `.c` file do. Only the `.c` file has the
 * body, which shows whether a rename is certain. Files that disagree on the new name give none.
 */
function asOne(namesakes: RemovedName[]): RemovedName {
  const renamed = namesakes.filter(({ renamedTo }) => renamedTo);
  const isAgreed = new Set(renamed.map(({ renamedTo }) => renamedTo!.name)).size === 1;
  if (!isAgreed) return { ...namesakes[0]!, renamedTo: null, isCertain: false };
  const inSources = namesakes.filter(({ path }) => path.endsWith(".c"));
  const isCertain = (inSources.length > 0 ? inSources : namesakes).every((each) => each.isCertain);
  const isDefined = namesakes.some((each) => each.isDefined);
  return {
    ...(renamed.find(({ path }) => path.endsWith(".h")) ?? renamed[0]!),
    isCertain,
    isDefined,
  };
}

async function renamedPartsIn(map: ChangeMap): Promise<RenamedPart[]> {
  if (!(await map.hasChangedParts())) return [];
  const paths = map.sources.flatMap(({ after }) => after?.path ?? []).filter(isCFile);
  const entries = await map.entriesIn(paths);
  return entries.pairs
    .filter(({ before, after }) => before.partNames.some((name) => !after.partNames.includes(name)))
    .flatMap((pair) => renamedPartsOf(pair, entries));
}

function renamedPartsOf(pair: EntryPair, entries: EntryMap): RenamedPart[] {
  const { path, start, text } = pair.after;
  const parts = entries.partsOf(pair);
  const renames = parts.renames();
  if (renames.size === 0) return [];
  const { entry, declaration } = parseVersion(pair.after, entries.macros);
  const { entry: oldEntry } = parseVersion(pair.before, entries.macros);
  if (!entry || !oldEntry) return [];
  const [descriptions, oldDescriptions] = [
    descriptionsOf(entry, text),
    descriptionsOf(oldEntry, pair.before.text),
  ];
  const code = codeOf(pair.after);
  const hasSameCode = arraysEqual(
    codeOf(pair.before),
    code,
    (old, now) => old === now || renames.get(old) === now,
  );
  const words = new Set(code);
  const isStale = ({ name, form, owner, counts }: Mention): boolean => {
    if (!counts || owner !== null) return false;
    // While `@old:` is still there, `excess-param` reports it, and its fix renames every `@old`.
    if (form === "part") return !descriptions.has(name);
    // The bare word may now mean a local variable, or a member that the body reads.
    return form === "bare" && !words.has(name);
  };
  const moved = (span: Span): Span => ({ start: start + span.start, end: start + span.end });
  const names = new Set(renames.keys());
  const mentions = mentionsOf(names, path, text);
  const written = writtenAmong(mentions, mentionsOf(names, path, pair.before.text));
  return mentions
    .filter((mention) => isStale(mention) && !written.has(mention))
    .map((mention) => {
      const newName = renames.get(mention.name)!;
      const description = descriptions.get(newName);
      return {
        path,
        mention: { ...mention, ...moved(mention), passage: moved(mention.passage) },
        newName,
        at: moved(declaration!.parts!.parts[parts.after.positionOf(newName)!]!),
        // A part with another description, or one that is used otherwise, may mean something else.
        isCertain:
          hasSameCode &&
          (description === undefined || description === oldDescriptions.get(mention.name)),
      };
    });
}

function descriptionsOf({ descriptions }: Entry, text: string): Map<string, string> {
  return new Map(
    descriptions.map(({ name, textStart, textEnd }) => [
      name,
      text
        .slice(textStart, textEnd)
        .replace(/[\s*]+/g, " ")
        .trim(),
    ]),
  );
}

/** Returns the tokens of a declaration, with those of a function's body. */
function codeOf({ text, followingCode }: EntryVersion): string[] {
  const body = /^\s*\{/.test(followingCode) ? followingCode.split("\n}", 1)[0]! : "";
  return withoutComments(text + body).match(/\w+|\S/g) ?? [];
}
