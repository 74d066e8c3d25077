// What a rule that needs many files is given. It cannot tell where they are kept.

import { UserError } from "../base/errors.js";
import type { MacroTable } from "../c/macro-table.js";
import type { ChangeMap } from "../change/change-map.js";
import type { KernelDocVersion } from "../kdoc/kernel-doc-version.js";
import type { Store } from "../tree/store.js";
import { isVersion, type Listing } from "../tree/tree.js";
import type { Version } from "../tree/version.js";
import type { Fact, FactStore } from "./facts.js";

/** Takes a path from the root. */
export type PathTest = (path: string) => boolean;

export interface PathFilter {
  isExcluded: PathTest;
  /** Narrows the source files alone: a folder or a document may matter without matching. */
  isIncluded: PathTest;
}

export function isLeftOut({ isExcluded, isIncluded }: PathFilter, source: string): boolean {
  return isExcluded(source) || !isIncluded(source);
}

/** What all the projects of one run share. */
export interface Session extends PathFilter {
  macros: MacroTable;
  kernelDoc: KernelDocVersion;
  mixed: boolean;
  factStore: FactStore;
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
  /** Null where nothing is compared, and for a parent. */
  change: Difference | null;
  /** The change map for every parent. `change` has only that of the first. */
  maps: ChangeMap[];
  /** Whether a path lies under those that the run was given, if it was given any. */
  isNamed: PathTest;
  /** The source files that are checked one by one: the changed ones, or else the named ones. */
  sources: readonly string[];
}

/** One tree, with the facts about its files. */
export class Project {
  /** Why a file that a rule asked for could not be read, by path. */
  readonly failures = new Map<string, string>();
  /** What else a rule could not look at. */
  readonly notices: { path?: string; message: string }[] = [];
  /** The files, beside the sources, that count as checked. */
  readonly checked = new Set<string>();

  constructor(
    readonly session: Session,
    readonly store: Store,
    readonly files: Listing,
    readonly focus: Focus,
    /** The paths that may hold what no earlier project of the session had. Null if any may. */
    readonly newlyChangedPaths: readonly string[] | null,
  ) {}

  exists(path: string): boolean {
    return this.files.find(path) !== "absent";
  }

  /** By path. It lacks what is absent, unreadable or a symbolic link. */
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

/** Some present paths, with those that the files had before. */
export function withOldPaths(paths: Iterable<string>, { map }: Difference): Set<string> {
  const all = new Set(paths);
  for (const [from, to] of map.renamedFiles) if (all.has(to)) all.add(from);
  return all;
}
