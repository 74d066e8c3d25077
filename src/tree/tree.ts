// A project's files at one moment, and such a tree with some of them replaced.

import { getOrInsert, partitionPoint } from "../base/collections.js";
import { foldersAbove } from "../base/paths.js";
import type { Store } from "./store.js";
import type { Change, Version } from "./version.js";

/** What lies in a submodule or behind a linked folder is `unknown`, which is not `absent`. */
export type Lookup = Version | "absent" | "unknown";

export interface Listing {
  find: (path: string) => Lookup;
  /** The files whose paths start and end so. */
  list: (prefix: string, suffix: string) => Version[];
  /** Why a file may not be what it was for the author of the change, if it may not. */
  doubtAbout?: ((path: string) => string | undefined) | undefined;
  /** Set if git has a list of nearly the same files, which gives their blob ids. */
  tracked?: (() => Promise<TrackedFiles>) | undefined;
}

/** A run of files in one of git's lists, with the bytes that git printed for them. */
export interface ListChunk {
  bytes: Buffer;
  versions: () => Version[];
}

export interface TrackedFiles {
  list: Listing & { chunks: () => ListChunk[] };
  /** The paths at which the tree may have another file than that list, or none. */
  differing: ReadonlySet<string>;
}

/** What stands at some paths, in place of what a tree has there. */
export interface Overlay {
  get: (path: string) => Version | "absent" | undefined;
  keys: () => Iterable<string>;
}

export class Tree {
  private listing: Promise<Listing> | undefined;

  constructor(
    readonly store: Store,
    /** Given some paths, it may leave out all others. */
    private readonly open: (only?: string[]) => Promise<Listing>,
  ) {}

  /**
   * Made on demand: a check of changed C files needs no other file, and a large project has many.
   */
  files(): Promise<Listing> {
    return (this.listing ??= this.open());
  }

  /** A listing that is good for these few paths alone, and far cheaper. */
  filesAt(paths: string[]): Promise<Listing> {
    return this.listing ?? this.open(paths);
  }

  overlaidBy(overlay: Overlay): Tree {
    return new Tree(this.store, async (only) =>
      overlaid(await (only ? this.filesAt(only) : this.files()), overlay),
    );
  }
}

export function isVersion(found: Lookup | null | undefined): found is Version {
  return typeof found === "object" && found !== null;
}

export function isBehindLink(
  path: string,
  find: (folder: string) => Lookup | null | undefined,
): boolean {
  return foldersAbove(path)
    .map(find)
    .some((found) => isVersion(found) && found.isLink);
}

export function overlaid(under: Listing, overlay: Overlay): Listing {
  return {
    find(path) {
      const found = overlay.get(path) ?? under.find(path);
      return found === "absent" && isBehindLink(path, (folder) => overlay.get(folder))
        ? "unknown"
        : found;
    },
    list(prefix, suffix) {
      const own = [...overlay.keys()].filter((p) => p.startsWith(prefix) && p.endsWith(suffix));
      return under
        .list(prefix, suffix)
        .filter(({ path }) => overlay.get(path) === undefined)
        .concat(own.map((path) => overlay.get(path)).filter(isVersion));
    },
    doubtAbout: (path) => (overlay.get(path) ? undefined : under.doubtAbout?.(path)),
    tracked:
      under.tracked &&
      (async () => {
        const { list, differing } = await under.tracked!();
        return { list, differing: new Set([...differing, ...overlay.keys()]) };
      }),
  };
}

export function overlayOf(versions: Version[]): Map<string, Version> {
  return new Map(versions.map((version) => [version.path, version]));
}

/** What some changes found, or what they leave behind. */
export function sideOf(changes: Change[], side: keyof Change): Map<string, Version | "absent"> {
  const overlay = new Map<string, Version | "absent">();
  // A path that one change gives up, another may take.
  for (const { before, after } of changes) {
    for (const version of [before, after]) if (version) overlay.set(version.path, "absent");
  }
  for (const { [side]: version } of changes) if (version) overlay.set(version.path, version);
  return overlay;
}

/** The trees of a series. A pile of overlays would make each step slower than the last. */
export class Timeline {
  private readonly history = new Map<string, { step: number; found: Version | "absent" }[]>();
  /**
   * The changes of each step. They go into `history` only once a tree is read, which most runs
   * never do.
   */
  private readonly steps: Change[][] = [];
  private recorded = 0;

  constructor(private readonly first: Tree) {}

  /** The latest tree after some more changes. The earlier ones stay as they are. */
  advance(changes: Change[]): Tree {
    const step = this.steps.push(changes);
    const get: Overlay["get"] = (path) => {
      const all = this.historyUpTo(step).get(path) ?? [];
      return all[partitionPoint(all, (each) => each.step <= step) - 1]?.found;
    };
    return this.first.overlaidBy({ get, keys: () => this.historyUpTo(step).keys() });
  }

  private historyUpTo(last: number): Timeline["history"] {
    while (this.recorded < last) {
      const step = ++this.recorded;
      for (const [path, found] of sideOf(this.steps[step - 1]!, "after")) {
        getOrInsert(this.history, path, () => []).push({ step, found });
      }
    }
    return this.history;
  }
}
