// All that a run does only to make the hook quick. `openTarget` in its place gives the same results.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isCFile } from "../../base/file-names.js";
import { checkHistory } from "../../targets/history.js";
import { openTarget } from "../../targets/open.js";
import type { OnSnapshot, Source } from "../../targets/source.js";
import { type History, inScope } from "../../targets/steps.js";
import { statusOf } from "../../tree/disk.js";
import type { Context, Request } from "../request.js";
import { keepingHeadings } from "./kept-headings.js";
import { pipedHistory } from "./read-ahead.js";
import { checkEditedEntries } from "./unedited-entries.js";

export async function openQuickly(request: Request): Promise<Source> {
  const { folder, target } = request;
  if (target.kind !== "staged") return openTarget(request);
  const piped = target.base === undefined && isAllPipedIn(request) && pipedHistory(folder);
  // git runs a hook in the root.
  if (piped) return { root: folder, hasBase: true, ...shortcutsFor(piped) };
  const source = await openTarget(request);
  return source.history ? { ...source, ...shortcutsFor(source.history) } : source;
}

/** The hook lists only C files, and compares only with HEAD. */
function isAllPipedIn({ folder, paths }: Request): boolean {
  const isListed = (path: string): boolean =>
    isCFile(path) || statusOf(resolve(folder, path))?.isDirectory() === true;
  const has = (name: string): boolean =>
    existsSync(resolve(folder, process.env.GIT_DIR ?? ".git", name));
  return paths.every(isListed) && has("HEAD") && !has("MERGE_HEAD");
}

function shortcutsFor(history: History): Pick<Source, "check" | "speedUpHeadings"> {
  return { check: checkerOf(history), speedUpHeadings: keepingHeadings };
}

function checkerOf(history: History): Source["check"] {
  return async (context: Context, take: OnSnapshot) => {
    const [diff, otherParent] = history.steps[0]!.diffs;
    const mayPassOver =
      context.request.hidesOldCount &&
      !context.checker.checker.looksBeyondEntries &&
      !otherParent &&
      diff!.every(({ after }) => after?.blob !== null);
    if (!mayPassOver) return checkHistory(context, history, take);
    for (const step of inScope(context, history.steps))
      take(await checkEditedEntries(context, history, step));
  };
}
