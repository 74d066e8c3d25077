// Matches current findings with old ones, one to one.

import { groupBy } from "../../base/collections.js";
import type { EntryMap } from "../../change/entry-map.js";
import { parseVersion } from "../../change/entry-version.js";
import type { EntryPair } from "../../change/pair-entries.js";
import type { FileFinding } from "../result.js";

/** A current and an old finding are the same if these two functions give equal lists for them. */
export interface FindingKey<Current, Old> {
  current: (finding: Current) => unknown[];
  old: (finding: Old) => unknown[];
}

/**
 * Returns the old finding for each current one that has a match. The keys are tried in order, so
 * the strictest comes first. Among findings with one key, those on an unchanged line match first:
 * of two `bad-line` findings in one comment, the one that the change wrote is then the new one.
 */
export function matchFindings<Current extends FileFinding, Old extends FileFinding>(
  currents: Current[],
  olds: Old[],
  ...keys: FindingKey<Current, Old>[]
): Map<Current, Old> {
  const matches = new Map<Current, Old>();
  const used = new Set<Old>();
  for (const key of keys) {
    for (const byLine of [true, false]) {
      if (matches.size === currents.length || used.size === olds.length) return matches;
      const joined = (parts: unknown[], finding: FileFinding): string =>
        [...parts, byLine && sourceLineOf(finding)].join("\0");
      // They are stored last first, as `pop` is cheaper than `shift`.
      const unused = olds.filter((old) => !used.has(old)).reverse();
      const waiting = groupBy(unused, (old) => joined(key.old(old), old));
      for (const finding of currents.filter((each) => !matches.has(each))) {
        const old = waiting.get(joined(key.current(finding), finding))?.pop();
        if (!old) continue;
        matches.set(finding, old);
        used.add(old);
      }
    }
  }
  return matches;
}

export function sourceLineOf({ excerpts }: FileFinding): string {
  return excerpts[0]!.text.trim();
}

/**
 * Returns what a finding's subject was called before the change. If `len` had no description and is
 * now called `size`, then the old finding about `len` is the same as the current one about `size`.
 */
export function previousSubject(
  { subject }: FileFinding,
  pair: EntryPair | undefined,
  entries: EntryMap,
): string | null {
  if (!pair || subject === null) return subject;
  const { before, after } = pair;
  if (subject === after.documentedName && before.identity !== after.identity)
    return before.documentedName;
  if (before.text === after.text) return subject;
  const old = entries.partsOf(pair).previousName(subject) ?? subject;
  if (old === subject) return subject;
  // If the old comment already described the new name, then the change has deleted a description.
  const { entry } = parseVersion(before, entries.macros);
  return entry?.descriptions.some(({ name }) => name === subject) ? subject : old;
}
