import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { findRoot } from "../tree/disk.js";
import { openRepository } from "../tree/git/repository.js";
import { changedRevisions } from "./changes.js";
import { openHookInput } from "./hook-input.js";
import type { PatchInputs } from "./inputs.js";
import { namedRevision } from "./named-paths.js";
import type { GitTarget, OpenTarget, TargetRequest } from "./target.js";
import { trackedRevision } from "./tracked-files.js";

export async function openTarget(request: TargetRequest): Promise<OpenTarget> {
  const { folder, target } = request;
  const inputs = await inputsOf(request);
  if (inputs.patches.size > 0) return (await import("./patches.js")).openPatches(request, inputs);
  if (target.kind === "paths") {
    return {
      root: findRoot(folder) ?? folder,
      hasBase: false,
      revisions: async (context) => [await namedRevision(context, inputs.piped)],
    };
  }
  const askGit = (): Promise<OpenTarget> => openInGit(request, target);
  const isCommit = target.kind === "staged" && target.base === undefined;
  return (isCommit && openHookInput(folder, askGit)) || askGit();
}

async function openInGit(
  { folder, paths }: TargetRequest,
  target: GitTarget | { kind: "all" },
): Promise<OpenTarget> {
  if (paths.includes("-")) {
    throw new UserError("standard input cannot be compared in git; name a file");
  }
  const repository = await openRepository(folder);
  if (!repository.hasWorkTree && !("head" in target)) {
    throw new UserError("there is no work tree here; name two commits with --base and --head");
  }
  const { root } = repository;
  return target.kind === "all"
    ? { root, hasBase: false, revisions: async (context) => [await trackedRevision(context)] }
    : {
        root,
        hasBase: true,
        revisions: (context) => changedRevisions(context, repository, target),
      };
}

/** A C file is never a patch, and a hook's paths only narrow what it checks. */
async function inputsOf(request: TargetRequest): Promise<PatchInputs> {
  const { folder, paths, pathsMayBeGone, stdinFilename = "" } = request;
  const mayBePatch = (path: string): boolean => !isCFile(path === "-" ? stdinFilename : path);
  const unsure = pathsMayBeGone ? [] : paths.filter(mayBePatch);
  if (unsure.length === 0) return { patches: new Map(), maildirs: new Set(), piped: new Map() };
  return (await import("./inputs.js")).readInputs(folder, unsure);
}
