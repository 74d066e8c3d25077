// Patches that are named outright, and the C files that are named beside them.

import { UserError } from "../base/errors.js";
import { rebasePath } from "../base/paths.js";
import { failed } from "../engine/result.js";
import type { Snapshot } from "../engine/snapshot.js";
import { type Message, messagesOf } from "../patch/series.js";
import type { Inputs } from "../patch/versions/inputs.js";
import type { Request } from "../run/request.js";
import { findRoot } from "../tree/disk.js";
import { openRepository, type Repository } from "../tree/git/repository.js";
import { checkHistory } from "./history.js";
import { patchHistory } from "./patch-history.js";
import { checkWithPiped, withPaths } from "./piped.js";
import type { Source } from "./source.js";

export async function openPatches(request: Request, { patches, piped }: Inputs): Promise<Source> {
  const { folder } = request;
  const others = request.paths.filter((path) => !patches.has(path));
  const base = baseOf(request, others);
  const repository = await repositoryAt(folder, base);
  const root = repository?.root ?? findRoot(folder) ?? folder;

  const read: Message[][] = [];
  const unreadable: Snapshot = { files: new Map(), reported: [], parents: [] };
  for (const [path, text] of patches) {
    const file = path === "-" ? (request.stdinFilename ?? "<stdin>") : path;
    try {
      read.push(await messagesOf(file, text));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unreadable.reported.push(rebasePath(folder, root, file));
      unreadable.files.set(unreadable.reported.at(-1)!, failed(error));
    }
  }
  const history = await patchHistory(read.flat(), { folder, root, repository, base });
  return {
    root,
    hasBase: true,
    history,
    async check(context, take) {
      await checkHistory(withPaths(context, []), history, take);
      take(unreadable);
      if (others.length > 0) take(await checkWithPiped(withPaths(context, others), piped));
    },
  };
}

/** Refuses the flags that make no sense with a patch. */
function baseOf({ target, fix }: Request, others: string[]): string | undefined {
  if (fix) {
    throw new UserError("a patch cannot be fixed; apply it, and run 'kdoc-lint --fix --base REV'");
  }
  if (target.kind === "paths") return undefined;
  if (target.kind !== "work-tree") {
    throw new UserError("a patch says itself what changed; of the git modes it takes only --base");
  }
  if (others.length === 0) return target.base;
  throw new UserError(`with --base and a patch, '${others[0]}' needs a run of its own`);
}

/** Without `--base`, the files on disk may be enough, whatever keeps git from helping. */
async function repositoryAt(folder: string, base: string | undefined): Promise<Repository | null> {
  try {
    return await openRepository(folder);
  } catch (error) {
    if (error instanceof UserError && (base === undefined || !findRoot(folder))) return null;
    throw error;
  }
}
