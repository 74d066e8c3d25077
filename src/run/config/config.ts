import type { Level } from "../../engine/finding.js";
import type { KernelDocVersion } from "../../kdoc/kernel-doc-version.js";
import type { PathFilter, PathTest } from "../../project/project.js";

export const CONFIG_FILE = ".kdoc-lint.json";

export type RuleSettings = Record<string, Level | "off">;

/** The content of `.kdoc-lint.json`, with defaults filled in and with its patterns compiled. */
export interface Config extends PathFilter {
  /** The patterns as the user wrote them. The list is empty if every file is included. */
  include: string[];
  rules: RuleSettings;
  /** Other settings for some files. Of several items that match a file, the later one wins. */
  overrides: { matches: PathTest; rules?: RuleSettings; allowBrief?: boolean }[];
  allowBrief: boolean;
  macros: Record<string, string>;
  docs: boolean;
  mixed: boolean;
  /** If it is not set, the version is found from the files of the tree. */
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
