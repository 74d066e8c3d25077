// The ways to lay out a comment, or the lines under it, in which kernel-doc loses its way.

import { replacing } from "../../base/fault.js";
import { startOfLine } from "../../base/positions.js";
import { Kind, Lexer } from "../../c/lexer.js";
import { opensLinkageBlock } from "../../c/parser.js";
import { closerOnItsOwnLine } from "../../fixes/closer.js";
import type { Entry } from "../../kdoc/entry.js";
import { kernelDocDoes } from "../../kdoc/kernel-doc-version.js";
import { nameInComment, quoted } from "../../kdoc/phrases.js";
import { PLAIN_OPENER } from "../../kdoc/standard-heading.js";
import type { CheckedFile, Report } from "../rule.js";

const LINKAGE = /extern[ \t]*"C(?:\+\+)?"/y;

export function checkLayout(entry: Entry, report: Report, file: CheckedFile): void {
  const { text, kernelDoc } = file;
  const { keyword } = entry.comment.heading!;
  if (keyword || !kernelDocDoes(kernelDoc, "reads a function's first line after `**`"))
    checkMargin(entry, report, text);
  checkCloser(entry, report, text);
  if (!keyword) checkMarker(entry, report);
  checkGap(entry, report, text);
  checkLinesBetween(entry, report, file);
  if (keyword === "enum") checkUnderlyingType(entry, report, text);
  const { lateBrief } = entry.comment;
  if (lateBrief) {
    report({
      at: lateBrief,
      problem: "kernel-doc with -Wall misses a brief description that begins on the second line",
      remedy: "begin it on the first line, after the name and a dash",
    });
  }
}

function checkMargin({ comment }: Entry, report: Report, text: string): void {
  const end = comment.firstLine.start;
  const lineStart = text.lastIndexOf("\n", end) + 1;
  const match = /^([ \t]*)(\*{2,})[ \t]*$/.exec(text.slice(lineStart, end));
  if (!match) return;
  const start = lineStart + match[1]!.length;
  const stars = { start, end: start + match[2]!.length };
  report({
    at: stars,
    problem: "kernel-doc does not read a first line that starts with more than one '*'",
    remedy: "start it with ' *'",
    fix: replacing({ start: lineStart, end: stars.end }, " *", "Start the line with one '*'"),
  });
}

/** Beside a further line of text, kernel-doc does see the closing mark. */
function checkCloser({ comment }: Entry, report: Report, text: string): void {
  const lastLine = startOfLine(text, comment.end);
  const labels = [comment.firstLine, comment.descriptions.at(-1), comment.sections.at(-1)];
  if (!labels.some((label) => label && label.start >= lastLine)) return;
  if (comment.badLines.at(-1)?.lineStart === lastLine) return;
  report({
    at: { start: comment.end - "*/".length, end: comment.end },
    problem: "kernel-doc misses a '*/' on this line, and reads on into the code",
    remedy: "put '*/' on a line of its own",
    fix: {
      description: "Put '*/' on a line of its own",
      replacements: closerOnItsOwnLine(text, comment),
    },
  });
}

function checkGap({ comment, code }: Entry, report: Report, text: string): void {
  const gap = { start: comment.end, end: code!.start };
  const between = text.slice(gap.start, gap.end);
  if (between.includes("\n")) return;
  report({
    at: { start: comment.end - "*/".length, end: comment.end },
    problem: "kernel-doc does not read the code on the line of this '*/'",
    remedy: "start the declaration on the next line",
    fix: between.trim()
      ? undefined
      : replacing(gap, "\n", "Start the declaration on the next line"),
  });
}

/** kernel-doc skips directives above a function, but takes one for the whole of a type. */
function checkLinesBetween(entry: Entry, report: Report, { text, kernelDoc }: CheckedFile): void {
  const { comment, code } = entry;
  const { keyword } = comment.heading!;
  const skipsComments =
    keyword !== "enum" ||
    text.startsWith("typedef", code!.start) ||
    kernelDocDoes(kernelDoc, "skips a plain comment above an enum");
  const lexer = new Lexer(text, comment.end);
  for (let kind; (kind = lexer.nextPastSpace()) !== Kind.End && lexer.start < code!.start;) {
    const { start, end } = lexer;
    const obstacle =
      (opensLinkageBlock(text, start) && quoted('extern "C" {')) ||
      (kind === Kind.Directive && keyword && quoted(`#${lexer.directiveName}`)) ||
      (kind === Kind.BlockComment && !skipsComments && "plain comment");
    if (obstacle) {
      return report({
        at: { start, end },
        problem: `kernel-doc does not find the declaration after this ${obstacle}`,
        remedy: "move the doc comment directly above the declaration",
        related: { at: nameInComment(entry), message: "the comment is here" },
      });
    }
    if (kind === Kind.Directive) lexer.skipLine();
  }
  checkLinkage(entry, report, text);
}

/** Without a brace, `extern "C"` is the start of the declaration itself. */
function checkLinkage(entry: Entry, report: Report, text: string): void {
  const { keyword } = entry.comment.heading!;
  // kernel-doc searches for these keywords, and does not mind what stands before them.
  if (keyword === "struct" || keyword === "union" || keyword === "enum") return;
  const { start } = entry.code!;
  LINKAGE.lastIndex = start;
  const [linkage] = LINKAGE.exec(text) ?? [];
  if (!linkage) return;
  report({
    at: { start, end: start + linkage.length },
    problem: `kernel-doc cannot read a declaration that starts with ${quoted(linkage)}`,
    remedy: "move this above the doc comment",
    related: { at: nameInComment(entry), message: "the comment is here" },
  });
}

function checkUnderlyingType({ code, declaration }: Entry, report: Report, text: string): void {
  if (!declaration!.parts) return;
  const lexer = new Lexer(text, code!.start);
  while (lexer.nextPastSpace() !== Kind.End && lexer.start < code!.end && lexer.spelling !== "{") {
    if (lexer.spelling !== ":") continue;
    return report({
      at: { start: lexer.start, end: lexer.end },
      problem: "kernel-doc cannot read an enum with an underlying type",
      remedy: `remove the type, or ${PLAIN_OPENER}`,
    });
  }
}

function checkMarker(entry: Entry, report: Report): void {
  const { code, declaration, descriptions } = entry;
  const marker = code!.declarations.find(
    (each) => each.kind === "macro" && each.name!.start < code!.start,
  );
  if (!marker || marker === declaration) return;
  const name = marker.name!.text;
  // With nothing to describe, the comment suits the macro as well.
  if (name === entry.symbol && descriptions.length === 0) return;
  report({
    at: marker.name!,
    problem: `kernel-doc takes the comment for that of ${quoted(`#define ${name} ${name}`)}`,
    remedy: "move this line above the comment, or below the declaration",
    related: { at: nameInComment(entry), message: "the comment is here" },
  });
}
