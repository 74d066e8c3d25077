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

/** Fetches ever more history of some commits, until `find` finds one. Null if it never does. */
async function deepenUntil(
  repository: Repository,
  tips: string[],
  find: () => Promise<string | null>,
): Promise<Fetched | null> {
  let commit = await find();
  for (const depth of repository.isShallow ? DEEPENINGS : []) {
    if (commit !== null) break;
    const failure = await fetch(repository, depth, tips);
    if (failure !== null) return { failure };
    commit = await find();
  }
  return commit === null ? null : { commit };
}

/** The commit that an id, or a branch or tag of `origin`, stands for. `~` and `^` may follow it. */
export async function fetchCommit(repository: Repository, revision: string): Promise<Fetched> {
  const [, name, steps] = /^([^~^]*)(.*)/s.exec(revision)!;
  let tip = await findCommit(repository, name!);
  if (tip === null) {
    // In a refspec, these would move a local ref or name several.
    if (/^$|^[-+]|[:*]/.test(name!)) return { failure: "it names no branch, tag or commit" };
    const failure = await fetch(repository, "--depth=1", [name!.replace(/^origin\//, "")]);
    tip = failure === null ? await findCommit(repository, "FETCH_HEAD") : null;
    if (tip === null) return { failure: failure ?? "it is not a commit" };
  }
  const found = await deepenUntil(repository, [tip], () => findCommit(repository, tip + steps!));
  return found ?? { failure: "there is no such ancestor" };
}

export function fetchMergeBase(
  repository: Repository,
  base: string,
  head: string,
): Promise<Fetched | null> {
  return deepenUntil(repository, [base, head], () => findMergeBase(repository, base, [head]));
}
