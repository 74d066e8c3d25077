import { closerOf, Code, isCloser } from "./codes.js";
import type { Name } from "./declaration.js";

/** Bounds the parser's recursion. */
export const MAX_NESTING = 256;

/** Abandons one declaration. The message says why, in words that can follow a colon. */
export class Unreadable extends Error {}

/** Indices into a token list; `to` is one past the last. */
export interface Range {
  from: number;
  to: number;
}

/**
 * The tokens of one declaration, without blanks, comments and directives. A token is an index.
 * Brackets are paired as they come, so the parser can step over a group or look past it at no cost.
 */
export class TokenList {
  private readonly codes: Code[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly partners: number[] = [];
  private readonly unclosed: number[] = [];
  /** For tokens that a macro made; their offsets are those of its call. */
  private spellings: Map<number, string> | undefined;

  constructor(readonly source: string) {}

  get length(): number {
    return this.codes.length;
  }

  get depth(): number {
    return this.unclosed.length;
  }

  push(code: Code, start: number, end: number, spelling?: string): void {
    const index = this.codes.length;
    if (spelling !== undefined) (this.spellings ??= new Map<number, string>()).set(index, spelling);
    this.codes.push(code);
    this.starts.push(start);
    this.ends.push(end);
    this.partners.push(index);
    if (closerOf(code) !== Code.None) {
      if (this.unclosed.push(index) > MAX_NESTING) {
        throw new Unreadable(`it nests deeper than ${MAX_NESTING} levels`);
      }
    } else if (isCloser(code)) {
      const opener = this.unclosed.pop();
      if (opener === undefined || closerOf(this.code(opener)) !== code)
        throw this.unexpected(index);
      this.partners[opener] = index;
    }
  }

  code(index: number): Code {
    return index >= 0 && index < this.codes.length ? this.codes[index]! : Code.None;
  }

  start(index: number): number {
    return this.starts[index]!;
  }

  end(index: number): number {
    return this.ends[index]!;
  }

  /** The spelling of a token that a macro made. */
  madeSpelling(index: number): string | undefined {
    return this.spellings?.get(index);
  }

  text(index: number): string {
    return this.madeSpelling(index) ?? this.source.slice(this.start(index), this.end(index));
  }

  name(index: number): Name {
    return { text: this.text(index), start: this.start(index), end: this.end(index) };
  }

  /** The index after a token or, if it opens a bracket, after the whole group. */
  after(index: number): number {
    return this.partners[index]! + 1;
  }

  /** The index after a word and its arguments, if it has any. */
  afterCall(index: number): number {
    return this.code(index + 1) === Code.OpenParen ? this.after(index + 1) : index + 1;
  }

  /** What lies between the bracket at `open` and its partner. */
  inside(open: number): Range {
    return { from: open + 1, to: this.after(open) - 1 };
  }

  /** The pieces between separators that stand outside all inner brackets. Empty ones are left out. */
  split({ from, to }: Range, separator: Code, otherSeparator = separator): Range[] {
    const pieces: Range[] = [];
    for (let at = from; at < to; at = this.after(at)) {
      const code = this.code(at);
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
