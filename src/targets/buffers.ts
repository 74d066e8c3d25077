// An editor's buffers, laid over the work tree or over a plain folder.

import { isCFile } from "../base/file-names.js";
import type { Revision } from "../engine/revision.js";
import { Scope } from "../engine/scope.js";
import type { Settings } from "../engine/settings.js";
import { blobsNamed, type Repository } from "../tree/git/repository.js";
import { Store } from "../tree/store.js";
import { overlayOf, type Tree } from "../tree/tree.js";
import { folderTree } from "../tree/trees.js";
import { type Change, pathOf, type Version } from "../tree/version.js";
import { changedRevisions } from "./changes.js";

/** So much old text is checked in less time than lies between two keys. */
const FEW_BYTES = 256 * 1024;

/** What lies under the buffers. It is read once, and then gives revisions without asking git. */
export class Underlay {
  private constructor(
    private readonly tree: Tree,
    /** The same files, of which it lists none. */
    private readonly unlisted: Tree,
    /**
     * Against `HEAD` and what is being merged, with a change for each buffer. Empty outside git.
     */
    private readonly parents: Change[][],
    private readonly scope: Scope,
  ) {}

  /** `paths` are those of the buffers. */
  static async read(
    root: string,
    repository: Repository | null,
    paths: string[],
    settings: Settings,
  ): Promise<Underlay> {
    const scope = new Scope(settings, []);
    if (!repository) {
      const store = Store.at({ root, folder: root });
      return new Underlay(folderTree(store, [root]), folderTree(store, []), [], scope);
    }
    const target = { kind: "work-tree" } as const;
    const context = { folder: root, root, target, paths: [], settings, tell: () => undefined };
    const { tree, parents } = (await changedRevisions(context, repository, target))[0]!;
    const bases = [repository.head ?? repository.emptyTree, ...repository.mergeHeads];
    const all = await Promise.all(
      parents.map((changes, at) => withChangeFor(paths, changes, repository, bases[at]!)),
    );
    await tree.store.readAhead(
      all.flat().flatMap(({ before }) => (before && isCFile(before.path) ? before : [])),
    );
    const unlisted = folderTree(tree.store, []);
    // In a sparse checkout, each check would else ask git again.
    await unlisted.files();
    return new Underlay(tree, unlisted, all, scope);
  }

  isSource(path: string): boolean {
    return this.scope.isSource({ path, blob: null });
  }

  /** With all files, for the rules that need many. */
  whole(buffers: Version[]): Revision {
    const sources = buffers.filter(({ path }) => this.isSource(path));
    return revisionOf(this.tree, this.parents, buffers, sources);
  }

  /** With the changes at `path` and `origins` alone, and a tree that lists no other file. */
  only(path: string, buffers: Version[], origins: string[] = []): Revision {
    const paths = new Set([path, ...origins]);
    const own = buffers.filter((buffer) => paths.has(buffer.path));
    const parents = this.parents.map((all) => all.filter((change) => paths.has(pathOf(change))));
    // A buffer without a file has no change.
    return revisionOf(this.unlisted, parents[0]?.length ? parents : [], own, own);
  }

  /**
   * The other changed files from which entries with these names may have moved to `path`: all of
   * them if they are few, as an entry may be renamed on its way, or else those that had a name.
   */
  origins(path: string, names: string[]): string[] {
    const changes = this.parents.flat();
    if (!changes.some((change) => pathOf(change) === path)) return [];
    const others = changes.flatMap((change) => {
      const old = this.tree.store.kept.get(change.before?.blob ?? "");
      return Buffer.isBuffer(old) && pathOf(change) !== path && this.isSource(pathOf(change))
        ? { old, change }
        : [];
    });
    const areFew = others.reduce((sum, { old }) => sum + old.length, 0) <= FEW_BYTES;
    return others
      .filter(({ old }) => areFew || names.some((name) => old.includes(name)))
      .map(({ change }) => pathOf(change));
  }
}

/** A file that is as it was at `base` gets a change too, as its buffer may come to differ. */
async function withChangeFor(
  paths: string[],
  changes: Change[],
  repository: Repository,
  base: string,
): Promise<Change[]> {
  const changed = new Set(changes.map(pathOf));
  const unchanged = [...new Set(paths)].filter((path) => !changed.has(path));
  const names = unchanged.filter((path) => !path.includes("\n")).map((path) => `${base}:${path}`);
  const blobs = await blobsNamed(repository, names);
  return changes.concat(
    unchanged.map((path) => {
      const blob = blobs.get(`${base}:${path}`);
      return { before: blob ? { path, blob } : null, after: { path, blob: null } };
    }),
  );
}

/** Without a parent, `sources` are the files to check. */
function revisionOf(
  under: Tree,
  parents: Change[][],
  buffers: Version[],
  sources: Version[],
): Revision {
  const overlay = overlayOf(buffers);
  const tree = under.overlaidBy(overlay);
  if (parents.length === 0) {
    const walk: Revision["walk"] = (onFile) => Promise.resolve(sources.forEach(onFile));
    return { tree, parents, walk, named: [...overlay.keys()] };
  }
  const overlaid = (change: Change): Change => ({
    before: change.before,
    after: overlay.get(pathOf(change)) ?? change.after,
  });
  return { tree, parents: parents.map((changes) => changes.map(overlaid)), named: [] };
}
