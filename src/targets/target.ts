import type { GivenPatches, Notice } from "../engine/result.js";
import type { Revision } from "../engine/revision.js";
import type { Settings } from "../engine/settings.js";

/** A `base` is a revision as the user gave it: what is compared with is the merge base. */
export type GitTarget =
  | { kind: "work-tree" | "staged"; base?: string | undefined }
  | { kind: "commit" | "each-commit"; base: string; head: string }
  /** Two commits, compared directly, which a shallow clone can do without the history between. */
  | { kind: "commit-pair"; base: string; head: string };

export type Target = GitTarget | { kind: "all" } | { kind: "paths" };

/** What says which files a run is to check. */
export interface TargetRequest {
  /** What relative paths start from. */
  folder: string;
  target: Target;
  /** What to check or, with any other target, what to narrow it to. */
  paths: string[];
  /** A hook's paths were checked when it was installed, and a branch may lack them. */
  pathsMayBeGone?: boolean | undefined;
  /** The path that standard input stands for. */
  stdinFilename?: string | undefined;
  /** `preview` works the fixes out and writes nothing. */
  fix?: "write" | "preview" | undefined;
}

/** A request, with what is known once the configuration has been read. */
export interface TargetContext extends TargetRequest {
  root: string;
  settings: Settings;
  /** Takes a note for the user. */
  tell: (notice: Notice) => void;
}

/** A way of giving a change. It says what the files were and are, and checks nothing. */
export interface OpenTarget {
  /** The repository's root, or else the current folder. The configuration is found from it. */
  root: string;
  /** Whether there are old versions to compare with. */
  hasBase: boolean;
  /** What was given and cannot be read. */
  errors?: Notice[];
  /** Notes on what was skipped, which `--quiet` drops. */
  asides?: Notice[];
  patches?: GivenPatches;
  /** One, or one for each step of a series, oldest first. */
  revisions: (context: TargetContext) => Promise<Revision[]>;
}
