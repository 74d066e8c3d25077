import type { Span } from "../base/positions.js";

const LABEL = /\/\*\s*(?:(private|public):|<\s*(private|public)\s*>)/iy;

export interface Label {
  isPrivate: boolean;
  /** Whether it has GLib's form, `< private >`. */
  isBracketed: boolean;
  end: number;
}

/** The `private:` or `public:` that the comment at `start` opens with, if any. */
export function labelAt(source: string, start: number): Label | null {
  LABEL.lastIndex = start;
  const match = LABEL.exec(source);
  if (!match) return null;
  const isPrivate = (match[1] ?? match[2])!.toLowerCase() === "private";
  return { isPrivate, isBracketed: match[2] !== undefined, end: LABEL.lastIndex };
}

/**
 * Follows the `private:` and `public:` comments of one declaration, as the parser moves through it.
 */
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
      this.isPrivate = labelAt(this.source, start)?.isPrivate ?? this.isPrivate;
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
