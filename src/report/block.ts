// One finding in the text format: its source lines, underlined, and what to do.

import type { Related } from "../engine/finding.js";
import type { Excerpt, RunFinding } from "../engine/result.js";
import type { Palette } from "./palette.js";
import { printable } from "./printable.js";
import { place, qualifiers } from "./short.js";
import { snippetOf } from "./snippet.js";

interface MarkedLine {
  /** Undefined for the finding's own. */
  other: Related | undefined;
  excerpt: Excerpt;
}

export function block(finding: RunFinding, paint: Palette): string {
  const { level, rule, problem, remedy, related = [], fix } = finding;
  const lastLine = related.reduce((last, { line }) => Math.max(last, line), finding.line);
  const margin = " ".repeat(`${lastLine}`.length);
  const footnote = (title: string, text: string): string =>
    `${margin} ${paint.frame("=")} ${paint.strong(title)} ${printable(text)}\n`;

  const text =
    `${paint[level](`${level}[${rule}]`)}${paint.strong(`: ${printable(problem)}`)}\n` +
    `${margin}${paint.frame("-->")} ${printable(place(finding))}${qualifiers(finding)}\n` +
    markedLines(finding, margin, paint) +
    footnote("help:", remedy);
  if (!fix) return text;
  const action = fix.description.charAt(0).toLowerCase() + fix.description.slice(1);
  return text + footnote("fixable:", fix.isGuess ? `${action} (a guess, so read it)` : action);
}

function markedLines(finding: RunFinding, margin: string, paint: Palette): string {
  const gutter = paint.frame(`${margin} |`);
  let text = `${gutter}\n`;
  let previous = null as { line: number; column: number } | null;
  for (const { other, excerpt } of inReadingOrder(finding)) {
    const region = other ?? finding;
    const { line } = region;
    if (other?.path !== undefined) {
      const elsewhere = printable(`${other.path}:${line}:${other.column}`);
      text += `${gutter}\n${margin}${paint.frame(":::")} ${elsewhere}\n${gutter}\n`;
      previous = null;
    }
    const snippet = snippetOf(excerpt, region);
    if (previous && line > previous.line + 1) text += `${paint.frame("...")}\n`;
    if (line !== previous?.line || excerpt.column !== previous.column) {
      const number = paint.frame(`${`${line}`.padStart(margin.length)} |`);
      text += snippet.text === "" ? `${number}\n` : `${number} ${snippet.text}\n`;
    }
    const mark = other
      ? paint.frame(`${"-".repeat(snippet.width)} ${printable(other.message)}`)
      : paint[finding.level]("^".repeat(snippet.width));
    text += `${gutter} ${" ".repeat(snippet.indent)}${mark}\n`;
    previous = { line, column: excerpt.column };
  }
  return text;
}

/** A finding's places: those in its own file by line, then the others. */
function inReadingOrder({ line, related = [], excerpts }: RunFinding): MarkedLine[] {
  const rank = ({ other }: MarkedLine): number =>
    other?.path === undefined ? (other?.line ?? line) : Number.MAX_SAFE_INTEGER;
  return [undefined, ...related]
    .map((other, index) => ({ other, excerpt: excerpts[index]! }))
    .sort((a, b) => rank(a) - rank(b));
}
