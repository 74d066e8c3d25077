import { resolve } from "node:path";
import { asPrefix, rebasePath } from "../base/paths.js";
import { leavesOut, type PathFilter } from "../project/project.js";
import { isLink, realPath, statusOf } from "../tree/disk.js";
import { walkFolder } from "../tree/walk.js";

export interface FoundFiles {
  /** From the root, each file once. */
  files: string[];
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
  const files: string[] = [];
  const realPaths: string[] = [];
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
  // One walk meets no file twice, and a set of a whole tree's paths is slow to build.
  const seen = paths.length > 1 ? new Set<string>() : null;
  let hasLeftOut = false;
  const isLeftOut = (path: string): boolean => leavesOut(config, path) && (hasLeftOut = true);
  const add = (path: string, real: string): void => {
    if (isLeftOut(path) || seen?.has(real)) return;
    seen?.add(real);
    realPaths.push(real);
    files.push(path);
    onFile?.(path);
  };

  for (const path of new Set(paths.map((given) => rebasePath(folder, root, given)))) {
    const absolute = resolve(root, path);
    const status = statusOf(absolute);
    if (!status?.isDirectory()) {
      if (isLink(absolute)) links.push(path);
      else add(path, realOf(path));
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
  const linksByTarget = new Map<string, string>();
  for (const link of links.sort()) {
    const real = realOf(link);
    if (!isLeftOut(link) && !linksByTarget.has(real)) linksByTarget.set(real, link);
  }
  if (linksByTarget.size > 0) for (const real of realPaths) linksByTarget.delete(real);
  for (const [real, link] of linksByTarget) add(link, real);
  return { files, unreadable, hasLeftOut, barren };
}
