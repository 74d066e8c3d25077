// One finding in the text format: its source lines, underlined, and what to do.

import type { Related } from "../engine/finding.js";
import type { Diagnostic } from "../engine/result.js";
import type { Palette } from "./palette.js";
import { printable } from "./printable.js";
import { place, qualifiers } from "./short.js";
import { snippetOf } from "./snippet.js";

export function block(finding: Diagnostic, paint: Palette): string {
  const { level, rule, problem, remedy, related = [], fix } = finding;
  let lastLine = finding.line;
  for (const { line } of related) lastLine = Math.max(lastLine, line);
  const margin = " ".repeat(`${lastLine}`.length);

  let text =
    `${paint[level](`${level}[${rule}]`)}${paint.strong(`: ${printable(problem)}`)}\n` +
    `${margin}${paint.frame("-->")} ${printable(place(finding))}${qualifiers(finding)}\n` +
    markedLines(finding, related, margin, paint) +
    footnote("help:", remedy, margin, paint);
  if (fix) {
    const action = fix.description.charAt(0).toLowerCase() + fix.description.slice(1);
    text += footnote(
      "fixable:",
      fix.isGuess ? `${action} (a guess, so read it)` : action,
      margin,
      paint,
    );
  }
  return text;
}

function footnote(title: string, text: string, margin: string, paint: Palette): string {
  return `${margin} ${paint.frame("=")} ${paint.strong(title)} ${printable(text)}\n`;
}

function markedLines(
  finding: Diagnostic,
  related: Related[],
  margin: string,
  paint: Palette,
): string {
  const { excerpts } = finding;
  const gutter = paint.frame(`${margin} |`);
  let text = `${gutter}\n`;
  let previous = null as { line: number; column: number } | null;
  for (const index of inReadingOrder(finding, related)) {
    const other = index > 0 ? related[index - 1] : undefined;
    const region = other ?? finding;
    const { line } = region;
    const excerpt = excerpts[index]!;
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

/** Indices into a finding's excerpts: those of its own file by line, then the others. */
function inReadingOrder({ line }: Diagnostic, related: Related[]): number[] {
  const lineOf = (index: number): number => {
    if (index === 0) return line;
    const other = related[index - 1]!;
    return other.path === undefined ? other.line : Number.MAX_SAFE_INTEGER;
  };
  // Sorting costs more than all the rest, and there is hardly ever more than one related place.
  if (related.length === 0) return [0];
  if (related.length === 1) return lineOf(1) < line ? [1, 0] : [0, 1];
  return [0, ...related.map((_, index) => index + 1)].sort((a, b) => lineOf(a) - lineOf(b));
}
