// A list of names that can be searched by start, by end and by spelling. Comparing each of many
// misspelt names with every name of a long list would take quadratic time.

import { groupBy, partitionPoint } from "./collections.js";
import { ignoringCaseAndSeparators } from "./spelling.js";
import { compareText } from "./text.js";

/** A name is compared with this many on either side of it, in each of the two orders. */
const NEIGHBOURS = 32;

interface SortedName {
  key: string;
  name: string;
}

/** Every search ignores letter case, `_` and `-`, so the caller has to confirm what it returns. */
export class NameList {
  private forwards: SortedName[] | undefined;
  private backwards: SortedName[] | undefined;
  private anagrams: Map<number, string[]> | undefined;

  constructor(private readonly names: string[]) {}

  startingWith(start: string): Iterable<string> {
    return withKeyStart(this.byStart(), ignoringCaseAndSeparators(start));
  }

  endingWith(end: string): Iterable<string> {
    return withKeyStart(this.byEnd(), reversedKey(end));
  }

  /**
   * Returns the names of which `name` may be a misspelling. A typo leaves the start or the end
   * intact, so the right name sorts nearby when read from that side. Swapped words, as in
   * `oven_heat_get` for `oven_get_heat`, leave the same letters.
   */
  similarTo(name: string): string[] {
    if (this.names.length <= 2 * NEIGHBOURS) return this.names;
    this.anagrams ??= groupBy(this.names, hashOfLetters);
    return [
      ...new Set([
        ...around(this.byStart(), ignoringCaseAndSeparators(name)),
        ...around(this.byEnd(), reversedKey(name)),
        ...(this.anagrams.get(hashOfLetters(name))?.slice(0, NEIGHBOURS) ?? []),
      ]),
    ];
  }

  private byStart(): SortedName[] {
    return (this.forwards ??= sortedBy(ignoringCaseAndSeparators, this.names));
  }

  private byEnd(): SortedName[] {
    return (this.backwards ??= sortedBy(reversedKey, this.names));
  }
}

function sortedBy(keyOf: (name: string) => string, names: string[]): SortedName[] {
  return names
    .map((name) => ({ key: keyOf(name), name }))
    .sort((a, b) => compareText(a.key, b.key));
}

function reversedKey(name: string): string {
  return [...ignoringCaseAndSeparators(name)].reverse().join("");
}

function* withKeyStart(sorted: SortedName[], start: string): Generator<string> {
  let at = partitionPoint(sorted, ({ key }) => key < start);
  for (; sorted[at]?.key.startsWith(start); at++) yield sorted[at]!.name;
}

function around(sorted: SortedName[], wanted: string): string[] {
  const at = partitionPoint(sorted, ({ key }) => key < wanted);
  return sorted.slice(Math.max(at - NEIGHBOURS, 0), at + NEIGHBOURS).map(({ name }) => name);
}

/** It is a sum, and so does not depend on the order of the letters. */
function hashOfLetters(name: string): number {
  let sum = 0;
  for (const letter of ignoringCaseAndSeparators(name)) sum += letter.charCodeAt(0) ** 4;
  return sum;
}
