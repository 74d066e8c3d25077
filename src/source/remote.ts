// Gets from `origin` what a shallow clone lacks.

import { gitFailure, tryGit } from "./git.js";
import { findCommit, findMergeBase, type Repository } from "./repository.js";

const FETCH = ["fetch", "--no-tags", "--no-recurse-submodules", "--no-auto-gc", "--refmap="];

/** Most branches are short, and all of a kernel's history is gigabytes. */
const DEEPENINGS = ["--deepen=32", "--deepen=256", "--deepen=4096", "--deepen=65536"];

export type Fetched = { commit: string } | { failure: string };

/** Returns git's complaint, if it has one. */
async function fetch(
  { folder, isShallow }: Repository,
  depth: string,
  names: string[],
): Promise<string | null> {
  // A depth would make a full clone shallow.
  const args = [...FETCH, ...(isShallow ? [depth] : []), "--", "origin", ...names];
  const output = await tryGit(folder, args);
  return output.exitCode === 0 ? null : gitFailure(args, output).message;
}

/** The commit that an id, or the name of a branch or tag of `origin`, stands for. */
export async function fetchCommit(repository: Repository, name: string): Promise<Fetched> {
  const known = await findCommit(repository, name);
  if (known !== null) return { commit: known };
  // In a refspec, these would move a local ref or name several.
  if (/^[-+^]|[:*]/.test(name)) return { failure: "that is no name of a branch, tag or commit" };
  const failure = await fetch(repository, "--depth=1", [name.replace(/^origin\//, "")]);
  const commit = failure === null ? await findCommit(repository, "FETCH_HEAD") : null;
  return commit === null ? { failure: failure ?? "it is not a commit" } : { commit };
}

/** Fetches ever more history until two commits meet. Null if they never do. */
export async function fetchMergeBase(
  repository: Repository,
  base: string,
  head: string,
): Promise<Fetched | null> {
  let commit = await findMergeBase(repository, base, [head]);
  for (const depth of repository.isShallow ? DEEPENINGS : []) {
    if (commit !== null) break;
    const failure = await fetch(repository, depth, [base, head]);
    if (failure !== null) return { failure };
    commit = await findMergeBase(repository, base, [head]);
  }
  return commit === null ? null : { commit };
}
