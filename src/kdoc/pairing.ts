import type { Span } from "../base/positions.js";
import { type Declaration, isTag, type Name } from "../c/declaration.js";
import { isUpperCase } from "../c/shapes.js";
import type { Elsewhere } from "./elsewhere.js";
import type { Heading, Keyword } from "./heading.js";
import type { Description } from "./tags.js";

/** What has the documented name and yet is not what the comment is about. */
export type StandIn = "mention" | "bodiless";

export interface Mismatch {
  reason: "name-mismatch" | "kind-mismatch";
  /** Where the documented name is declared too, if it is. */
  namesake: Name | null;
  /** Whether the namesake is what the comment documents, and something has come between them. */
  isCutOff: boolean;
  /** Whether the file declares the documented name, or passes it to a macro that may. */
  isNameInUse: boolean;
  standIn: StandIn | null;
}

export interface Pairing {
  declaration: Declaration;
  mismatch: Mismatch | null;
  /** Whether the comment's descriptions can be held against the declaration's parts. */
  isComparable: boolean;
}

/** A comment with the code after it. */
interface Claim extends Span {
  descriptions: Description[];
}

/** Of all that the tokens after a comment may declare, picks what the comment documents. */
export function pair(
  heading: Heading,
  declarations: Declaration[],
  entry: Claim,
  elsewhere: Elsewhere,
): Pairing {
  const { keyword } = heading;
  for (const declaration of declarations) {
    if (!hasName(declaration, heading) || !suits(keyword, declaration)) continue;
    const mismatch =
      declaration.call || declaration.pieces
        ? asMention(declaration, heading, entry, elsewhere)
        : keyword && !declaration.parts
          ? asBodiless(declaration, declarations, entry, elsewhere)
          : null;
    return { declaration, mismatch, isComparable: !mismatch };
  }

  const named = heading.name && declarations.find((each) => hasName(each, heading));
  const reason = named ? "kind-mismatch" : "name-mismatch";
  const declaration = named ?? likeliestRenamed(keyword, declarations);
  const possible = heading.name ? elsewhere.declarationsOf(heading.name.text, entry) : [];
  const others = possible.filter(isOrdinary);
  // A definition usually follows its prototype, so the last one is the better guess.
  const suited = others.findLast((other) => suits(keyword, other));
  const namesake = (named ? suited : (suited ?? others[0]))?.name ?? null;
  const isCutOff = namesake !== null && elsewhere.commentsOn(namesake.text) === 1;
  const standIn = declaration.isMention ? "mention" : null;
  return {
    declaration,
    mismatch: { reason, namesake, isCutOff, isNameInUse: possible.length > 0, standIn },
    isComparable: !isCutOff && (named && !keyword ? true : areAlike(keyword, declaration)),
  };
}

export function hasName(
  { name, pieces }: Declaration,
  { name: documented, keyword }: Heading,
): boolean {
  if (name?.text === documented?.text) return true;
  if (!documented) return false;
  if (pieces) return isBuiltFrom(documented.text, pieces);
  return keyword === null && name?.text === `${documented.text}_noprof`;
}

/** An upper-case piece beside others is most likely a macro, whose value we cannot know. */
function isBuiltFrom(name: string, pieces: string[]): boolean {
  const literal = pieces.filter((piece) => !isUpperCase(piece));
  const isInName = (piece: string): boolean => name.includes(piece);
  return literal.length > 0 ? literal.every(isInName) : pieces.some(isInName);
}

/** Whether a comment that starts with `keyword` may document a declaration. */
function suits(keyword: Keyword | null, { kind, returns }: Declaration): boolean {
  if (kind === "macro-call") return true;
  if (keyword !== null) return kind === keyword;
  return kind === "function" || kind === "macro" || returns !== null;
}

/** Whether it takes no guess about a macro to see the declaration. */
function isOrdinary({ kind, pieces }: Declaration): boolean {
  return kind !== "macro-call" && !pieces;
}

/**
 * A macro does not declare a name that it is known only to use, or that the file declares itself.
 */
function asMention(
  declaration: Declaration,
  { keyword, name }: Heading,
  entry: Span,
  elsewhere: Elsewhere,
): Mismatch | null {
  if (!name) return null;
  const spelled = declaration.pieces ? name.text : declaration.name!.text;
  // Tags have names of their own: `DEFINE_PER_CPU(struct stats, stats)` does declare `stats`.
  const real = elsewhere
    .declarationsOf(spelled, entry)
    .filter(isOrdinary)
    .findLast(({ kind, parts }) => (isTag(keyword) ? isTag(kind) && parts : !isTag(kind)));
  const wantsType = keyword !== null && keyword !== "var";
  const isMention = declaration.isMention || (wantsType && declaration.isObject);
  return real || isMention ? standingIn("mention", real, elsewhere) : null;
}

/** `struct s;` will do only for a type whose members neither the comment nor the file shows. */
function asBodiless(
  declaration: Declaration,
  declarations: Declaration[],
  entry: Claim,
  elsewhere: Elsewhere,
): Mismatch | null {
  // `typedef struct s s_t;` defines the typedef, and only announces the struct.
  const describesMembers = entry.descriptions.length > 0;
  if (!isTag(declaration.kind) && !describesMembers) return null;
  const tags = declarations.filter(({ kind }) => isTag(kind));
  if (tags.length === 0) return null;
  for (const { name } of tags) {
    const others = name ? elsewhere.declarationsOf(name.text, entry) : [];
    const real = others.find(({ kind, parts }) => isTag(kind) && parts);
    if (real) return standingIn("bodiless", real, elsewhere);
  }
  return describesMembers ? standingIn("bodiless", undefined, elsewhere) : null;
}

function standingIn(
  standIn: StandIn,
  real: Declaration | undefined,
  elsewhere: Elsewhere,
): Mismatch {
  const namesake = real?.name ?? null;
  const isCutOff = namesake !== null && elsewhere.commentsOn(namesake.text) <= 1;
  return { reason: "name-mismatch", namesake, isCutOff, isNameInUse: true, standIn };
}

function likeliestRenamed(keyword: Keyword | null, declarations: Declaration[]): Declaration {
  const typed = declarations.filter(({ kind }) => kind !== "macro-call");
  return typed.find((declaration) => suits(keyword, declaration)) ?? declarations[0]!;
}

function areAlike(keyword: Keyword | null, declaration: Declaration): boolean {
  const isRecord = (kind: string | null): boolean => kind === "struct" || kind === "union";
  return suits(keyword, declaration) || (isRecord(keyword) && isRecord(declaration.kind));
}
