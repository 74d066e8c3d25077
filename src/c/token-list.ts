import { closerOf, Code, isCloser } from "./codes.js";
import type { Name } from "./declaration.js";

/** Bounds the parser's recursion. */
export const MAX_NESTING = 256;

/** Abandons one declaration. The message says why, in words that can follow a colon. */
export class Unreadable extends Error {}

/** What `read` returns, or why it gave up. */
export function attempt<Result>(read: () => Result): Result | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

/** Indices into a token list; `to` is one past the last. */
export interface Range {
  from: number;
  to: number;
}

/**
 * The tokens of one declaration, without blanks, comments, directives and `[[attributes]]`. A token
 * is an index. Brackets are paired as they come, so the parser can step over a group at no cost.
 */
export class TokenList {
  length = 0;
  depth = 0;
  private readonly codes: Code[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly partners: number[] = [];
  private readonly unclosed: number[] = [];
  /** For tokens that a macro made; their offsets are those of its call. */
  private spellings: Map<number, string> | null = null;

  constructor(public source: string) {}

  /** Empties the list, and keeps its room. */
  clear(source: string): this {
    this.source = source;
    this.length = this.depth = 0;
    this.spellings = null;
    return this;
  }

  push(code: Code, start: number, end: number, spelling?: string): void {
    const index = this.length++;
    if (spelling !== undefined) (this.spellings ??= new Map<number, string>()).set(index, spelling);
    this.codes[index] = code;
    this.starts[index] = start;
    this.ends[index] = end;
    this.partners[index] = index;
    if (code > Code.CloseBrace) return;
    if (closerOf(code) !== Code.None) {
      this.unclosed[this.depth++] = index;
      if (this.depth > MAX_NESTING) {
        throw new Unreadable(`it nests deeper than ${MAX_NESTING} levels`);
      }
    } else if (isCloser(code)) {
      const opener = this.depth > 0 ? this.unclosed[--this.depth]! : -1;
      if (closerOf(this.code(opener)) !== code) throw this.unexpected(index);
      this.partners[opener] = index;
      // An `[[attribute]]` may stand almost anywhere, and says nothing of what is declared.
      if (code === Code.CloseBracket && this.codes[opener + 1] === Code.OpenBracket) {
        this.length = opener;
      }
    }
  }

  code(index: number): Code {
    return index >= 0 && index < this.length ? this.codes[index]! : Code.None;
  }

  start(index: number): number {
    return this.starts[index]!;
  }

  end(index: number): number {
    return this.ends[index]!;
  }

  text(index: number): string {
    return this.spellings?.get(index) ?? this.source.slice(this.starts[index], this.ends[index]);
  }

  name(index: number): Name {
    return { text: this.text(index), start: this.starts[index]!, end: this.ends[index]! };
  }

  /** The source between a token and the one before it. */
  gapBefore(index: number): string {
    return this.source.slice(this.end(index - 1), this.start(index));
  }

  /** Whether an identifier with parentheses after it starts here. */
  isCall(index: number): boolean {
    return this.code(index) === Code.Identifier && this.code(index + 1) === Code.OpenParen;
  }

  /** The index after a token or, if it opens a bracket, after the whole group. */
  after(index: number): number {
    return (index < this.length ? this.partners[index]! : index) + 1;
  }

  /** The index after a word and its arguments, if it has any. */
  afterCall(index: number): number {
    return this.code(index + 1) === Code.OpenParen ? this.after(index + 1) : index + 1;
  }

  /** What lies between the bracket at `open` and its partner. */
  inside(open: number): Range {
    return { from: open + 1, to: this.after(open) - 1 };
  }

  /** Whether such a token lies inside the bracket at `open`, and outside all inner ones. */
  holds(open: number, isWanted: (code: Code) => boolean): boolean {
    for (let at = open + 1; at < this.after(open); at = this.after(at)) {
      if (isWanted(this.code(at))) return true;
    }
    return false;
  }

  /**
   * The pieces between separators that stand outside all inner brackets. Empty ones are left out.
   */
  split({ from, to }: Range, separator: Code, otherSeparator = separator): Range[] {
    const pieces: Range[] = [];
    for (let at = from; at < to; at = this.partners[at]! + 1) {
      const code = this.codes[at];
      if (code !== separator && code !== otherSeparator) continue;
      if (at > from) pieces.push({ from, to: at });
      from = at + 1;
    }
    if (to > from) pieces.push({ from, to });
    return pieces;
  }

  unexpected(index: number): Unreadable {
    return new Unreadable(`'${this.text(index).slice(0, 40)}' is out of place`);
  }
}
