import { Char, charAt } from "./characters.js";
import { Code } from "./codes.js";
import { Kind, Lexer } from "./lexer.js";
import type { MacroTable } from "./macro-table.js";
import { type Parsed, parseNext } from "./parser.js";

/** Every declaration at the top level of a file. What cannot be read is passed over. */
export function* outline(text: string, macros: MacroTable): Generator<Parsed> {
  for (let offset = 0; ;) {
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
