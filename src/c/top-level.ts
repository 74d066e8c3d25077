import { Char, charAt } from "./characters.js";
import { Kind, Lexer } from "./lexer.js";
import { opensLinkageBlock, skipLinkageOpener } from "./parser.js";

/**
 * Tells which comments stand outside all brackets. It lexes a file at most once, and only on
 * demand.
 */
export class TopLevel {
  private readonly lexer: Lexer;
  private depth = 0;

  constructor(private readonly text: string) {
    this.lexer = new Lexer(text);
  }

  /** Whether a comment of the top level starts at `offset`. Offsets must rise from call to call. */
  hasCommentAt(offset: number): boolean {
    const { lexer, text } = this;
    while (lexer.end <= offset) {
      const kind = lexer.next();
      const { start } = lexer;
      if (kind === Kind.End) break;
      if (kind === Kind.BlockComment && start === offset) return this.depth === 0;
      if (kind === Kind.Punctuator) this.follow(start);
      else if (kind === Kind.Directive) lexer.skipLine();
      else if (kind === Kind.Identifier && opensLinkageBlock(text, start)) skipLinkageOpener(lexer);
    }
    return false;
  }

  private follow(at: number): void {
    const char = this.text[at];
    if (char === "{" || char === "(") this.depth++;
    else if (char === "}" || char === ")") this.depth = Math.max(this.depth - 1, 0);
    // Branches of an `#if` can open more braces than they close; the first column shows the end.
    if (char === "}" && charAt(this.text, at - 1) === Char.LineFeed) this.depth = 0;
  }
}
