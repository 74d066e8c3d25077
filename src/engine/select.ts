// Applies the user's filters and levels to the findings. Apart from ignore comments, this is the
// only place where a finding is dropped because of what the user asked for.

import { compareText } from "../base/text.js";
import { ruleById } from "../rules/index.js";
import type { Level } from "./finding.js";
import { type RunFinding, setRemedy } from "./result.js";

export const SHOW_CHOICES = ["new", "touched", "all"] as const;

export interface Selection {
  show?: (typeof SHOW_CHOICES)[number] | undefined;
  /** Leaves out the discarded entries that were there before the change. */
  quiet?: boolean | undefined;
  /** Says in which files an entry may describe no part at all. */
  allowsBrief?: ((path: string) => boolean) | undefined;
  /** Keeps only the symbols that are exported, or only those that are not. */
  linkage?: "exported" | "internal" | undefined;
  symbols?: string[] | undefined;
  notSymbols?: string[] | undefined;
  /** If it is set, the findings of other rules lose their fixes, as `--select` asks. */
  fixesOnly?: string[] | undefined;
}

/**
 * Returns the level of each rule that is on for a path. `--docs` turns the markup rules on only for
 * the comments in the manual, so findings of the rules over many files have levels of their own.
 */
export type LevelsAt = (path: string, isOfProject: boolean) => Record<string, Level>;

export interface Selected {
  shown: RunFinding[];
  /** These two count every finding that passes the filters, whether it is shown or not. */
  new: number;
  existing: number;
}

/** Gives each finding its level, decides whether it counts, and returns those to print in order. */
export function select(
  findings: RunFinding[],
  {
    show = "new",
    quiet,
    linkage,
    symbols = [],
    notSymbols = [],
    allowsBrief,
    fixesOnly,
  }: Selection,
  levelsAt: LevelsAt,
  exported: ReadonlySet<string>,
): Selected {
  const passesFilters = ({ discarded, symbol }: RunFinding): boolean => {
    // Nobody can say which name a discarded entry should be filtered by.
    if (discarded) return true;
    const name = symbol ?? "";
    const isExported = linkage && (exported.has(name) || exported.has(`${name}_noprof`));
    if (linkage && isExported !== (linkage === "exported")) return false;
    return !notSymbols.includes(name) && (symbols.length === 0 || symbols.includes(name));
  };

  const selected: Selected = { shown: [], new: 0, existing: 0 };
  for (const finding of findings.filter(passesFilters)) {
    const { path, rule, project, doubt } = finding;
    const level = levelsAt(path, project !== undefined)[rule];
    const { onlyInHeaders, discards } = ruleById(rule);
    if (level === undefined || (onlyInHeaders && path.endsWith(".c"))) continue;
    if (finding.isInBriefEntry && allowsBrief?.(path)) continue;
    if (fixesOnly && !fixesOnly.includes(rule)) finding.fix = undefined;
    finding.level = doubt === undefined ? level : "note";
    if (doubt !== undefined)
      setRemedy(finding, `${finding.remedy}; this is only a note, as ${doubt}`);
    selected[finding.status]++;
    finding.counts =
      finding.status === "new" || show === "all" || (show === "touched" && finding.isTouched);
    if (finding.counts || (!quiet && discards)) selected.shown.push(finding);
  }
  selected.shown.sort(byPlace);
  return selected;
}

function byPlace(a: RunFinding, b: RunFinding): number {
  return (
    compareText(a.path, b.path) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.rule, b.rule)
  );
}
