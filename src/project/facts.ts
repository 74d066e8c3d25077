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
  /** Set for a small fact that is plain JSON. The hook then keeps it on disk under this name. */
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

    const isUnread = (version: Version): boolean => !known.has(contentId(version));
    if ("ofBytes" in fact) {
      const paths = versions
        .filter(isOnDisk)
        .filter(isUnread)
        .map(({ path }) => path);
      for (const [path, value] of await this.scanOnDisk(fact, store.root, paths)) {
        const outcome = value instanceof Error ? new UserError(value.message) : (value as T);
        known.set(contentId({ path, blob: null }), outcome);
      }
    }
    const unread = versions.filter(isUnread);
    await store.read(unread, (version, content) => {
      try {
        if (content instanceof UserError) throw content;
        if (!fact.isSmall && !cacheName) this.heldLength += content.length;
        const value = "of" in fact ? fact.of(textOf(content), this.macros) : fact.ofBytes(content);
        known.set(contentId(version), value);
      } catch (error) {
        known.set(contentId(version), new UserError(reasonOf(error)));
      }
    });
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

  /** Drops the large facts if they have grown too many. Call it only between two revisions. */
  trim(): void {
    if (this.heldLength < MAX_HELD_LENGTH) return;
    for (const fact of this.known.keys())
      if (!fact.isSmall && !fact.cacheName) this.known.delete(fact);
    this.heldLength = 0;
  }
}
