import { UserError } from "../../base/errors.js";
import { findRoot } from "../../source/disk.js";
import { openRepository } from "../../source/repository.js";
import type { Request } from "../request.js";
import { gitHistory } from "./git-history.js";
import { checkHistory } from "./history.js";
import { checkNamedPaths } from "./named-paths.js";
import type { Source } from "./source.js";
import { checkTrackedFiles } from "./tracked-files.js";

export async function openTarget({ folder, target, paths }: Request): Promise<Source> {
  if (target.kind === "paths") {
    return {
      root: findRoot(folder) ?? folder,
      hasBase: false,
      check: async (context, take) => take(await checkNamedPaths(context)),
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
