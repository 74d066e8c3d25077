// Patches that are named outright, and the C files that are named beside them.

import { UserError } from "../base/errors.js";
import { rebasePath } from "../base/paths.js";
import type { Remark } from "../engine/result.js";
import { revisionsOf } from "../patch/revisions.js";
import { type Message, messagesOf } from "../patch/series.js";
import { findRoot } from "../tree/disk.js";
import { openRepository, type Repository } from "../tree/git/repository.js";
import type { Inputs } from "./inputs.js";
import { namedRevision, STANDARD_INPUT } from "./named-paths.js";
import type { OpenTarget, TargetRequest } from "./target.js";

export async function openPatches(
  request: TargetRequest,
  { patches, piped }: Inputs,
): Promise<OpenTarget> {
  const { folder } = request;
  const others = request.paths.filter((path) => !patches.has(path));
  const base = baseOf(request, others);
  const repository = await repositoryAt(folder, base);
  const root = repository?.root ?? findRoot(folder) ?? folder;

  const read: Message[][] = [];
  const errors: Remark[] = [];
  for (const [path, text] of patches) {
    const file = path === "-" ? (request.stdinFilename ?? STANDARD_INPUT) : path;
    try {
      read.push(await messagesOf(file, text));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      errors.push({
        path: rebasePath(folder, root, file),
        message: `not checked: ${error.message}`,
      });
    }
  }
  const revisions = await revisionsOf(read.flat(), { folder, root, repository, base });
  return {
    root,
    hasBase: true,
    errors,
    async revisions(...given) {
      if (others.length > 0)
        revisions.push(await namedRevision({ ...request, paths: others }, root, piped, ...given));
      return revisions;
    },
  };
}

/** Refuses the flags that make no sense with a patch. */
function baseOf({ target, fix }: TargetRequest, others: string[]): string | undefined {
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
