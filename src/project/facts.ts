// A rule over many files needs something from each of them, such as the directives of a document.
// That is a "fact". It depends on nothing but the file's content, so it is worked out once for each
// content.

import { getOrInsert } from "../base/collections.js";
import { textOf } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import type { MacroTable } from "../c/macro-table.js";
import type { Store } from "../tree/store.js";
import { type ContentId, contentId, isOnDisk, type Version } from "../tree/version.js";

/** A pure function of a file's content, with a hint on how long to keep its results. */
export type Fact<T> = (TextFact<T> | ByteScan<T>) & {
  /** Whether its results are small enough to keep for the whole run. */
  isSmall?: true;
  /** Set for a small fact that is plain JSON. It is then kept on disk under this name. */
  cacheName?: string;
};

interface TextFact<T> {
  of: (text: string, macros: MacroTable) => T;
}

/**
 * A fact that is needed of every file in a tree. Worker threads compute it, so its result must be
 * plain data.
 */
export interface ByteScan<T> {
  /** A worker thread finds the scan by this name, among those that the rules list. */
  name: string;
  ofBytes: (bytes: Buffer) => T;
}

/** Runs a scan on worker threads. It returns a value or an `Error` for each path. */
export type ScanOnDisk = (
  scan: ByteScan<unknown>,
  root: string,
  paths: string[],
) => Promise<Map<string, unknown>>;

export const TEXT: Fact<string> = { of: (text) => text };

/** A cache file that is too large to read whole. `read` returns fewer bytes if it fails. */
export interface CacheFile {
  size: number;
  read: (offset: number, length: number) => Buffer;
}

/** A folder of such files. None of its functions throws, as a run can do without a cache. */
export interface CacheFolder {
  open: (name: string) => CacheFile | undefined;
  write: (name: string, pieces: Iterable<Buffer>) => void;
  remove: (name: string) => void;
}

/** Keeps facts from one run to the next, by blob id. */
export interface FactCache {
  /** The cache is consulted only for a request of at least so many files. */
  minFiles: number;
  load: (name: string) => [blob: string, value: unknown][];
  save: (name: string, facts: [blob: string, value: unknown][]) => void;
}

/**
 * Once the large facts hold on to this much text they are dropped, so that a long series fits in
 * memory.
 */
const MAX_HELD_LENGTH = 32 * 1024 * 1024;

export class FactStore {
  private readonly known = new Map<Fact<unknown>, Map<ContentId, unknown>>();
  private heldLength = 0;

  constructor(
    private readonly macros: MacroTable,
    private readonly scanOnDisk: ScanOnDisk,
    private readonly cache?: FactCache,
  ) {}

  /** Returns the fact for each version, or the reason why the file could not be read. */
  async get<T>(fact: Fact<T>, store: Store, versions: Version[]): Promise<(T | UserError)[]> {
    const known = getOrInsert(this.known, fact, () => new Map()) as Map<ContentId, T | UserError>;
    const { cacheName = "" } = fact;
    const cache =
      cacheName && versions.length >= (this.cache?.minFiles ?? 0) ? this.cache : undefined;
    if (known.size === 0)
      for (const [id, value] of cache?.load(cacheName) ?? []) known.set(id, value as T);

    const unread = versions.filter((version) => !known.has(contentId(version)));
    const onRead = (bytes: number): void => {
      if (!fact.isSmall && !cacheName) this.heldLength += bytes;
    };
    (await this.compute(fact, store, unread, onRead)).forEach((value, at) =>
      known.set(contentId(unread[at]!), value),
    );
    const values = versions.map((version) => known.get(contentId(version))!);
    const isSound = ({ blob }: Version): boolean =>
      blob !== null && !(known.get(blob) instanceof UserError);
    if (cache && unread.some(isSound)) {
      cache.save(
        cacheName,
        versions.filter(isSound).map(({ blob }) => [blob!, known.get(blob!)]),
      );
    }
    return values;
  }

  /** The same, for a caller that keeps the results itself. `onRead` hears the size of each file. */
  async compute<T>(
    fact: Fact<T>,
    store: Store,
    versions: Version[],
    onRead?: (bytes: number) => void,
  ): Promise<(T | UserError)[]> {
    const values = new Map<ContentId, T | UserError>();
    if ("ofBytes" in fact) {
      const paths = versions.filter(isOnDisk).map(({ path }) => path);
      for (const [path, value] of await this.scanOnDisk(fact, store.root, paths)) {
        const outcome = value instanceof Error ? new UserError(value.message) : (value as T);
        values.set(contentId({ path, blob: null }), outcome);
      }
    }
    const rest = versions.filter((version) => !values.has(contentId(version)));
    await store.read(rest, (version, content) => {
      try {
        if (content instanceof UserError) throw content;
        onRead?.(content.length);
        const value = "of" in fact ? fact.of(textOf(content), this.macros) : fact.ofBytes(content);
        values.set(contentId(version), value);
      } catch (error) {
        values.set(contentId(version), new UserError(reasonOf(error)));
      }
    });
    return versions.map((version) => values.get(contentId(version))!);
  }

  /** Drops the large facts if they have grown too many. Call it only between two revisions. */
  trim(): void {
    if (this.heldLength < MAX_HELD_LENGTH) return;
    for (const fact of this.known.keys())
      if (!fact.isSmall && !fact.cacheName) this.known.delete(fact);
    this.heldLength = 0;
  }
}
