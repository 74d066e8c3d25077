// What a repository has of the objects that a patch names. To lack one is no error.

import { isWellFormed } from "../../base/surrogates.js";
import { readBlobs } from "../../tree/git/blobs.js";
import { git } from "../../tree/git/git.js";
import { findCommit, type Repository } from "../../tree/git/repository.js";

/** Given a whole id that it lacks, a partial clone would fetch the object, and store it. */
function abbreviated(id: string): string {
  return id.slice(0, 39);
}

export function commitNamed(repository: Repository, id: string): Promise<string | null> {
  return findCommit(repository, abbreviated(id));
}

/** The contents, by id. An ambiguous id counts as missing. */
export function blobsNamed(repository: Repository, ids: string[]): Promise<Map<string, string>> {
  const real = ids.filter((id) => /[^0]/.test(id));
  return contentsOf(repository, real, (id) => `${abbreviated(id)}^{blob}`);
}

/** The contents, by path. */
export function filesOfCommit(
  repository: Repository,
  commit: string,
  paths: string[],
): Promise<Map<string, string>> {
  const askable = paths.filter((path) => isWellFormed(path) && !/[\n\0]/.test(path));
  return contentsOf(repository, askable, (path) => `${commit}:${path}`);
}

async function contentsOf(
  { folder }: Repository,
  keys: string[],
  nameOf: (key: string) => string,
): Promise<Map<string, string>> {
  const wanted = [...new Set(keys)];
  const contents = new Map<string, string>();
  if (wanted.length === 0) return contents;
  const input = wanted.map((key) => `${nameOf(key)}\n`).join("");
  const answers = (await git(folder, ["cat-file", "--batch-check"], { input })).toString();
  const found = answers.split("\n").flatMap((answer, index) => {
    const id = /^(\w+) blob \d+$/.exec(answer)?.[1];
    return id === undefined ? [] : { id, key: wanted[index]! };
  });
  let index = 0;
  const ids = found.map(({ id }) => id);
  await readBlobs(folder, ids, (_, content) => {
    const { key } = found[index++]!;
    if (Buffer.isBuffer(content)) contents.set(key, content.toString("latin1"));
  });
  return contents;
}
