import { endOfLine, type Span } from "../base/positions.js";
import { Char, charAt, skipBlanks, skipBlanksBack } from "../c/characters.js";
import type { Declaration } from "../c/declaration.js";
import { skipBlockComment } from "../c/lexer.js";
import type { MacroTable } from "../c/macro-table.js";
import { parseNext } from "../c/parser.js";
import { TopLevel } from "../c/top-level.js";
import { CommentLines } from "./comment-lines.js";
import { type DocComment, emptyComment } from "./comment.js";
import { OPENER } from "./finder.js";
import { parseHeading } from "./heading.js";
import { hasName } from "./pairing.js";
import { descriptionAt } from "./tags.js";

/** A comment that was plainly meant as kernel-doc, and whose opener keeps it from being read. */
interface UnreadComment {
  comment: DocComment;
  declaration: Declaration;
  /** Of the declaration. */
  end: number;
}

/** Weighs the comments of one file whose `/**` is indented or has text after it. */
export class UnreadComments {
  private topLevel: TopLevel | undefined;
  private weighedTo = 0;

  constructor(
    private readonly text: string,
    private readonly macros: MacroTable,
  ) {}

  /** Null unless it has an `@name:` line and names the top-level declaration after it. */
  at(start: number): UnreadComment | null {
    const { text } = this;
    if (start < this.weighedTo) return null;
    const span = { start, end: (this.weighedTo = skipBlockComment(text, start)) };
    const candidates = candidateFirstLines(text, span).flatMap((firstLine) => {
      const heading = parseHeading(text, firstLine);
      return heading?.name ? { heading, firstLine } : [];
    });
    if (candidates.length === 0) return null;
    if (!(this.topLevel ??= new TopLevel(text)).hasCommentAt(start)) return null;

    const barrier = (at: number, insideBrackets: boolean): boolean =>
      !insideBrackets && text.startsWith(OPENER, at);
    const next = parseNext(text, span.end, this.macros, barrier);
    if (next.outcome !== "parsed") return null;
    for (const { heading, firstLine } of candidates) {
      const declaration = next.declarations.find(
        (each) => each.kind !== "macro-call" && hasName(each, heading),
      );
      if (!declaration) continue;
      return { comment: emptyComment(span, firstLine, heading), declaration, end: next.end };
    }
    return null;
  }
}

/** The text beside the opener and the line under it, or nothing if no later line is an `@name:`. */
function candidateFirstLines(text: string, comment: Span): Span[] {
  // The search for the end of the line stays within the comment, as a line may hold many.
  if (!text.slice(comment.start, comment.end).includes("\n")) return [];
  const lines = new CommentLines(text, comment);
  let under: Span | undefined;
  while (lines.next()) {
    under ??= { start: lines.start, end: lines.end };
    if (descriptionAt(text, lines, false)) return [besideOpener(text, comment), under];
  }
  return [];
}

/** Returns the first line of a comment that has any text. It may stand beside the opener. */
export function firstLineOf(text: string, comment: Span): Span {
  const beside = besideOpener(text, comment);
  if (/[^*]/.test(text.slice(beside.start, beside.end))) {
    const end = Math.min(beside.end, comment.end - "*/".length);
    return { start: beside.start, end: Math.max(end, beside.start) };
  }
  const lines = new CommentLines(text, comment);
  while (lines.next()) if (!lines.isBlank) return { start: lines.start, end: lines.end };
  return beside;
}

function besideOpener(text: string, comment: Span): Span {
  let start = skipBlanks(text, comment.start + OPENER.length);
  // Two lines that were joined leave the second one's star.
  if (charAt(text, start) === Char.Star) start = skipBlanks(text, start + 1);
  return { start, end: Math.max(skipBlanksBack(text, endOfLine(text, start)), start) };
}
