// Recognises descriptions in any style, such as Doxygen's `@param len` or a bare `len - text`.
//
// The patterns are too loose for a fix. They are used to notice that a change deleted a
// description, and to tell a comment that is only a summary from one that describes its parts
// badly.

import { memoize } from "../base/collections.js";
import { endOfLine } from "../base/positions.js";
import { declarationsUnder, type Entry } from "../kdoc/entry.js";
import { triesToDescribe } from "./near-descriptions.js";

const DESCRIPTIONS = [
  // `@param len`, `\param[in] len`
  /[@\\]param(?:[ \t]*\[[\w, ]*\])?[ \t:]+(\w+)/g,
  // `@len`, `len:` or `len - ` at the start of a line
  /^[ \t]*\/?\*+[ \t]*(?:@(\w+)|(\w+)(?=[ \t]*:|[ \t]+- ))/gm,
  // `int len; /**< text`
  /(\w+)(?:\[\w*\])?[ \t]*[;,][ \t]*\/\*[*!]</g,
];
const RETURN = /[@\\]ret(?:urn|val)|^[ \t]*\*[ \t]*returns?\b/im;

/** Returns the words that a text treats as names of parts. A heading's name may be among them. */
export function attemptedNames(text: string): Set<string> {
  const matches = DESCRIPTIONS.flatMap((pattern) => [...text.matchAll(pattern)]);
  return new Set(matches.map(([, first, second]) => first ?? second!));
}

export function attemptsReturn(text: string): boolean {
  return RETURN.test(text);
}

/**
 * Whether an entry makes no attempt to describe any part. `--allow-brief` accepts such an entry.
 */
export const isBrief = memoize((entry: Entry, text: string): boolean => {
  if (entry.descriptions.length > 0) return false;
  const { comparison, inline } = entry;
  if (comparison && (triesToDescribe(entry, comparison.list, text) || inline?.nearMisses.size))
    return false;
  const attempted = attemptedNames(
    text.slice(endOfLine(text, entry.comment.firstLine.start), entry.end),
  );
  const parts = declarationsUnder(entry).flatMap((each) => each.parts?.parts ?? []);
  return !parts.some((part) => attempted.has(part.text));
});
