import type { Span } from "../base/positions.js";
import { Code } from "./codes.js";
import { type Declaration, emptyPartList, newDeclaration, newPart } from "./declaration.js";
import { type Barrier, declarationTokens, splitDeclarations } from "./declaration-tokens.js";
import { type MacroHead, macroHead } from "./define.js";
import { expandMacros } from "./expand.js";
import { externalDeclaration } from "./external-declaration.js";
import { Kind, Lexer } from "./lexer.js";
import { endOfLoneCall, macroCalls } from "./macro-calls.js";
import type { MacroTable } from "./macro-table.js";
import { oldStyleDefinition } from "./old-style.js";
import { type TokenList, Unreadable } from "./token-list.js";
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

/** Parses the next declaration after `offset`, past comments and directives other than `#define`. */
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
    if (
      kind === Kind.Directive ? lexer.directiveName !== "define" : opensLinkageBlock(text, start)
    ) {
      lexer.skipLine();
      continue;
    }
    try {
      const parsed = kind === Kind.Directive ? define(lexer) : code(lexer, kind, macros, barrier);
      if (kind === Kind.Directive && isMarker(lexer, parsed.declarations[0]!)) {
        markers.push(parsed);
        continue;
      }
      for (const marker of markers) parsed.declarations.push(...marker.declarations);
      return parsed;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return { outcome: "unparsed", start, end, reason: error.message, readTo: lexer.end };
    }
  }
}

/** define = "#define" macro-head */
function define(lexer: Lexer): Parsed {
  const { start } = lexer;
  const head = macroHead(lexer);
  const declarations = [newDeclaration("macro", head.name, macroParameters(head))];
  const { end } = lexer;
  return {
    outcome: "parsed",
    start,
    end,
    declarations,
    comments: [],
    terminator: Code.None,
    loneCall: null,
  };
}

function macroParameters({ parameters, variadic }: MacroHead): Declaration["parts"] {
  if (!parameters) return null;
  const list = emptyPartList("param");
  list.parts = parameters.map((name) => newPart(name));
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
  return {
    outcome: "parsed",
    start,
    end,
    declarations,
    comments,
    terminator,
    loneCall: loneCall(expanded, start),
  };
}

function loneCall(tokens: TokenList, start: number): Parsed | null {
  const next = endOfLoneCall(tokens);
  if (next < 0) return null;
  const declarations = macroCalls(tokens, true, next);
  const end = tokens.end(next - 1);
  return {
    outcome: "parsed",
    start,
    end,
    declarations,
    comments: [],
    terminator: Code.None,
    loneCall: null,
  };
}

/** expansion = { external-declaration }. It is unreadable only if every one of them is. */
function expansion(tokens: TokenList, comments: Span[]): Declaration[] {
  const visibility = new Visibility(tokens.source, comments);
  let failure = new Unreadable("its macros expand to nothing");
  const found = splitDeclarations(tokens).flatMap((piece) => {
    try {
      return externalDeclaration(piece, visibility);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      failure = error;
      return [];
    }
  });
  if (found.length === 0) throw failure;
  return found;
}
