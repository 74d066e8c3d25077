import { Code } from "./codes.js";
import { type Declaration, newDeclaration, type PartList } from "./declaration.js";
import { type Declarator, declarator, POINTER } from "./declarator.js";
import { leadingCall, macroCalls, namePieces } from "./macro-calls.js";
import { body, parameters } from "./parts.js";
import { isReserved, isUpperCase } from "./shapes.js";
import { type Specifiers, specifiers, type TagSpecifier } from "./specifiers.js";
import { attempt, type TokenList, Unreadable } from "./token-list.js";
import type { Visibility } from "./visibility.js";

/**
 * external-declaration = specifiers [ declarator { "," declarator } ] | macro-call
 *
 * Returns all that the tokens may declare, the likeliest first.
 */
export function externalDeclaration(tokens: TokenList, visibility: Visibility): Declaration[] {
  const read = attempt(() => typedDeclarations(tokens, visibility));
  if (read instanceof Unreadable && leadingCall(tokens) < 0) throw read;
  const typed = read instanceof Unreadable ? [] : read;
  for (const call of macroCalls(tokens, typed.length === 0)) typed.push(call);
  if (typed.length === 0) throw new Unreadable("it declares no name");
  return typed;
}

function typedDeclarations(tokens: TokenList, visibility: Visibility): Declaration[] {
  const type = specifiers(tokens, { from: 0, to: tokens.length });
  const { tag } = type;
  const members = tag && tag.body >= 0 ? body(tokens, tag, visibility) : null;

  const named: Declaration[] = [];
  const pieces = tokens.split({ from: type.end, to: tokens.length }, Code.Comma);
  for (const piece of pieces) {
    const hasType = type.hasType || piece !== pieces[0];
    for (const reading of declarator(tokens, piece, { hasType, allowsFunction: true })) {
      const declaration = declared(tokens, type, reading);
      if (reading.builder !== undefined) declaration.pieces = namePieces(tokens, reading.builder);
      named.push(declaration);
      // `int GLUE(count);` reads as a function, and may as well be a variable with a built name.
      const mayBeBuilt = declaration.parts?.unnamed && isUpperCase(declaration.name!.text);
      if (mayBeBuilt && !isSurelyFunction(named[0]!)) {
        const pieces = namePieces(tokens, reading.name);
        const built = { name: reading.name, derivations: reading.derivations.slice(1) };
        if (pieces) named.push({ ...declared(tokens, type, built), pieces });
      }
    }
  }
  const onlyUsesTag = !members && named.length > 0 && !type.isTypedef;
  if (tag && !onlyUsesTag) return withTag(tokens, tag, members, named, type.isTypedef);
  addAliases(tokens, named);
  return named;
}

function isSurelyFunction({ parts }: Declaration): boolean {
  return parts !== null && (parts.isVoid || parts.parts.length > 0);
}

function declared(tokens: TokenList, type: Specifiers, reading: Declarator): Declaration {
  const { derivations } = reading;
  const position = derivations[0] === POINTER ? 1 : 0;
  const open = derivations[position] ?? -1;
  const isFunction = open >= 0 && position === 0;
  const kind = type.isTypedef ? "typedef" : isFunction ? "function" : "var";
  const name = tokens.name(reading.name);
  if (open < 0) return newDeclaration(kind, name, null);
  const isVoid = type.isVoid || (!type.hasType && followsWrappedVoid(tokens, reading.name));
  const returns = isVoid && derivations.length === position + 1 ? "void" : "value";
  return newDeclaration(kind, name, parameters(tokens, open), returns);
}

/** `API(void) name(…)` takes its return type from the macro's argument. */
function followsWrappedVoid(tokens: TokenList, name: number): boolean {
  return (
    tokens.code(name - 1) === Code.CloseParen &&
    tokens.code(name - 2) === Code.Void &&
    tokens.code(name - 3) === Code.OpenParen
  );
}

/** What `struct tag { … } name;` declares. After `typedef`, either name serves for either kind. */
function withTag(
  tokens: TokenList,
  tag: TagSpecifier,
  members: PartList | null,
  named: Declaration[],
  isTypedef: boolean,
): Declaration[] {
  // Most are no more than `struct tag { … };`.
  if (named.length === 0 && tag.names.length === 1) {
    return [newDeclaration(tag.kind, tokens.name(tag.names[0]!), members)];
  }
  const tagNames = tag.names.map((index) => tokens.name(index));
  const asKind = (kind: Declaration["kind"], names: Declaration["name"][]): Declaration[] =>
    names.map((name) => newDeclaration(kind, name, members));
  const plain = named.filter((declaration) => declaration.returns === null);
  for (const declaration of plain) declaration.parts = members;

  if (!isTypedef || plain.length === 0) {
    if (!members && named.length > 0) return named;
    const tags = asKind(tag.kind, tagNames.length > 0 ? tagNames : [null]);
    if (tagNames.length === 0) tags.push(...builtTag(tokens, tag, members));
    // `static struct { … } table;` has no name but the variable's.
    const lent = tagNames.length > 0 ? [] : plain.filter(({ name }) => !isReserved(name!.text));
    return [...asKind(tag.kind, namesOf(lent)), ...tags, ...named];
  }
  const tags = asKind(tag.kind, [...tagNames, ...namesOf(plain)]);
  if (!members) return [...named, ...tags];
  const anonymous = tagNames.length > 0 ? [] : asKind(tag.kind, [null]);
  return [...named, ...tags, ...asKind("typedef", tagNames), ...anonymous];
}

/** `struct GLUE(oven) {` has a name that a macro builds. `struct __aligned(N) {` has none. */
function builtTag(tokens: TokenList, tag: TagSpecifier, members: PartList | null): Declaration[] {
  const macro = tag.keyword + 1;
  const pieces = isUpperCase(tokens.text(macro)) ? namePieces(tokens, macro) : null;
  return pieces ? [{ ...newDeclaration(tag.kind, tokens.name(macro), members), pieces }] : [];
}

function namesOf(declarations: Declaration[]): Declaration["name"][] {
  return declarations.map(({ name }) => name);
}

/** alias = "__kdoc_alias" "(" identifier ")" */
function addAliases(tokens: TokenList, named: Declaration[]): void {
  for (let at = 0; named.length > 0 && at < tokens.length; at = tokens.after(at)) {
    if (tokens.code(at) === Code.Alias && tokens.code(at + 2) === Code.Identifier) {
      named.push({ ...named[0]!, name: tokens.name(at + 2) });
    }
  }
}
