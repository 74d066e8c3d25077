// Decides whether a name that no code has was meant to be one of this tree's own.
//
// Comments also mention names from elsewhere, such as `pthread_create()` or a term from a
// specification. Those are not broken. So `oven_strat()` is reported only if the tree declares
// other `oven_` names, or a name with nearly that spelling. A "prefix" here is the first word of a
// name.

import { typoDistance } from "../base/spelling.js";
import { Typo, typoLikelihood } from "../base/typos.js";
import { isUpperCase } from "../c/shapes.js";
import { type DeclaredNames, withoutIndexMarks } from "./declared-names.js";
import type { Reference, ReferenceKind } from "./references.js";
import { stemsOf } from "../names/word-hashes.js";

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
export function sharesLongPrefix(name: string, declared: DeclaredNames[]): boolean {
  return sharesStem(name, 2, declared);
}

/** Letter case must agree too: `TPM2_GetRandom` is not related to `TPM2_CC_STARTUP`. */
function sharesStem(name: string, parts: number, declared: DeclaredNames[]): boolean {
  const stem = stemsOf(name)[parts - 1];
  const isRelative = (other: string): boolean =>
    stemsOf(other).includes(stem!) && isUpperCase(other) === isUpperCase(name);
  if (stem === undefined) return false;
  return declared.some(({ list }) => {
    for (const other of list.startingWith(stem)) if (isRelative(other)) return true;
    return false;
  });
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
  near: DeclaredNames[],
  far: DeclaredNames[],
  share: number,
): { meant: string | undefined } | null {
  const all = near.concat(far);
  const whole = withPrefix(name, kind, all);
  if (whole !== undefined && sharesStem(whole, 1, near)) return { meant: whole };
  if (isShortFor(name, kind, all)) return null;
  const [prefix] = stemsOf(name);
  const isClose = (other: string): boolean =>
    typoLikelihood(name, other) >= Typo.Possible &&
    !(prefix === undefined && mayBeLibraryName(name, other, kind));
  const meant = closest(
    name,
    all.flatMap(({ list, kinds }) =>
      list.similarTo(name).filter((other) => kinds.get(other)!.includes(kind) && isClose(other)),
    ),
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
function isShortFor(name: string, kind: ReferenceKind, declared: DeclaredNames[]): boolean {
  if (declared.some(({ unindexed }) => unindexed.has(withoutIndexMarks(name)))) return true;
  if (longerNames(name, declared).length > 0) return true;
  return kind === "constant" && startsSeveral(`${name}_`, declared);
}

/** Whether at least two different names start with `head`. */
function startsSeveral(head: string, declared: DeclaredNames[]): boolean {
  const found = new Set<string>();
  for (const { list } of declared) {
    for (const name of list.startingWith(head))
      if (name.startsWith(head) && found.add(name).size > 1) return true;
  }
  return false;
}

/** Returns the declared names that have more words in front of `name`. */
function longerNames(name: string, declared: DeclaredNames[]): string[] {
  const tail = `_${name}`;
  const names = declared.flatMap(({ list }) => [...list.endingWith(name)]);
  return [...new Set(names)].filter(
    (other) => other.endsWith(tail) && /[^_]/.test(other.slice(0, -tail.length)),
  );
}

/**
 * Returns the one declared name that only has another word in front: `oven_door_open` for
 * `door_open`. A single word such as `open()`, or a name that starts with an everyday verb, is more
 * likely a callback or a function of the C library.
 */
function withPrefix(
  name: string,
  kind: ReferenceKind,
  declared: DeclaredNames[],
): string | undefined {
  if (!mayLackPrefix(name)) return undefined;
  const [whole, rival] = longerNames(name, declared);
  if (whole === undefined || rival !== undefined || whole !== `${stemsOf(whole)[0]}_${name}`)
    return undefined;
  return declared.some(({ kinds }) => kinds.get(whole)?.includes(kind)) ? whole : undefined;
}

export function mayLackPrefix(name: string): boolean {
  const [first] = stemsOf(name);
  return first !== undefined && !COMMON_PREFIX.test(first);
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
function closest(name: string, candidates: string[]): string | undefined {
  const underscores = (each: string): number => each.search(/[^_]/);
  const distanceOf = (other: string): number =>
    2 * typoDistance(name, other) + Number(underscores(name) !== underscores(other));
  const [first, second] = [...new Set(candidates)].sort((a, b) => distanceOf(a) - distanceOf(b));
  return second !== undefined && distanceOf(second) === distanceOf(first!) ? undefined : first;
}
