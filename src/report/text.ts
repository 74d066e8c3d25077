import { pluralize } from "../base/text.js";
import type { RunFinding, RunResult } from "../engine/result.js";
import { block } from "./block.js";
import { type Palette, palette } from "./palette.js";
import { printable } from "./printable.js";
import { place } from "./short.js";

const MAX_OLD_PER_FILE = 3;

export interface TextOptions {
  color: boolean;
  summary: boolean;
  /** Stands in for the findings that count. */
  insteadOfFindings?: string | undefined;
}

/** Old discarded entries come first, so that what needs fixing stands next to the prompt. */
export function* formatText(result: RunResult, options: TextOptions): Generator<string> {
  const paint = palette(options.color);
  const old = oldDiscarded(result.findings.filter(({ counts }) => !counts));
  for (const line of old) yield `${paint.faint(printable(line))}\n`;
  let gap = old.length > 0 ? "\n" : "";
  if (options.insteadOfFindings) {
    yield gap + options.insteadOfFindings;
    gap = "\n";
  }
  for (const finding of options.insteadOfFindings ? [] : result.findings) {
    if (!finding.counts) continue;
    yield `${gap}${block(finding, paint)}`;
    gap = "\n";
  }
  if (options.summary) yield `${gap}${summaryLine(result, paint)}\n`;
}

function oldDiscarded(findings: RunFinding[]): string[] {
  const totals = new Map<string, number>();
  for (const { path } of findings) totals.set(path, (totals.get(path) ?? 0) + 1);
  let seen = 0;
  return findings.flatMap((finding, index) => {
    const { path, problem, rule } = finding;
    seen = path === findings[index - 1]?.path ? seen + 1 : 1;
    if (seen <= MAX_OLD_PER_FILE) return `${place(finding)}: existing: ${problem} [${rule}]`;
    if (seen > MAX_OLD_PER_FILE + 1) return [];
    const rest = totals.get(path)! - MAX_OLD_PER_FILE;
    const entries = pluralize(rest, "more discarded entry", "more discarded entries");
    return `${path}: existing: ${entries}, ${totals.get(path)} in all; --format short lists them`;
  });
}

function summaryLine(result: RunResult, paint: Palette): string {
  const { findings, summary, hasBase, errors, fixed } = result;
  if (summary.files === 0) {
    if (errors.length > 0) return "No file could be checked.";
    return hasBase ? "No C file changed." : "No C file to check.";
  }
  const counting = findings.filter(({ counts }) => counts);
  const oldCounting = counting.length - summary.new;
  const fixable = counting.filter(({ fix }) => fix).length;
  const guesses = counting.filter(({ fix }) => fix?.isGuess).length;
  const byGuess = guesses > 0 ? ` (${guesses} by a guess)` : "";
  const noun = hasBase ? "new finding" : "finding";
  const headline =
    (summary.new === 0 ? `No ${noun}s` : pluralize(summary.new, noun)) +
    (oldCounting > 0 ? ` and ${oldCounting} existing` : "");
  const files = pluralize(summary.files, hasBase ? "changed file" : "file");
  const hidden = summary.existing - oldCounting;
  const isClean = counting.length === 0 && errors.length === 0;
  const clauses = [
    `${(isClean ? paint.good : paint.strong)(headline)} in ${files} (${pluralize(summary.entries, "comment")})`,
    summary.otherComments &&
      `${pluralize(summary.otherComments, "comment")} of another style skipped`,
    fixed && `${fixed} fixed`,
    fixable && fixed === undefined && `${fixable} fixable with --fix${byGuess}`,
    hidden && `${hidden}${oldCounting > 0 ? " more" : ""} existing, which --show all lists`,
    errors.length && pluralize(errors.length, "error"),
  ];
  return `${clauses.filter(Boolean).join("; ")}.`;
}
