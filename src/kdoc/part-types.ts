// Spells out the type of a parameter or member. The parser keeps none, as only a fix has to know.

import type { Part } from "../c/declaration.js";
import { Kind, Lexer } from "../c/lexer.js";
import type { Entry } from "./entry.js";

/** Keeps a statement that declares thousands of names linear. */
const MAX_TOKENS = 200;
const WORD = /^\w/;

export class PartTypes {
  private readonly tokens: string[] = [];
  private readonly indexByOffset = new Map<number, number>();
  private readonly areMembers: boolean;

  constructor(text: string, { comment, end, declaration }: Entry) {
    const kind = declaration?.parts?.kind;
    this.areMembers = kind === "member";
    if (kind === "enum-value") return;
    const lexer = new Lexer(text, comment.end);
    for (let token = lexer.next(); token !== Kind.End && lexer.start < end; token = lexer.next()) {
      if (token === Kind.Directive) lexer.skipLine();
      if (token <= Kind.Directive) continue;
      this.indexByOffset.set(lexer.start, this.tokens.push(lexer.spelling) - 1);
    }
  }

  /** Its tokens without its name, between blanks. Null for a macro's parameter or an enum's value. */
  of(part: Part): string | null {
    const named = this.indexByOffset.get(part.start);
    if (named === undefined) return null;
    const { tokens } = this;
    // A K&R definition gives the type where the name stands again.
    const isListed = !this.areMembers && "(,".includes(tokens[named - 1]!) && tokens.includes(";");
    const at = isListed ? tokens.lastIndexOf(part.text) : named;
    const { from, opened } = this.pieceStart(at);
    if (this.areMembers && this.isInCallOrAfterBody(from)) return this.statementAround(at);
    const start = at === named ? from : Math.max(from, tokens.indexOf(")", named) + 1);
    const before = tokens.slice(start, at);
    const after = tokens.slice(at + 1, this.pieceEnd(at, opened));
    const isBare = tokens[from - 1] === "," && !WORD.test(before[0] ?? "");
    return [...(isBare ? this.sharedType(from - 1) : []), ...before, ...after].join(" ");
  }

  private isInCallOrAfterBody(from: number): boolean {
    let depth = 0;
    for (let at = from - 1; at >= 0 && from - at < MAX_TOKENS; at--) {
      const token = this.tokens[at]!;
      depth += Number(token === ")") - Number(token === "(");
      if (depth < 0 || token === "}") return true;
      if (";{".includes(token)) break;
    }
    return false;
  }

  /** All of it but the name is the type of `b` in `DECLARE_BITMAP(b, 8);` and in `union { … } b;`. */
  private statementAround(at: number): string {
    const { tokens } = this;
    let from = at;
    for (let depth = 0; from > 0 && at - from < MAX_TOKENS; from--) {
      const token = tokens[from - 1]!;
      if (depth === 0 && ";{".includes(token)) break;
      depth += Number(token === "}") - Number(token === "{");
    }
    let to = at;
    while (to < tokens.length && to - at < MAX_TOKENS && tokens[to] !== ";") to++;
    return [...tokens.slice(from, at), ...tokens.slice(at + 1, to)].join(" ");
  }

  /** For `b` in `int a, *b;`, and for `fd` in `SYSCALL_DEFINE1(close, int, fd)`. */
  private sharedType(comma: number): string[] {
    const { tokens } = this;
    if (!this.areMembers) return tokens.slice(this.pieceStart(comma).from, comma);
    let from = comma;
    while (from > 0 && comma - from < MAX_TOKENS && !";{}".includes(tokens[from - 1]!)) from--;
    let to = from;
    while (WORD.test(tokens[to] ?? "")) to++;
    return tokens.slice(from, "*(".includes(tokens[to]!) ? to : to - 1);
  }

  /** `opened` counts the parentheses around the name, as in `void (*name)(int)`. */
  private pieceStart(at: number): { from: number; opened: number } {
    const { tokens } = this;
    let [from, depth, opened] = [at, 0, 0];
    for (; from > 0 && at - from < MAX_TOKENS; from--) {
      const token = tokens[from - 1]!;
      if (token === ")") depth++;
      else if (token === "(" && depth > 0) depth--;
      else if (token === "(" && tokens[from] === "*") opened++;
      else if (depth === 0 && "(,;{}".includes(token)) break;
    }
    return { from, opened };
  }

  private pieceEnd(at: number, opened: number): number {
    const { tokens } = this;
    let to = at + 1;
    for (let depth = opened; to < tokens.length && to - at < MAX_TOKENS; to++) {
      const token = tokens[to]!;
      if (depth === 0 && "),;}".includes(token)) break;
      depth += Number(token === "(") - Number(token === ")");
    }
    return to;
  }
}
