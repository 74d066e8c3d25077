// The targets that have no base: paths, and all tracked files.

import { resolve } from "node:path";
import { failed } from "../check/checker.js";
import type { Snapshot } from "../check/snapshot.js";
import { readBlobs } from "../source/blobs.js";
import { isGone, isLink, readStandardInput, realPath, statusOf } from "../source/disk.js";
import { listFolder, trackedFiles } from "../source/listing.js";
import type { Repository } from "../source/repository.js";
import { checkFiles, FileQueue } from "./check-files.js";
import type { Config } from "./config.js";
import type { Context } from "./request.js";
import { rebasePath, Scope } from "./scope.js";

const STANDARD_INPUT = "<stdin>";

export interface Found {
  /** From the root, each file once. */
  files: string[];
  unreadable: Map<string, unknown>;
}

/** The files that paths name or hold. A link is followed, unless its file is there already. */
export async function findFiles(
  folder: string,
  root: string,
  config: Config,
  paths: string[],
  onFile?: (path: string) => void,
): Promise<Found> {
  const files: string[] = [];
  const realPaths: string[] = [];
  const links: string[] = [];
  const unreadable = new Map<string, unknown>();
  // From the root, a real path is mostly the path itself, and so costs no second string.
  const realRoot = realPath(root);
  const realOf = (path: string): string => {
    try {
      return rebasePath(realRoot, realRoot, realPath(resolve(root, path)));
    } catch {
      // Reading it will say what is wrong.
      return path;
    }
  };
  // One walk meets no file twice, and a set of a whole tree's paths is slow to build.
  const seen = paths.length > 1 ? new Set<string>() : null;
  const add = (path: string, real: string): void => {
    if (config.isExcluded(path) || seen?.has(real)) return;
    seen?.add(real);
    realPaths.push(real);
    files.push(path);
    onFile?.(path);
  };

  for (const path of new Set(paths.map((given) => rebasePath(folder, root, given)))) {
    const absolute = resolve(root, path);
    const status = statusOf(absolute);
    if (!status?.isDirectory()) {
      if (isLink(absolute)) links.push(path);
      else add(path, realOf(path));
      continue;
    }
    const asPrefix = (name: string): string => (name === "" ? "" : `${name}/`);
    const [prefix, realPrefix] = [asPrefix(path), asPrefix(realOf(path))];
    const listing = await listFolder(realPath(absolute), (file) => {
      const whole = prefix + file;
      add(whole, realPrefix === prefix ? whole : realPrefix + file);
    });
    for (const link of listing.links) links.push(prefix + link);
    for (const each of listing.unreadable) {
      const inner = (prefix + each.path).slice(0, -1) || ".";
      if (!config.isExcluded(inner)) unreadable.set(inner, each.error);
    }
  }
  const linksByTarget = new Map<string, string>();
  for (const link of links.sort()) {
    const real = realOf(link);
    if (!config.isExcluded(link) && !linksByTarget.has(real)) linksByTarget.set(real, link);
  }
  if (linksByTarget.size > 0) for (const real of realPaths) linksByTarget.delete(real);
  for (const [real, link] of linksByTarget) add(link, real);
  return { files, unreadable };
}

export async function surveyPaths(context: Context): Promise<Snapshot> {
  const { root, config, request } = context;
  const { folder, paths } = request;
  const named = paths.filter((path) => path !== "-");
  const queue = new FileQueue(context);
  const found = await findFiles(folder, root, config, named, (path) => queue.add(path));
  const files = await queue.finish();
  const others = new Map([...found.unreadable].map(([path, error]) => [path, failed(error)]));
  if (paths.includes("-")) {
    const checked = await readStandardInput().then((b) => context.checker.checkBytes(b), failed);
    others.set(rebasePath(folder, root, STANDARD_INPUT), checked);
  }
  for (const entry of others) files.set(...entry);
  return { files, reported: found.files.concat([...others.keys()]), parents: [] };
}

export async function surveyTracked(context: Context, repository: Repository): Promise<Snapshot> {
  const scope = new Scope(context);
  const tracked = (await trackedFiles(repository)).filter(
    ({ path }) => scope.isWithinPaths(path) && scope.isSource(path),
  );
  scope.refuseUnknownPaths();

  const present = tracked.filter(({ blob }) => blob === null).map(({ path }) => path);
  const files = await checkFiles(context, present);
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
      files.set(sparse[index++]!.path, context.checker.checkBytes(content));
    },
  );
  const reported = tracked.map(({ path }) => path).filter((path) => !isDeleted(path));
  return { files, reported, parents: [] };
}
