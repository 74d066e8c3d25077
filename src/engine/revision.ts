import { isVersion, overlayOf, type Tree } from "../tree/tree.js";
import type { Change, Version } from "../tree/version.js";
import type { Finding } from "./finding.js";

/** Says which commit or patch of a series a revision is. Its findings say the same. */
export interface SeriesStep extends Pick<Finding, "commit" | "commitSubject" | "patch"> {
  patchText?: PatchText;
}

/** What a reply to a patch quotes. */
export interface PatchText {
  /** The subject of its mail with all tags, or of its commit. A bare diff has none. */
  subject: string | undefined;
  /** Returns its hunks for a file. Call it only after the revision has been checked. */
  hunksIn: (path: string) => AppliedHunk[];
}

export interface AppliedHunk {
  header: string;
  /** The line of the patched file at which it starts. The header may state another. */
  start: number;
  /** Each starts with a blank, `-` or `+`. */
  lines: string[];
}

/**
 * One state of the code to check. The work tree, the index, a commit and a patch all take this
 * form, so the engine does not know how a change was given.
 */
export interface Revision {
  tree: Tree;
  /**
   * For each parent, what changed against it, in files of every kind. A run without a base has
   * none.
   */
  parents: Change[][];
  /** Without a base, this lists the files to check. It calls back as soon as it finds each one. */
  walk?: (onFile: (version: Version) => void) => Promise<void>;
  /** The paths that the user named, from the root. Only findings under them are reported. */
  named: readonly string[];
  step?: SeriesStep | undefined;
  /**
   * Says why a changed file may lack something that its author had, if it may. Call it only after
   * the file has been read. For the unchanged files, the tree's listing says the same.
   */
  doubtAbout?: (path: string) => string | undefined;
  /**
   * The paths at which this tree differs from that of the revision checked just before, apart from
   * its own changes. That is mostly none, but a series with merges jumps from branch to branch. The
   * engine keeps what it knows of all other paths. Undefined means that any path may differ.
   */
  differsFromPreviousAt?: string[] | undefined;
  /**
   * Looks again at walked files that could not be read as text, for a target that knows more than
   * the disk does. It may answer "absent" to drop a file, or give another version to check instead.
   */
  retryUnreadable?: (
    files: { path: string; isBinary: boolean }[],
  ) => Promise<Map<string, Version | "absent">>;
}

/** Runs the walk now and keeps its list, so that `--fix` does not search the disk in each round. */
export async function walkedOnce(revision: Revision): Promise<Revision> {
  const found: Version[] = [];
  await revision.walk?.((version) => found.push(version));
  return { ...revision, walk: (onFile) => Promise.resolve(found.forEach(onFile)) };
}

/** Returns the revision with some files replaced, as `--fix` needs to check its own edits. */
export async function withFiles(revision: Revision, versions: Version[]): Promise<Revision> {
  const { tree, parents, walk } = revision;
  const overlay = overlayOf(versions);
  const replaced = (version: Version): Version => overlay.get(version.path) ?? version;
  const withOverlay = async (changes: Change[]): Promise<Change[]> => {
    const changed = new Set(changes.map(({ after }) => after?.path));
    const all = changes.map(({ before, after }) => ({ before, after: after && replaced(after) }));
    // A fix may edit a file that the change left alone. That file becomes part of the change.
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
    differsFromPreviousAt: [...overlay.keys()],
  };
}
