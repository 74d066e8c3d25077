// Runs the rules that need more than one file, such as those about the manual. It runs them on a
// revision and then, if they found anything, on each of its parents.

import { memoize } from "../../base/collections.js";
import { macroTable } from "../../c/macro-table.js";
import type { ChangeMap } from "../../change/change-map.js";
import { FactStore, type ScanOnDisk } from "../../project/facts.js";
import {
  type Difference,
  type Focus,
  Project,
  type Session,
  withOldPaths,
} from "../../project/project.js";
import type { Rule } from "../../rules/rule.js";
import { type Listing, overlaid, sideOf } from "../../tree/tree.js";
import { sidesOf } from "../../tree/version.js";
import type { FileFinding, FileResult } from "../result.js";
import type { Revision } from "../revision.js";
import type { Scope } from "../scope.js";
import type { Settings } from "../settings.js";
import { FileQueue } from "../threads/file-queue.js";
import { locateFaults, type RuleFault } from "./locate-faults.js";
import { rulesNeededFor } from "./needed-rules.js";

/** For each rule that is to run, the paths of the files that it should look at. */
type Plan = Map<Rule, ReadonlySet<string>>;

export interface ProjectResult {
  project: Project;
  /** The findings, by the path of the file that they lie in. */
  files: Map<string, FileResult>;
  /** For each parent, the findings that it had, by old path. */
  inParents: Map<string, FileFinding[]>[];
  /** Whether the user named a path, and it differs from every parent. */
  isChanged: (path: string) => boolean;
}

export class ProjectRunner {
  private readonly session: Session;
  /** The paths that have changed since the rules last ran. It is null if that may be any path. */
  private unseenPaths: Set<string> | null = null;

  constructor(private readonly settings: Settings) {
    const { isExcluded, isIncluded, lint, factCache } = settings;
    const macros = macroTable(lint.macros);
    const scanOnDisk: ScanOnDisk = ({ name }, root, paths) => {
      const queue = new FileQueue({ scan: name }, settings, root);
      for (const path of paths) queue.add(path);
      return queue.finish();
    };
    this.session = {
      isExcluded,
      isIncluded,
      mixed: lint.mixed === true,
      kernelDoc: lint.kernelDoc ?? null,
      macros,
      indexCache: settings.indexCache,
      onProgress: settings.onProgress,
      factStore: new FactStore(macros, scanOnDisk, factCache),
      projectRuleIds: new Set(settings.projectRules.map(({ id }) => id)),
    };
  }

  /** `sources` are the C files that are checked one by one. Returns null if no rule had to run. */
  async check(
    revision: Revision,
    scope: Scope,
    maps: ChangeMap[],
    sources: string[],
  ): Promise<ProjectResult | null> {
    const { session, settings } = this;
    const { tree } = revision;
    session.factStore.trim();
    this.noteChangedPaths(revision);
    const rules = await rulesNeededFor(settings.projectRules, revision, scope, maps);
    if (rules.length === 0) return null;

    const listing = await tree.files();
    const { isNamed } = scope;
    const differences = maps.map((map) => this.differenceOf(map, revision, listing, scope));
    // A finding must be new against every parent, so the first one is enough to say where to look.
    const [change = null, ...mergedChanges] = differences;
    const focus: Focus = { change, mergedChanges, maps, isNamed, sources };
    const unseen = this.unseenPaths && [...this.unseenPaths];
    const project = new Project(session, tree.store, listing, focus, unseen);
    this.unseenPaths = new Set();

    const plan = await this.planFor(project, rules);
    const faults = await faultsIn(project, plan);
    const files = await locateFaults(project, faults, settings.lint);
    const inParents = [];
    for (const difference of faults.length > 0 ? differences : [])
      inParents.push(await findingsInParent(difference, plan, faults));
    const isChanged = (path: string): boolean =>
      isNamed(path) && differences.every(({ paths }) => paths.has(path));
    return { project, files, inParents, isChanged };
  }

  /** The parent's tree is the new tree with the old side of each change laid over it. */
  private differenceOf(
    map: ChangeMap,
    { tree }: Revision,
    listing: Listing,
    scope: Scope,
  ): Difference {
    const overlay = sideOf(map.changes, "before");
    const paths = [...overlay.keys()];
    const focus: Focus = { change: null, maps: [], isNamed: scope.isNamed, sources: [] };
    return {
      before: new Project(this.session, tree.store, overlaid(listing, overlay), focus, paths),
      map,
      paths: new Set(paths.filter((path) => scope.counts(path))),
    };
  }

  private noteChangedPaths({ parents, differsFromPreviousAt }: Revision): void {
    if (!differsFromPreviousAt) this.unseenPaths = null;
    if (!this.unseenPaths) return;
    for (const path of differsFromPreviousAt!) this.unseenPaths.add(path);
    for (const { path } of parents.flat().flatMap(sidesOf)) this.unseenPaths.add(path);
  }

  private async planFor(project: Project, rules: Rule[]): Promise<Plan> {
    const plan: Plan = new Map();
    const changed = project.focus.change?.paths ?? new Set<string>();
    // Rules memoise their work by the set of paths, so those that ask for one set must get one set.
    const withChanged = memoize(
      (affected: ReadonlySet<string>) => new Set([...affected, ...changed]),
    );
    for (const rule of rules) {
      const affected = await rule.project!.affected(project);
      if (affected.size > 0) plan.set(rule, withChanged(affected));
      // Nothing can be new, but the summary also counts the old findings of the changed files.
      else if (!this.settings.reportsOnlyNew) plan.set(rule, changed);
    }
    return plan;
  }
}

/**
 * Runs only the rules that found something in the new tree, as the others have nothing to excuse.
 */
async function findingsInParent(
  difference: Difference,
  plan: Plan,
  faults: RuleFault[],
): Promise<Map<string, FileFinding[]>> {
  const oldPathsOf = memoize((paths: ReadonlySet<string>) => withOldPaths(paths, difference));
  const rules = faults
    .map(({ rule }) => rule)
    .filter(({ project }) => !project!.findsOnlyNewFaults);
  const oldPlan: Plan = new Map(rules.map((rule) => [rule, oldPathsOf(plan.get(rule)!)]));
  // An old finding is never printed, so its related places need not be read.
  const oldFaults = (await faultsIn(difference.before, oldPlan)).map(({ rule, fault }) => ({
    rule,
    fault: { ...fault, related: [] },
  }));
  const files = await locateFaults(difference.before, oldFaults, {});
  return new Map([...files].map(([path, { findings }]) => [path, findings]));
}

async function faultsIn(project: Project, plan: Plan): Promise<RuleFault[]> {
  const faults: RuleFault[] = [];
  for (const [rule, paths] of plan) {
    await rule.project!.check(project, paths, (fault) => faults.push({ rule, fault }));
  }
  return faults;
}
