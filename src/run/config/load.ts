import { readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { errorCode, reasonOf, UserError } from "../../base/errors.js";
import { readLeftOutFile } from "../../tree/git/left-out.js";
import { type Config, CONFIG_FILE, NO_CONFIG } from "./config.js";
import { pathMatcher } from "./patterns.js";

/** Reads the file that `--config` named, or else the one in the root if there is one. */
export async function loadConfig(folder: string, root: string, named?: string): Promise<Config> {
  const file = named === undefined ? join(root, CONFIG_FILE) : resolve(folder, named);
  try {
    let bytes: Buffer | null;
    try {
      bytes = readFileSync(file);
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      // A sparse checkout may keep the file off the disk. It is then read from git.
      bytes = await readLeftOutFile(folder, file);
      if (bytes === null && named !== undefined) throw error;
    }
    if (bytes === null) return NO_CONFIG;
    // The parser is slow to load, and most runs have no file for it.
    const { parseConfig } = await import("./parse.js");
    return await parseConfig(bytes);
  } catch (error) {
    throw new UserError(`${named ?? relative(folder, file)}: ${reasonOf(error)}`);
  }
}

/**
 * Adds the patterns of `--exclude`. They hold even for a file that the configuration takes back in
 * with `!`.
 */
export async function withExcludes(config: Config, patterns: string[] = []): Promise<Config> {
  const matches = await pathMatcher(patterns);
  return { ...config, isExcluded: (path) => matches(path) || config.isExcluded(path) };
}
