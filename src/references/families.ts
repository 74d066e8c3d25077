// Recognises a name whose last `x` stands for a whole family: `oven_readx()` for `oven_readb()` and
// `oven_readw()`, or for `oven_read8()` and `oven_read16()`.

import type { NameIndex } from "../names/name-index.js";
import { hashOf, type WordHash } from "../names/word-hashes.js";

const ENDINGS = [..."abcdefghijklmnopqrstuvwyz0123456789", "16", "32", "64"];

/** Returns those of `names` for which the code has at least two such relatives. */
export async function familiesAmong(names: string[], words: NameIndex): Promise<Set<string>> {
  const candidates = names.filter((name) => /x$/i.test(name));
  const found = await words.filesWith(candidates.flatMap(relativesOf), { limit: 1 });
  return new Set(
    candidates.filter((name) => relativesOf(name).filter((hash) => found.has(hash)).length > 1),
  );
}

function relativesOf(name: string): WordHash[] {
  const endings = name.endsWith("X") ? ENDINGS.map((each) => each.toUpperCase()) : ENDINGS;
  return endings.map((ending) => hashOf(name.slice(0, -1) + ending));
}
