// Gets each file of a revision to the linter. Files on disk go to worker threads, and the others
// are read from git or from memory. In a series and under `--fix` it remembers the latest results
// for each path, as the same content then comes up again.

import { getOrInsert } from "../../base/collections.js";
import type { Store } from "../../tree/store.js";
import { type ContentId, contentId, isOnDisk, type Version } from "../../tree/version.js";
import { EMPTY_RESULT, type FileResult } from "../result.js";
import type { Revision } from "../revision.js";
import type { Settings } from "../settings.js";
import { FileQueue } from "../threads/file-queue.js";
import { Linter } from "./linter.js";

/** A check of a revision's files that has been started. Worker threads may be busy with it. */
export interface PendingFiles {
  paths: string[];
  /** Returns the results by path. A file with nothing to report may be missing. */
  finish: () => Promise<Map<string, FileResult>>;
  /** Checks old versions of files in the same way, and returns the results in the same order. */
  checkOld: (versions: Version[]) => Promise<FileResult[]>;
}

/** A path needs the results for its old, its new and its fixed content. */
const RESULTS_PER_PATH = 3;

export class FileRunner {
  readonly linter: Linter;
  /** By path, with the one that was used last at the end. */
  private readonly recent = new Map<string, Map<ContentId, FileResult>>();

  constructor(private readonly settings: Settings) {
    this.linter = new Linter(settings.lint);
  }

  /**
   * Files are added one by one, so that the threads can start while a walk is still finding more.
   */
  start(revision: Revision): PendingFiles & { add: (version: Version) => void } {
    const { store } = revision.tree;
    // In a series, the new version of a file is the old version in the next commit that edits it.
    const remembers = revision.step !== undefined || this.settings.rechecks === true;
    const queue = new FileQueue<FileResult>(
      { lint: this.settings.lint },
      this.settings,
      store.root,
    );
    const notQueued: Version[] = [];
    // A series shows its progress by commit, and not by file.
    const showsProgress = revision.step === undefined;
    const lint = (versions: Version[]): Promise<FileResult[]> =>
      this.lintAll(store, versions, remembers, showsProgress);
    const lintInto = async (files: Map<string, FileResult>, versions: Version[]): Promise<void> =>
      (await lint(versions)).forEach((result, at) => files.set(versions[at]!.path, result));

    const pending = {
      paths: [] as string[],
      checkOld: lint,
      add: (version: Version): void => {
        pending.paths.push(version.path);
        if (isOnDisk(version) && !(remembers && this.recall(version))) queue.add(version.path);
        else notQueued.push(version);
      },
      finish: async (): Promise<Map<string, FileResult>> => {
        const files = await queue.finish();
        for (const path of remembers ? queue.paths : [])
          this.remember({ path, blob: null }, files.get(path) ?? EMPTY_RESULT);
        await lintInto(files, notQueued);
        if (!revision.retryUnreadable) return files;

        // git may know that a file was deleted on purpose, or may store it in an encoding that we
        // can read.
        const unreadable = [...files].flatMap(([path, { failure, isBinary = false }]) =>
          failure === undefined ? [] : { path, isBinary },
        );
        const retried = await revision.retryUnreadable(unreadable);
        pending.paths = pending.paths.filter((path) => retried.get(path) !== "absent");
        await lintInto(
          files,
          [...retried.values()].filter((each) => each !== "absent"),
        );
        return files;
      },
    };
    return pending;
  }

  private async lintAll(
    store: Store,
    versions: Version[],
    remembers: boolean,
    showsProgress: boolean,
  ): Promise<FileResult[]> {
    const results = new Map(versions.map((version) => [version, this.recall(version)]));
    const unread = versions.filter((version) => !results.get(version));
    let done = 0;
    await store.read(unread, (version, content) => {
      const result = this.linter.lintBytes(content);
      results.set(version, result);
      if (remembers) this.remember(version, result);
      if (showsProgress) this.settings.onProgress?.(++done, unread.length);
    });
    return versions.map((version) => results.get(version)!);
  }

  private recall(version: Version): FileResult | undefined {
    const result = this.recent.get(version.path)?.get(contentId(version));
    if (result) this.remember(version, result);
    return result;
  }

  private remember(version: Version, result: FileResult): void {
    const results = getOrInsert(this.recent, version.path, () => new Map());
    // A `Map` keeps the order of insertion, so its first key is the one that was used longest ago.
    results.delete(contentId(version));
    results.set(contentId(version), result);
    if (results.size > RESULTS_PER_PATH) results.delete(results.keys().next().value!);
  }
}
