import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { errorCode, UserError } from "../../base/errors.js";
import { git, gitFailure, tryGit } from "./git.js";

export interface Repository {
  /**
   * Where git is run: the folder that the user is in. In a linked work tree's hook, `GIT_DIR` is
   * set, and git takes whatever folder it runs in for the root.
   */
  folder: string;
  root: string;
  hasWorkTree: boolean;
  isShallow: boolean;
  /** Null before the first commit. */
  head: string | null;
  /** What is being merged into `HEAD`. */
  mergeHeads: string[];
  /** Stands for the parent of a first commit. */
  emptyTree: string;
}

const EMPTY_TREES: Record<string, string> = {
  sha1: "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
  sha256: "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321",
};

export async function openRepository(folder: string): Promise<Repository> {
  const args = [
    ...["rev-parse", "--is-bare-repository", "--is-shallow-repository", "--show-object-format"],
    ...["--git-path", "MERGE_HEAD", "--show-cdup", "--quiet", "--verify", "HEAD"],
  ];
  const output = await tryGit(folder, args);
  // Exit code 1 only says that there is no HEAD yet.
  if (output.exitCode !== 0 && output.exitCode !== 1) {
    if (!/not a git repository/i.test(output.stderr)) throw gitFailure(args, output);
    throw new UserError(
      "this is not a git repository; run it in one, or name the files or folders to check, as in 'kdoc-lint .'",
    );
  }
  const [isBare, isShallow, format, mergeHeadFile, ...rest] = lines(output.stdout);
  const head = output.exitCode === 0 ? rest.pop()! : null;
  const [upToRoot] = rest;
  return {
    folder,
    root: resolve(folder, upToRoot ?? ""),
    hasWorkTree: isBare === "false" && upToRoot !== undefined,
    isShallow: isShallow === "true",
    head,
    mergeHeads: readMergeHeads(resolve(folder, mergeHeadFile!)),
    emptyTree: EMPTY_TREES[format!] ?? EMPTY_TREES.sha1!,
  };
}

export async function hooksFolder({ folder }: Repository): Promise<string> {
  const output = await git(folder, ["rev-parse", "--git-path", "hooks"]);
  return resolve(folder, output.toString().slice(0, -1));
}

function lines(output: Buffer): string[] {
  return output.toString().split("\n").slice(0, -1);
}

/** `rev-parse MERGE_HEAD` would give only the first of an octopus merge. */
function readMergeHeads(file: string): string[] {
  try {
    return readFileSync(file, "latin1").match(/\w+/g) ?? [];
  } catch (error) {
    if (errorCode(error) === "ENOENT") return [];
    throw error;
  }
}

/** The commit that a revision names, or null. */
export async function findCommit({ folder }: Repository, revision: string): Promise<string | null> {
  if (revision === "" || /^[-^]|[\n\0]/.test(revision)) return null;
  // On standard input, no revision can be taken for an option.
  const input = `${revision}^{commit}\n`;
  const { stdout } = await tryGit(folder, ["cat-file", "--batch-check"], { input });
  return /^(\w+) commit \d+\n$/.exec(stdout.toString())?.[1] ?? null;
}

/** Read from the commit itself, as a shallow clone hides the parents that it lacks. */
export async function parentsOf({ folder }: Repository, commit: string): Promise<string[]> {
  const [headers] = (await git(folder, ["cat-file", "commit", commit])).toString().split("\n\n", 1);
  return headers!.match(/(?<=^parent )\w+$/gm) ?? [];
}

/** The ref of the branch that is checked out, or null. */
export async function currentBranch({ folder }: Repository): Promise<string | null> {
  return lines((await tryGit(folder, ["symbolic-ref", "--quiet", "HEAD"])).stdout)[0] ?? null;
}

export async function commitOf(repository: Repository, revision: string): Promise<string> {
  const commit = await findCommit(repository, revision);
  if (commit !== null) return commit;
  const advice = revision.includes("..")
    ? "give the ends of a range as --base and --head"
    : repository.isShallow
      ? "this clone is shallow, so fetch it first, as with 'git fetch --unshallow'"
      : "check its spelling, or fetch it first";
  throw new UserError(`unknown revision '${revision}'; ${advice}`);
}

/** The best common ancestor of `base` and of a merge of all `heads`, or null. */
export async function findMergeBase(
  { folder }: Repository,
  base: string,
  heads: string[],
): Promise<string | null> {
  const args = ["merge-base", base, ...heads];
  const output = await tryGit(folder, args);
  if (output.exitCode > 1) throw gitFailure(args, output);
  return lines(output.stdout)[0] ?? null;
}

export async function mergeBaseOf(
  repository: Repository,
  revision: string,
  heads: string[],
): Promise<string> {
  const base = await findMergeBase(repository, await commitOf(repository, revision), heads);
  if (base !== null) return base;
  const advice = repository.isShallow
    ? "this clone is shallow, so fetch more history with 'git fetch --unshallow' (in actions/checkout, 'fetch-depth: 0')"
    : "name a revision that shares history with it";
  throw new UserError(`'${revision}' has no merge base with what is checked; ${advice}`);
}

export interface Commit {
  id: string;
  parents: string[];
  subject: string;
}

/** The commits that `head` has and `base` lacks, oldest first. */
export async function series(
  repository: Repository,
  base: string,
  head: string,
): Promise<Commit[]> {
  const format = ["--parents", "--format=>%s", "--encoding=UTF-8"];
  const args = ["rev-list", "--reverse", "--topo-order", ...format, head, `^${base}`, "--"];
  const output = (await git(repository.folder, args)).toString();
  const commits = [...output.matchAll(/commit ([^\n]*)\n>([^\n]*)\n/g)].map(([, ids, subject]) => {
    const [id, ...parents] = ids!.split(" ");
    return { id: id!, parents, subject: subject! };
  });
  // Where a shallow clone cuts a side branch off, its oldest commit seems to add every file.
  if (repository.isShallow && commits.some(({ parents }) => parents.length === 0)) {
    throw new UserError(
      "this shallow clone lacks a part of the series; fetch it with 'git fetch --unshallow'",
    );
  }
  return commits;
}

/** The latest commits of `HEAD`, newest first. */
export async function recentCommits({ folder }: Repository, count: number): Promise<string[]> {
  return lines(await git(folder, ["rev-list", `--max-count=${count}`, "HEAD", "--"]));
}

/** The id for each of some names that stands for a blob. An ambiguous one counts as missing. */
export async function blobsNamed(
  { folder }: Repository,
  names: string[],
): Promise<Map<string, string>> {
  if (names.length === 0) return new Map();
  const answers = lines(
    await git(folder, ["cat-file", "--batch-check"], { input: `${names.join("\n")}\n` }),
  );
  return new Map(
    answers.flatMap((answer, at) => {
      const id = /^(\w+) blob \d+$/.exec(answer)?.[1];
      return id === undefined ? [] : [[names[at]!, id]];
    }),
  );
}
