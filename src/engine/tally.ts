import { getOrInsert } from "../base/collections.js";
import { didYouMean } from "../base/spelling.js";
import { compareText } from "../base/text.js";
import { ruleById } from "../rules/index.js";
import { ignoreMistakes } from "./ignores.js";
import {
  EMPTY_RESULT,
  type FileResult,
  type GivenPatches,
  type Notice,
  type PatchCounts,
  type RevisionResult,
  type RunFinding,
  type RunResult,
} from "./result.js";
import type { SeriesStep } from "./revision.js";
import { type LevelsAt, select, type Selection } from "./select.js";

type EntryCounts = Pick<FileResult, "entries" | "otherComments">;

/**
 * Adds up the results of a run's revisions. There is one revision, or one for each step of a
 * series.
 */
export class Tally {
  private readonly findings = new Set<RunFinding>();
  /** The findings of earlier steps. A fault that lasts through a series is reported only once. */
  private readonly earlier = new Map<string, RunFinding>();
  private readonly checked: EntryCounts & { files: number } = { files: 0, entries: 0 };
  /**
   * In a series each file counts once, with the comments that it has in the last step that edits
   * it.
   */
  private readonly countsByPath = new Map<string, EntryCounts>();
  private readonly symbols = new Set<string>();
  private readonly exported: Set<string>;
  private readonly errors = new Map<string, Notice>();
  private readonly notices = new Map<string, Notice[]>();
  private readonly unread = new Map<string, Notice>();
  private projectNotes: Notice[] = [];
  /** A patch that changes a file twice takes two revisions, but is only once in these sets. */
  private readonly steps = new Set<SeriesStep>();
  private readonly failedSteps = new Set<SeriesStep | undefined>();

  constructor(
    private readonly selection: Selection,
    private readonly levelsAt: LevelsAt,
    exportedElsewhere: string[] = [],
  ) {
    this.exported = new Set(exportedElsewhere);
  }

  add({ findings, files, reported, step, blindSpots }: RevisionResult): this {
    if (step) this.steps.add(step);
    for (const path of reported) {
      const file = files.get(path) ?? EMPTY_RESULT;
      if (file.failure === undefined) this.count(path, file, step !== undefined);
      else if (file.isNeedless) {
        this.count(path, file, step !== undefined);
        const message = "the patch does not apply, but no known version has a doc comment";
        this.unread.set(path, { path, message });
      } else {
        this.addError(path, file.failure, file.isBinary);
        this.failedSteps.add(step);
      }
      const notices = ignoreMistakes(file);
      if (notices.length > 0) this.notices.set(path, notices);
      for (const symbol of file.symbols) this.symbols.add(symbol);
      for (const name of file.exports) this.exported.add(name);
    }
    // A note on the whole project, such as that it has no manual, may stop being true during a
    // series. So only the notes of the last step are kept.
    if (blindSpots) this.projectNotes = [];
    for (const notice of blindSpots ?? []) {
      if (notice.path === undefined) this.projectNotes.push(notice);
      else this.unread.set(notice.path, notice);
    }
    // Deleting a Makefile can cause a finding in another file. That file is then counted, so that
    // the summary never says "1 finding in 0 files".
    if (reported.length === 0)
      for (const { path } of findings) this.count(path, EMPTY_RESULT, true);
    if (step !== undefined) this.addFromStep(findings);
    else for (const finding of findings) this.findings.add(finding);
    return this;
  }

  result(hasBase: boolean, given?: GivenPatches): RunResult {
    const { shown, ...counts } = select(
      [...this.findings],
      this.selection,
      this.levelsAt,
      this.exported,
    );
    const notices = [...this.notices].flatMap(([path, all]) => all.map((n) => ({ ...n, path })));
    const byPath = (a: Notice, b: Notice): number => compareText(a.path!, b.path!);
    return {
      findings: shown,
      summary: {
        ...this.checked,
        ...counts,
        ...(given && { patches: this.patchCounts(given, shown) }),
      },
      steps: [...this.steps],
      hasBase,
      errors: [...this.errors.values()].sort(byPath),
      notices: [...notices.sort(byPath), ...this.unmatchedSymbols(shown)],
      blindSpots: [...this.projectNotes, ...[...this.unread.values()].sort(byPath)].filter(
        ({ path = "" }) => !this.errors.has(path),
      ),
    };
  }

  /** The commits of a pull request count as patches. */
  private patchCounts({ readable, unreadable }: GivenPatches, shown: RunFinding[]): PatchCounts {
    const steps = [...this.steps];
    const commits = steps.filter(({ commit }) => commit !== undefined).length;
    const failed = steps.filter((step) => this.failedSteps.has(step)).length;
    const faulty = shown.flatMap(
      ({ counts, patch, commit }) => (counts && (patch ?? commit)) || [],
    );
    return {
      checked: readable + commits - failed,
      withFindings: new Set(faulty).size,
      notChecked: unreadable + failed,
    };
  }

  /** In a series only the first failure of a file is kept, since the later ones follow from it. */
  private addError(path: string, failure: string, isBinary?: boolean): void {
    getOrInsert(this.errors, path, () => ({ path, message: `not checked: ${failure}`, isBinary }));
  }

  private count(path: string, { entries, otherComments }: EntryCounts, isInSeries: boolean): void {
    const { checked } = this;
    const before = isInSeries ? this.countsByPath.get(path) : undefined;
    if (isInSeries) this.countsByPath.set(path, { entries, otherComments });
    if (before === undefined) checked.files++;
    checked.entries += entries - (before?.entries ?? 0);
    const others = (otherComments ?? 0) - (before?.otherComments ?? 0);
    if (others !== 0) checked.otherComments = (checked.otherComments ?? 0) + others;
  }

  /**
   * An old finding is left out if an earlier step reported it. It replaces the earlier one only if
   * this step edits its entry and that step did not, so that `--show touched` shows it.
   */
  private addFromStep(findings: RunFinding[]): void {
    const occurrences = new Map<string, number>();
    for (const finding of findings) {
      const { identity, about } = finding.site;
      const kind = [finding.path, finding.rule, finding.subject, identity, about].join("\0");
      occurrences.set(kind, (occurrences.get(kind) ?? 0) + 1);
      const key = `${kind}\0${occurrences.get(kind)}`;
      const told = finding.status === "existing" ? this.earlier.get(key) : undefined;
      if (told && (told.isTouched || !finding.isTouched)) continue;
      if (told) this.findings.delete(told);
      this.findings.add(finding);
      this.earlier.set(key, finding);
    }
  }

  /** Returns a note for each `--symbol` that no comment documents, as it may be misspelt. */
  private unmatchedSymbols(shown: RunFinding[]): Notice[] {
    const isMisnamed = (name: string): boolean =>
      shown.some(({ rule, subject }) => ruleById(rule).discards && subject === name);
    return [...new Set(this.selection.symbols)]
      .filter((name) => !this.symbols.has(name) && !isMisnamed(name))
      .map((name) => {
        const advice = didYouMean(name, this.symbols, "check the name and the files");
        return { message: `no comment in the checked files documents '${name}'; ${advice}` };
      });
  }
}
