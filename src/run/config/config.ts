import type { Level } from "../../engine/finding.js";
import type { KernelDocVersion } from "../../kdoc/kernel-doc-version.js";
import type { PathFilter, PathTest } from "../../project/project.js";
import type { PresetName } from "./presets.js";

export const CONFIG_FILE = ".kdoc-lint.json";

export type RuleSettings = Record<string, Level | "off">;

/** The keys that do what a flag does. A key that is not set leaves the choice to the preset. */
export type ConfigSwitches = Partial<
  Record<
    "wall" | "strict" | "pedantic" | "markup" | "docs" | "mixed" | "allowBrief",
    boolean | undefined
  >
>;

/** The content of `.kdoc-lint.json`, with its patterns compiled. */
export interface Config extends PathFilter, ConfigSwitches {
  preset?: PresetName | undefined;
  /** The patterns as the user wrote them. The list is empty if every file is included. */
  include: string[];
  rules: RuleSettings;
  /** Other settings for some files. Of several items that match a file, the later one wins. */
  overrides: { matches: PathTest; rules?: RuleSettings; allowBrief?: boolean }[];
  macros: Record<string, string>;
  /** If it is not set, the version is found from the files of the tree. */
  kernelDoc?: KernelDocVersion | undefined;
}

export const NO_CONFIG: Config = {
  include: [],
  rules: {},
  overrides: [],
  macros: {},
  isExcluded: () => false,
  isIncluded: () => true,
};
