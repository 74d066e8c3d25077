import { rebasePath } from "../base/paths.js";
import type { Snapshot } from "../engine/snapshot.js";
import { leavesOut } from "../run/config/config.js";
import type { Context } from "../run/request.js";
import { checkNamedPaths } from "./named-paths.js";

export function withPaths(context: Context, paths: string[]): Context {
  return { ...context, request: { ...context.request, paths } };
}

/** Checks named paths, some of which are pipes that were emptied in looking for a patch. */
export async function checkWithPiped(
  context: Context,
  piped: Map<string, Buffer>,
): Promise<Snapshot> {
  if (piped.size === 0) return checkNamedPaths(context);
  const { root, request, checker } = context;
  const unread = request.paths.filter((path) => !piped.has(path));
  const snapshot = await checkNamedPaths(withPaths(context, unread));
  for (const [given, bytes] of piped) {
    const path = rebasePath(request.folder, root, given);
    if (leavesOut(context.config, path)) continue;
    snapshot.files.set(path, checker.check(bytes));
    snapshot.reported.push(path);
  }
  return snapshot;
}
