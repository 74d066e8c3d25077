import { Char, charAt } from "./characters.js";
import { Code } from "./codes.js";
import { Kind, Lexer } from "./lexer.js";
import type { MacroTable } from "./macro-table.js";
import { type Parsed, parseNext } from "./parser.js";

/** What shows that no declarator or attribute follows a closing brace. */
const AFTER_BODY = /;|(?=\n\n|\nEXPORT_)/y;

/**
 * Every declaration at the top level of a file. What cannot be read is skipped. With `places`,
 * which are ascending offsets, declarations far from all of them may be left out.
 */
export function* outline(text: string, macros: MacroTable, places?: number[]): Generator<Parsed> {
  let passed = 0;
  for (let offset = 0; ;) {
    if (places && (offset === 0 || places[passed]! < offset)) {
      while (passed < places.length && places[passed]! < offset) passed++;
      if (passed === places.length) return;
      offset = lastBodyEnd(text, offset, places[passed]!);
    }
    const result = parseNext(text, offset, macros, () => false);
    if (result.outcome === "absent") return;
    if (result.outcome === "unparsed") {
      offset = result.readTo;
    } else {
      yield result;
      offset = skipRest(new Lexer(text, result.end), result);
    }
  }
}

/**
 * The end of the last top-level body in a range, else the range's start. Lexing costs less than
 * parsing.
 */
function lastBodyEnd(text: string, start: number, end: number): number {
  const lexer = new Lexer(text, start);
  for (let depth = 0; depth >= 0;) {
    const kind = lexer.next();
    if (kind === Kind.End || lexer.end >= end) break;
    if (kind === Kind.Directive) lexer.skipLine();
    if (kind !== Kind.Punctuator) continue;
    const char = text[lexer.start];
    if (char === "{") depth++;
    if (char !== "}" || --depth !== 0) continue;
    AFTER_BODY.lastIndex = lexer.end;
    if (AFTER_BODY.test(text)) start = AFTER_BODY.lastIndex;
  }
  return start;
}

/** Past the part of a declaration that its span leaves out. */
function skipRest(lexer: Lexer, { declarations, terminator }: Parsed): number {
  if (declarations[0]!.kind === "macro") {
    lexer.skipLine();
    return lexer.end;
  }
  const { text } = lexer;
  let depth = 0;
  for (let kind = lexer.next(); kind !== Kind.End; kind = lexer.next()) {
    if (kind === Kind.Directive) lexer.skipLine();
    if (kind !== Kind.Punctuator) continue;
    const char = text[lexer.start];
    if (char === ";" && depth === 0) break;
    if (char === "{") depth++;
    if (char !== "}") continue;
    // Branches of an `#if` can open more braces than they close; the first column shows the end.
    const inFirstColumn = charAt(text, lexer.start - 1) === Char.LineFeed;
    depth = inFirstColumn ? 0 : Math.max(depth - 1, 0);
    if (depth === 0 && terminator === Code.OpenBrace) break;
  }
  return lexer.end;
}
