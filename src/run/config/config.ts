import type { Level } from "../../engine/finding.js";
import type { KernelDocVersion } from "../../kdoc/kernel-doc-version.js";
import type { PathFilter, PathTest } from "../../project/project.js";

export const CONFIG_FILE = ".kdoc-lint.json";

export type RuleSettings = Record<string, Level | "off">;

export interface Config extends PathFilter {
  /** As they are written. Empty if every file is included. */
  include: string[];
  rules: RuleSettings;
  /** Laid over `rules` in order, for the files that each matches. */
  overrides: { matches: PathTest; rules?: RuleSettings; allowBrief?: boolean }[];
  allowBrief: boolean;
  macros: Record<string, string>;
  docs: boolean;
  mixed: boolean;
  /** Unset where the tree is to tell. */
  kernelDoc?: KernelDocVersion | undefined;
}

export const NO_CONFIG: Config = {
  include: [],
  rules: {},
  overrides: [],
  allowBrief: false,
  macros: {},
  docs: false,
  mixed: false,
  isExcluded: () => false,
  isIncluded: () => true,
};
