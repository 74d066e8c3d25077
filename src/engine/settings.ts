import type { FactCache } from "../project/facts.js";
import type { PathFilter } from "../project/project.js";
import type { Rule } from "../rules/rule.js";
import type { FileChecker } from "./file/file-checker.js";

export type OnProgress = (done: number, total: number) => void;

/** What a run's flags and configuration come to. */
export interface Settings extends PathFilter {
  checker: FileChecker;
  /** The rules whose project checks run. */
  projectRules: Rule[];
  /** Whether a rule is on whose findings depend on the version of kernel-doc. */
  followsKernelDoc?: boolean | undefined;
  /** Set where old findings neither count nor are told by number, as in a hook's plain output. */
  hidesOldCount?: boolean | undefined;
  /** Set where a revision is checked more than once. */
  rechecks?: boolean | undefined;
  factCache?: FactCache | undefined;
  threads?: number | undefined;
  onProgress?: OnProgress | undefined;
}
