// Spells out the type of a parameter or member, so that two versions of it can be compared. The
// parser keeps only where each part is declared, because few entries ever need their types.

import { getOrInsert } from "../base/collections.js";
import type { Span } from "../base/positions.js";
import { Code, codeOf } from "../c/codes.js";
import type { Part } from "../c/declaration.js";
import { type Declarator, declarator, isFunction } from "../c/declarator.js";
import { Kind, Lexer } from "../c/lexer.js";
import { parameters } from "../c/parts.js";
import { specifiers } from "../c/specifiers.js";
import { attempt, type Range, TokenList, Unreadable } from "../c/token-list.js";

/** The type of each name in one statement, by the offset of the name. */
type TypesByOffset = Map<number, string>;

export class PartTypes {
  /** `int a, *b;` is read once for both of its names. The key is where the statement starts. */
  private readonly statements = new Map<number, TypesByOffset>();

  constructor(
    private readonly text: string,
    /** The offset at which the declaration ends. */
    private readonly end: number,
  ) {}

  /**
   * Returns the tokens that declare a part, joined by blanks and without any name:
   * `int ( * ) ( int )` for `int (*read)(int len)`. Returns null for a macro's parameter and for an
   * enum value.
   */
  of(part: Part): string | null {
    const { statementStart: start, statementEnd: end } = part;
    if (start < 0) return null;
    if (start === part.start && end === part.end) return this.oldStyleTypeOf(part);
    const types = getOrInsert(this.statements, start, () => {
      const tokens = this.tokensIn({ start, end });
      return typesIn(tokens, { from: 0, to: tokens.length });
    });
    // In `DECLARE_BITMAP(map, 8)` no declarator is written, so all but the name stands for the
    // type.
    return types.get(part.start) ?? this.textWithout(part, { start, end });
  }

  /** A K&R definition lists bare names, and declares each after the `)`: `f(a) char *a; {`. */
  private oldStyleTypeOf(part: Part): string | null {
    const tokens = this.tokensIn({
      start: this.text.indexOf(")", part.end) + 1,
      end: this.end,
    });
    for (const statement of tokens.split({ from: 0, to: tokens.length }, Code.Semicolon)) {
      for (const [offset, type] of typesIn(tokens, statement)) {
        if (/^\w+/.exec(this.text.slice(offset, this.end))?.[0] === part.text) return type;
      }
    }
    return null;
  }

  private textWithout(name: Span, { start, end }: Span): string {
    const text = this.text.slice(start, name.start) + this.text.slice(name.end, end);
    return text.replace(/\s+/g, "");
  }

  /** A span that cuts through a macro call can have brackets that do not pair. It ends there. */
  private tokensIn({ start, end }: Span): TokenList {
    const tokens = new TokenList(this.text);
    const lexer = new Lexer(this.text, start);
    attempt(() => {
      for (let kind = lexer.next(); kind !== Kind.End && lexer.start < end; kind = lexer.next()) {
        if (kind === Kind.Directive) lexer.skipLine();
        if (kind <= Kind.Directive) continue;
        tokens.push(codeOf(kind, this.text, lexer.start, lexer.end), lexer.start, lexer.end);
      }
    });
    return tokens;
  }
}

/** statement = specifiers declarator { "," declarator } */
function typesIn(tokens: TokenList, statement: Range): TypesByOffset {
  const types: TypesByOffset = new Map();
  attempt(() => {
    const { hasType, end } = specifiers(tokens, statement);
    let shared = spell(tokens, { from: statement.from, to: end }, new Set());
    for (const [index, piece] of tokens
      .split({ from: end, to: statement.to }, Code.Comma)
      .entries()) {
      const context = { hasType: hasType || index > 0, allowsFunction: true };
      const [reading] = declarator(tokens, piece, context);
      const own = spell(tokens, piece, new Set(reading ? namesIn(tokens, reading) : []));
      if (reading) types.set(tokens.start(reading.name), [...shared, ...own].join(" "));
      // The `u32` of `u32 a, *b;` is read with the first declarator, but is the type of `b` too.
      if (index === 0 && reading && !hasType) shared = [...shared, tokens.text(piece.from)];
      // `SYSCALL_DEFINE1(close, int *, fd)` has a comma between the type and the name.
      if (index === 0 && !reading) shared = [...shared, ...own];
    }
  });
  return types;
}

/**
 * Returns the offsets of the name that a declarator declares, and of the names of its parameters.
 */
function namesIn(tokens: TokenList, { name, derivations }: Declarator): number[] {
  const parameterNames = derivations.filter(isFunction).flatMap((open) => {
    const list = attempt(() => parameters(tokens, open));
    return list instanceof Unreadable ? [] : list.parts.map(({ start }) => start);
  });
  return [tokens.start(name), ...parameterNames];
}

function spell(tokens: TokenList, { from, to }: Range, omitted: ReadonlySet<number>): string[] {
  const words: string[] = [];
  for (let at = from; at < to; at++)
    if (!omitted.has(tokens.start(at))) words.push(tokens.text(at));
  return words;
}
