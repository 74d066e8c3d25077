import { readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { errorCode, reasonOf, UserError } from "../base/errors.js";
import type { Level } from "../check/finding.js";

export const CONFIG_FILE = ".kdoc-lint.json";

export interface Config {
  rules: Record<string, Level | "off">;
  macros: Record<string, string>;
  /** Takes a path from the root. */
  isExcluded: (path: string) => boolean;
}

/** Reads the file that was named, relative to `folder`, or else the root's if there is one. */
export async function loadConfig(folder: string, root: string, named?: string): Promise<Config> {
  const file = named === undefined ? join(root, CONFIG_FILE) : resolve(folder, named);
  try {
    let bytes: Buffer;
    try {
      bytes = readFileSync(file);
    } catch (error) {
      if (named !== undefined || errorCode(error) !== "ENOENT") throw error;
      return { rules: {}, macros: {}, isExcluded: () => false };
    }
    const { parseConfig } = await import("./config-schema.js");
    return await parseConfig(bytes);
  } catch (error) {
    throw new UserError(`${named ?? relative(folder, file)}: ${reasonOf(error)}`);
  }
}
