// All that exists only to make the installed hook quick. Without this folder, results are the same.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isCFile } from "../../base/file-names.js";
import { statusOf } from "../../source/disk.js";
import type { Request } from "../request.js";
import { checkHistory } from "../targets/history.js";
import type { Source } from "../targets/source.js";
import { pipedHistory } from "./read-ahead.js";

/** The staged change as the hook has piped it in, or null where that is not all that is asked for. */
export function openFromHook({ folder, target, paths }: Request): Source | null {
  if (target.kind !== "staged" || target.base !== undefined) return null;
  // The hook lists only C files, and compares only with HEAD.
  const isListed = (path: string): boolean =>
    isCFile(path) || statusOf(resolve(folder, path))?.isDirectory() === true;
  const has = (name: string): boolean =>
    existsSync(resolve(folder, process.env.GIT_DIR ?? ".git", name));
  const history =
    paths.every(isListed) && has("HEAD") && !has("MERGE_HEAD") && pipedHistory(folder);
  if (!history) return null;
  // git runs a hook in the root.
  return {
    root: folder,
    hasBase: true,
    check: (context, take) => checkHistory(context, history, take),
  };
}
