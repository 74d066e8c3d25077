import { Code } from "./codes.js";
import {
  type Declaration,
  type DeclarationKind,
  newDeclaration,
  type PartList,
} from "./declaration.js";
import { type Declarator, declarator, POINTER } from "./declarator.js";
import { body, parameters } from "./parts.js";
import { holdsParameters, isReserved, isUpperCase, macroCallAt } from "./shapes.js";
import { type Specifiers, specifiers, type Tag } from "./specifiers.js";
import { type TokenList, Unreadable } from "./token-list.js";
import type { Visibility } from "./visibility.js";

/**
 * external-declaration = specifiers [ declarator { "," declarator } ] | macro-call
 *
 * Returns all that the tokens may declare, the likeliest first.
 */
export function externalDeclaration(tokens: TokenList, visibility: Visibility): Declaration[] {
  let typed: Declaration[] = [];
  try {
    typed = typedDeclarations(tokens, visibility);
  } catch (error) {
    if (!(error instanceof Unreadable) || leadingCall(tokens) < 0) throw error;
  }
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
      named.push(declared(tokens, type, reading));
    }
  }
  if (!tag || (!members && named.length > 0 && !type.isTypedef)) {
    addAliases(tokens, named);
    return named;
  }
  return withTag(tokens, tag, members, named, type.isTypedef);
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
  const expected = [Code.OpenParen, Code.Void, Code.CloseParen];
  return expected.every((code, at) => tokens.code(name - expected.length + at) === code);
}

/** What `struct tag { … } name;` declares. After `typedef`, either name serves for either kind. */
function withTag(
  tokens: TokenList,
  tag: Tag,
  members: PartList | null,
  named: Declaration[],
  isTypedef: boolean,
): Declaration[] {
  const tagNames = tag.names.map((index) => tokens.name(index));
  const asKind = (kind: DeclarationKind, names: Declaration["name"][]): Declaration[] =>
    names.map((name) => newDeclaration(kind, name, members));
  const plain = named.filter((declaration) => declaration.returns === null);
  for (const declaration of plain) declaration.parts = members;

  if (!isTypedef || plain.length === 0) {
    if (!members && named.length > 0) return named;
    const tags = asKind(tag.kind, tagNames.length > 0 ? tagNames : [null]);
    // `static struct { … } table;` has no name but the variable's.
    const lent = tagNames.length > 0 ? [] : plain.filter(({ name }) => !isReserved(name!.text));
    return [...asKind(tag.kind, namesOf(lent)), ...tags, ...named];
  }
  const tags = asKind(tag.kind, [...tagNames, ...namesOf(plain)]);
  if (!members) return [...named, ...tags];
  const anonymous = tagNames.length > 0 ? [] : asKind(tag.kind, [null]);
  return [...named, ...tags, ...asKind("typedef", tagNames), ...anonymous];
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

/** The first word of `static LIST_HEAD(name)`: a call with no type before it. Else -1. */
function leadingCall(tokens: TokenList): number {
  for (let at = 0; ; at++) {
    const code = tokens.code(at);
    if (code === Code.Identifier && tokens.code(at + 1) === Code.OpenParen) return at;
    const isAttribute = code === Code.Identifier && isReserved(tokens.text(at));
    if (code !== Code.Qualifier && !isAttribute) return -1;
  }
}

/**
 * macro-call = identifier "(" arguments ")"
 *
 * It may declare any identifier among its arguments. Beside a declaration that has a type, only
 * upper-case calls are read so, as in `int PROGRAM(name, int arg)` or a macro without a `;`.
 */
export function macroCalls(tokens: TokenList, isAlone: boolean): Declaration[] {
  const found: Declaration[] = [];
  const leading = isAlone ? leadingCall(tokens) : -1;
  for (let at = 0; at < tokens.length; at = tokens.after(at)) {
    if (tokens.code(at) !== Code.Identifier || tokens.code(at + 1) !== Code.OpenParen) continue;
    if (at !== leading && !isUpperCase(tokens.text(at))) continue;
    const call = macroCallAt(tokens, at, tokens.afterCall(at));
    const declare = (index: number): void => {
      found.push(newDeclaration("macro-call", tokens.name(index), null, null, call));
    };
    for (const { from, to } of tokens.split(tokens.inside(at + 1), Code.Comma)) {
      if (to === from + 1 && tokens.code(from) === Code.Identifier) declare(from);
    }
    if (at === leading) found.push(withoutType(tokens, at, call));
  }
  return found;
}

/** `main(int argc) {` is an old function with an implicit `int`. `MACRO(x)` goes by its own name too. */
function withoutType(tokens: TokenList, at: number, call: Declaration["call"]): Declaration {
  const name = tokens.name(at);
  return isUpperCase(name.text) || holdsParameters(tokens, at + 1) !== "yes"
    ? newDeclaration("macro-call", name, null, null, call)
    : newDeclaration("function", name, parameters(tokens, at + 1));
}
