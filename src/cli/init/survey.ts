// What `init` concludes from the names of a project's files.

import { posix } from "node:path";
import { isCFile } from "../../base/file-names.js";
import { folderOf, foldersAbove } from "../../base/paths.js";
import type { PresetName } from "../../run/config/presets.js";

const VENDOR_FOLDER =
  /^(?:vendor(?:ed)?|(?:third|3rd)[-_]?party|externals?|deps|subprojects|ccan|upstream)$/i;
const LICENCE_FILE = /^(?:licen[cs]e|copying)(?:\.(?:md|rst|txt))?$/i;

/** U-Boot has `Kbuild`, `MAINTAINERS` and kernel-doc too, but keeps its manual in `doc`. */
export function presetFor(paths: string[]): PresetName {
  const isLinux =
    ["Kbuild", "MAINTAINERS"].every((name) => paths.includes(name)) &&
    paths.some((path) => path.startsWith("Documentation/"));
  return isLinux ? "linux" : "recommended";
}

/** The outermost folders of C code that are named like imported code or have their own licence. */
export function vendoredFolders(paths: string[]): string[] {
  const licensed = new Set(
    paths.filter((path) => LICENCE_FILE.test(posix.basename(path))).map(folderOf),
  );
  const looksVendored = (folder: string): boolean =>
    folder !== "" && (licensed.has(folder) || VENDOR_FOLDER.test(posix.basename(folder)));
  const found = paths
    .filter(isCFile)
    .flatMap((path) => foldersAbove(path).find(looksVendored) ?? []);
  return [...new Set(found)];
}
