// Finds the tree that a patch was made for, its "base". That need not be today's checkout, which
// may already hold the patch or later changes.

import { getOrInsert } from "../../base/collections.js";
import { UserError } from "../../base/errors.js";
import { leavesTree } from "../../base/paths.js";
import { isWellFormed } from "../../base/surrogates.js";
import type { Notice } from "../../engine/result.js";
import {
  blobsNamed,
  findCommit,
  recentCommits,
  type Repository,
} from "../../tree/git/repository.js";
import { Store } from "../../tree/store.js";
import type { Version } from "../../tree/version.js";
import { apply } from "../apply.js";
import type { FileEdit } from "../edits.js";
import { blobIds, type ReadFromTree } from "../rewind.js";
import type { Patch } from "../thread.js";
import { Checkout } from "./checkout.js";

/**
 * At most this many `base-commit:` lines are tried. Each costs git processes, and a series has only
 * one.
 */
const MAX_BASE_COMMITS = 8;
/** This many of the latest commits are searched if no named base fits. */
const HISTORY_DEPTH = 500;

/** Where and how the patches were given. */
export interface PatchContext {
  folder: string;
  root: string;
  /** It is null outside git, as in an unpacked tarball. */
  repository: Repository | null;
  base: string | undefined;
  /** Whether one mail came through a pipe, as b4 hands them over. */
  isLoneMail: boolean;
  /** Whether some rule that is on may have a use for a C file that holds this text. */
  mayNeed: (bytes: Buffer) => boolean;
}

export interface Base {
  /** It is null for the files on disk. */
  commit: string | null;
  /** What a message to the user calls it, such as "its base-commit". */
  name: string;
  /** Whether it is the parent of the very commit that the patch was made from. */
  isParent?: true;
}

/** A path in a commit, or on disk if the commit is null. */
type FileIn = [commit: string | null, path: string];

/**
 * Ids are shortened before git sees them. Given a full id, a partial clone would fetch the missing
 * object.
 */
export function abbreviated(id: string): string {
  return id.slice(0, 39);
}

export class BaseFinder {
  readonly checkout: Checkout;
  readonly repository: Repository | null;
  /** Each `base-commit:` that was looked for, and whether the repository has it. */
  private readonly hasBase = new Map<string, boolean>();
  private readonly statedBases: string[];
  private readonly store: Store;
  private readonly commits = new Map<string, Promise<string | null>>();
  private history: Promise<string[]> | undefined;

  /** `given` is the base that the user named with `--base`. */
  constructor(
    readonly context: PatchContext,
    readonly given: Base | null,
    private readonly patches: Patch[],
    private readonly tell: (notice: Notice) => void,
  ) {
    const { root, repository } = context;
    this.repository = repository;
    const stated = new Set(patches.flatMap(({ baseCommit }) => baseCommit ?? []));
    this.statedBases = [...stated].slice(0, MAX_BASE_COMMITS);
    this.checkout = new Checkout(root);
    this.store = Store.at(repository ?? { root, folder: root });
  }

  /**
   * Lists the bases to try, in order: `--base`, the parent of the commit that the patch was made
   * from, each `base-commit:`, and the checkout.
   */
  async candidates(first = this.patches[0]): Promise<Base[]> {
    const bases = this.given ? [this.given] : [];
    const parent = first?.commit && (await this.commitNamed(`${abbreviated(first.commit)}^`));
    if (parent) bases.push({ commit: parent, name: "the parent of its commit", isParent: true });
    const stated = new Set([first?.baseCommit ?? [], this.statedBases].flat());
    for (const id of [...stated].slice(0, MAX_BASE_COMMITS)) {
      const commit = await this.commitNamed(abbreviated(id));
      if (commit) bases.push({ commit, name: "its base-commit" });
      this.hasBase.set(id, commit !== null);
    }
    return [...bases, { commit: null, name: "the checkout" }];
  }

  /** Returns the first base that has every file in the version that the edits start from. */
  async matchingBase(edits: FileEdit[]): Promise<Base | undefined> {
    for (const base of await this.candidates(edits[0]?.patch)) {
      if (!(await this.whichFit(edits.map((edit) => [base.commit, edit]))).includes(false))
        return base;
    }
    return this.inHistory(edits);
  }

  /** Looks for such a base among the latest commits of `HEAD`, and returns the newest. */
  async inHistory(edits: FileEdit[]): Promise<Base | undefined> {
    const { repository } = this;
    if (!repository?.head || edits.length === 0) return undefined;
    let left = await (this.history ??= recentCommits(repository, HISTORY_DEPTH));
    while (left.length > 0) {
      const [commit, ...rest] = left as [string, ...string[]];
      const failing =
        edits[(await this.whichFit(edits.map((edit) => [commit, edit]))).indexOf(false)];
      if (!failing) return { commit, name: `commit ${commit.slice(0, 12)}` };
      // The file that ruled this commit out will rule out most others, so only it is tried on all
      // the rest.
      const fits = await this.whichFit(rest.map((other) => [other, failing]));
      left = rest.filter((_, at) => fits[at]);
    }
    return undefined;
  }

  /** Tells the user that `--base` did not fit, and what was used instead. */
  noteIgnoredBase({ number, file }: Patch, instead: string, path?: string): void {
    const message = `patch ${number} in ${file} does not apply to --base ${this.given!.name}; ${instead}`;
    this.tell(path === undefined ? { message } : { path, message });
  }

  /** Says what the user can do about a patch that applies nowhere. */
  adviceOn({ statedBase, lacksEarlierPart, hasPrerequisites }: Patch): string {
    const { repository, given } = this;
    const id = statedBase?.slice(0, 12);
    const isHere = statedBase === undefined ? undefined : this.hasBase.get(statedBase);
    const steps: string[] = [];
    if (lacksEarlierPart) {
      const isFromB4 = this.context.isLoneMail && !given;
      steps.push(
        isFromB4
          ? "save the whole series, as 'b4 am' does, and run 'kdoc-lint FILE'"
          : "give the whole series",
      );
    }
    if (!repository) {
      const base = id === undefined ? "" : `, which is its base-commit, ${id}`;
      steps.push(`run this at the top of the tree that the patch was made for${base}`);
    } else if (isHere === false) steps.push(`fetch its base-commit, ${id}`);
    else if (hasPrerequisites && id !== undefined)
      steps.push(`give its prerequisite patches too, which apply to its base-commit, ${id}`);
    else if (isHere && !lacksEarlierPart)
      steps.push(`it does not fit its base-commit, ${id}, either, so ask what it was made for`);
    else if (id !== undefined && !isHere) steps.push(`name its base-commit, ${id}, with --base`);
    else if (!isHere) steps.push("name the commit that it was made for with --base");
    return steps.join(", and ");
  }

  /** Reads blobs by their abbreviated ids. One that the repository lacks is left out. */
  async blobs(ids: string[]): Promise<Map<string, string>> {
    const real = [...new Set(ids)].filter((id) => /[^0]/.test(id));
    const versions = await this.versionsNamed(real.map((id) => `${abbreviated(id)}^{blob}`));
    const texts = await this.textsOf(versions);
    return new Map(
      real.flatMap((id, at) => (typeof texts[at] === "string" ? [[id, texts[at]]] : [])),
    );
  }

  /** Reads some files of a base in one go, and returns a function that looks them up. */
  async readerOf({ commit }: Base, wanted: string[]): Promise<ReadFromTree> {
    const paths = [...new Set(wanted)];
    const texts = await this.textsOf(await this.versionsOf(paths.map((path) => [commit, path])));
    const byPath = new Map(paths.map((path, at) => [path, texts[at]]));
    return (path) => {
      const text = byPath.get(path);
      if (text instanceof UserError) throw text;
      return text;
    };
  }

  /**
   * Says for each pair whether the commit has the file that the edit starts from. That is the blob
   * on the edit's `index` line or, without such a line, any file that its hunks apply to.
   */
  private async whichFit(pairs: [commit: string | null, edit: FileEdit][]): Promise<boolean[]> {
    const versions = await this.versionsOf(
      pairs.map(([commit, { from, to }]) => [commit, from ?? to!]),
    );
    // With `--base` the user has chosen, so it is enough that the hunks apply, whatever the `index`
    // line says.
    const oldIds = pairs.map(([commit, { diff }]) =>
      commit === this.given?.commit ? undefined : diff.oldId,
    );
    const needsText = (version: Version | undefined, at: number): boolean =>
      pairs[at]![1].from !== null && (version?.blob === null || oldIds[at] === undefined);
    const texts = await this.textsOf(
      versions.map((each, at) => (needsText(each, at) ? each : undefined)),
    );
    return pairs.map(([, { from, diff }], at) => {
      const [version, text, oldId] = [versions[at], texts[at], oldIds[at]];
      // An edit that creates a file fits where there is no such file yet.
      if (from === null || !version) return from === null && !version;
      if (text instanceof UserError) return false;
      if (oldId === undefined) return apply(text!, diff.hunks) !== null;
      return (version.blob ? [version.blob] : blobIds(text!)).some((id) => id.startsWith(oldId));
    });
  }

  private async versionsOf(files: FileIn[]): Promise<(Version | undefined)[]> {
    const isAskable = (path: string): boolean =>
      !leavesTree(path) && isWellFormed(path) && !/[\n\0]/.test(path);
    const inGit = await this.versionsNamed(
      files.map(([commit, path]) => (commit && isAskable(path) ? `${commit}:${path}` : null)),
    );
    return files.map(([commit, path], at) => (commit ? inGit[at] : this.checkout.versionAt(path)));
  }

  private async versionsNamed(names: (string | null)[]): Promise<(Version | undefined)[]> {
    const asked = names.filter((name) => name !== null);
    const blobs = this.repository ? await blobsNamed(this.repository, asked) : undefined;
    return names.map((name) => {
      const blob = name === null ? undefined : blobs?.get(name);
      return blob === undefined ? undefined : { path: name!, blob };
    });
  }

  /** Reads versions as Latin-1. A content that several of them have is read only once. */
  private async textsOf(
    versions: (Version | undefined)[],
  ): Promise<(string | UserError | undefined)[]> {
    const wanted = new Map(
      versions.flatMap((each) => (each ? [[each.blob ?? each.path, each]] : [])),
    );
    const texts = new Map<string, string | UserError>();
    await this.store.read([...wanted.values()], ({ blob, path }, content) => {
      texts.set(blob ?? path, content instanceof UserError ? content : content.toString("latin1"));
    });
    return versions.map((each) => each && texts.get(each.blob ?? each.path));
  }

  private commitNamed(name: string): Promise<string | null> | null {
    const { repository } = this;
    return repository && getOrInsert(this.commits, name, () => findCommit(repository, name));
  }
}
