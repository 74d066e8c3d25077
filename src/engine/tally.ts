import { getOrInsert } from "../base/collections.js";
import { didYouMean } from "../base/spelling.js";
import { compareText } from "../base/text.js";
import { ignoreMistakes } from "./ignores.js";
import {
  type FileResult,
  type RunFinding,
  EMPTY_RESULT,
  type Notice,
  type RunResult,
} from "./result.js";
import { select, type LevelsAt, type Selection } from "./select.js";
import { checkedAt, diagnose, type RevisionResult } from "./snapshot.js";

type EntryCounts = Pick<FileResult, "entries" | "otherComments">;

/** Adds snapshots up to one result: a single one, or one for each step of a series. */
export class Tally {
  private readonly findings = new Set<RunFinding>();
  /** The findings of earlier steps, so that one which lasts through a series is told once. */
  private readonly earlier = new Map<string, RunFinding>();
  private readonly checked: EntryCounts & { files: number } = { files: 0, entries: 0 };
  /** In a series, each file counts once, as its last step has it. */
  private readonly countsByPath = new Map<string, EntryCounts>();
  private readonly identities = new Set<string>();
  private readonly exported: Set<string>;
  private readonly errors = new Map<string, Notice>();
  private readonly notices = new Map<string, Notice[]>();
  private readonly unread = new Map<string, Notice>();
  private ofProject: Notice[] = [];

  constructor(
    private readonly selection: Selection,
    private readonly levelsAt: LevelsAt,
    exportedElsewhere: string[] = [],
  ) {
    this.exported = new Set(exportedElsewhere);
  }

  add(snapshot: RevisionResult): this {
    const needsIdentities = (this.selection.symbols?.length ?? 0) > 0;
    for (const path of snapshot.reported) {
      const checked = checkedAt(snapshot, path);
      const { identities, exports, failure, isBinary } = checked;
      if (failure === undefined) this.count(path, checked, snapshot.origin !== undefined);
      else this.addError(path, failure, isBinary);
      const notices = ignoreMistakes(checked);
      if (notices.length > 0) this.notices.set(path, notices);
      if (needsIdentities) for (const identity of identities) this.identities.add(identity);
      for (const name of exports) this.exported.add(name);
    }
    const findings = diagnose(snapshot);
    // What holds for the project as a whole is as the last step has it.
    if (snapshot.project) this.ofProject = [];
    for (const notice of snapshot.project?.notices ?? []) {
      if (notice.path === undefined) this.ofProject.push(notice);
      else this.unread.set(notice.path, notice);
    }
    // Findings never come of no file at all, even if the changed one is neither C nor a document.
    for (const { path } of snapshot.reported.length === 0 ? findings : []) {
      this.count(path, EMPTY_RESULT, true);
    }
    if (snapshot.origin !== undefined) this.addFromStep(findings);
    else for (const finding of findings) this.findings.add(finding);
    return this;
  }

  result(hasBase: boolean): RunResult {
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
      summary: { ...this.checked, ...counts },
      hasBase,
      errors: [...this.errors.values()].sort(byPath),
      notices: [...notices.sort(byPath), ...this.unmatchedSymbols(shown)],
      blindSpots: [...this.ofProject, ...[...this.unread.values()].sort(byPath)].filter(
        ({ path = "" }) => !this.errors.has(path),
      ),
    };
  }

  /** In a series, a file's first failure is the cause of the later ones. */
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

  private addFromStep(findings: RunFinding[]): void {
    const occurrences = new Map<string, number>();
    for (const finding of findings) {
      const { identity, about } = finding.entry!;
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

  private unmatchedSymbols(shown: RunFinding[]): Notice[] {
    const isMisnamed = (name: string): boolean =>
      shown.some(({ rule, subject }) => rule === "name-mismatch" && subject === name);
    return [...new Set(this.selection.symbols)]
      .filter((name) => !this.identities.has(name) && !isMisnamed(name))
      .map((name) => {
        const advice = didYouMean(name, this.identities, "check the name and the files");
        return { message: `no comment in the checked files documents '${name}'; ${advice}` };
      });
  }
}
