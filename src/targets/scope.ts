import { resolve } from "node:path";
import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { rebasePath } from "../base/paths.js";
import { leavesOut } from "../run/config/config.js";
import type { Context } from "../run/request.js";
import { isGone } from "../tree/disk.js";

export const ALL_EXCLUDED = {
  message:
    "nothing was checked, as the configuration or --exclude leaves out every file that was named",
};

/** Which of a repository's files a run is about, when paths narrow a git mode. */
export class Scope {
  private readonly named: Map<string, string>;
  private readonly matched = new Set<string>();

  constructor(private readonly context: Context) {
    const { folder, paths } = context.request;
    this.named = new Map(paths.map((path) => [rebasePath(folder, context.root, path), path]));
    for (const [path, given] of this.named) {
      if (path === ".." || path.startsWith("../")) {
        throw new UserError(`'${given}' is outside the repository; check it in a run of its own`);
      }
    }
  }

  /** Whether a file is C, or named outright, and is not excluded. */
  isSource(path: string): boolean {
    return (isCFile(path) || this.named.has(path)) && !leavesOut(this.context.config, path);
  }

  isWithinPaths(path: string): boolean {
    if (this.named.size === 0) return true;
    let isWithin = false;
    for (let end = path.length; ; end = Math.max(path.lastIndexOf("/", end - 1), 0)) {
      const ancestor = path.slice(0, end);
      if (this.named.has(ancestor)) {
        this.matched.add(ancestor);
        isWithin = true;
      }
      if (end === 0) return isWithin;
    }
  }

  /**
   * A misspelt path must not pass as one in which nothing changed, nor an excluded one in silence. Call it after
   * `isWithinPaths`.
   */
  refuseUnknownPaths(): void {
    const { config, request, notices } = this.context;
    if (request.pathsMayBeGone) return;
    const isLeftOut = (path: string): boolean =>
      isCFile(path) ? leavesOut(config, path) : config.isExcluded(path);
    const isIdle = this.named.size > 0 && [...this.named.keys()].every(isLeftOut);
    if (isIdle && !notices.includes(ALL_EXCLUDED)) notices.push(ALL_EXCLUDED);
    for (const [path, given] of this.named) {
      if (this.matched.has(path) || !isGone(resolve(this.context.root, path))) continue;
      throw new UserError(`'${given}' is no file or folder of the work tree or of the change`);
    }
  }
}
