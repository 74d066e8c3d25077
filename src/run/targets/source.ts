import type { Snapshot } from "../../check/snapshot.js";
import type { Context } from "../request.js";
import type { History } from "./steps.js";

export type OnSnapshot = (snapshot: Snapshot) => void;

/** A target, opened. */
export interface Source {
  /** The repository's root, or else the current folder. */
  root: string;
  /** Whether there are old versions to compare with. */
  hasBase: boolean;
  /** What changed, in files of every kind. The hook's read-ahead knows only of C files, and has none. */
  history?: History;
  /** Checks it, and hands over one snapshot, or one for each step of a series. */
  check: (context: Context, onSnapshot: OnSnapshot) => Promise<void>;
}
