import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { findRoot } from "../tree/disk.js";
import { openRepository } from "../tree/git/repository.js";
import { openChanges } from "./changes.js";
import { openHookInput } from "./hook-input.js";
import type { Inputs } from "./inputs.js";
import { namedRevision } from "./named-paths.js";
import type { GitTarget, OpenTarget, TargetRequest } from "./target.js";
import { openTrackedFiles } from "./tracked-files.js";

export async function openTarget(request: TargetRequest): Promise<OpenTarget> {
  const { folder, target } = request;
  const inputs = await inputsOf(request);
  if (inputs.patches.size > 0) return (await import("./patches.js")).openPatches(request, inputs);
  if (target.kind === "paths") {
    const root = findRoot(folder) ?? folder;
    return {
      root,
      hasBase: false,
      revisions: async (...given) => [await namedRevision(request, root, inputs.piped, ...given)],
    };
  }
  const askGit = (): Promise<OpenTarget> => openInGit(request, target);
  const isCommit = target.kind === "staged" && target.base === undefined;
  return (isCommit && openHookInput(request, askGit)) || askGit();
}

async function openInGit(
  request: TargetRequest,
  target: GitTarget | { kind: "all" },
): Promise<OpenTarget> {
  const { folder, paths } = request;
  if (paths.includes("-")) {
    throw new UserError("standard input cannot be compared in git; name a file");
  }
  const repository = await openRepository(folder);
  if (!repository.hasWorkTree && !("head" in target)) {
    throw new UserError("there is no work tree here; name two commits with --base and --head");
  }
  return target.kind === "all"
    ? openTrackedFiles(request, repository)
    : openChanges(request, repository, target);
}

/** A C file is never a patch, and a hook's paths only narrow what it checks. */
async function inputsOf(request: TargetRequest): Promise<Inputs> {
  const { folder, paths, pathsMayBeGone, stdinFilename = "" } = request;
  const mayBePatch = (path: string): boolean => !isCFile(path === "-" ? stdinFilename : path);
  const unsure = pathsMayBeGone ? [] : paths.filter(mayBePatch);
  if (unsure.length === 0) return { patches: new Map(), maildirs: new Set(), piped: new Map() };
  return (await import("./inputs.js")).readInputs(folder, unsure);
}
