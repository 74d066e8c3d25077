// What a rule over many files gets to work with. The rule cannot tell whether the files lie on
// disk, in git or in a mailed patch.

import { UserError } from "../base/errors.js";
import type { MacroTable } from "../c/macro-table.js";
import type { ChangeMap } from "../change/change-map.js";
import type { KernelDocVersion } from "../kdoc/kernel-doc-version.js";
import type { Store } from "../tree/store.js";
import { isVersion, type Listing } from "../tree/tree.js";
import type { Version } from "../tree/version.js";
import type { CacheFolder, Fact, FactStore } from "./facts.js";

/** Takes a path from the root. */
export type PathTest = (path: string) => boolean;

export interface PathFilter {
  isExcluded: PathTest;
  /** It applies only to C files. A document can matter although no `include` pattern matches it. */
  isIncluded: PathTest;
}

export function isLeftOut({ isExcluded, isIncluded }: PathFilter, source: string): boolean {
  return isExcluded(source) || !isIncluded(source);
}

/** What stays the same for all the trees of one run. */
export interface Session extends PathFilter {
  macros: MacroTable;
  kernelDoc: KernelDocVersion;
  mixed: boolean;
  factStore: FactStore;
  /** The rules over many files that are on. One of them may leave a fault to another. */
  projectRuleIds: ReadonlySet<string>;
  /** Returns where the index of names is kept for the repository at a root. */
  indexCache?: ((root: string) => CacheFolder | undefined) | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** A change against one parent. */
export interface Difference {
  /** The parent's tree. */
  before: Project;
  map: ChangeMap;
  /** The old and new path of each changed file that the configuration does not leave out. */
  paths: ReadonlySet<string>;
}

/** What a run asks about. */
export interface Focus {
  /** It is null in a run without a base, and in the project of a parent. */
  change: Difference | null;
  /** In a merge, the change against each parent after the first. */
  mergedChanges?: Difference[];
  /** The change map for every parent. `change` has only that of the first. */
  maps: ChangeMap[];
  /** Whether a path lies under those that the run was given, if it was given any. */
  isNamed: PathTest;
  /**
   * The C files that the rules about single files check. These are the changed ones, or else the
   * named ones.
   */
  sources: readonly string[];
}

/** One tree, with the facts about its files. */
export class Project {
  /** Why a file that a rule asked for could not be read, by path. */
  readonly failures = new Map<string, string>();
  /** Notes on anything else that a rule could not look at. */
  readonly notices: { path?: string; message: string }[] = [];
  /** The files that the summary counts as checked, in addition to the C files. */
  readonly checked = new Set<string>();

  constructor(
    readonly session: Session,
    readonly store: Store,
    readonly files: Listing,
    readonly focus: Focus,
    /**
     * The paths whose content no earlier tree of this run had. It is null if that may be any path.
     */
    readonly newlyChangedPaths: readonly string[] | null,
  ) {}

  exists(path: string): boolean {
    return this.files.find(path) !== "absent";
  }

  /**
   * Returns a fact for each path. A file that is absent, unreadable or a symbolic link is left out.
   */
  facts<T>(fact: Fact<T>, paths: Iterable<string>): Promise<Map<string, T>> {
    const versions = [...new Set(paths)].map((path) => this.files.find(path)).filter(isVersion);
    return this.factsOf(
      fact,
      versions.filter(({ isLink }) => !isLink),
    );
  }

  async factsOf<T>(fact: Fact<T>, versions: Version[]): Promise<Map<string, T>> {
    const values = await this.session.factStore.get(fact, this.store, versions);
    const facts = new Map<string, T>();
    values.forEach((value, at) => {
      const { path } = versions[at]!;
      if (value instanceof UserError) this.failures.set(path, value.message);
      else facts.set(path, value);
    });
    return facts;
  }
}

/** Returns some paths together with the old paths of those that were renamed. */
export function withOldPaths(paths: Iterable<string>, { map }: Difference): Set<string> {
  const all = new Set(paths);
  for (const [from, to] of map.renamedFiles) if (all.has(to)) all.add(from);
  return all;
}
