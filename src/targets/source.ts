import type { Snapshot } from "../engine/snapshot.js";
import type { Context } from "../run/request.js";
import type { Version } from "../tree/git/changes.js";
import type { History } from "./steps.js";

export type OnSnapshot = (snapshot: Snapshot) => void;

/** Gives, by path, the words in the first lines of each file's doc comments. */
export type ReadHeadings = (versions: Version[]) => Promise<Map<string, string[]>>;

/** A target, opened. */
export interface Source {
  /** The repository's root, or else the current folder. */
  root: string;
  /** Whether there are old versions to compare with. */
  hasBase: boolean;
  /** What changed, in files of every kind. The hook's read-ahead knows only of C files, and has none. */
  history?: History;
  /** Wraps the way --docs reads headings in a quicker one, with the same results. */
  speedUpHeadings?: (read: ReadHeadings) => ReadHeadings;
  /** Checks it, and hands over one snapshot, or one for each step of a series. */
  check: (context: Context, onSnapshot: OnSnapshot) => Promise<void>;
}
