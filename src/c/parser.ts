import type { Span } from "../base/positions.js";
import { Code } from "./codes.js";
import { type Barrier, declarationTokens, splitDeclarations } from "./declaration-tokens.js";
import { type Declaration, emptyPartList, newDeclaration, newPart } from "./declaration.js";
import { type MacroHead, macroHead } from "./define.js";
import { expandMacros } from "./expand.js";
import { externalDeclaration } from "./external-declaration.js";
import { Kind, Lexer } from "./lexer.js";
import { endOfLoneCall, macroCalls } from "./macro-calls.js";
import type { MacroTable } from "./macro-table.js";
import { oldStyleDefinition } from "./old-style.js";
import { attempt, type TokenList, Unreadable } from "./token-list.js";
import { Visibility } from "./visibility.js";

/** Its span leaves out a function's body, an initializer and a macro's replacement. */
export interface Parsed extends Span {
  outcome: "parsed";
  /** All that it may declare, the likeliest first. Never empty. */
  declarations: Declaration[];
  /** The block comments inside its brackets. */
  comments: Span[];
  terminator: Code;
  /** A macro call without a `;` at its start, which is then all that follows a comment. */
  loneCall: Parsed | null;
}

/** Its span is the first token. */
export interface Unparsed extends Span {
  outcome: "unparsed";
  reason: string;
  /** How far the attempt read. */
  readTo: number;
}

/** The text ended, or a barrier came, at `start`. */
export interface Absent {
  outcome: "absent";
  start: number;
}

export type ParseResult = Parsed | Unparsed | Absent;

const LINKAGE_BLOCK = /extern\s*"C"\s*\{/y;

/** What C++ needs around a C header is not a declaration of its own. */
export function opensLinkageBlock(text: string, offset: number): boolean {
  LINKAGE_BLOCK.lastIndex = offset;
  return text[offset] === "e" && LINKAGE_BLOCK.test(text);
}

/** Moves on from the `extern` of such a block to its brace, which may be on a later line. */
export function skipLinkageOpener(lexer: Lexer): void {
  while (lexer.spelling !== "{" && lexer.nextPastSpace() !== Kind.End);
}

/**
 * Parses the next declaration after `offset`, past comments and directives other than `#define`.
 */
export function parseNext(
  text: string,
  offset: number,
  macros: MacroTable,
  barrier: Barrier,
): ParseResult {
  const lexer = new Lexer(text, offset);
  const markers: Parsed[] = [];
  for (;;) {
    const kind = lexer.nextPastSpace();
    const { start, end } = lexer;
    if (kind === Kind.End || (kind === Kind.BlockComment && barrier(start, false))) {
      return markers[0] ?? { outcome: "absent", start };
    }
    if (kind < Kind.Directive) continue;
    const isDefine = kind === Kind.Directive && lexer.directiveName === "define";
    if (kind === Kind.Directive && !isDefine) {
      lexer.skipLine();
      continue;
    }
    if (opensLinkageBlock(text, start)) {
      skipLinkageOpener(lexer);
      continue;
    }
    const parsed = attempt(() => (isDefine ? define(lexer) : code(lexer, kind, macros, barrier)));
    if (parsed instanceof Unreadable) {
      return { outcome: "unparsed", start, end, reason: parsed.message, readTo: lexer.end };
    }
    if (isDefine && isMarker(lexer, parsed.declarations[0]!)) {
      markers.push(parsed);
      continue;
    }
    for (const marker of markers) parsed.declarations.push(...marker.declarations);
    return parsed;
  }
}

function newParsed(
  start: number,
  end: number,
  declarations: Declaration[],
  comments: Span[] = [],
  terminator = Code.None,
): Parsed {
  return { outcome: "parsed", start, end, declarations, comments, terminator, loneCall: null };
}

/** define = "#define" macro-head */
function define(lexer: Lexer): Parsed {
  const { start } = lexer;
  const head = macroHead(lexer);
  return newParsed(start, lexer.end, [newDeclaration("macro", head.name, macroParameters(head))]);
}

function macroParameters({ parameters, variadic }: MacroHead): Declaration["parts"] {
  if (!parameters) return null;
  const list = emptyPartList("param");
  list.parts = parameters.map(newPart);
  list.variadic = variadic !== "no";
  if (variadic === "named") list.parts.at(-1)!.optional = true;
  return list;
}

/** `#define name name` only tells the preprocessor that the function after it exists. */
function isMarker(lexer: Lexer, { name, parts }: Declaration): boolean {
  if (parts || lexer.nextOnLine() !== Kind.Identifier || lexer.spelling !== name!.text)
    return false;
  return lexer.nextOnLine() <= Kind.Newline;
}

function code(lexer: Lexer, first: Kind, macros: MacroTable, barrier: Barrier): Parsed {
  const { start, text } = lexer;
  const read = declarationTokens(lexer, first, macros, barrier);
  const oldStyle =
    read.terminator === Code.Semicolon ? oldStyleDefinition(read.tokens, lexer.end, barrier) : null;
  const { comments } = read;
  const { tokens } = oldStyle ?? read;
  const terminator = oldStyle ? Code.OpenBrace : read.terminator;
  const expanded = expandMacros(tokens, macros);
  // Only a macro can do without a `;` or a body.
  const isUnfinished = terminator === Code.None && expanded === tokens;
  const declarations = isUnfinished
    ? macroCalls(tokens, true)
    : expanded === tokens
      ? externalDeclaration(tokens, new Visibility(text, comments))
      : expansion(expanded, comments);
  if (declarations.length === 0) throw new Unreadable("it ends without a ';' or a body");
  const end = oldStyle?.end ?? tokens.end(tokens.length - 1);
  const parsed = newParsed(start, end, declarations, comments, terminator);
  const next = endOfLoneCall(expanded);
  if (next >= 0) {
    parsed.loneCall = newParsed(start, expanded.end(next - 1), macroCalls(expanded, true, next));
  }
  return parsed;
}

/** expansion = { external-declaration }. It is unreadable only if every one of them is. */
function expansion(tokens: TokenList, comments: Span[]): Declaration[] {
  const visibility = new Visibility(tokens.source, comments);
  const results = splitDeclarations(tokens).map((piece) =>
    attempt(() => externalDeclaration(piece, visibility)),
  );
  const found = results.flatMap((result) => (result instanceof Unreadable ? [] : result));
  if (found.length > 0) return found;
  throw (
    (results.at(-1) as Unreadable | undefined) ?? new Unreadable("its macros expand to nothing")
  );
}
