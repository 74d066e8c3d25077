// Runs the rules about single files on versions of them, wherever they are kept.

import type { Store } from "../../tree/store.js";
import {
  type Change,
  type ContentId,
  contentId,
  isOnDisk,
  type Version,
} from "../../tree/version.js";
import { type FileResult, EMPTY_RESULT } from "../result.js";
import type { Revision } from "../revision.js";
import type { Settings } from "../settings.js";
import { FileQueue } from "../threads/file-queue.js";

/** A check of one revision's source files, which is under way. */
export interface ChangeCheck {
  paths: string[];
  /** By path. It may lack a file that has nothing to tell. */
  finish: () => Promise<Map<string, FileResult>>;
  /** The old side of each change. */
  checkOld: (changes: Change[]) => Promise<FileResult[]>;
}

export class FileChecks {
  /** A step's old version is an earlier step's new one, and a round of fixes leaves most files alone. */
  private readonly recent = new Map<string, [ContentId, FileResult][]>();

  constructor(private readonly settings: Settings) {}

  /** Takes files one by one, so that other threads can start while this one is still finding more. */
  start({
    tree,
    origin,
    storedForms,
  }: Revision): ChangeCheck & { add: (version: Version) => void } {
    const { store } = tree;
    const remembers = origin !== undefined || this.settings.rechecks === true;
    const queue = new FileQueue<FileResult>(
      { check: this.settings.checker.settings },
      this.settings,
      store.root,
    );
    const paths: string[] = [];
    const others: Version[] = [];
    const check = (versions: Version[]): Promise<FileResult[]> =>
      this.check(store, versions, remembers, !origin);
    return {
      paths,
      add: (version) => {
        paths.push(version.path);
        if (isOnDisk(version) && !(remembers && this.recall(version))) queue.add(version.path);
        else others.push(version);
      },
      finish: async () => {
        const files = await queue.finish();
        for (const path of remembers ? queue.paths : [])
          this.remember({ path, blob: null }, files.get(path) ?? EMPTY_RESULT);
        const put = async (versions: Version[]): Promise<void> =>
          (await check(versions)).forEach((checked, at) => files.set(versions[at]!.path, checked));
        await put(others);
        if (storedForms)
          await put(
            await storedForms([...files.keys()].filter((path) => files.get(path)!.isBinary)),
          );
        return files;
      },
      async checkOld(changes) {
        const olds = (await check(changes.flatMap(({ before }) => before ?? []))).reverse();
        return changes.map(({ before }) => (before ? olds.pop()! : EMPTY_RESULT));
      },
    };
  }

  private async check(
    store: Store,
    versions: Version[],
    remembers: boolean,
    tellsProgress: boolean,
  ): Promise<FileResult[]> {
    const { checker, onProgress } = this.settings;
    const results = new Map(versions.map((version) => [version, this.recall(version)]));
    const unread = versions.filter((version) => !results.get(version));
    let done = 0;
    await store.read(unread, (version, content) => {
      results.set(version, checker.check(content));
      if (remembers) this.remember(version, results.get(version)!);
      if (tellsProgress) onProgress?.(++done, unread.length);
    });
    return versions.map((version) => results.get(version)!);
  }

  private recall(version: Version): FileResult | undefined {
    return this.recent.get(version.path)?.find(([id]) => id === contentId(version))?.[1];
  }

  /** Three of a path are kept: the old one, the new one and the fixed one. */
  private remember(version: Version, checked: FileResult): void {
    const earlier = this.recent.get(version.path)?.slice(-2) ?? [];
    this.recent.set(version.path, [...earlier, [contentId(version), checked]]);
  }
}
