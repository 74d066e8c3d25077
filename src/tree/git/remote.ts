// Gets from `origin` what a shallow clone lacks.

import { git, gitFailure, NO_UPKEEP, tryGit } from "./git.js";
import { findCommit, findMergeBase, type Repository } from "./repository.js";

const FETCH = ["fetch", "--no-tags", "--no-recurse-submodules", "--refmap="];

/** Most branches are short, and all of a kernel's history is gigabytes. */
const DEEPENINGS = ["--deepen=32", "--deepen=256", "--deepen=4096", "--deepen=65536"];

export type Fetched = { commit: string } | { failure: string };

/** As it was given, before any `insteadOf`. Empty if there is none. */
export async function originUrl({ folder }: Repository): Promise<string> {
  return (await tryGit(folder, ["config", "--get", "remote.origin.url"])).stdout.toString().trim();
}

/** Returns git's complaint, if it has one. */
async function fetch(
  { folder, isShallow }: Repository,
  depth: string,
  names: string[],
): Promise<string | null> {
  // A depth would make a full clone shallow.
  const args = [...FETCH, ...(isShallow ? [depth] : []), "--", "origin", ...names];
  const output = await tryGit(folder, args, { settings: NO_UPKEEP });
  return output.exitCode === 0 ? null : gitFailure(args, output).message;
}

/** Fetches ever more history of some commits, until `isEnough` or there is no more. */
async function deepenUntil(
  repository: Repository,
  tips: string[],
  isEnough: () => Promise<boolean>,
): Promise<{ failure: string } | null> {
  for (const depth of repository.isShallow ? DEEPENINGS : []) {
    if (await isEnough()) break;
    const failure = await fetch(repository, depth, tips);
    if (failure !== null) return { failure };
  }
  return null;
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
  if (steps === "") return { commit: tip };
  const find = (): Promise<string | null> => findCommit(repository, tip + steps!);
  const failed = await deepenUntil(repository, [tip], async () => (await find()) !== null);
  const commit = await find();
  return commit === null ? (failed ?? { failure: "there is no such ancestor" }) : { commit };
}

/** Null if the two share no history. */
export async function fetchMergeBase(
  repository: Repository,
  base: string,
  head: string,
): Promise<Fetched | null> {
  const find = (): Promise<string | null> => findMergeBase(repository, base, [head]);
  const failed = await deepenUntil(repository, [base, head], async () => {
    const found = await find();
    return found !== null && !(await isCutOffAfter(repository, found, [base, head]));
  });
  const commit = await find();
  return failed ?? (commit === null ? null : { commit });
}

/** Whether the tips' history breaks off later than a common ancestor, and may hide a better one. */
async function isCutOffAfter(
  { folder }: Repository,
  ancestor: string,
  tips: string[],
): Promise<boolean> {
  if (tips.includes(ancestor)) return false;
  const times = async (...args: string[]): Promise<number[]> => {
    const output = await git(folder, ["rev-list", "--timestamp", ...args, "--"]);
    return (output.toString().match(/^\d+/gm) ?? []).map(Number);
  };
  const [ancestorTime] = await times("--no-walk", ancestor);
  const ends = await times("--max-parents=0", ...tips, `^${ancestor}`);
  return ends.some((time) => time >= ancestorTime!);
}
