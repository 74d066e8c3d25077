// Files, folders and standard input that are named outright. There is no base.

import { rebasePath } from "../base/paths.js";
import { failed } from "../engine/result.js";
import type { Snapshot } from "../engine/snapshot.js";
import { FileQueue } from "../engine/threads/file-queue.js";
import { leavesOut } from "../run/config/config.js";
import type { Context } from "../run/request.js";
import { readStandardInput } from "../tree/disk.js";
import { findFiles } from "./find-files.js";
import { ALL_EXCLUDED } from "./scope.js";

const STANDARD_INPUT = "<stdin>";

export async function checkNamedPaths(context: Context): Promise<Snapshot> {
  const { root, config, request } = context;
  const { folder, paths } = request;
  const named = paths.filter((path) => path !== "-");
  const queue = new FileQueue(context);
  const found = await findFiles(folder, root, config, named, (path) => queue.add(path));
  const files = await queue.finish();
  const others = new Map([...found.unreadable].map(([path, error]) => [path, failed(error)]));
  let { hasLeftOut } = found;
  if (paths.includes("-")) {
    const { stdinFilename } = request;
    const path = rebasePath(folder, root, stdinFilename ?? STANDARD_INPUT);
    const checked = await readStandardInput().then((b) => context.checker.check(b), failed);
    if (stdinFilename !== undefined && leavesOut(config, path)) hasLeftOut = true;
    else others.set(path, checked);
  }
  if (hasLeftOut && found.files.length + others.size === 0) context.notices.push(ALL_EXCLUDED);
  for (const entry of others) files.set(...entry);
  return { files, reported: found.files.concat([...others.keys()]), parents: [] };
}
