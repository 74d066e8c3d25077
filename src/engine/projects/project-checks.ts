// Runs the rules that need more than one file, on a revision and on its parents.

import { memoize } from "../../base/collections.js";
import { macroTable } from "../../c/macro-table.js";
import { FactStore, type ScanOnDisk } from "../../project/facts.js";
import {
  type ChangedSources,
  type Difference,
  type Focus,
  Project,
  type Session,
  withOldPaths,
} from "../../project/project.js";
import type { ProjectFault, Rule } from "../../rules/rule.js";
import { overlaid, sideOf } from "../../tree/tree.js";
import { type Change, isRealChange, sidesOf } from "../../tree/version.js";
import type { OldFile } from "../compare/baseline.js";
import { EMPTY_RESULT, failedResult, type FileResult } from "../result.js";
import type { Revision } from "../revision.js";
import type { Scope } from "../scope.js";
import type { Settings } from "../settings.js";
import type { RevisionResult } from "../snapshot.js";
import { FileQueue } from "../threads/file-queue.js";
import { placed, type RuleFault } from "./placing.js";

/** The files that each rule is to look at. */
type Plan = Map<Rule, ReadonlySet<string>>;

export class ProjectChecks {
  private readonly session: Session;
  private hasSeenTree = false;

  constructor(private readonly settings: Settings) {
    const { isExcluded, isIncluded, checker, factCache } = settings;
    const macros = macroTable(checker.settings.macros);
    const { kernelDoc = null } = checker.settings;
    const mixed = checker.settings.mixed === true;
    const scanOnDisk: ScanOnDisk = ({ name }, root, paths) => {
      const queue = new FileQueue({ scan: name }, settings, root);
      for (const path of paths) queue.add(path);
      return queue.finish();
    };
    this.session = {
      isExcluded,
      isIncluded,
      mixed,
      kernelDoc,
      macros,
      factStore: new FactStore(macros, scanOnDisk, factCache),
    };
  }

  /** Gives a function that adds the outcome to that of the files. */
  async check(
    revision: Revision,
    scope: Scope,
    sources: string[],
  ): Promise<(snapshot: RevisionResult) => RevisionResult> {
    const { session, settings } = this;
    const { tree, parents, sinceLast } = revision;
    session.factStore.trim();
    const changedSources: ChangedSources | undefined =
      parents.length > 0
        ? {
            parents: parents.map((changes) => scope.sourceChanges(changes)),
            facts: (fact, versions) => session.factStore.get(fact, tree.store, versions),
          }
        : undefined;
    const rules = await this.rulesFor(changedSources);
    if (rules.length === 0) return (snapshot) => snapshot;
    const files = await tree.files();
    const { isNamed } = scope;
    const differences = parents.map((all): Difference => {
      const changes = all.filter(isRealChange);
      const overlay = sideOf(changes, "before");
      const paths = [...overlay.keys()];
      const focus: Focus = { change: null, isNamed, sources: [] };
      const before = new Project(session, tree.store, overlaid(files, overlay), focus, paths);
      return {
        before,
        changes,
        paths: new Set(paths.filter((path) => scope.counts(path))),
        renames: renamesIn(changes),
      };
    });
    // What is new against all parents is new against the first.
    const [change = null] = differences;
    const own = parents
      .flat()
      .flatMap(sidesOf)
      .map(({ path }) => path);
    const unseen = this.hasSeenTree && sinceLast ? [...new Set([...sinceLast, ...own])] : null;
    const focus: Focus = { change, changedSources, isNamed, sources };
    const project = new Project(session, tree.store, files, focus, unseen);
    this.hasSeenTree = true;

    const plan = await this.planFor(project, rules);
    const faults = await faultsIn(project, plan);
    const found = await placed(project, faults, settings.checker.settings);
    const olds: Map<string, FileResult>[] = [];
    for (const difference of faults.length > 0 ? differences : []) {
      const { before } = difference;
      const oldFaults = await faultsIn(before, oldPlanFor(plan, faults, difference));
      const unrelated = oldFaults.map(({ rule, fault }) => ({
        rule,
        fault: { ...fault, related: [] },
      }));
      olds.push(await placed(before, unrelated, { entryRecords: true }));
    }

    const isTouched = (path: string): boolean =>
      isNamed(path) && differences.every(({ paths }) => paths.has(path));
    return (snapshot) => {
      const reported = new Set([...snapshot.reported, ...[...project.checked].filter(isTouched)]);
      const notices = [...project.notices];
      for (const [path, checked] of found)
        snapshot.files.set(path, joined(snapshot.files.get(path), checked));
      // A file that cannot be read fails only the change that touched it.
      for (const [path, reason] of project.failures) {
        if (isTouched(path) && scope.counts(path)) {
          reported.add(path);
          snapshot.files.set(path, failedResult(reason));
        } else {
          notices.push({ path, message: `not read: ${reason}` });
        }
      }
      const oldFiles = snapshot.parents.map((ofFiles, at) =>
        olds[at] ? withOldFindings(ofFiles, olds[at], found, differences[at]!) : ofFiles,
      );
      return {
        ...snapshot,
        reported: [...reported],
        parents: oldFiles,
        project: { isNamed, doubtAbout: files.doubtAbout, notices },
      };
    };
  }

  private async rulesFor(changed: ChangedSources | undefined): Promise<Rule[]> {
    const rules: Rule[] = [];
    for (const rule of this.settings.projectRules) {
      const { wroteAny } = rule.project!;
      if (!changed || !wroteAny || (await wroteAny(changed))) rules.push(rule);
    }
    return rules;
  }

  private async planFor(project: Project, rules: Rule[]): Promise<Plan> {
    const plan: Plan = new Map();
    const changed = project.focus.change?.paths ?? new Set<string>();
    // Rules that ask for the same files get the same set, by which they can share their work.
    const withChanged = memoize(
      (affected: ReadonlySet<string>) => new Set([...affected, ...changed]),
    );
    for (const rule of rules) {
      const affected = await rule.project!.affected(project);
      if (affected.size > 0) plan.set(rule, withChanged(affected));
      // Old findings are told of in the changed files, though nothing new can be there.
      else if (!this.settings.hidesOldCount) plan.set(rule, changed);
    }
    return plan;
  }
}

/** Only the rules that found something, which may be old, have anything to excuse. */
function oldPlanFor(plan: Plan, faults: RuleFault[], difference: Difference): Plan {
  const rules = new Set(faults.map(({ rule }) => rule).filter(({ project }) => !project!.wroteAny));
  const olds = new Map(
    [...new Set(plan.values())].map((paths) => [paths, withOldPaths(paths, difference)]),
  );
  return new Map([...rules].map((rule) => [rule, olds.get(plan.get(rule)!)!]));
}

async function faultsIn(project: Project, plan: Plan): Promise<RuleFault[]> {
  const faults: RuleFault[] = [];
  for (const [rule, paths] of plan) {
    await rule.project!.check(project, paths, (fault: ProjectFault) =>
      faults.push({ rule, fault }),
    );
  }
  return faults;
}

function renamesIn(changes: Change[]): Map<string, string> {
  const renames = new Map<string, string>();
  for (const { before, after } of changes) {
    if (before && after && before.path !== after.path) renames.set(before.path, after.path);
  }
  return renames;
}

function joined(
  ofFile: FileResult = EMPTY_RESULT,
  ofProject: FileResult = EMPTY_RESULT,
): FileResult {
  const { findings, digest, failure } = ofProject;
  return {
    ...ofFile,
    findings: ofFile.findings.concat(findings),
    digest: ofFile.digest ?? digest,
    failure: ofFile.failure ?? failure,
  };
}

/** A project's findings may lie in files that did not change, and these then have an old version too. */
function withOldFindings(
  ofFiles: OldFile[],
  olds: Map<string, FileResult>,
  found: Map<string, FileResult>,
  { renames }: Difference,
): OldFile[] {
  const oldFiles = ofFiles.map((old) => ({
    ...old,
    checked: joined(old.checked, olds.get(old.path ?? "")),
  }));
  const known = new Set(oldFiles.map(({ path }) => path));
  for (const [path, checked] of olds) {
    if (!known.has(path)) oldFiles.push({ checked, path, successor: renames.get(path) ?? path });
  }
  const successors = new Set(oldFiles.map(({ successor }) => successor));
  for (const successor of found.keys()) {
    if (!successors.has(successor)) oldFiles.push({ checked: EMPTY_RESULT, successor });
  }
  // What an old finding is about goes by its present name.
  for (const { entry } of [...olds.values()].flatMap(({ findings }) => findings)) {
    if (entry?.about !== undefined) entry.successor = renames.get(entry.about);
  }
  return oldFiles;
}
