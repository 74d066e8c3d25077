// Whether a name that no code has looks like one that the tree declares, and which it was meant to be.

import { typoDistance } from "../base/spelling.js";
import { Typo, typoLikelihood } from "../base/typos.js";
import { isUpperCase } from "../c/shapes.js";
import type { Reference, ReferenceKind } from "./references.js";
import { stemsOf } from "./word-hashes.js";

export interface DeclaredName {
  name: string;
  kind: ReferenceKind | "var";
}

/** Prefixes that say nothing of whose a name is: everyday verbs, and those of C and POSIX. */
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
/** A specification's `ResetSystem`, and the C library's `memset_s` and `strtok_r`. */
const FOREIGN_STYLE = /^[A-Z][a-z]+[A-Z][a-z\d]+$|^[a-z]+_[lrs]$/;
/** Some file of a large tree has a shorter or a rarer prefix by chance. */
const MIN_FAR_PREFIX_LENGTH = 4;
const MIN_FAR_PREFIX_SHARE = 1 / 1000;

/** Whether some name starts with the same two parts, which hardly happens by chance. */
export function sharesLongPrefix(name: string, declared: DeclaredName[]): boolean {
  return sharesStem(name, 2, declared);
}

/** `TPM2_GetRandom` is not of the family of `TPM2_CC_STARTUP`. */
function sharesStem(name: string, parts: number, declared: DeclaredName[]): boolean {
  const stem = stemsOf(name)[parts - 1];
  const isRelative = ({ name: other }: DeclaredName): boolean =>
    other.includes(stem!) &&
    stemsOf(other).includes(stem!) &&
    isUpperCase(other) === isUpperCase(name);
  return stem !== undefined && declared.some(isRelative);
}

/**
 * Null where the name may be foreign, or short for a declared one. `near` is what the reference's
 * file and its headers declare, and `far` what some other files do. `share` is the part of all
 * files that have its prefix.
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
  // The slip is in the prefix. Another case, as in `CURL_init()`, makes another family.
  const isMisspelt = meant !== undefined && typoDistance(prefix, stemsOf(meant)[0] ?? "") > 0;
  return isLong && isMisspelt ? { meant } : null;
}

/** As `arm()` is for `oven_arm()`, `OVEN_TEMP()` for `OVEN_TEMPX(n)`, or `%OVEN_MODE` for all its values. */
function isShortFor(name: string, kind: ReferenceKind, declared: DeclaredName[]): boolean {
  const [tail, head] = [`_${name}`, `${name}_`];
  // A register's name gets an X wherever it takes an index.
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
 * nearly the same spelling. The library's names are a letter away from many: `strcpy` from `strlcpy`,
 * `stat` from `state`. So for a function or a constant, only swapped letters count as a typo.
 */
function mayBeLibraryName(name: string, other: string, kind: ReferenceKind): boolean {
  if (typoDistance(name, other) !== 1) return true;
  if (kind !== "function" && kind !== "constant") return name.length <= 2 || other.includes(name);
  return [...name].sort().join("") !== [...other].sort().join("");
}

/** None, if two are as close. */
function closest(name: string, candidates: DeclaredName[]): string | undefined {
  const underscores = (each: string): number => each.search(/[^_]/);
  const distanceOf = (other: string): number =>
    2 * typoDistance(name, other) + Number(underscores(name) !== underscores(other));
  const [first, second] = [...new Set(candidates.map((each) => each.name))].sort(
    (a, b) => distanceOf(a) - distanceOf(b),
  );
  return second !== undefined && distanceOf(second) === distanceOf(first!) ? undefined : first;
}
