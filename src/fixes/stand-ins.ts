// The words for a comment that has the right name, and nothing behind that name to describe.

import type { Fault } from "../base/fault.js";
import type { Entry } from "../kdoc/entry.js";
import type { Mismatch } from "../kdoc/pairing.js";
import { documented, named, quoted } from "../kdoc/phrases.js";
import { type Description, outerName } from "../kdoc/tags.js";

/**
 * What to say of a mention, or of a type without a body, under a comment. Null for anything else.
 */
export function standInAdvice(
  entry: Entry,
  { standIn, namesake, isCutOff }: Mismatch,
  text: string,
): Pick<Fault, "problem" | "remedy" | "related"> | null {
  if (!standIn) return null;
  const declaration = entry.declaration!;
  const macro = declaration.call?.name;
  const follows =
    standIn === "bodiless"
      ? `${named(declaration)} follows without its body`
      : `a call of ${macro ? quoted(macro) : "a macro"} follows, which does not declare it`;
  const home = standIn === "bodiless" ? "the type's body" : "its own declaration";
  const isOpaque = standIn === "bodiless" && !namesake;
  const hasOwnComment = namesake && !isCutOff;
  const verb = standIn === "bodiless" ? "defined" : "declared";
  return {
    problem: `the comment documents ${documented(entry, text)}, but ${follows}`,
    remedy: hasOwnComment
      ? `merge it with the comment above ${home}, or open it with '/*'`
      : `move the comment directly above ${home}${isOpaque ? ", or describe no members" : ""}`,
    related: namesake
      ? { at: namesake, message: `${quoted(namesake.text)} is ${verb} here` }
      : { at: declaration.name!, message: "this is what follows" },
  };
}

/** A clause to follow "… is not a parameter of X", where nothing could be. Else empty. */
export function whyNothingIsDescribed({ declaration }: Entry, description: Description): string {
  if (!declaration?.parts) return ", which has none";
  const outer = outerName(description);
  const { parts } = declaration.parts;
  // The bound keeps an entry that is wrong all over linear.
  const part = outer && parts.length <= 1000 && parts.find((each) => each.text === outer);
  return part && part.shape === "scalar" ? `, as ${quoted(outer)} has no members` : "";
}
