// Decides which old entry each edited entry continues. This is the only place that does so.
//
// It works as `git diff -M` does for files. It tries the surest sign first, and each later pass
// sees only the entries that are still unpaired. So an entry that is copied keeps its old version,
// and the copy is new.

import { groupBy } from "../base/collections.js";
import type { EntryVersion } from "./entry-version.js";
import {
  commentWithoutName,
  differInOneSpot,
  isAboutTheSame,
  shareMostParts,
  shareMostText,
  similarity,
} from "./similarity.js";

export interface EntryPair {
  before: EntryVersion;
  after: EntryVersion;
}

/** Some entries of the old and of the new version. */
export interface Unpaired {
  before: EntryVersion[];
  after: EntryVersion[];
}

export interface EntryPairing {
  pairs: EntryPair[];
  rest: Unpaired;
}

/** Names the place of an entry by its file and by the nearest entry that stayed, on one side. */
export type PlaceOf = (entry: EntryVersion, side: "above" | "below") => string;

/** One sign that an old and a new entry are the same. */
interface Pass {
  /** What the two must have in common. Null keeps an entry out of this pass. */
  key: (entry: EntryVersion) => string | null;
  accepts?: (before: EntryVersion, after: EntryVersion) => boolean;
}

/**
 * Among entries with one key, each is compared with this many before and after its own position.
 */
const SEARCH_RADIUS = 32;

const isNamed = ({ documentedName }: EntryVersion): boolean => documentedName !== null;

/** A heading was repaired or broken, or prose was rewritten, above one declaration. */
const SAME_DECLARATION: Pass = {
  key: ({ declaredName }) => declaredName,
  accepts(before, after) {
    if (isNamed(before) === isNamed(after)) return true;
    return isNamed(after) ? isAboutTheSame(before, after) : isAboutTheSame(after, before);
  },
};

const WITHIN_A_FILE: Pass[] = [
  // Only the code around the entry changed.
  { key: ({ text }) => text },
  // Only the declaration changed.
  { key: ({ identity, comment }) => `${identity}\0${comment}` },
  // The comment was edited, and is on the same symbol.
  { key: (entry) => (isNamed(entry) ? entry.identity : null) },
  SAME_DECLARATION,
  // A comment that names nothing, such as a licence, was edited below its first line or in it.
  { key: (entry) => (isNamed(entry) ? null : entry.identity) },
  {
    key: (entry) => (isNamed(entry) ? null : ""),
    accepts: (before, after) => shareMostText(before, after) || differInOneSpot(before, after),
  },
];

export function pairWithinFile(entries: Unpaired): EntryPairing {
  return pairBy(WITHIN_A_FILE, entries);
}

/**
 * Pairs the entries that were moved or renamed. It takes what `pairWithinFile` left of all files.
 */
export function pairMovedAndRenamed(entries: Unpaired, placeOf: PlaceOf): EntryPairing {
  const isRenamed = (before: EntryVersion, after: EntryVersion): boolean =>
    isNamed(after) &&
    before.isFreeText === after.isFreeText &&
    (shareMostParts(before, after) || shareMostText(before, after)) &&
    (isNamed(before) || isAboutTheSame(before, after));
  return pairBy(
    [
      // It moved to another file, perhaps with its heading repaired on the way.
      { key: ({ identity }) => identity },
      { ...SAME_DECLARATION, accepts: (a, b) => isNamed(b) && SAME_DECLARATION.accepts!(a, b) },
      // It was renamed, and the rest of its comment is the same.
      { key: (entry) => (isNamed(entry) ? commentWithoutName(entry) : null) },
      // It was renamed, and something much like it stands in its place.
      { key: (entry) => placeOf(entry, "above"), accepts: isRenamed },
      { key: (entry) => placeOf(entry, "below"), accepts: isRenamed },
      // It got a heading, a new name and a new place at once.
      {
        key: ({ partNames }) => partNames.join() || null,
        accepts: (before, after) =>
          !isNamed(before) && isNamed(after) && shareMostText(before, after),
      },
    ],
    entries,
  );
}

function pairBy(passes: Pass[], entries: Unpaired): EntryPairing {
  const pairs: EntryPair[] = [];
  const paired = new Set<EntryVersion>();
  const isFree = (entry: EntryVersion): boolean => !paired.has(entry);
  let { before, after } = entries;
  for (const { key, accepts = (): boolean => true } of passes) {
    if (before.length === 0 || after.length === 0) break;
    const oldGroups = groupBy(before, key);
    for (const [shared, news] of groupBy(after, key)) {
      const olds = shared === null ? undefined : oldGroups.get(shared);
      for (const pair of olds ? candidatesAmong(olds, news) : []) {
        if (!isFree(pair.before) || !isFree(pair.after) || !accepts(pair.before, pair.after))
          continue;
        paired.add(pair.before).add(pair.after);
        pairs.push(pair);
      }
    }
    [before, after] = [before.filter(isFree), after.filter(isFree)];
  }
  return { pairs, rest: { before, after } };
}

/**
 * Lists the possible pairs, the most similar first. Equally similar ones keep the order of the
 * file, as when the two branches of an `#if` document one name.
 */
function candidatesAmong(olds: EntryVersion[], news: EntryVersion[]): EntryPair[] {
  if (olds.length === 1 && news.length === 1) return [{ before: olds[0]!, after: news[0]! }];
  const isSmall = Math.min(olds.length, news.length) <= SEARCH_RADIUS;
  return news
    .flatMap((after, index) => {
      const near = isSmall
        ? olds
        : olds.slice(Math.max(index - SEARCH_RADIUS, 0), index + SEARCH_RADIUS);
      return near.map((before) => ({ before, after, score: similarity(before, after) }));
    })
    .sort((a, b) => b.score - a.score);
}
