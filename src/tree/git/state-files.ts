import { resolve } from "node:path";
import { git } from "./git.js";
import { currentBranch, type Repository } from "./repository.js";

const STATE = ["HEAD", "logs/HEAD", "MERGE_HEAD", "index", "packed-refs", "reftable/tables.list"];

/**
 * Files of which git rewrites at least one whenever `HEAD` or the index changes. Some do not exist.
 */
export async function stateFiles(repository: Repository): Promise<string[]> {
  const { folder } = repository;
  const names = STATE.concat((await currentBranch(repository)) ?? []);
  const output = await git(folder, ["rev-parse", ...names.flatMap((name) => ["--git-path", name])]);
  return output
    .toString()
    .split("\n", names.length)
    .map((path) => resolve(folder, path));
}
