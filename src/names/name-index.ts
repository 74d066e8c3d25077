// The index of names says which files of a tree have a word: in code, in a comment, or as the name
// in a doc comment's heading. All rules that ask about a name across the whole tree share it.
//
// It works with hashes, so an answer may name a file too many. It never names one too few.

import { getOrInsert, memoize } from "../base/collections.js";
import { isCFile } from "../base/file-names.js";
import type { Project, Session } from "../project/project.js";
import { isVersion, type Listing, type Lookup, overlayOf } from "../tree/tree.js";
import { type ContentId, contentId, type Version } from "../tree/version.js";
import { DamagedCache } from "./block-file.js";
import { KnownFiles } from "./known-files.js";
import type { WordHash } from "./word-hashes.js";

export interface IndexQuery {
  /** At most this many files are returned for each word. */
  limit?: number;
  /** Leaves out the files for which it is false. `size` is the number of words in the file. */
  where?: (path: string, size: number) => boolean;
}

/** The files that an index is about. */
interface IndexedFiles {
  /** Makes sure that the words of all of them are known. */
  scan: () => Promise<void>;
  versionAt: (path: string) => Version | undefined;
  countCFiles: () => number;
}

const knownFilesOf = memoize((_: Session, project: Project) => new KnownFiles(project));

export class NameIndex {
  private readonly known: KnownFiles;
  private scanning: Promise<void> | undefined;

  private constructor(
    project: Project,
    private readonly files: IndexedFiles,
  ) {
    this.known = knownFilesOf(project.session, project);
  }

  /** Returns the index of a whole tree. Its files are read only once a word is looked up. */
  static readonly of = memoize(
    async (project: Project) => new NameIndex(project, await wholeTree(project)),
  );

  /** Returns an index of only some files, which spares reading the rest of the tree. */
  static among(project: Project, versions: Version[]): NameIndex {
    return new NameIndex(project, someFiles(project, versions));
  }

  /**
   * Whether the whole tree can be searched at little cost, as this run or an earlier one has read
   * it.
   */
  static isReady(project: Project): boolean {
    return knownFilesOf(project.session, project).hasWholeTree;
  }

  /** Returns the files that have each word. A word that none has is left out. */
  async filesWith(hashes: WordHash[], query: IndexQuery = {}): Promise<Map<WordHash, Version[]>> {
    if (hashes.length === 0) return new Map();
    try {
      return await this.search(hashes, query);
    } catch (error) {
      if (!(error instanceof DamagedCache)) throw error;
      this.known.dropPacks();
      this.scanning = undefined;
      return this.search(hashes, query);
    }
  }

  countCFiles(): number {
    return this.files.countCFiles();
  }

  /** For each C file whose words could not be read in the searches so far, the reason. */
  unreadFiles(): Map<string, string> {
    const failures = [...this.known.failures()].filter(
      ([path, content]) => isCFile(path) && this.versionWith(path, content),
    );
    return new Map(failures.map(([path, , reason]) => [path, reason]));
  }

  private async search(
    hashes: WordHash[],
    { limit = Infinity, where }: IndexQuery,
  ): Promise<Map<WordHash, Version[]>> {
    await (this.scanning ??= this.files.scan());
    const found = new Map<WordHash, Map<string, Version>>();
    this.known.find(hashes, (hash, path, content, size) => {
      const version = (where?.(path, size) ?? true) ? this.versionWith(path, content) : undefined;
      return !version || getOrInsert(found, hash, () => new Map()).set(path, version).size < limit;
    });
    // The order must not depend on which files came from the cache.
    const inOrder = (files: Map<string, Version>): Version[] =>
      [...files.keys()].sort().map((path) => files.get(path)!);
    return new Map([...found].map(([hash, files]) => [hash, inOrder(files)]));
  }

  /**
   * Returns the file at a path, if it has that content here. Another tree may have had it instead.
   */
  private versionWith(path: string, content: ContentId): Version | undefined {
    const version = this.files.versionAt(path);
    return version && !version.isLink && contentId(version) === content ? version : undefined;
  }
}

function someFiles(project: Project, versions: Version[]): IndexedFiles {
  const byPath = overlayOf(versions);
  return {
    scan: () => knownFilesOf(project.session, project).add(project, [...byPath.values()]),
    versionAt: (path) => byPath.get(path),
    countCFiles: () => [...byPath.keys()].filter(isCFile).length,
  };
}

/** Where git lists the tree, each file that agrees with that list is known by its blob id. */
async function wholeTree(project: Project): Promise<IndexedFiles> {
  const { files, session } = project;
  const tracked = await files.tracked?.();
  if (!tracked) return someFiles(project, files.list("", ""));

  const { list, differing } = tracked;
  const lookups = new Map<string, Lookup>();
  const versionAt = (path: string): Version | undefined => {
    const found = getOrInsert(lookups, path, () => (differing.has(path) ? files : list).find(path));
    return isVersion(found) ? found : undefined;
  };
  const known = knownFilesOf(session, project);
  return {
    async scan() {
      await known.addList(project, list);
      await known.add(
        project,
        [...differing].flatMap((path) => versionAt(path) ?? []),
      );
    },
    versionAt,
    countCFiles() {
      const gained = [...differing]
        .filter(isCFile)
        .map((path) => Number(!!versionAt(path)) - Number(isVersion(list.find(path))));
      return gained.reduce((sum, each) => sum + each, cFilesIn(list));
    },
  };
}

const cFilesIn = memoize(
  (list: Listing) => list.list("", ".c").length + list.list("", ".h").length,
);
