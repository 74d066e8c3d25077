import { isVersion, overlayOf, type Tree } from "../tree/tree.js";
import type { Change, Version } from "../tree/version.js";
import type { SeriesStep } from "./result.js";

/** One state of the code to check. It is all that the engine knows of how a change was given. */
export interface Revision {
  tree: Tree;
  /** What changed in it against each of its parents, in files of every kind. Empty if it has no base. */
  parents: Change[][];
  /** Without a base: tells of each source file to check, as it is found. */
  walk?: (onFile: (version: Version) => void) => Promise<void>;
  /** The paths that the run was given, from the root. They narrow what is reported. */
  named: readonly string[];
  /** Set in a series. */
  origin?: SeriesStep | undefined;
  /** The paths at which its tree differs from that of the revision before it, beside its own changes. Unset if any may. */
  sinceLast?: string[] | undefined;
  /** Whether a file of the walk that is not on disk is no error, as it has only been deleted. */
  skipsGone?: boolean;
  /** Other forms in which to check some files that are binary as they stand. */
  storedForms?: (paths: string[]) => Promise<Version[]>;
}

/** The same revision, for checking more than once. */
export async function walkedOnce(revision: Revision): Promise<Revision> {
  const found: Version[] = [];
  await revision.walk?.((version) => found.push(version));
  return { ...revision, walk: (onFile) => Promise.resolve(found.forEach(onFile)) };
}

/** A revision that was checked last, with other contents for some of its files. */
export async function withFiles(revision: Revision, versions: Version[]): Promise<Revision> {
  const { tree, parents, walk } = revision;
  const overlay = overlayOf(versions);
  const replaced = (version: Version): Version => overlay.get(version.path) ?? version;
  const withOverlay = async (changes: Change[]): Promise<Change[]> => {
    const changed = new Set(changes.map(({ after }) => after?.path));
    const all = changes.map(({ before, after }) => ({ before, after: after && replaced(after) }));
    for (const after of versions.filter(({ path }) => !changed.has(path))) {
      const before = (await tree.files()).find(after.path);
      all.push({ before: isVersion(before) ? before : null, after });
    }
    return all;
  };
  return {
    ...revision,
    tree: tree.overlaidBy(overlay),
    parents: await Promise.all(parents.map(withOverlay)),
    walk: async (onFile) => walk?.((version) => onFile(replaced(version))),
    sinceLast: [...overlay.keys()],
  };
}
