import type { FileChecker } from "../engine/file/file-checker.js";
import type { RuleSwitches } from "../engine/levels.js";
import type { Remark } from "../engine/result.js";
import type { Selection } from "../engine/select.js";
import type { Config } from "./config/config.js";

/** A `base` is a revision as the user gave it: what is compared with is the merge base. */
export type GitTarget =
  | { kind: "work-tree" | "staged"; base?: string | undefined }
  | { kind: "commit" | "each-commit"; base: string; head: string }
  /** Two commits, compared directly, which a shallow clone can do without the history between. */
  | { kind: "commit-pair"; base: string; head: string };

export type Target = GitTarget | { kind: "all" } | { kind: "paths" };

export type OnProgress = (done: number, total: number) => void;

export interface Request {
  /** What relative paths start from. */
  folder: string;
  target: Target;
  /** What to check or, with any other target, what to narrow it to. */
  paths: string[];
  /** A hook's paths were checked when it was installed, and a branch may lack them. */
  pathsMayBeGone?: boolean | undefined;
  configFile?: string | undefined;
  /** Patterns, beside those of the configuration. */
  exclude?: string[] | undefined;
  /** The path that standard input stands for. */
  stdinFilename?: string | undefined;
  mixed?: boolean | undefined;
  switches: RuleSwitches;
  selection: Selection;
  exportFiles?: string[] | undefined;
  fingerprints?: boolean;
  /** `preview` works the fixes out and writes nothing. */
  fix?: "write" | "preview" | undefined;
  /** Leaves out the fixes that are guesses. */
  safeOnly?: boolean | undefined;
  /** Set where old findings neither count nor are told by number, as in a hook's plain output. */
  hidesOldCount?: boolean | undefined;
  threads?: number | undefined;
  onProgress?: OnProgress | undefined;
  /** Told of each file that was checked. */
  onFile?: ((path: string, entries: number) => void) | undefined;
}

/** What the steps of a run share. */
export interface Context {
  request: Request;
  /** The repository's root, or else the current folder. All paths of a run start from it. */
  root: string;
  config: Config;
  checker: FileChecker;
  /** The request's, with the levels of the configuration's overrides. */
  selection: Selection;
  /** What there is to say of the run as a whole. */
  notices: Remark[];
  /** Other work, which this thread does while the rest start on the files on disk. */
  meanwhile?: () => Promise<void>;
}
