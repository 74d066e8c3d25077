// Every file that git tracks. There is no base.

import { resolve } from "node:path";
import type { Snapshot } from "../engine/snapshot.js";
import { checkFiles } from "../engine/threads/file-queue.js";
import type { Context } from "../run/request.js";
import { isGone } from "../tree/disk.js";
import { readBlobs } from "../tree/git/blobs.js";
import type { Repository } from "../tree/git/repository.js";
import { trackedFiles } from "../tree/walk.js";
import { recheckAsStored } from "./attributes.js";
import { Scope } from "./scope.js";

export async function checkTrackedFiles(
  context: Context,
  repository: Repository,
): Promise<Snapshot> {
  const scope = new Scope(context);
  const tracked = (await trackedFiles(repository)).filter(
    ({ path }) => scope.isWithinPaths(path) && scope.isSource(path),
  );
  scope.refuseUnknownPaths();

  const present = tracked.filter(({ blob }) => blob === null).map(({ path }) => path);
  const files = await checkFiles(context, present);
  await recheckAsStored(context, files);
  // A tracked file that was deleted is not there to check.
  const isDeleted = (path: string): boolean =>
    files.get(path)?.failure !== undefined && isGone(resolve(context.root, path));
  const sparse = tracked.filter(({ blob }) => blob !== null);
  let index = 0;
  await readBlobs(
    repository.folder,
    sparse.map(({ blob }) => blob!),
    (_id, content) => {
      context.request.onProgress?.(present.length + index, tracked.length);
      files.set(sparse[index++]!.path, context.checker.check(content));
    },
  );
  const reported = tracked.map(({ path }) => path).filter((path) => !isDeleted(path));
  return { files, reported, parents: [] };
}
