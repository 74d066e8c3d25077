import { groupBy, memoize } from "../base/collections.js";
import { nearest } from "../base/spelling.js";
import { Typo, typoLikelihood } from "../base/typos.js";
import type { Part, PartList } from "../c/declaration.js";
import { type Comparison, matchedDescriptions } from "../kdoc/comparison.js";
import { type Description, outerName } from "../kdoc/tags.js";
import { sectionForTag } from "./foreign-tags.js";

/** Spellings are compared pair by pair, so an entry that is wrong all over gets no suggestions. */
const MAX_PAIRS = 2500;

/** The name that an excess description should most likely have. */
export interface Rename {
  name: string;
  part: Part;
  /** Spelling makes it `sure`, and position alone a `guess`. A `hint` is too weak for any fix. */
  certainty: "sure" | "guess" | "hint";
}

/** The missing and the excess rule ask about the same comparison, one after the other. */
export const findRenames = memoize((comparison: Comparison): ReadonlyMap<Description, Rename> => {
  const renames = new Map<Description, Rename>();
  const { list, missing, hidden, matches } = comparison;
  const excess = comparison.excess.filter((description) => !hidden.has(description));
  if (excess.length === 0) return renames;

  const inner = innerMembers(list);
  const described = new Set(matches.map(({ part }) => part));
  const claims = groupBy([...excess, ...matchedDescriptions(comparison)], ({ name }) => name);
  const excessNames = new Set(excess.map(({ name }) => name));
  const strays: Description[] = [];
  for (const description of excess) {
    const [meant, rival] = (inner.get(description.name) ?? []).filter(
      ({ part }) => !described.has(part),
    );
    if (meant) renames.set(description, { ...meant, certainty: rival ? "hint" : "sure" });
    else if (sectionForTag(description.name) !== undefined) continue;
    // `@old.inner:` follows `@old:` like any other mention.
    else if (!excessNames.has(outerName(description))) strays.push(description);
  }

  if (strays.length * missing.length <= MAX_PAIRS) bySpelling(strays, missing, renames);
  if (strays.length === 1 && missing.length === 1) {
    const [description, part] = [strays[0]!, missing[0]!];
    const bySpellingAlone = renames.get(description)?.certainty ?? "hint";
    const isGuess = bySpellingAlone === "hint" && inSamePosition(description, part, comparison);
    renames.set(description, {
      name: part.text,
      part,
      certainty: isGuess ? "guess" : bySpellingAlone,
    });
  }
  for (const [description, rename] of renames) {
    if (claims.get(description.name)!.length > 1) rename.certainty = "hint";
  }
  return renames;
});

/** The members of named inner structs by their bare names, at most two for each. */
function innerMembers(list: PartList): Map<string, Omit<Rename, "certainty">[]> {
  const index = new Map<string, Omit<Rename, "certainty">[]>();
  const visits = new Map<PartList, number>();
  const visit = ({ parts }: PartList, prefix: string): void => {
    for (const part of parts) {
      if (part.private) continue;
      const name = prefix + part.text;
      const known = index.get(part.text) ?? [];
      if (prefix !== "" && known.length < 2 && known[0]?.name !== name) {
        index.set(part.text, [...known, { name, part }]);
      }
      if (!part.inner) continue;
      // `struct { … } a, b;` shares one list, and nesting such pairs doubles the paths each time.
      const count = visits.get(part.inner) ?? 0;
      visits.set(part.inner, count + 1);
      if (count < 2) visit(part.inner, `${name}.`);
    }
  };
  visit(list, "");
  return index;
}

function bySpelling(strays: Description[], missing: Part[], into: Map<Description, Rename>): void {
  const parts = new Map(missing.map((part) => [part.text, part]));
  for (const description of strays) {
    const name = nearest(description.name, parts.keys());
    if (name === undefined) continue;
    const hasNoRival =
      isLikelyTypo(description.name, name) &&
      missing.every((part) => part.text === name || !isLikelyTypo(description.name, part.text)) &&
      strays.every((other) => other === description || !isLikelyTypo(other.name, name));
    const isCertain = typoLikelihood(description.name, name) === Typo.Certain;
    const certainty = !hasNoRival ? "hint" : isCertain ? "sure" : "guess";
    into.set(description, { name, part: parts.get(name)!, certainty });
  }
}

function isLikelyTypo(written: string, declared: string): boolean {
  return typoLikelihood(written, declared) >= Typo.Likely;
}

/** Whether the same described parts come before the description as before the part. */
function inSamePosition(description: Description, part: Part, { matches }: Comparison): boolean {
  if (description.isVariadic || description.name.includes(".")) return false;
  let balance = 0;
  for (const { description: other, part: otherPart } of matches) {
    if (other.isInline !== description.isInline || other.name.includes(".")) continue;
    balance += Number(other.start < description.start) - Number(otherPart.start < part.start);
  }
  return balance === 0;
}
