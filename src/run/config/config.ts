import type { Level } from "../../check/finding.js";

export const CONFIG_FILE = ".kdoc-lint.json";

export interface Config {
  rules: Record<string, Level | "off">;
  macros: Record<string, string>;
  docs: boolean;
  /** Takes a path from the root. */
  isExcluded: (path: string) => boolean;
}

export const NO_CONFIG: Config = { rules: {}, macros: {}, docs: false, isExcluded: () => false };
