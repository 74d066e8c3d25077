import type { Span } from "../base/positions.js";

const LABEL = /\/\*\s*(?:(private|public):|<\s*(private|public)\s*>)/iy;

/** Follows the `private:` and `public:` comments of one declaration, as the parser moves through it. */
export class Visibility {
  private isPrivate = false;
  private passed = 0;

  constructor(
    private readonly source: string,
    private readonly comments: readonly Span[],
  ) {}

  /** Offsets must not decrease from call to call. */
  isPrivateAt(offset: number): boolean {
    for (; this.passed < this.comments.length; this.passed++) {
      const { start } = this.comments[this.passed]!;
      if (start >= offset) break;
      LABEL.lastIndex = start;
      const label = LABEL.exec(this.source);
      if (label) this.isPrivate = (label[1] ?? label[2])!.toLowerCase() === "private";
    }
    return this.isPrivate;
  }

  /** Braces inherit the state around them, and a change made inside ends with them. */
  scoped<Result>(braces: Span, parse: () => Result): Result {
    const outer = this.isPrivateAt(braces.start);
    const result = parse();
    this.isPrivateAt(braces.end);
    this.isPrivate = outer;
    return result;
  }
}
