// The names that one C file declares, ready to be compared with a name that no code has.

import { getOrInsert, groupBy } from "../base/collections.js";
import { detached } from "../base/detached.js";
import { NameList } from "../base/name-list.js";
import { isTag } from "../c/declaration.js";
import { outline } from "../c/outline.js";
import { stemsOf } from "../names/word-hashes.js";
import type { Fact } from "../project/facts.js";
import type { ReferenceKind } from "./references.js";

/** A longer file is generated. Its names would only fill the memory. */
const MAX_PARSED_LENGTH = 1024 * 1024;
const DEFINE = /^[ \t]*#[ \t]*define[ \t]+(\w+)(\()?/gm;

export interface DeclaredNames {
  list: NameList;
  /** One name can be declared as several things, such as a struct and a function. */
  kinds: Map<string, (ReferenceKind | "var")[]>;
  /** The names that end in an X, each without the Xs that end its words. */
  unindexed: Set<string>;
  /** The first word that most of the names have. */
  commonPrefix: string | undefined;
}

export const DECLARED: Fact<DeclaredNames> = {
  of(whole, macros) {
    const text = whole.length > MAX_PARSED_LENGTH ? "" : whole;
    const kinds: DeclaredNames["kinds"] = new Map();
    const add = (name: string, kind: ReferenceKind | "var"): unknown =>
      getOrInsert(kinds, detached(name), () => []).push(kind);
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
    const names = [...kinds.keys()];
    const unindexed = new Set(names.filter((name) => name.endsWith("X")).map(withoutIndexMarks));
    const [commonest] = [...groupBy(names, (name) => stemsOf(name)[0])]
      .filter(([prefix]) => prefix !== undefined)
      .sort(([, a], [, b]) => b.length - a.length);
    return { list: new NameList(names), kinds, unindexed, commonPrefix: commonest?.[0] };
  },
};

/** The macro for a register that takes an index has an X in its name, which comments leave out. */
export function withoutIndexMarks(name: string): string {
  return name.replace(/X+(?=_|$)/g, "");
}
