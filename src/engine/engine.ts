// The engine checks revisions. A target says what the files were and are, a rule only reads files,
// and the engine joins the two, so that every rule works for every way of giving a change.

import { getOrInsert } from "../base/collections.js";
import { ChangeMap } from "../change/change-map.js";
import { ruleById } from "../rules/index.js";
import { overlayOf } from "../tree/tree.js";
import type { Change } from "../tree/version.js";
import { compareWithParent, type Parent } from "./compare/compare.js";
import { startOnEditedEntries } from "./fast-path/unedited-entries.js";
import { FileRunner, type PendingFiles } from "./file/file-runner.js";
import { Linter } from "./file/linter.js";
import { isNotIgnored } from "./ignores.js";
import { type KernelDoc, kernelDocOf, touchesKernelDoc } from "./kernel-doc.js";
import { addProjectResults, reportableAmong } from "./project/merge-results.js";
import { ProjectRunner } from "./project/project-runner.js";
import { readAhead } from "./read-ahead.js";
import { type FileFinding, type RevisionResult, type RunFinding, runFindingOf } from "./result.js";
import type { Revision } from "./revision.js";
import { Scope } from "./scope.js";
import type { Settings } from "./settings.js";
import { tuneForLongRun } from "./threads/tuning.js";

/** From this many commits on, it pays to change V8's settings. */
const LONG_SERIES = 1000;

/** The runners keep results, and those hold only for one version of kernel-doc. */
interface Runners {
  kernelDoc: KernelDoc;
  files: FileRunner;
  project: ProjectRunner | null;
  /**
   * Checks a single old entry again, to see which faults the author's edit of it only brought to
   * light.
   */
  entryLinter: Linter;
}

/** One engine serves a whole run. What it works out for one revision, it reuses for the next. */
export class Engine {
  private runners: Runners | undefined;
  private readonly scopes = new Map<readonly string[], Scope>();

  constructor(private readonly settings: Settings) {}

  /**
   * Checks revisions in order. It empties the list as it goes, so that each can be freed when done.
   */
  async checkAll(revisions: Revision[], onResult: (result: RevisionResult) => void): Promise<void> {
    const total = revisions.length;
    if (total === 1) return onResult(await this.check(revisions.pop()!));
    if (total >= LONG_SERIES) tuneForLongRun();
    let done = 0;
    for (const stack = revisions.reverse(); stack.length > 0;) {
      for (const revision of await readAhead(stack, (each) => this.scopeOf(each), this.settings)) {
        onResult(await this.check(revision));
        this.settings.onProgress?.(++done, total);
      }
    }
  }

  /**
   * With `filesOnly`, the rules over many files do not run. An editor asks for that after each key.
   */
  async check(revision: Revision, { filesOnly = false } = {}): Promise<RevisionResult> {
    const { tree, step } = revision;
    const scope = this.scopeOf(revision);
    const runners = (this.runners = await this.runnersFor(revision));
    const { macros } = runners.files.linter;
    const maps = revision.parents.map(
      (changes) => new ChangeMap(changes, scope.sourceChanges(changes), tree.store, macros),
    );

    const pending = await this.startOnFiles(runners.files, revision, scope, maps);
    // Worker threads check the files while this thread runs the rules over many files.
    const project = filesOnly
      ? null
      : await runners.project?.check(revision, scope, maps, pending.paths);
    const files = await pending.finish();
    const changed = scope.reportedChanges(maps.map(({ sources }) => sources));
    const reported = maps.length > 0 ? changed.map(({ after }) => after!.path) : pending.paths;
    const result: RevisionResult = {
      findings: [],
      files,
      reported,
      step,
      kernelDoc: runners.kernelDoc,
    };
    if (project) addProjectResults(result, project, scope);

    for (const [path, { findings }] of files) {
      for (const finding of findings)
        if (isNotIgnored(finding)) result.findings.push(runFindingOf(finding, path, step));
    }
    // The parents are checked only if there is something to compare. What any of them had is old.
    for (const [at, map] of result.findings.length > 0 ? maps.entries() : []) {
      const parent: Parent = {
        map,
        findingsIn: (oldPaths) => oldFindingsIn(oldPaths, map.sources, pending),
        projectFindings: project?.inParents[at] ?? new Map<string, never>(),
        isDocument: (path) => scope.isDocument(path),
      };
      await compareWithParent(result.findings, parent, runners.entryLinter);
    }
    if (maps.length > 0 || project) result.findings = reportableAmong(result, project, scope);
    addDoubts(result.findings, revision);
    return result;
  }

  private async startOnFiles(
    runner: FileRunner,
    revision: Revision,
    scope: Scope,
    maps: ChangeMap[],
  ): Promise<PendingFiles> {
    const { linter } = runner;
    const diffs = maps.map(({ sources }) => sources);
    // An undocumented declaration that is new in one file counts as moved only if another file lost
    // it. To know that, all changed files are checked, also those whose findings will not be
    // reported.
    const changes = linter.checksWholeFiles
      ? diffs.flat().filter(({ after }) => after)
      : scope.reportedChanges(diffs);
    const quick =
      maps.length === 1 &&
      startOnEditedEntries(this.settings, linter, revision.tree.store, maps[0]!, changes);
    if (quick) return quick;

    const pending = runner.start(revision);
    await revision.walk?.((version) => {
      if (!scope.isDocument(version.path)) pending.add(version);
    });
    for (const version of overlayOf(changes.map(({ after }) => after!)).values())
      pending.add(version);
    return pending;
  }

  /** Makes new runners for the first revision, and whenever a series changes its kernel-doc. */
  private async runnersFor(revision: Revision): Promise<Runners> {
    const { runners } = this;
    const { lint, projectRules, dependsOnKernelDoc } = this.settings;
    // If it is unknown how this tree differs from the last, as between two mails, its kernel-doc
    // may be another. Finding out is slow, so it is done only if findings depend on it, and not
    // merely the wording of advice.
    const mayBeOtherTree =
      dependsOnKernelDoc === true && revision.differsFromPreviousAt === undefined;
    if (runners && (lint.kernelDoc || !(mayBeOtherTree || touchesKernelDoc(revision))))
      return runners;

    const kernelDoc = lint.kernelDoc
      ? { version: lint.kernelDoc, reason: "the configuration says so" }
      : await kernelDocOf(revision);
    if (runners?.kernelDoc.version === kernelDoc.version) return runners;
    const settings = { ...this.settings, lint: { ...lint, kernelDoc: kernelDoc.version } };
    const projectLevels = Object.fromEntries(
      projectRules.map(({ id }) => [id, "warning" as const]),
    );
    return {
      kernelDoc,
      files: new FileRunner(settings),
      project: projectRules.length > 0 ? new ProjectRunner(settings) : null,
      entryLinter: new Linter({
        levels: { ...projectLevels, ...lint.levels },
        macros: lint.macros,
        kernelDoc: kernelDoc.version,
      }),
    };
  }

  private scopeOf({ named }: Revision): Scope {
    return getOrInsert(this.scopes, named, () => new Scope(this.settings, named));
  }
}

/** Marks the findings that rest on a file which may not be the one that its author had. */
function addDoubts(findings: RunFinding[], { doubtAbout }: Revision): void {
  if (!doubtAbout) return;
  for (const finding of findings.filter(({ status }) => status === "new")) {
    const { path, rule, project } = finding;
    const paths = project?.involves ?? (ruleById(rule).seeksName ? [path] : []);
    finding.doubt ??= paths.map((each) => doubtAbout(each)).find(Boolean);
  }
}

async function oldFindingsIn(
  oldPaths: Set<string>,
  sources: Change[],
  pending: PendingFiles,
): Promise<Map<string, FileFinding[]>> {
  const versions = sources.flatMap(({ before }) =>
    before && oldPaths.has(before.path) ? before : [],
  );
  const results = await pending.checkOld(versions);
  return new Map(versions.map(({ path }, at) => [path, results[at]!.findings]));
}
