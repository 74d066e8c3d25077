import { groupBy } from "../base/collections.js";
import { pluralize } from "../base/text.js";
import type { PatchCounts, RunFinding, RunResult } from "../engine/result.js";
import { block } from "./block.js";
import { type Palette, palette } from "./palette.js";
import { printable } from "./printable.js";
import { place } from "./short.js";

/** The line for a file's old discarded entries gives this many line numbers. */
const MAX_OLD_LINES = 5;

/**
 * What to name in place of `--fix`, `--show all` and `--format short`, where a flag will not do.
 */
export interface Hints {
  fix?: string;
  showAll?: string;
  formatShort?: string;
}

export interface TextOptions {
  hints?: Hints;
  color: boolean;
  summary: boolean;
  /** Stands in for the findings that count. */
  insteadOfFindings?: string | undefined;
  /** Leaves out the findings that count, as another format shows them. */
  omitsFindings?: boolean;
}

/** Old discarded entries come first, so that what needs fixing stands next to the prompt. */
export function* formatText(result: RunResult, options: TextOptions): Generator<string> {
  const paint = palette(options.color);
  const old = oldDiscarded(
    result.findings.filter(({ counts }) => !counts),
    options.hints,
  );
  for (const line of old) yield `${paint.faint(printable(line))}\n`;
  let gap = old.length > 0 ? "\n" : "";
  if (options.insteadOfFindings) {
    yield gap + options.insteadOfFindings;
    gap = "\n";
  }
  for (const finding of options.insteadOfFindings || options.omitsFindings ? [] : result.findings) {
    if (!finding.counts) continue;
    yield `${gap}${block(finding, paint)}`;
    gap = "\n";
  }
  if (!options.summary) return;
  yield `${gap}${summaryLine(result, paint, options.hints)}\n`;
  const { patches } = result.summary;
  if (patches && patches.checked + patches.notChecked > 0) yield `${patchesLine(patches)}\n`;
}

/** Returns one line for each file. */
function oldDiscarded(findings: RunFinding[], hints: Hints = {}): string[] {
  return [...groupBy(findings, ({ path }) => path)].map(([path, all]) => {
    const first = all[0]!;
    if (all.length === 1) return `${place(first)}: existing: ${first.problem} [${first.rule}]`;
    const lines = all.slice(0, MAX_OLD_LINES).map(({ line }) => line);
    const where = `at lines ${lines.join(", ")}${all.length > lines.length ? ", ..." : ""}`;
    return `${path}: existing: ${all.length} discarded entries, ${where}; ${hints.formatShort ?? "--format short"} lists them`;
  });
}

function patchesLine({ checked, withFindings, notChecked }: PatchCounts): string {
  const total = pluralize(checked + notChecked, "patch", "patches");
  return `${total}: ${checked} checked, ${withFindings} with findings, ${notChecked} not checked.`;
}

function summaryLine(result: RunResult, paint: Palette, hints: Hints = {}): string {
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
    fixable && fixed === undefined && `${fixable} fixable with ${hints.fix ?? "--fix"}${byGuess}`,
    hidden &&
      `${hidden}${oldCounting > 0 ? " more" : ""} existing, which ${hints.showAll ?? "--show all"} lists`,
    errors.length && pluralize(errors.length, "error"),
  ];
  return `${clauses.filter(Boolean).join("; ")}.`;
}
