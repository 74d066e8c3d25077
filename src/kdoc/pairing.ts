import type { Span } from "../base/positions.js";
import type { Declaration, Name } from "../c/declaration.js";
import type { Elsewhere } from "./elsewhere.js";
import type { Heading, Keyword } from "./heading.js";

export interface Mismatch {
  reason: "name-mismatch" | "kind-mismatch";
  /** Where the documented name is declared too, if it is. */
  namesake: Name | null;
  /** Whether the namesake is what the comment documents, and something has come between them. */
  isCutOff: boolean;
  /** Whether the file declares the documented name, or passes it to a macro that may. */
  isNameInUse: boolean;
}

export interface Pairing {
  declaration: Declaration;
  mismatch: Mismatch | null;
  /** Whether the comment's descriptions can be held against the declaration's parts. */
  isComparable: boolean;
}

/** Of all that the tokens after a comment may declare, picks what the comment documents. */
export function pair(
  heading: Heading,
  declarations: Declaration[],
  entry: Span,
  elsewhere: Elsewhere,
): Pairing {
  const { keyword } = heading;
  const named = declarations.filter((declaration) => hasName(declaration, heading));
  const match = named.find((declaration) => suits(keyword, declaration));
  if (match) return { declaration: match, mismatch: null, isComparable: true };

  const reason = heading.name && named.length > 0 ? "kind-mismatch" : "name-mismatch";
  const declaration =
    reason === "kind-mismatch" ? named[0]! : likeliestRenamed(keyword, declarations);
  const possible = heading.name ? elsewhere.declarationsOf(heading.name.text, entry) : [];
  // `EXPORT_SYMBOL(name)` and its like mention a name without declaring it.
  const others = possible.filter(({ kind }) => kind !== "macro-call");
  // A definition usually follows its prototype, so the last one is the better guess.
  const suited = others.findLast((other) => suits(keyword, other));
  const namesake = (reason === "kind-mismatch" ? suited : (suited ?? others[0]))?.name ?? null;
  const isCutOff = namesake !== null && elsewhere.commentsOn(namesake.text) === 1;
  const lacksKeyword = reason === "kind-mismatch" && keyword === null;
  return {
    declaration,
    mismatch: { reason, namesake, isCutOff, isNameInUse: possible.length > 0 },
    isComparable: !isCutOff && (lacksKeyword || areAlike(keyword, declaration)),
  };
}

export function hasName({ name }: Declaration, { name: documented }: Heading): boolean {
  if (!name || !documented) return name === documented;
  return name.text === documented.text || name.text === `${documented.text}_noprof`;
}

/** Whether a comment that starts with `keyword` may document a declaration. */
function suits(keyword: Keyword | null, { kind, returns }: Declaration): boolean {
  if (kind === "macro-call") return true;
  if (keyword !== null) return kind === keyword;
  return kind === "function" || kind === "macro" || returns !== null;
}

function likeliestRenamed(keyword: Keyword | null, declarations: Declaration[]): Declaration {
  const typed = declarations.filter(({ kind }) => kind !== "macro-call");
  return typed.find((declaration) => suits(keyword, declaration)) ?? declarations[0]!;
}

function areAlike(keyword: Keyword | null, declaration: Declaration): boolean {
  const isRecord = (kind: string | null): boolean => kind === "struct" || kind === "union";
  return suits(keyword, declaration) || (isRecord(keyword) && isRecord(declaration.kind));
}
