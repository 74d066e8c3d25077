// Files, folders and standard input that are named outright. There is no base.

import { failed } from "../../check/result.js";
import type { Snapshot } from "../../check/snapshot.js";
import { readStandardInput } from "../../source/disk.js";
import type { Context } from "../request.js";
import { FileQueue } from "../threads/file-queue.js";
import { findFiles } from "./find-files.js";
import { rebasePath } from "./scope.js";

const STANDARD_INPUT = "<stdin>";

export async function checkNamedPaths(context: Context): Promise<Snapshot> {
  const { root, config, request } = context;
  const { folder, paths } = request;
  const named = paths.filter((path) => path !== "-");
  const queue = new FileQueue(context);
  const found = await findFiles(folder, root, config, named, (path) => queue.add(path));
  const files = await queue.finish();
  const others = new Map([...found.unreadable].map(([path, error]) => [path, failed(error)]));
  if (paths.includes("-")) {
    const checked = await readStandardInput().then((b) => context.checker.check(b), failed);
    others.set(rebasePath(folder, root, STANDARD_INPUT), checked);
  }
  for (const entry of others) files.set(...entry);
  return { files, reported: found.files.concat([...others.keys()]), parents: [] };
}
