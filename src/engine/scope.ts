import { isCFile } from "../base/file-names.js";
import { foldersAbove } from "../base/paths.js";
import { isLeftOut, type PathTest } from "../project/project.js";
import { type Change, isRealChange, type Version } from "../tree/version.js";
import type { Settings } from "./settings.js";

/**
 * Says which files a run is about, going by the configuration and by the paths that the user named.
 */
export class Scope {
  private readonly named: Set<string>;
  private readonly documentTests: PathTest[];

  constructor(
    private readonly settings: Settings,
    named: readonly string[],
  ) {
    this.named = new Set(named);
    this.documentTests = [
      ...new Set(settings.projectRules.flatMap(({ project }) => project!.reads ?? [])),
    ];
  }

  /**
   * Whether a path is one that the user named, or lies under one. If none was named, every path is.
   */
  readonly isNamed = (path: string): boolean => {
    const { named } = this;
    if (named.size === 0 || named.has("") || named.has(path)) return true;
    return foldersAbove(path).some((folder) => named.has(folder));
  };

  /**
   * Whether some rule that is on reads a file as something other than C, as `--docs` reads `.rst`.
   */
  isDocument(path: string): boolean {
    return this.documentTests.some((reads) => reads(path));
  }

  /** Whether a file is checked as C. A file that the user named is, whatever its ending. */
  isSource({ path, isLink }: Version): boolean {
    const isC = isCFile(path) || (this.named.has(path) && !this.isDocument(path));
    return isC && !isLink && !isLeftOut(this.settings, path);
  }

  /**
   * Whether a change to a file of any kind can cause a finding. `include` narrows only the C files.
   */
  counts(path: string): boolean {
    return isCFile(path) ? !isLeftOut(this.settings, path) : !this.settings.isExcluded(path);
  }

  /**
   * Picks the changes to C files. Named paths do not narrow them, as an entry may move from any
   * file.
   */
  sourceChanges(changes: Change[]): Change[] {
    return changes.filter(isRealChange).flatMap(({ before, after }) => {
      if (after && this.isSource(after)) return { before: before?.isLink ? null : before, after };
      return before && this.isSource(before) ? { before, after: null } : [];
    });
  }

  /**
   * Picks the changes to the files whose findings are reported. It takes the source changes against
   * each parent, because a file that a merge takes whole from one parent can have nothing new.
   */
  reportedChanges([first = [], ...others]: Change[][]): Change[] {
    const pathSets = others.map((changes) => new Set(changes.map(({ after }) => after?.path)));
    return first.filter(
      ({ after }) =>
        after && this.isNamed(after.path) && pathSets.every((set) => set.has(after.path)),
    );
  }
}
