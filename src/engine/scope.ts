import { isCFile } from "../base/file-names.js";
import { foldersAbove } from "../base/paths.js";
import { isLeftOut } from "../project/project.js";
import { type Change, isRealChange, type Version } from "../tree/version.js";
import type { Settings } from "./settings.js";

/** Which files a run is about. */
export class Scope {
  private readonly named: Set<string>;
  private readonly readers: ((path: string) => boolean)[];

  constructor(
    private readonly settings: Settings,
    named: readonly string[],
  ) {
    this.named = new Set(named);
    this.readers = [
      ...new Set(settings.projectRules.flatMap(({ project }) => project!.reads ?? [])),
    ];
  }

  /** Whether a path lies under those that the run was given, if it was given any. */
  readonly isNamed = (path: string): boolean => {
    const { named } = this;
    if (named.size === 0 || named.has("") || named.has(path)) return true;
    return foldersAbove(path).some((folder) => named.has(folder));
  };

  /** Whether a project rule reads a file, and not as C. */
  isDocument(path: string): boolean {
    return this.readers.some((reads) => reads(path));
  }

  /** Whether a file is C, or named outright, and is not left out. */
  isSource({ path, isLink }: Version): boolean {
    const isC = isCFile(path) || (this.named.has(path) && !this.isDocument(path));
    return isC && !isLink && !isLeftOut(this.settings, path);
  }

  /** Whether a change to a file can bring a finding. */
  counts(path: string): boolean {
    return isCFile(path) ? !isLeftOut(this.settings, path) : !this.settings.isExcluded(path);
  }

  /** Paths do not narrow them: an entry may have come from any changed file. */
  sourceChanges(changes: Change[]): Change[] {
    return changes.filter(isRealChange).flatMap(({ before, after }) => {
      if (after && this.isSource(after)) return { before: before?.isLink ? null : before, after };
      return before && this.isSource(before) ? { before, after: null } : [];
    });
  }
}
