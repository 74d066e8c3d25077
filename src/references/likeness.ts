// Decides whether a name that no code has was meant to be one of this tree's own.
//
// Comments also mention names from elsewhere, such as `pthread_create()` or a term from a
// specification. Those are not broken. So `oven_strat()` is reported only if the tree declares
// other `oven_` names, or a name with nearly that spelling. A "prefix" here is the first word of a
// name.

import { typoDistance } from "../base/spelling.js";
import { Typo, typoLikelihood } from "../base/typos.js";
import { isUpperCase } from "../c/shapes.js";
import type { Reference, ReferenceKind } from "./references.js";
import { stemsOf } from "../names/word-hashes.js";

export interface DeclaredName {
  name: string;
  kind: ReferenceKind | "var";
}

/**
 * These prefixes do not show whose a name is. They are everyday verbs, or belong to C and POSIX.
 */
const COMMON_PREFIX = new RegExp(
  `^(?:${[
    "get|set|put|is|has|do|to|on|in|un|re|no|new|add|del|read|write|open|close|init|exit|free|alloc",
    "create|destroy|start|stop|enable|disable|check|update|find|make|handle|process|register|remove",
    "send|recv|print|parse|load|max|min|num|default|test|[a-z]",
    "aio|atomic|clock|epoll|inet|if|mq|posix|pthread|sched|sem|shm|sockaddr|timer|va",
    "af|ai|at|char|dbl|fd|file|flt|host|u?int\\d*|ip|ipv6|ipproto|lc|line|log|u?l?long|map|msg|name",
    "path|pf|pipe|prot|rlimit|sa|seek|sig|s?size|so|sock|sol|tcp",
  ].join("|")})$`,
  "i",
);
/**
 * Matches names in a style that is not the tree's: UEFI's `ResetSystem`, or the C library's
 * `strtok_r`.
 */
const FOREIGN_STYLE = /^[A-Z][a-z]+[A-Z][a-z\d]+$|^[a-z]+_[lrs]$/;
/**
 * In a large tree, some distant file has any short or rare prefix by chance. So a prefix from a
 * distant file counts only if it is this long, and if this share of all files use it.
 */
const MIN_FAR_PREFIX_LENGTH = 4;
const MIN_FAR_PREFIX_SHARE = 1 / 1000;

/** Whether a declared name starts with the same two words, which hardly happens by chance. */
export function sharesLongPrefix(name: string, declared: DeclaredName[]): boolean {
  return sharesStem(name, 2, declared);
}

/** Letter case must agree too: `TPM2_GetRandom` is not related to `TPM2_CC_STARTUP`. */
function sharesStem(name: string, parts: number, declared: DeclaredName[]): boolean {
  const stem = stemsOf(name)[parts - 1];
  const isRelative = ({ name: other }: DeclaredName): boolean =>
    other.includes(stem!) &&
    stemsOf(other).includes(stem!) &&
    isUpperCase(other) === isUpperCase(name);
  return stem !== undefined && declared.some(isRelative);
}

/**
 * Returns null if the name may come from elsewhere, or may be short for a declared one. Otherwise
 * it returns the name that was most likely meant, if there is one.
 *
 * `near` are the names that the reference's file and its headers declare, and `far` those of some
 * other files. `share` is the fraction of all files that use the name's prefix.
 */
export function likenessOf(
  { name, kind }: Reference,
  near: DeclaredName[],
  far: DeclaredName[],
  share: number,
): { meant: string | undefined } | null {
  const all = near.concat(far);
  if (isShortFor(name, kind, all)) return null;
  const [prefix] = stemsOf(name);
  const isClose = (other: string): boolean =>
    typoLikelihood(name, other) >= Typo.Possible &&
    !(prefix === undefined && mayBeLibraryName(name, other, kind));
  const meant = closest(
    name,
    all.filter((each) => each.kind === kind && isClose(each.name)),
  );
  if (prefix === undefined) return meant === undefined ? null : { meant };
  if (sharesLongPrefix(name, all)) return { meant };
  if (COMMON_PREFIX.test(prefix) || FOREIGN_STYLE.test(name)) return null;
  const isLong = prefix.length >= MIN_FAR_PREFIX_LENGTH;
  const countsAnywhere = meant !== undefined || (isLong && share >= MIN_FAR_PREFIX_SHARE);
  if (sharesStem(name, 1, countsAnywhere ? all : near)) return { meant };
  // What is left is a typo in the prefix itself. Another letter case, as in `CURL_init()`, is no
  // typo.
  const isMisspelt = meant !== undefined && typoDistance(prefix, stemsOf(meant)[0] ?? "") > 0;
  return isLong && isMisspelt ? { meant } : null;
}

/**
 * Whether a name is a common way to shorten a declared one: `arm()` for `oven_arm()`, `OVEN_TEMP()`
 * for `OVEN_TEMPX(n)`, or `%OVEN_MODE` for all the values that start so.
 */
function isShortFor(name: string, kind: ReferenceKind, declared: DeclaredName[]): boolean {
  const [tail, head] = [`_${name}`, `${name}_`];
  // The macro for a register that takes an index has an X in its name, which comments often leave
  // out.
  const unindexed = (each: string): string => each.replace(/X+(?=_|$)/g, "");
  const isLonger = (other: string): boolean =>
    (other.endsWith("X") && unindexed(other) === unindexed(name)) ||
    (other.endsWith(tail) && /[^_]/.test(other.slice(0, -tail.length)));
  if (declared.some((each) => isLonger(each.name))) return true;
  const values = declared.filter((each) => kind === "constant" && each.name.startsWith(head));
  return new Set(values.map((each) => each.name)).size > 1;
}

/**
 * Whether a name of one word may well be the C library's, although the tree declares `other` with
 * nearly the same spelling. The library's names are a letter away from many: `strcpy` from
 * `strlcpy`, `stat` from `state`. So for a function or a constant, only swapped letters count as a
 * typo.
 */
function mayBeLibraryName(name: string, other: string, kind: ReferenceKind): boolean {
  if (typoDistance(name, other) !== 1) return true;
  if (kind !== "function" && kind !== "constant") return name.length <= 2 || other.includes(name);
  return [...name].sort().join("") !== [...other].sort().join("");
}

/** Returns the candidate with the nearest spelling, or undefined if two are equally near. */
function closest(name: string, candidates: DeclaredName[]): string | undefined {
  const underscores = (each: string): number => each.search(/[^_]/);
  const distanceOf = (other: string): number =>
    2 * typoDistance(name, other) + Number(underscores(name) !== underscores(other));
  const [first, second] = [...new Set(candidates.map((each) => each.name))].sort(
    (a, b) => distanceOf(a) - distanceOf(b),
  );
  return second !== undefined && distanceOf(second) === distanceOf(first!) ? undefined : first;
}
