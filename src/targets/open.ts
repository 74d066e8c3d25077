import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import type { Inputs } from "../patch/versions/inputs.js";
import type { Request } from "../run/request.js";
import { findRoot } from "../tree/disk.js";
import { openRepository } from "../tree/git/repository.js";
import { gitHistory } from "./git-history.js";
import { checkHistory } from "./history.js";
import { checkWithPiped } from "./piped.js";
import type { Source } from "./source.js";
import { checkTrackedFiles } from "./tracked-files.js";

export async function openTarget(request: Request): Promise<Source> {
  const { folder, target, paths } = request;
  const inputs = await inputsOf(request);
  if (inputs.patches.size > 0) return (await import("./patches.js")).openPatches(request, inputs);
  if (target.kind === "paths") {
    return {
      root: findRoot(folder) ?? folder,
      hasBase: false,
      check: async (context, take) => take(await checkWithPiped(context, inputs.piped)),
    };
  }
  if (paths.includes("-")) {
    throw new UserError("standard input cannot be compared in git; name a file");
  }
  const repository = await openRepository(folder);
  if (!repository.hasWorkTree && !("head" in target)) {
    throw new UserError("there is no work tree here; name two commits with --base and --head");
  }
  const { root } = repository;
  if (target.kind === "all") {
    return {
      root,
      hasBase: false,
      check: async (context, take) => take(await checkTrackedFiles(context, repository)),
    };
  }
  const history = await gitHistory(repository, target);
  return {
    root,
    hasBase: true,
    history,
    check: (context, take) => checkHistory(context, history, take),
  };
}

/** A C file is never a patch, and a hook's paths only narrow what it checks. */
async function inputsOf(request: Request): Promise<Inputs> {
  const { folder, paths, pathsMayBeGone, stdinFilename = "" } = request;
  const mayBePatch = (path: string): boolean => !isCFile(path === "-" ? stdinFilename : path);
  const unsure = pathsMayBeGone ? [] : paths.filter(mayBePatch);
  if (unsure.length === 0) return { patches: new Map(), piped: new Map() };
  return (await import("../patch/versions/inputs.js")).readInputs(folder, unsure);
}
