// Finds what a comment says that its function returns, in a `Return:` section or in prose.

import type { Span } from "../base/positions.js";
import { anyOf, mayGoOn, type ProseLine, proseLines } from "../fixes/prose-lines.js";
import type { Entry } from "../kdoc/entry.js";
import { descriptionAt, hasText, sectionAt } from "../kdoc/tags.js";

/** The text after "Returns" or `Return:`. */
export interface ReturnStatement {
  /** From the verb or the label to the end of the line on which the text starts. */
  at: Span;
  /**
   * The text up to the end of its paragraph. Each margin is replaced by as many blanks, so that an
   * index plus `offset` is a place in the file.
   */
  words: string;
  offset: number;
  isSection: boolean;
}

/** No statement is read further. The bound keeps the patterns linear. */
const MAX_LENGTH = 600;
/** Nor are more than so many read of one comment. */
const MAX_STATEMENTS = 8;

const OUTCOME = String.raw`(?:on|upon) (?:success|failure|error),? `;
const SUBJECT = String.raw`(?:(?:this|the) (?:function|routine|helper|call|api)|this|it|function|routine) (?:will |always )?`;
const OPENING = new RegExp(
  String.raw`(?<=^|[.!]\s+)(?:${OUTCOME})?(${SUBJECT}|\w+\(\) )?(returns?)(?: values?(?=\s*[:-]))?(?:\s*(?::|-(?=\s)))?(?:\s+|$)`,
  "gi",
);
/** In a paragraph with such a word, "It returns 0" may be about another function. */
const OTHER_FUNCTION = new RegExp(
  String.raw`\w\(\)|@(?:\w+_)?(?:fn|cb|func|function)\b|${anyOf("call-?backs? handlers? hooks? predicate")}`,
  "i",
);

export function returnStatements(entry: Entry, text: string): ReturnStatement[] {
  const lines = proseLines(text, entry.comment);
  const found: ReturnStatement[] = [];
  const add = (start: number, offset: number, line: ProseLine, isSection: boolean): void => {
    const words = paragraphFrom(offset, line, lines, text);
    found.push({ at: { start, end: line.end }, words, offset, isSection });
  };
  for (const section of entry.sections
    .filter(({ title }) => title === "Return")
    .slice(0, MAX_STATEMENTS)) {
    const line = lines.find(({ end }) => end > section.textStart);
    if (line && hasText(section)) add(section.start, section.textStart, line, true);
  }
  // A section is the author's word on the matter. Prose beside it is mostly about something else.
  if (entry.sections.some(({ title }) => title === "Return")) return found;

  let hasOtherSubject = false;
  let tag: ProseLine | null = null;
  let isInExample = false;
  for (const line of lines.slice(1)) {
    const previous = lines[line.index - 1]!;
    if (line.text === "")
      [hasOtherSubject, tag] = [hasOtherSubject && previous.text.endsWith(":"), null];
    const section = sectionAt(text, line);
    if (section) isInExample = section.title === "Example";
    if (descriptionAt(text, line, false)) [hasOtherSubject, tag] = [false, line];
    // What is indented under `@name:` describes that parameter.
    const isInDescription = tag !== null && (tag === line || line.column > tag.column);
    for (const match of isInExample || isInDescription
      ? []
      : line.text.slice(0, MAX_LENGTH).matchAll(OPENING)) {
      const { 0: whole, 1: subject = "", index } = match;
      if (subject.endsWith("() ") && subject !== `${entry.symbol}() `) continue;
      if (index === 0 && !startsSentence(line, previous)) continue;
      if (hasOtherSubject || OTHER_FUNCTION.test(line.text.slice(0, index))) continue;
      if (line.text.endsWith(";") || found.length === MAX_STATEMENTS) continue;
      add(line.start + index, line.start + index + whole.length, line, false);
    }
    hasOtherSubject ||= OTHER_FUNCTION.test(line.text.replace(`${entry.symbol}()`, ""));
  }
  return found;
}

function startsSentence(line: ProseLine, previous: ProseLine): boolean {
  if (previous.text === "" || previous.text.endsWith(".")) return true;
  return /^[A-Z]/.test(line.text) && !mayGoOn(previous) && !previous.text.endsWith(":");
}

function paragraphFrom(offset: number, first: ProseLine, lines: ProseLine[], text: string): string {
  let words = text.slice(offset, first.end);
  for (let at = first.index + 1; at < lines.length && words.length < MAX_LENGTH; at++) {
    const line = lines[at]!;
    if (line.text === "" || sectionAt(text, line) || descriptionAt(text, line, false)) break;
    words = `${words}\n`.padEnd(line.start - offset) + line.text;
  }
  return words.slice(0, MAX_LENGTH);
}
