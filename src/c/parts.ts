import { Code } from "./codes.js";
import { emptyPartList, newPart, type Part, type PartList } from "./declaration.js";
import { type Declarator, declarator, isFunction } from "./declarator.js";
import { isReserved, isUpperCase, macroCallAt } from "./shapes.js";
import { type Specifiers, specifiers, type TagSpecifier } from "./specifiers.js";
import { attempt, type Range, type TokenList, Unreadable } from "./token-list.js";
import type { Visibility } from "./visibility.js";

/** parameters = "(" ( "void" | parameter { "," parameter } [ "," "..." ] ) ")" */
export function parameters(tokens: TokenList, open: number): PartList {
  const list = emptyPartList("param");
  for (const range of tokens.split(tokens.inside(open), Code.Comma, Code.Branch)) {
    const first = tokens.code(range.from);
    if (first === Code.Ellipsis) list.variadic = true;
    else if (first === Code.Void && range.to === range.from + 1) list.isVoid = true;
    else parameter(tokens, range, list);
  }
  return list;
}

/** parameter = specifiers [ declarator ] | macro-call */
function parameter(tokens: TokenList, range: Range, list: PartList): void {
  const { hasType, isScalar, end } = specifiers(tokens, range);
  const context = { hasType, allowsFunction: true };
  const readings = declarator(tokens, { from: end, to: range.to }, context);
  if (readings.length > 0) {
    for (let at = readings.length - 1; at >= 0; at--) {
      const { name } = readings[at]!;
      if (wrapsName(tokens, name)) readings.splice(at, 0, { name: name + 2, derivations: [] });
    }
    list.parts.push(partOf(tokens, range, readings, isScalar));
  } else if (tokens.isCall(range.from) && tokens.afterCall(range.from) === range.to) {
    list.macroCalls.push(macroCallAt(tokens, range.from, range.to));
  } else {
    list.unnamed++;
    const type = { ...tokens.name(range.to - 1), start: tokens.start(range.from) };
    (list.unnamedTypes ??= []).push(type);
  }
}

/** `int UNUSED(a)` could declare a function, but is far likelier to declare `a`. */
function wrapsName(tokens: TokenList, name: number): boolean {
  const hasOneWord =
    tokens.isCall(name) &&
    tokens.afterCall(name) === name + 4 &&
    tokens.code(name + 2) === Code.Identifier;
  return hasOneWord && (isUpperCase(tokens.text(name)) || isReserved(tokens.text(name)));
}

/** body = "{" { member ";" } "}" | "{" enumerator { "," enumerator } "}" */
export function body(tokens: TokenList, tag: TagSpecifier, visibility: Visibility): PartList {
  const inside = tokens.inside(tag.body);
  const braces = { start: tokens.start(tag.body), end: tokens.end(inside.to) };
  return visibility.scoped(braces, () => {
    const isEnum = tag.kind === "enum";
    const list = emptyPartList(isEnum ? "enum-value" : "member");
    const ranges = isEnum
      ? tokens.split(inside, Code.Comma, Code.Branch)
      : tokens.split(inside, Code.Semicolon);
    for (const range of ranges) item(tokens, range, visibility, list);
    return list;
  });
}

function item(tokens: TokenList, range: Range, visibility: Visibility, list: PartList): void {
  range.from = leadingMacros(tokens, range, visibility, list);
  if (range.from === range.to) return;
  (list.kind === "member" ? member : enumerator)(tokens, range, visibility, list);
}

/**
 * Skips what brings parts and its own separators: `#include`, or `COMMON_FIELDS` on its own line.
 */
function leadingMacros(
  tokens: TokenList,
  { from, to }: Range,
  visibility: Visibility,
  list: PartList,
): number {
  while (from < to) {
    const code = tokens.code(from);
    if (code === Code.Include) list.macroCalls.push({ name: null, words: [] });
    if (code === Code.Include || code === Code.Branch) {
      from++;
      continue;
    }
    if (code !== Code.Identifier) break;
    const next = tokens.afterCall(from);
    const isWrapper = list.kind === "member" && holdsSemicolon(tokens, from);
    const rest = isWrapper ? afterWrapper(tokens, from, to) : -1;
    if (rest >= 0) {
      const parentheses = { start: tokens.start(from + 1), end: tokens.end(next - 1) };
      visibility.scoped(parentheses, () => wrappedMembers(tokens, from, visibility, list));
      from = rest;
      continue;
    }
    const standsAlone =
      list.kind === "enum-value"
        ? next > from + 1 || (endsLine(tokens, next, to) && tokens.code(next) === Code.Identifier)
        : endsLine(tokens, next, to) &&
          isUpperCase(tokens.text(from)) &&
          isMember(tokens, next, to);
    if (!standsAlone) break;
    list.macroCalls.push(macroCallAt(tokens, from, next));
    from = next;
  }
  return from;
}

/**
 * Where the next member starts, after a call that holds members. -1 if it is the type of a name.
 */
function afterWrapper(tokens: TokenList, macro: number, to: number): number {
  const next = tokens.afterCall(macro);
  if (holdsSemicolon(tokens, next)) return next;
  let end = next;
  while (end < to && isReserved(tokens.text(end))) end = tokens.afterCall(end);
  if (end === to) return to;
  const startsAfresh = endsLine(tokens, next, to) || tokens.code(next) !== Code.Identifier;
  return startsAfresh && isMember(tokens, next, to) ? next : -1;
}

function holdsSemicolon(tokens: TokenList, macro: number): boolean {
  return tokens.isCall(macro) && tokens.holds(macro + 1, (code) => code === Code.Semicolon);
}

/** wrapped-members = identifier "(" { { argument "," } member ";" } { "," argument } ")" */
function wrappedMembers(
  tokens: TokenList,
  macro: number,
  visibility: Visibility,
  list: PartList,
): void {
  const words: string[] = [];
  for (const { from, to } of tokens.split(tokens.inside(macro + 1), Code.Semicolon)) {
    const pieces = tokens.split({ from, to }, Code.Comma);
    // Commas separate the declarators of one member too.
    const first = pieces.find(
      (piece) => tokens.code(piece.to) === Code.Semicolon || declaresName(tokens, piece),
    );
    for (const word of macroCallAt(tokens, from - 1, first?.from ?? to).words) words.push(word);
    if (first) item(tokens, { from: first.from, to }, visibility, list);
  }
  // The other arguments may name further members, such as a group.
  if (words.length > 0) list.macroCalls.push({ name: tokens.text(macro), words });
}

function declaresName(tokens: TokenList, range: Range): boolean {
  const readings = attempt(() => {
    const { hasType, end } = specifiers(tokens, range);
    return declarator(tokens, { from: end, to: range.to }, { hasType, allowsFunction: false });
  });
  return !(readings instanceof Unreadable) && readings.length > 0;
}

function endsLine(tokens: TokenList, next: number, to: number): boolean {
  return next < to && tokens.gapBefore(next).includes("\n");
}

/** Whether the tokens can be a member by themselves, unlike the `name;` under a type's own line. */
function isMember(tokens: TokenList, from: number, to: number): boolean {
  const second = tokens.code(from + 1);
  const isLoneName = from + 1 === to || second === Code.OpenBracket || second === Code.Colon;
  return tokens.code(from) >= Code.Identifier && !isLoneName;
}

/** enumerator = identifier { attribute } [ "=" value ] */
function enumerator(tokens: TokenList, range: Range, visibility: Visibility, list: PartList): void {
  if (tokens.code(range.from) !== Code.Identifier) {
    // After `MACRO(x)` may come its `= value`, and after an `#else` the other value of one name.
    if ([Code.CloseParen, Code.Branch].includes(tokens.code(range.from - 1))) return;
    throw tokens.unexpected(range.from);
  }
  const part = newPart(tokens.name(range.from));
  part.private = visibility.isPrivateAt(part.start);
  list.parts.push(part);
}

/**
 * member = specifiers [ declarator [ ":" width ] { "," declarator [ ":" width ] } ] | macro-call
 */
function member(tokens: TokenList, range: Range, visibility: Visibility, list: PartList): void {
  const type = specifiers(tokens, range);
  const { tag, marker } = type;
  const inner = tag && tag.body >= 0 && tag.kind !== "enum" ? body(tokens, tag, visibility) : null;

  const pieces = tokens.split({ from: type.end, to: range.to }, Code.Comma);
  const parts: Part[] = [];
  for (const piece of pieces) {
    const hasType = type.hasType || piece !== pieces[0];
    const readings = declarator(tokens, piece, { hasType, allowsFunction: false });
    if (readings.length === 0) continue;
    const part = partOf(tokens, range, readings, type.isScalar);
    if (marker === Code.Group) part.shape = tag?.names.length ? "tagged-group" : "group";
    part.inner = inner;
    part.optional = marker !== Code.None;
    part.private = visibility.isPrivateAt(part.start);
    parts.push(part);
  }

  // `struct { … } __packed;` and `MACRO(x) __aligned;` most likely name nothing.
  const [first] = parts;
  const mayBeUnnamed = inner !== null || (!type.hasType && tokens.isCall(range.from));
  const isUnnamed = !first || (mayBeUnnamed && isLoneAttribute(tokens, first, range));
  if (first && isUnnamed) first.optional = true;
  if (inner && (isUnnamed || marker === Code.Group)) adopt(list, inner);
  else if (isUnnamed) unnamedMember(tokens, range, type, list);
  for (const part of parts) list.parts.push(part);
}

function isLoneAttribute(tokens: TokenList, part: Part, { to }: Range): boolean {
  const last = tokens.code(to - 1);
  return isReserved(part.text) && (last === Code.Identifier || last === Code.CloseParen);
}

function adopt(list: PartList, inner: PartList): void {
  for (const part of inner.parts) list.parts.push(part);
  for (const call of inner.macroCalls) list.macroCalls.push(call);
}

/** A macro, or `struct other;`, brings members that we cannot see. `int :3;` brings none. */
function unnamedMember(tokens: TokenList, range: Range, type: Specifiers, list: PartList): void {
  if (type.tag?.body === -1 && type.end === range.to) {
    list.macroCalls.push({ name: null, words: [] });
  } else if (!type.hasType) {
    let name = range.from;
    while (tokens.code(name) === Code.Qualifier) name++;
    if (tokens.code(name) === Code.Identifier && tokens.code(name + 1) !== Code.Colon) {
      list.macroCalls.push(macroCallAt(tokens, name, tokens.afterCall(name)));
    }
  }
}

function partOf(
  tokens: TokenList,
  statement: Range,
  readings: Declarator[],
  hasScalarType: boolean,
): Part {
  const { name, derivations } = readings[0]!;
  const part = newPart(tokens.name(name));
  // A macro may have reordered its arguments, so the name can lie outside the first and last token.
  part.statementStart = Math.min(tokens.start(statement.from), part.start);
  part.statementEnd = Math.max(tokens.end(statement.to - 1), part.end);
  if (hasScalarType && !derivations.some(isFunction)) part.shape = "scalar";
  if (readings.length > 1)
    part.alternatives = readings.slice(1).map(({ name }) => tokens.text(name));
  return part;
}
