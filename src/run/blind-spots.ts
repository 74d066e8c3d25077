// Adds notes on files that a run did not check, so that it never passes in silence for failing to
// look.

import { resolve } from "node:path";
import type { Notice, RunResult } from "../engine/result.js";
import type { Revision } from "../engine/revision.js";
import { findRoot, isGone } from "../tree/disk.js";
import { pathsWith } from "../tree/git/conversions.js";
import { sidesOf } from "../tree/version.js";
import type { Config } from "./config/config.js";
import { pathMatcher } from "./config/patterns.js";
import type { Request } from "./request.js";

/**
 * Returns a note for each `include` pattern that matches no file. With a typo in it, nothing is
 * checked.
 */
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
    // Listing the whole tree is slow for a hook, so the quick signs that a pattern matches come
    // first.
    if (!isGone(resolve(tree.store.root, folder)) || atHand.some(matches)) continue;
    if ((await tree.files()).list("", "").some(({ path }) => matches(path))) continue;
    notes.push({ message: `the pattern '${pattern}' under 'include' matches no file` });
  }
  return notes;
}

/**
 * A git filter such as git-crypt stores a C file encrypted, which reads as binary. Nothing can be
 * checked then, but that must not stop a commit. So the error for such a file becomes a note.
 */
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
