// Joins the ways of giving a change with the rules. Neither knows of the other.

import { valueAt } from "../base/collections.js";
import { textOf } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import { isGone } from "../tree/disk.js";
import type { Store } from "../tree/store.js";
import { isRealChange, sidesOf, type Change } from "../tree/version.js";
import type { OldFile } from "./compare/baseline.js";
import { editedEntriesOnly } from "./fast-path/unedited-entries.js";
import { type ChangeCheck, FileChecks } from "./file/file-checks.js";
import { ProjectChecks } from "./projects/project-checks.js";
import { type Checked, NOTHING } from "./result.js";
import type { Revision } from "./revision.js";
import { Scope } from "./scope.js";
import type { Settings } from "./settings.js";
import type { Snapshot } from "./snapshot.js";

/** How many versions of files a series reads at a time. */
const READ_AHEAD = 500;

/** Checks the revisions of one run, in order. What it has learnt from one, it does not work out again. */
export class Engine {
  private readonly files: FileChecks;
  private readonly project: ProjectChecks | null;
  private readonly scopes = new Map<readonly string[], Scope>();

  constructor(private readonly settings: Settings) {
    this.files = new FileChecks(settings);
    this.project = settings.projectRules.length > 0 ? new ProjectChecks(settings) : null;
  }

  async checkAll(revisions: Revision[], take: (snapshot: Snapshot) => void): Promise<void> {
    const total = revisions.length;
    // A revision that is done is let go of, with its tree.
    for (const open = revisions.reverse(); open.length > 0;) {
      const batch = total > 1 ? await this.readAhead(open) : [open.pop()!];
      for (const revision of batch) {
        take(await this.check(revision));
        if (total > 1) this.settings.onProgress?.(total - open.length, total);
      }
    }
  }

  /** Runs the rules on the tree, and on its parents only if something was found. */
  async check(revision: Revision): Promise<Snapshot> {
    const { tree, parents, origin } = revision;
    const scope = this.scopeOf(revision);
    const diffs = parents.map((changes) => scope.sourceChanges(changes));
    const ofFiles = await this.startOnFiles(revision, scope, diffs);
    // Other threads may be at work on the files meanwhile.
    const ofProject = await this.project?.check(revision, scope, ofFiles.paths);
    const files = await ofFiles.finish();
    const isDeleted = (path: string): boolean =>
      files.get(path)?.failure !== undefined && isGone(`${tree.store.root}/${path}`);
    const walked = revision.skipsGone
      ? ofFiles.paths.filter((path) => !isDeleted(path))
      : ofFiles.paths;
    const reported = parents.length > 0 ? reportedOf(diffs, scope) : walked;

    const snapshot: Snapshot = { files, reported, parents: [], origin };
    const hasFindings =
      parents.length > 0 && [...files.values()].some(({ findings }) => findings.length > 0);
    for (const diff of diffs) {
      const olds = hasFindings ? await ofFiles.checkOld(diff) : [];
      const oldFiles = diff.map(({ before, after }, at) => ({
        checked: olds[at] ?? NOTHING,
        path: before?.path,
        successor: after?.path ?? null,
      }));
      await addTexts(tree.store, diff, oldFiles, files);
      snapshot.parents.push(oldFiles);
    }
    return ofProject ? ofProject(snapshot) : snapshot;
  }

  private async startOnFiles(
    revision: Revision,
    scope: Scope,
    diffs: Change[][],
  ): Promise<ChangeCheck> {
    const { settings } = this;
    const quick = diffs.length === 1 && editedEntriesOnly(settings, revision.tree.store, diffs[0]!);
    if (quick) return quick;
    const check = this.files.start(revision);
    await revision.walk?.((version) => scope.isDocument(version.path) || check.add(version));
    const changed = new Map(
      diffs.flat().flatMap(({ after }) => (after ? [[after.path, after]] : [])),
    );
    for (const version of changed.values()) check.add(version);
    return check;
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
    await Promise.all([store.readAhead(wanted), this.project && batch[0]!.tree.files()]);
    return batch;
  }

  private scopeOf({ named }: Revision): Scope {
    return valueAt(this.scopes, named, () => new Scope(this.settings, named));
  }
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
  files: Map<string, Checked>,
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
