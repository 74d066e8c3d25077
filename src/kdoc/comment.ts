import type { Span } from "../base/positions.js";
import { Char, charAt, skipBlanks, skipWord } from "../c/characters.js";
import { CommentLines, isClosed } from "./comment-lines.js";
import { type Heading, parseHeading, parseTitle } from "./heading.js";
import {
  type Description,
  descriptionAt,
  extend,
  type Section,
  sectionAt,
  spellsReturn,
  type Tag,
} from "./tags.js";

export interface BadLine extends Span {
  fault: "no-star" | "stray" | "run-in";
  lineStart: number;
}

export interface DocComment extends Span {
  /** The text of the line after the opening one. */
  firstLine: Span;
  /** Null if the first line is not kernel-doc. */
  heading: Heading | null;
  hasBrief: boolean;
  /** The line that the brief begins on, if that is not the first. */
  lateBrief: Span | null;
  descriptions: Description[];
  sections: Section[];
  badLines: BadLine[];
}

const DASH_AND_BRIEF = /^[-:](?:-?[ \t]+\S|[a-z]|[A-Z][a-z])/;

/** Returns null for a `DOC:` block, which is free text. */
export function parseComment(text: string, span: Span): DocComment | null {
  const lines = new CommentLines(text, span);
  const hasLines = lines.next();
  if (hasLines && parseTitle(text, lines)) return null;

  const firstLine =
    !hasLines || lines.isBlank
      ? { start: span.start, end: span.start + "/**".length }
      : { start: lines.start, end: lines.end };
  const comment = emptyComment(span, firstLine, hasLines ? parseHeading(text, lines) : null);
  // The "lines" of a comment that never ends are the rest of the file's code.
  if (hasLines && isClosed(text, span)) readBody(text, lines, comment);
  return comment;
}

/** A comment of which only the first line has been read. */
export function emptyComment(span: Span, firstLine: Span, heading: Heading | null): DocComment {
  return {
    start: span.start,
    end: span.end,
    firstLine,
    heading,
    hasBrief: heading !== null && heading.briefStart >= 0 && heading.briefStart < firstLine.end,
    lateBrief: null,
    descriptions: [],
    sections: [],
    badLines: [],
  };
}

function readBody(text: string, lines: CommentLines, comment: DocComment): void {
  let awaitsBrief = comment.heading !== null && !comment.hasBrief;
  let open: Tag | null = null;
  let endsAtBlankLine = false;
  checkLine(text, lines, comment);
  while (lines.next()) {
    checkLine(text, lines, comment);
    const line = pastBullet(text, lines);
    const description = descriptionAt(text, line, false);
    const section = description ? null : sectionAt(text, line);
    if (description) {
      comment.descriptions.push((open = description));
      endsAtBlankLine = !spellsReturn(description);
    } else if (section) {
      comment.sections.push((open = section));
      endsAtBlankLine = false;
    } else if (lines.isBlank) {
      if (endsAtBlankLine) open = null;
    } else if (open) {
      extend(open, lines);
    } else if (awaitsBrief && (comment.heading!.briefStart >= 0 || startsWithDash(text, lines))) {
      comment.hasBrief = true;
      comment.lateBrief = { start: lines.start, end: lines.end };
    }
    awaitsBrief = false;
  }
}

/** A dash or colon with a brief after it. `-EINVAL` and a line of dashes are none. */
function startsWithDash(text: string, line: Span): boolean {
  return DASH_AND_BRIEF.test(text.slice(line.start, line.end));
}

/** kernel-doc takes `* * Return:` for a section too. */
function pastBullet(text: string, line: Span): Span {
  if (line.start === line.end || charAt(text, line.start) !== Char.Star) return line;
  const start = skipBlanks(text, line.start + 1);
  // Without a blank it is a dereference, as in `*@count: …`.
  return start > line.start + 1 ? { start, end: line.end } : line;
}

function checkLine(text: string, lines: CommentLines, { badLines }: DocComment): void {
  const { start, end, lineStart, margin } = lines;
  if (margin === "stray") {
    const mark = skipBlanks(text, lineStart);
    badLines.push({ fault: margin, start: mark, end: text.indexOf("*", mark), lineStart });
  } else if (margin === "no-star") {
    badLines.push({ fault: margin, start, end, lineStart });
  } else if (end === lines.textEnd && end > start && endsInWord(text, end)) {
    badLines.push({ fault: "run-in", start, end, lineStart });
  }
}

function endsInWord(text: string, end: number): boolean {
  return skipWord(text, end - 1) === end || ".:".includes(text[end - 1]!);
}
