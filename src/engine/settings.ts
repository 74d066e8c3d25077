import type { KernelDocVersion } from "../kdoc/kernel-doc-version.js";
import type { CacheFolder, FactCache } from "../project/facts.js";
import type { PathFilter } from "../project/project.js";
import type { Rule } from "../rules/rule.js";
import type { Level } from "./finding.js";

export type OnProgress = (done: number, total: number) => void;

/**
 * Says how one file is checked. It is plain data, so that it can be sent to a worker thread. The
 * optional extras cost time, so a run asks only for those that it needs.
 */
export interface LintSettings {
  /** The level of each rule that runs, by rule id. */
  levels: Record<string, Level>;
  macros: Record<string, string>;
  /** Skips doc comments of other styles, such as Doxygen's. */
  mixed?: boolean | undefined;
  kernelDoc?: KernelDocVersion | undefined;
  /** Marks the findings that `--allow-brief` would drop. */
  marksBriefEntries?: boolean;
  /**
   * Also reads a file without a doc comment if it has an ignore comment, to report that as useless.
   */
  findsStrayIgnores?: boolean;
  /** Fills `FileResult.symbols`, for `--symbol`. */
  listsSymbols?: boolean;
  /** Fills `FileResult.exports`, for `--export` and `--internal`. */
  listsExports?: boolean;
  /** Gives each finding a fingerprint, for SARIF and GitLab. */
  fingerprints?: boolean;
  /** Fills `FileResult.digest`, for `--fix`. */
  digests?: boolean;
}

/** What the engine needs to know of a run's flags and configuration. */
export interface Settings extends PathFilter {
  lint: LintSettings;
  /** The rules that need more than one file and are turned on. */
  projectRules: Rule[];
  /** Whether some rule that is on finds other faults under another version of kernel-doc. */
  dependsOnKernelDoc?: boolean | undefined;
  /**
   * Whether the user sees only new findings, without even a count of the old ones. That is so in
   * the hook. The engine may then skip whatever can hold only old findings.
   */
  reportsOnlyNew?: boolean | undefined;
  /** Whether the same files will be checked again, as under `--fix` and in an editor. */
  rechecks?: boolean | undefined;
  factCache?: FactCache | undefined;
  /** Returns where the index of names is kept for the repository at a root. */
  indexCache?: ((root: string) => CacheFolder | undefined) | undefined;
  threads?: number | undefined;
  onProgress?: OnProgress | undefined;
}
