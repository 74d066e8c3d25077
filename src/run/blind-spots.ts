// A run must not pass in silence because it failed to look.

import { resolve } from "node:path";
import type { Notice, RunResult } from "../engine/result.js";
import type { Revision } from "../engine/revision.js";
import { findRoot, isGone } from "../tree/disk.js";
import { pathsWith } from "../tree/git/conversions.js";
import { sidesOf } from "../tree/version.js";
import type { Config } from "./config/config.js";
import { pathMatcher } from "./config/patterns.js";
import type { Request } from "./request.js";

/** A note for each pattern of `include` that matches no file, as it then hides what it was to name. */
export async function unmatchedIncludePatterns(
  { include }: Config,
  { tree, parents, named }: Revision,
): Promise<Notice[]> {
  if (include.length === 0) return [];
  const changed = parents.flat().flatMap(sidesOf);
  const atHand = [...named, ...changed.map(({ path }) => path)];
  const notes: Notice[] = [];
  for (const pattern of include.filter((each) => !each.startsWith("!"))) {
    const matches = await pathMatcher([pattern]);
    const folder = pattern.replace(/^\/|\/\*\*$/g, "");
    // Mostly that spares a hook the listing of the tree.
    if (!isGone(resolve(tree.store.root, folder)) || atHand.some(matches)) continue;
    if ((await tree.files()).list("", "").some(({ path }) => matches(path))) continue;
    notes.push({ message: `the pattern '${pattern}' under 'include' matches no file` });
  }
  return notes;
}

/** A filter that encrypts, as git-crypt does, leaves nothing to check. That must not stop a commit. */
export async function excuseFilteredFiles(
  { folder, target }: Request,
  root: string,
  result: RunResult,
): Promise<void> {
  const binary = result.errors.filter(({ isBinary }) => isBinary).map(({ path }) => path!);
  if (binary.length === 0 || target.kind === "paths" || findRoot(root) === null) return;
  const filters = await pathsWith(["filter"], { folder, root }, binary);
  result.errors = result.errors.filter(({ isBinary, path }) => !isBinary || !filters.has(path!));
  for (const [path, filter] of filters) {
    result.notices.push({
      path,
      message: `not checked: git's filter '${filter}' stores it as binary`,
    });
  }
}
