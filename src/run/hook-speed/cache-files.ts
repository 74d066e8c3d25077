// Reads and writes the files that are kept from one run to the next: the hook's compiled code, and
// facts about the tree.
//
// Damaged code could crash V8, and damaged facts could hide a finding. So each file holds the id of
// the build that wrote it, and then its content twice. Comparing the two copies costs far less than
// loading a hash function.

import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";

/** A hash of the command's code. The launcher passes it on. The library has none. */
declare const KDOC_LINT_BUILD: string | undefined;

export const BUILD = typeof KDOC_LINT_BUILD === "string" ? KDOC_LINT_BUILD : "";

/**
 * Returns the folder for all of our caches, if the user has one. A relative folder is not used,
 * since it would lie inside the repository that is being checked.
 */
export function cacheRoot(): string | undefined {
  const { XDG_CACHE_HOME = "", HOME = "" } = process.env;
  const folder = [XDG_CACHE_HOME, join(HOME, ".cache")].find((each) => isAbsolute(each));
  return folder && join(folder, "kdoc-lint");
}

/** Returns the path of a cache file, or undefined if this run keeps none. */
export function cacheFile(name: string): string | undefined {
  const root = cacheRoot();
  return root && BUILD ? join(root, name) : undefined;
}

/** Returns a file's content, but only if this very build wrote it and it is undamaged. */
export function readCache(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    const middle = (BUILD.length + bytes.length) >> 1;
    const content = bytes.subarray(BUILD.length, middle);
    const isCurrent = bytes.toString("latin1", 0, BUILD.length) === BUILD;
    const isWhole = content.length > 0 && content.equals(bytes.subarray(middle));
    return isCurrent && isWhole ? content : undefined;
  } catch {
    return undefined;
  }
}

export function writeCache(file: string, content: Buffer): void {
  const temporary = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    try {
      writeFileSync(temporary, Buffer.concat([Buffer.from(BUILD), content, content]));
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // Without a cache a run is only slower.
  }
}
