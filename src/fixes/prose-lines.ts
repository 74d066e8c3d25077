// A comment's lines as a reader sees them. Only an entry with something missing is read this way.

import { columnAfter, type Span } from "../base/positions.js";
import { CommentLines } from "../kdoc/comment-lines.js";

/** Its span is the text without the margin. */
export interface ProseLine extends Span {
  text: string;
  /** Its place among the lines of its comment. */
  index: number;
  /** The column of its text on the screen, from 0. */
  column: number;
  hasStar: boolean;
}

export function proseLines(text: string, comment: Span): ProseLine[] {
  const found: ProseLine[] = [];
  for (const lines = new CommentLines(text, comment); lines.next();) {
    const { start, end, lineStart, margin } = lines;
    const column = columnAfter(text.slice(lineStart, start));
    const hasStar = margin === "star";
    found.push({ start, end, text: text.slice(start, end), index: found.length, column, hasStar });
  }
  return found;
}

/** A pattern for the blank-separated words, each as a whole word. */
export function anyOf(words: string): string {
  return String.raw`\b(?:${words.trim().split(/\s+/).join("|")})\b`;
}

const NEVER_LAST = new RegExp(
  `(?:[,(+=/]| -|${anyOf(`
    the an? and n?or but that which whose than if when whenever where whether while until unless once
    because since so then either neither both each every most least exactly plus minus`)})$`,
);
const SELDOM_LAST = new RegExp(
  `${anyOf(`
    of to in on at by for from with without into onto via as after before between within over under
    above below is are was be has have uses? using see given only all it will must may can`)}$`,
);
/** Enough for the longest of those words and a blank. */
const TAIL = 12;

/** Whether a line ends in a word such as "the", so that its sentence has to go on. */
export function mustGoOn({ text }: ProseLine): boolean {
  return NEVER_LAST.test(text.slice(-TAIL));
}

/** The same for "to" and its like, which can also end a line: "device to write to". */
export function mayGoOn(line: ProseLine): boolean {
  return mustGoOn(line) || SELDOM_LAST.test(line.text.slice(-TAIL));
}

export function endsSentence({ text }: ProseLine): boolean {
  return /[.!]["')]?$/.test(text.slice(-2)) && !/\b(?:e\.g|i\.e)\.$/.test(text.slice(-TAIL));
}
