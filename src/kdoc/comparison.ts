import { getOrInsert } from "../base/collections.js";
import {
  type Declaration,
  emptyPartList,
  type MacroCall,
  type Part,
  type PartKind,
  type PartList,
} from "../c/declaration.js";
import { type Description, spellsReturn } from "./tags.js";

export interface Match {
  description: Description;
  part: Part;
}

/** A comment's descriptions, held against a declaration's parts. */
export interface Comparison {
  kind: PartKind;
  list: PartList;
  /** In the order of the descriptions. */
  matches: Match[];
  missing: Part[];
  excess: Description[];
  /** The excess descriptions that name a private part. */
  hidden: ReadonlyMap<Description, Part>;
  /** Whether some part is described more than once. */
  hasRepeats: boolean;
  /** The description that stands for the `...` of the parameters, whatever it calls them. */
  forDots: Description | null;
  /** Each `@outer.inner:` whose `outer` has a type that is defined somewhere else. */
  foreign: readonly Description[];
}

const NONE_HIDDEN: ReadonlyMap<Description, Part> = new Map();
const NONE: readonly Description[] = [];

/** `isMatched` says that the comment names the declaration, and is not merely of a like kind. */
export function compare(
  declaration: Declaration,
  descriptions: Description[],
  isMatched: boolean,
): Comparison | null {
  const lostParameters = isMatched && declaration.kind === "macro" && descriptions.length > 0;
  const list = declaration.parts ?? (lostParameters ? emptyPartList("param") : null);
  return list && (inStep(list, descriptions) ?? byName(declaration, list, descriptions));
}

/** Most comments describe each part once and in order, which needs no index to see. */
function inStep(list: PartList, descriptions: Description[]): Comparison | null {
  const { kind, parts } = list;
  if (parts.length !== descriptions.length) return null;
  const matches: Match[] = [];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]!;
    const description = descriptions[at]!;
    if (part.private || part.text !== description.name) return null;
    matches.push({ description, part });
  }
  return {
    kind,
    list,
    matches,
    missing: [],
    excess: [],
    hidden: NONE_HIDDEN,
    hasRepeats: false,
    forDots: null,
    foreign: NONE,
  };
}

function byName(declaration: Declaration, list: PartList, descriptions: Description[]): Comparison {
  const index = new PartIndex();
  const matches: Match[] = [];
  const hidden = new Map<Description, Part>();
  const unmatched: Description[] = [];
  const foreign: Description[] = [];
  for (const description of descriptions) {
    const part = index.find(list, description.name);
    if (part === "foreign") foreign.push(description);
    if (part === "foreign" || part === "from-macro") continue;
    if (part && !part.private) matches.push({ description, part });
    else if (part) hidden.set(description, part);
    if (part ? part.private : !spellsReturn(description)) unmatched.push(description);
  }

  // Under `typedef name` or `var name`, members may be described and need not be.
  const isRequired = list.kind === "param" || !["typedef", "var"].includes(declaration.kind);
  const missing = isRequired ? undescribed(list, matches) : [];
  const forDots = list.variadic ? descriptionOfDots(list, unmatched, descriptions) : null;
  const unexcused = list.kind === "param" ? excuseUnnamed(list, unmatched, forDots) : unmatched;
  const excess = unexcused.filter((each) => hidden.has(each) || !index.excuses(list, each.name));
  const hasRepeats = new Set(matches.map(({ part }) => part)).size < matches.length;
  return { kind: list.kind, list, matches, missing, excess, hidden, hasRepeats, forDots, foreign };
}

export function matchedDescriptions(comparison: Comparison | null): Set<Description> {
  return new Set(comparison?.matches.map(({ description }) => description));
}

function undescribed(list: PartList, matches: Match[]): Part[] {
  // Names, not parts: each branch of an `#if` may declare the same member.
  const seen = new Set<string>();
  for (const { description, part } of matches)
    if (!description.name.includes(".")) seen.add(part.text);
  return list.parts.filter((part) => {
    if (part.optional || part.private || seen.has(part.text)) return false;
    seen.add(part.text);
    return true;
  });
}

/** One with dots in its name or, for a bare `...`, the last of all if it names no parameter. */
function descriptionOfDots(
  list: PartList,
  unmatched: Description[],
  all: Description[],
): Description | null {
  const dotted = unmatched.find((each) => each.isVariadic);
  if (dotted || list.parts.at(-1)?.optional) return dotted ?? null;
  const last = all.findLast((description) => !spellsReturn(description));
  return last && last === unmatched.at(-1) ? last : null;
}

/**
 * Drops the descriptions that can stand for `void`, for `...` or for a parameter without a name.
 */
function excuseUnnamed(
  list: PartList,
  unmatched: Description[],
  forDots: Description | null,
): Description[] {
  let spare = list.unnamed;
  return unmatched.filter((description) => {
    if (description === forDots || (list.isVoid && description.name === "void")) return false;
    return spare-- <= 0;
  });
}

/** Looks names up in part lists, and indexes each list when it is first asked about. */
class PartIndex {
  private readonly byName = new Map<PartList, Map<string, Part[]>>();
  private readonly excusers = new Map<PartList, (name: string) => boolean>();

  /** What `outer.inner` names cannot be known if `outer` gets its members from elsewhere. */
  find(list: PartList, path: string): Part | "foreign" | "from-macro" | undefined {
    const dot = path.indexOf(".");
    if (dot < 0) return this.named(list, path)[0];
    const rest = path.slice(dot + 1);
    for (const outer of this.named(list, path.slice(0, dot))) {
      if (outer.private) return outer;
      if (outer.shape === "scalar" || list.kind === "enum-value") continue;
      if (!outer.inner) return "foreign";
      const found = this.find(outer.inner, rest);
      if (found) return found;
      if (this.excuses(outer.inner, rest)) return "from-macro";
    }
    return undefined;
  }

  /** Whether an unknown macro in the list may bring a part of that name. */
  excuses(list: PartList, name: string): boolean {
    if (list.macroCalls.length === 0) return false;
    return getOrInsert(this.excusers, list, () => excuser(list.macroCalls))(name);
  }

  /** The parts that go by a name, public ones first. */
  private named(list: PartList, name: string): Part[] {
    return getOrInsert(this.byName, list, () => indexByName(list.parts)).get(name) ?? [];
  }
}

function indexByName(parts: Part[]): Map<string, Part[]> {
  const index = new Map<string, Part[]>();
  const add = (name: string, part: Part): unknown => getOrInsert(index, name, () => []).push(part);
  for (const part of parts) if (!part.private) add(part.text, part);
  for (const part of parts) {
    if (part.private) add(part.text, part);
    for (const name of part.alternatives) add(name, part);
  }
  return index;
}

function excuser(calls: MacroCall[]): (name: string) => boolean {
  if (calls.some(({ words }) => words.length === 0)) return () => true;
  const words = new Set(calls.flatMap((call) => call.words));
  // Looking up a name's substrings stays linear in the number of calls; trying each word does not.
  const lengths = [...new Set([...words].map((word) => word.length))];
  return (name) =>
    lengths.some((length) => {
      for (let at = 0; at + length <= name.length; at++) {
        if (words.has(name.slice(at, at + length))) return true;
      }
      return false;
    });
}
