import { resolve } from "node:path";
import { asPrefix, rebasePath } from "../base/paths.js";
import { isLeftOut, type PathFilter } from "../project/project.js";
import { isLink, realPath, statusOf } from "../tree/disk.js";
import { walkFolder } from "../tree/walk.js";

export interface FoundFiles {
  /** The path from the root under which each file was met first, by its real path. */
  files: Map<string, string>;
  unreadable: Map<string, unknown>;
  /** Whether the configuration left any file out. */
  hasLeftOut: boolean;
  /** The named folders that hold no C file. */
  barren: string[];
}

/** The files that paths name or hold. A link is followed, unless its file is there already. */
export async function findFiles(
  folder: string,
  root: string,
  config: PathFilter,
  paths: string[],
  onFile?: (path: string) => void,
): Promise<FoundFiles> {
  const files = new Map<string, string>();
  const links: string[] = [];
  const barren: string[] = [];
  const unreadable = new Map<string, unknown>();
  // From the root, a real path is mostly the path itself, and so costs no second string.
  const realRoot = realPath(root);
  const realOf = (path: string): string => {
    try {
      return rebasePath(realRoot, realRoot, realPath(resolve(root, path)));
    } catch {
      // Reading it will say what is wrong.
      return path;
    }
  };
  let hasLeftOut = false;
  const add = (path: string, real = realOf(path)): void => {
    if (isLeftOut(config, path)) hasLeftOut = true;
    else if (!files.has(real)) {
      files.set(real, path);
      onFile?.(path);
    }
  };

  for (const path of new Set(paths.map((given) => rebasePath(folder, root, given)))) {
    const absolute = resolve(root, path);
    if (!statusOf(absolute)?.isDirectory()) {
      if (isLink(absolute)) links.push(path);
      else add(path);
      continue;
    }
    const [prefix, realPrefix] = [asPrefix(path), asPrefix(realOf(path))];
    let count = 0;
    const listing = await walkFolder(realPath(absolute), (file) => {
      count++;
      const whole = prefix + file;
      add(whole, realPrefix === prefix ? whole : realPrefix + file);
    });
    if (count + listing.links.length + listing.unreadable.length === 0) barren.push(path);
    for (const link of listing.links) links.push(prefix + link);
    for (const each of listing.unreadable) {
      const inner = (prefix + each.path).slice(0, -1) || ".";
      if (!config.isExcluded(inner)) unreadable.set(inner, each.error);
    }
  }
  for (const link of links.sort()) add(link);
  return { files, unreadable, hasLeftOut, barren };
}
