import type { Level } from "../../engine/finding.js";

export const CONFIG_FILE = ".kdoc-lint.json";

export type RuleSettings = Record<string, Level | "off">;

/** Takes a path from the root. */
export type PathTest = (path: string) => boolean;

export interface Config {
  rules: RuleSettings;
  /** Laid over `rules` in order, for the files that each matches. */
  overrides: { matches: PathTest; rules: RuleSettings }[];
  macros: Record<string, string>;
  docs: boolean;
  mixed: boolean;
  isExcluded: PathTest;
  /** Narrows the source files alone: a folder or a document may matter without matching. */
  isIncluded: PathTest;
}

export const NO_CONFIG: Config = {
  rules: {},
  overrides: [],
  macros: {},
  docs: false,
  mixed: false,
  isExcluded: () => false,
  isIncluded: () => true,
};

export function leavesOut({ isExcluded, isIncluded }: Config, source: string): boolean {
  return isExcluded(source) || !isIncluded(source);
}
