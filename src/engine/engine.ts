// Joins the ways of giving a change with the rules. Neither knows of the other.

import { getOrInsert } from "../base/collections.js";
import { textOf } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import { isGone } from "../tree/disk.js";
import type { Store } from "../tree/store.js";
import { overlayOf } from "../tree/tree.js";
import { isRealChange, sidesOf, type Change } from "../tree/version.js";
import type { OldFile } from "./compare/baseline.js";
import { editedEntriesOnly } from "./fast-path/unedited-entries.js";
import { FileChecker } from "./file/file-checker.js";
import { type ChangeCheck, FileChecks } from "./file/file-checks.js";
import { type KernelDoc, kernelDocOf, touchesKernelDoc } from "./kernel-doc.js";
import { ProjectChecks } from "./projects/project-checks.js";
import { repairedParents } from "./repaired-parents.js";
import { type FileResult, EMPTY_RESULT } from "./result.js";
import type { Revision } from "./revision.js";
import { Scope } from "./scope.js";
import type { Settings } from "./settings.js";
import type { RevisionResult } from "./snapshot.js";
import { tuneForLongRun } from "./threads/tuning.js";

/** How many versions of files a series reads at a time. */
const READ_AHEAD = 500;
/** So many steps repay a change of V8's settings. */
const LONG_SERIES = 1000;
/** A repaired opener uncovers a heading, that a description, and that its text. */
const MAX_REPAIR_ROUNDS = 4;

/** What has been learnt of files holds for one version of kernel-doc. */
interface Checks {
  kernelDoc: KernelDoc;
  settings: Settings;
  files: FileChecks;
  project: ProjectChecks | null;
}

/** Checks the revisions of one run, in order. What it has learnt from one, it does not work out again. */
export class Engine {
  private checks: Checks | undefined;
  private readonly scopes = new Map<readonly string[], Scope>();

  constructor(private readonly settings: Settings) {}

  async checkAll(revisions: Revision[], take: (snapshot: RevisionResult) => void): Promise<void> {
    const total = revisions.length;
    if (total >= LONG_SERIES) tuneForLongRun();
    // A revision that is done is let go of, with its tree.
    for (const open = revisions.reverse(); open.length > 0;) {
      const batch = total > 1 ? await this.readAhead(open) : [open.pop()!];
      for (const revision of batch) {
        take(await this.check(revision));
        if (total > 1) this.settings.onProgress?.(total - open.length, total);
      }
    }
  }

  async check(revision: Revision): Promise<RevisionResult> {
    let snapshot = await this.runRules(revision);
    let { parents } = revision;
    for (let round = 0; round < MAX_REPAIR_ROUNDS; round++) {
      const repaired = await repairedParents(revision.tree.store, parents, snapshot);
      if (!repaired) break;
      parents = repaired;
      snapshot = await this.runRules({ ...revision, parents, sinceLast: [] });
    }
    return snapshot;
  }

  /** On the tree, and on its parents only if something was found. */
  private async runRules(revision: Revision): Promise<RevisionResult> {
    const { tree, parents, origin } = revision;
    const scope = this.scopeOf(revision);
    const diffs = parents.map((changes) => scope.sourceChanges(changes));
    const checks = (this.checks = await this.checksFor(revision));
    const ofFiles = await startOnFiles(checks, revision, scope, diffs);
    // Other threads may be at work on the files meanwhile.
    const ofProject = await checks.project?.check(revision, scope, ofFiles.paths);
    const files = await ofFiles.finish();
    const isDeleted = (path: string): boolean =>
      files.get(path)?.failure !== undefined && isGone(`${tree.store.root}/${path}`);
    const walked = revision.skipsGone
      ? ofFiles.paths.filter((path) => !isDeleted(path))
      : ofFiles.paths;
    const reported = parents.length > 0 ? reportedOf(diffs, scope) : walked;

    const snapshot: RevisionResult = {
      files,
      reported,
      parents: [],
      macros: checks.settings.checker.checker.macros,
      origin,
      kernelDoc: checks.kernelDoc,
    };
    const hasFindings =
      parents.length > 0 && [...files.values()].some(({ findings }) => findings.length > 0);
    for (const diff of diffs) {
      const olds = hasFindings ? await ofFiles.checkOld(diff) : [];
      const oldFiles = diff.map(({ before, after }, at) => ({
        checked: olds[at] ?? EMPTY_RESULT,
        path: before?.path,
        successor: after?.path ?? null,
      }));
      await addTexts(tree.store, diff, oldFiles, files);
      snapshot.parents.push(oldFiles);
    }
    return ofProject ? ofProject(snapshot) : snapshot;
  }

  private async checksFor(revision: Revision): Promise<Checks> {
    const { checks } = this;
    const { checker, projectRules, followsKernelDoc } = this.settings;
    const configured = checker.settings.kernelDoc;
    // Where only advice depends on it, a tree of its own is not worth finding for each patch.
    const isOtherTree = followsKernelDoc === true && !revision.sinceLast;
    if (checks && (configured || !(isOtherTree || touchesKernelDoc(revision)))) return checks;
    const kernelDoc = configured
      ? { version: configured, reason: "the configuration says so" }
      : await kernelDocOf(revision);
    if (checks?.kernelDoc.version === kernelDoc.version) return checks;
    const settings = {
      ...this.settings,
      checker: new FileChecker({ ...checker.settings, kernelDoc: kernelDoc.version }),
    };
    const project = projectRules.length > 0 ? new ProjectChecks(settings) : null;
    return { kernelDoc, settings, files: new FileChecks(settings), project };
  }

  /** Takes the next revisions off a list, and has their changed files read. */
  private async readAhead(open: Revision[]): Promise<Revision[]> {
    const { store } = open.at(-1)!.tree;
    const batch: Revision[] = [];
    const wanted = [];
    while (open.at(-1)?.tree.store === store && wanted.length < READ_AHEAD) {
      const revision = open.at(-1)!;
      const scope = this.scopeOf(revision);
      const changes = revision.parents.flat();
      const documents = changes
        .filter(isRealChange)
        .flatMap(sidesOf)
        .filter(({ path }) => scope.isDocument(path));
      const versions = scope.sourceChanges(changes).flatMap(sidesOf).concat(documents);
      // One that is large by itself is read as it is checked.
      const isLarge = versions.length > READ_AHEAD;
      if (!isLarge || batch.length === 0) batch.push(open.pop()!);
      if (isLarge) break;
      wanted.push(...versions);
    }
    // git lists the tree meanwhile.
    await Promise.all([
      store.readAhead(wanted),
      this.settings.projectRules.some(({ project }) => !project!.wroteAny) &&
        batch[0]!.tree.files(),
    ]);
    return batch;
  }

  private scopeOf({ named }: Revision): Scope {
    return getOrInsert(this.scopes, named, () => new Scope(this.settings, named));
  }
}

async function startOnFiles(
  { settings, files }: Checks,
  revision: Revision,
  scope: Scope,
  diffs: Change[][],
): Promise<ChangeCheck> {
  const quick = diffs.length === 1 && editedEntriesOnly(settings, revision.tree.store, diffs[0]!);
  if (quick) return quick;
  const check = files.start(revision);
  await revision.walk?.((version) => scope.isDocument(version.path) || check.add(version));
  const changed = overlayOf(diffs.flat().flatMap(({ after }) => after ?? []));
  for (const version of changed.values()) check.add(version);
  return check;
}

/** A file that a merge takes whole from one parent can have nothing new. */
function reportedOf(diffs: Change[][], scope: Scope): string[] {
  const [first, ...others] = diffs.map((diff) => diff.flatMap(({ after }) => after?.path ?? []));
  const sets = others.map((paths) => new Set(paths));
  return first!.filter((path) => scope.isNamed(path) && sets.every((set) => set.has(path)));
}

/** The old text of a file can refute a rename that the new one suggests. */
async function addTexts(
  store: Store,
  diff: Change[],
  oldFiles: OldFile[],
  files: Map<string, FileResult>,
): Promise<void> {
  const wanted = diff.flatMap(({ before, after }, at) =>
    before && after && files.get(after.path)?.findings.some(({ rename }) => rename)
      ? { ...before, at }
      : [],
  );
  await store.read(wanted, ({ at }, content) => {
    const old = oldFiles[at]!;
    if (!(content instanceof UserError) && old.checked.failure === undefined)
      old.text = textOf(content);
  });
}
