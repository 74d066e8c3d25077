import { compareText } from "../base/text.js";
import { DISCARDING_RULES, RULES } from "../rules/index.js";
import type { Level } from "./finding.js";
import type { RunFinding } from "./result.js";

export const SHOW_CHOICES = ["new", "touched", "all"] as const;

export interface Selection {
  show?: (typeof SHOW_CHOICES)[number] | undefined;
  /** Leaves out old discarded entries. */
  quiet?: boolean | undefined;
  /** For which files an entry may describe no part at all. */
  allowsBrief?: ((path: string) => boolean) | undefined;
  /** Only the symbols that are exported, or only those that are not. */
  linkage?: "exported" | "internal" | undefined;
  symbols?: string[] | undefined;
  notSymbols?: string[] | undefined;
}

/** The levels of the rules that are on in a file, for its own check or for the checks of the project. */
export type LevelsAt = (path: string, isOfProject: boolean) => Record<string, Level>;

export interface Selected {
  shown: RunFinding[];
  /** Of the findings that pass the symbol filters, shown or not. */
  new: number;
  existing: number;
}

const DISCARDING_IDS = new Set(DISCARDING_RULES.map(({ id }) => id));
const HEADER_IDS = new Set(RULES.filter((rule) => rule.onlyInHeaders).map(({ id }) => id));

/** Decides which findings are shown, and at which level. */
export function select(
  findings: RunFinding[],
  { show = "new", quiet, linkage, symbols = [], notSymbols = [], allowsBrief }: Selection,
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
    if (level === undefined || (HEADER_IDS.has(rule) && path.endsWith(".c"))) continue;
    if (finding.isInBriefEntry && allowsBrief?.(path)) continue;
    finding.level = doubt === undefined ? level : "note";
    if (doubt !== undefined) {
      finding.remedy += `; this is only a note, as ${doubt}`;
      finding.message = `${finding.problem}; ${finding.remedy}`;
    }
    selected[finding.status]++;
    finding.counts =
      finding.status === "new" || show === "all" || (show === "touched" && finding.isTouched);
    if (finding.counts || (!quiet && DISCARDING_IDS.has(finding.rule)))
      selected.shown.push(finding);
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
