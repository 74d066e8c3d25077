// Files, folders and standard input that are named outright. There is no base.

import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { reasonOf, UserError } from "../base/errors.js";
import { leavesTree, rebasePath } from "../base/paths.js";
import type { Revision } from "../engine/revision.js";
import { Scope } from "../engine/scope.js";
import { isLeftOut } from "../project/project.js";
import { findRoot, readStandardInput, realPath, statusOf } from "../tree/disk.js";
import { Store } from "../tree/store.js";
import { overlayOf } from "../tree/tree.js";
import { folderTree } from "../tree/trees.js";
import type { Version } from "../tree/version.js";
import { findFiles } from "./find-files.js";
import { ALL_EXCLUDED } from "./narrowing.js";
import type { TargetContext } from "./target.js";

export const STANDARD_INPUT = "<stdin>";

/**
 * `piped` holds what came from the pipes among the paths, which were emptied in looking for a
 * patch.
 */
export async function namedRevision(
  context: TargetContext,
  piped: Map<string, Buffer>,
): Promise<Revision> {
  const { folder, root, settings, tell } = context;
  const inside = (path: string): string =>
    path === "-" || piped.has(path) ? path : throughNoLink(path, root);
  const paths = context.paths.map(inside);
  const stdinFilename = context.stdinFilename && inside(context.stdinFilename);
  const fromRoot = (given: string): string =>
    rebasePath(folder, root, given === "-" ? (stdinFilename ?? STANDARD_INPUT) : given);
  const held: Version[] = [...piped].map(([given, content]) => ({
    path: fromRoot(given),
    blob: null,
    content,
  }));
  if (paths.includes("-")) {
    const content = await readStandardInput().catch((error) => new UserError(reasonOf(error)));
    held.push({ path: fromRoot("-"), blob: null, content });
  }
  const overlay = overlayOf(held);
  const onDisk = paths.filter((path) => path !== "-" && !piped.has(path));
  const named = paths.map(fromRoot);
  const scope = new Scope(settings, named);

  // Patches are made for this project wherever they lie, so a folder of them has its manual read.
  let namesPatches = false;
  function* projects(): Generator<string> {
    yield* projectsOf(root, namesPatches ? [...named, ""] : named);
  }

  const walk = async (onFile: (version: Version) => void): Promise<void> => {
    const found = await findFiles(folder, root, settings, onDisk, (path) => {
      if (held.length === 0 || !overlay.has(path)) onFile({ path, blob: null });
    });
    const isNameless = (path: string): boolean =>
      stdinFilename === undefined && path === fromRoot("-");
    const kept = held.filter(({ path }) => isNameless(path) || !isLeftOut(settings, path));
    const unreadable = [...found.unreadable].map(([path, error]) => ({
      path,
      blob: null,
      content: new UserError(reasonOf(error)),
    }));
    [...unreadable, ...kept].forEach(onFile);
    const isIdle = found.files.size + unreadable.length + kept.length === 0;
    const hasDocument = named.some((path) => scope.isDocument(path) && scope.counts(path));
    if (isIdle && !hasDocument && (found.hasLeftOut || held.length > 0)) tell(ALL_EXCLUDED);
    for (const path of found.barren) {
      const pattern = (await import("./inputs.js")).patternOfPatches(resolve(root, path));
      const given = rebasePath(root, folder, path) || ".";
      const message = `'${given}' holds no C file; to check its patches, name them: ${given}/${pattern}`;
      if (pattern) tell({ message });
      namesPatches ||= pattern !== undefined;
    }
  };
  const tree = folderTree(Store.at(context), projects());
  return { tree: tree.overlaidBy(overlay), parents: [], walk, named };
}

/** An editor may give a file of this project by an absolute path that leads through a link. */
function throughNoLink(path: string, root: string): string {
  const folder = dirname(path);
  if (!isAbsolute(path) || !leavesTree(rebasePath(root, root, path)) || !statusOf(folder))
    return path;
  const real = join(realPath(folder), basename(path));
  return leavesTree(rebasePath(root, root, real)) ? path : real;
}

/** A directive may stand anywhere in the project of a named path, and so all of that is listed. */
function* projectsOf(root: string, named: string[]): Generator<string> {
  const projectOf = (path: string): string => {
    const absolute = resolve(root, path);
    const folder = statusOf(absolute)?.isDirectory() ? absolute : dirname(absolute);
    return findRoot(folder) ?? (leavesTree(rebasePath(root, root, folder)) ? folder : root);
  };
  yield* new Set(named.map(projectOf));
}
