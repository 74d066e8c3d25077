import type { Span } from "../base/positions.js";
import { Code, codeOf, isTagKeyword } from "./codes.js";
import { expandMacros } from "./expand.js";
import { Kind, type Lexer } from "./lexer.js";
import type { MacroTable } from "./macro-table.js";
import { endOfTagHead } from "./shapes.js";
import { TokenList, Unreadable } from "./token-list.js";

/** Says of a comment whether the declaration cannot go on past it. */
export type Barrier = (commentStart: number, insideBrackets: boolean) => boolean;

export interface DeclarationTokens {
  tokens: TokenList;
  /** The block comments inside its brackets. */
  comments: Span[];
  /** What ended it: `;`, a function's `{`, an initializer's `=`, or nothing. */
  terminator: Code;
}

const REUSED = new TokenList("");

/**
 * Collects the tokens of the declaration whose first token, of kind `kind`, the lexer has just
 * read. They hold only until the next call: growing a new list for each declaration is slow.
 */
export function declarationTokens(
  lexer: Lexer,
  kind: Kind,
  macros: MacroTable,
  barrier: Barrier,
): DeclarationTokens {
  const tokens = REUSED.clear(lexer.text);
  const comments: Span[] = [];
  const depthsAtIf: number[] = [];
  let tagKeyword = -1;
  let hasBody = false;

  for (; kind !== Kind.End; kind = lexer.nextPastSpace()) {
    const { start, end } = lexer;
    if (kind === Kind.BlockComment) {
      if (barrier(start, tokens.depth > 0)) break;
      if (tokens.depth > 0) comments.push({ start, end });
    } else if (kind === Kind.Directive) {
      if (!directive(lexer, tokens, depthsAtIf, barrier)) break;
    } else if (kind > Kind.Directive) {
      const code = codeOf(kind, lexer.text, start, end);
      if (tokens.depth === 0) {
        if (isTagKeyword(code)) tagKeyword = tokens.length;
        if (endsDeclaration(code, tokens, tagKeyword)) {
          const opensBody = code === Code.OpenBrace && !hasBody && expandsToTagHead(tokens, macros);
          if (!opensBody) return { tokens, comments, terminator: code };
        }
        if (code === Code.OpenBrace) {
          tagKeyword = -1;
          hasBody = true;
        }
      }
      tokens.push(code, start, end);
    }
  }
  if (tokens.depth > 0) throw new Unreadable("a bracket is never closed");
  return { tokens, comments, terminator: Code.None };
}

/** The declarations in what a macro expands to, without their bodies and initializers. */
export function splitDeclarations(all: TokenList): TokenList[] {
  const pieces = [new TokenList(all.source)];
  let tagKeyword = -1;
  for (let at = 0; at < all.length; at = all.after(at)) {
    const piece = pieces.at(-1)!;
    const code = all.code(at);
    if (isTagKeyword(code)) tagKeyword = piece.length;
    if (!endsDeclaration(code, piece, tagKeyword)) {
      for (let i = at; i < all.after(at); i++) {
        piece.push(all.code(i), all.start(i), all.end(i), all.text(i));
      }
      continue;
    }
    if (code === Code.Equals) {
      while (all.after(at) < all.length && all.code(at) !== Code.Semicolon) at = all.after(at);
    }
    pieces.push(new TokenList(all.source));
    tagKeyword = -1;
  }
  return pieces.filter((piece) => piece.length > 0);
}

function endsDeclaration(code: Code, tokens: TokenList, tagKeyword: number): boolean {
  if (code === Code.OpenBrace) return !awaitsBody(tokens, tagKeyword);
  return code === Code.Semicolon || code === Code.Equals;
}

function awaitsBody(tokens: TokenList, tagKeyword: number): boolean {
  return tagKeyword >= 0 && endOfTagHead(tokens, tagKeyword) === tokens.length;
}

/** Whether a known macro makes `struct name` of what reads as the head of a function. */
function expandsToTagHead(tokens: TokenList, macros: MacroTable): boolean {
  const expanded = expandMacros(tokens, macros);
  if (expanded === tokens) return false;
  let tagKeyword = -1;
  for (let at = 0; at < expanded.length; at = expanded.after(at)) {
    if (isTagKeyword(expanded.code(at))) tagKeyword = at;
  }
  return awaitsBody(expanded, tagKeyword);
}

/**
 * Every branch of an `#if` is read, unless the branches are rival spellings of the same thing: two
 * heads for one function, or two ways to open one bracket. Then the first stands for all.
 * Returns false if the text ends, or a barrier comes, before the declaration can go on.
 */
function directive(
  lexer: Lexer,
  tokens: TokenList,
  depthsAtIf: number[],
  barrier: Barrier,
): boolean {
  const { directiveName: name, start, end } = lexer;
  lexer.skipLine();
  if (name.startsWith("if")) {
    depthsAtIf.push(tokens.depth);
  } else if (name === "endif") {
    depthsAtIf.pop();
  } else if (name === "include" && tokens.depth > 0) {
    tokens.push(Code.Include, start, end);
  } else if (name.startsWith("el")) {
    if (tokens.depth === 0 || tokens.depth !== depthsAtIf.at(-1)) {
      depthsAtIf.pop();
      return skipToEndif(lexer, (comment) => barrier(comment, tokens.depth > 0));
    }
    tokens.push(Code.Branch, start, end);
  }
  return true;
}

function skipToEndif(lexer: Lexer, isBarrier: (commentStart: number) => boolean): boolean {
  let open = 1;
  for (let kind = lexer.next(); kind !== Kind.End; kind = lexer.next()) {
    if (kind === Kind.BlockComment && isBarrier(lexer.start)) break;
    if (kind !== Kind.Directive) continue;
    const name = lexer.directiveName;
    lexer.skipLine();
    if (name.startsWith("if")) open++;
    else if (name === "endif" && --open === 0) return true;
  }
  return false;
}
