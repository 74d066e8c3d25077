import { readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { errorCode, reasonOf, UserError } from "../../base/errors.js";
import { readLeftOutFile } from "../../tree/git/left-out.js";
import { type Config, CONFIG_FILE, NO_CONFIG } from "./config.js";
import { pathMatcher } from "./patterns.js";

/** Reads the file that was named, relative to `folder`, or else the root's if there is one. */
export async function loadConfig(folder: string, root: string, named?: string): Promise<Config> {
  const file = named === undefined ? join(root, CONFIG_FILE) : resolve(folder, named);
  try {
    let bytes: Buffer | null;
    try {
      bytes = readFileSync(file);
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      bytes = await readLeftOutFile(folder, file);
      if (bytes === null && named !== undefined) throw error;
    }
    if (bytes === null) return NO_CONFIG;
    const { parseConfig } = await import("./parse.js");
    return await parseConfig(bytes);
  } catch (error) {
    throw new UserError(`${named ?? relative(folder, file)}: ${reasonOf(error)}`);
  }
}

/** The configuration with the patterns of `--exclude`, which hold whatever the file takes back in. */
export async function withExcludes(config: Config, patterns: string[] = []): Promise<Config> {
  const matches = await pathMatcher(patterns);
  return { ...config, isExcluded: (path) => matches(path) || config.isExcluded(path) };
}
