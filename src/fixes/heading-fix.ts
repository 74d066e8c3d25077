// Whether the name in a comment's first line may follow the declaration under it.

import type { Fault } from "../base/fault.js";
import { nearest } from "../base/spelling.js";
import { Typo, typoLikelihood } from "../base/typos.js";
import { isUpperCase } from "../c/shapes.js";
import type { Entry } from "../kdoc/entry.js";
import { OPENER } from "../kdoc/finder.js";
import type { Mismatch } from "../kdoc/pairing.js";
import { nameInComment, quoted } from "../kdoc/phrases.js";

/** Stands for what varies in a family of names: `sliceN`, `readX`, `oven_xxx_heat`. */
const PLACEHOLDER = /^(?:[NXY]+|nn+|xx+)$/;
/** Starts a line that declares something, up to the name. */
const DECLARED =
  /^(?:#[ \t]*define[ \t]+(\w+)|(?:struct|union|enum) (\w+) \{|(?=\w)[^\n(]*?\b(\w+)\()/gm;
/** How far below an entry the rest of a family is looked for. */
const REACH = 1000;

/** The first word of `Note: …` or `Re-enable …` reads as a name, too. */
export function mayBeProse({ comment }: Entry): boolean {
  const { name, keyword, isCall } = comment.heading!;
  return !keyword && !isCall && !name?.text.includes("_");
}

export function headingFix(entry: Entry, now: string, text: string): Fault["fix"] {
  const old = entry.comment.heading!.name!.text;
  if (entry.declaration!.pieces || !fitsDeclaration(entry, old, now)) return undefined;
  if (isPartOfHeading(entry, text) || isFamily(entry, old, now, text)) return undefined;
  // "Like ring_push(), but …" is not about ring_push().
  const { start, end } = nameInComment(entry);
  if (mentionsCall(text.slice(end, entry.comment.end), now)) return undefined;
  return {
    description: `Rename ${quoted(old)} to ${quoted(now)} in the comment`,
    isGuess:
      typoLikelihood(old, now) !== Typo.Certain ||
      underscoresBefore(old) !== underscoresBefore(now),
    replacements: [{ start, end, text: now }],
  };
}

/** `__f()` is often the part of `f()` that takes no lock, or checks nothing. */
function underscoresBefore(name: string): number {
  return name.search(/[^_]/);
}

function fitsDeclaration(entry: Entry, old: string, now: string): boolean {
  const { comparison, descriptions, discard } = entry;
  if (!entry.isComparable || (discard as Mismatch).isNameInUse) return false;
  // `ring` is not a typo for the include guard `RING_H`, nor `TODO` for `todo`.
  const isNear = isUpperCase(old) === isUpperCase(now) && nearest(old, [now]) !== undefined;
  if (!isNear && mayBeProse(entry)) return false;
  // With no parts to agree on, only the spelling shows that both mean one thing.
  if (!comparison) return isNear && descriptions.length === 0;
  return comparison.missing.length === 0 && comparison.excess.length === 0;
}

/** The name is `oven` in `oven::heat`, `oven-heat` and `oven:heat - brief`. */
export function isPartOfHeading({ comment }: Entry, text: string): boolean {
  const { name, isDoubtful } = comment.heading!;
  return (
    isDoubtful ||
    (name !== null && /^::?\w+(?:\(| - )/.test(text.slice(name.end, comment.firstLine.end)))
  );
}

function isFamily(entry: Entry, old: string, now: string, text: string): boolean {
  let head = 0;
  while (head < old.length && old[head] === now[head]) head++;
  let tail = 0;
  const room = Math.min(old.length, now.length) - head;
  while (tail < room && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [prefix, suffix] = [old.slice(0, head), old.slice(old.length - tail)];
  const varies = old.slice(head, old.length - tail);
  const isMarked =
    !isUpperCase(old) && /^[A-Z]+$/.test(varies) && typoLikelihood(old, now) !== Typo.Certain;
  const instance = now.slice(head, now.length - tail);
  const isForNumber = /^[NXYnxy]+$/.test(varies) && /^\d+$/.test(instance);
  // `TYPE` in `oven_TYPE_get`.
  const isForWord = isMarked && varies.length > 1 && /^[a-z\d_]+$/.test(instance);
  if (isForNumber || isForWord) return true;
  if (PLACEHOLDER.test(varies) && (isMarked || varies.length > 1)) return true;
  if (varies.length > 1 && !isMarked) return false;

  const below = text.slice(entry.end, entry.end + REACH).split(OPENER, 1)[0]!;
  return [...below.matchAll(DECLARED)].some(([, macro, tag, callee]) => {
    const name = (macro ?? tag ?? callee)!;
    return name !== now && name.startsWith(prefix) && name.endsWith(suffix);
  });
}

/** Whether a text calls a name, or starts a line with it as a second heading does. */
function mentionsCall(text: string, name: string): boolean {
  const literal = name.replaceAll("$", "\\$");
  return new RegExp(String.raw`\b${literal}\(\)|\n[ \t]*\*[ \t]*${literal}[ \t]+- `).test(text);
}
