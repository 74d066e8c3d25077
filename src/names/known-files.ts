// The words of every file that a run has seen, in any of its trees. Most are in packs on disk, and
// the rest were scanned during the run. It only grows, so it serves each step of a series. Whether
// a tree really has some version of a file is for `name-index.ts` to say.

import { loadBuiltin } from "../base/builtins.js";
import { getOrInsert, groupBy } from "../base/collections.js";
import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import type { Project } from "../project/project.js";
import type { TrackedFiles } from "../tree/tree.js";
import { type ContentId, contentId, type Version } from "../tree/version.js";
import { PackChain } from "./pack-chain.js";
import { scanFor } from "./scans.js";
import type { WordHash } from "./word-hashes.js";

/** A smaller tree is scanned in less time than Node takes to start, and gets no cache. */
export const FILES_WORTH_PACKING = 500;
/** Fewer new files, or new chunks of the listing, are not worth a pack of their own. */
const WORTH_ANOTHER_PACK = 16;
/** A path needs its old, its new and its fixed content. */
const CONTENTS_PER_PATH = 3;
/**
 * The size of a bit filter that rules most words out. It is small enough for the processor's cache.
 */
const FILTER_BITS = 19;

/** Is called for each file that has a hash. It returns false to hear no more about that hash. */
export type OnFile = (hash: WordHash, path: string, content: ContentId, size: number) => boolean;

export class KnownFiles {
  private readonly chain: PackChain | undefined;
  /** For each path, the hashes of its latest contents, or why one could not be read. */
  private readonly scanned = new Map<string, Map<ContentId, Int32Array | UserError>>();
  private hasList = false;
  private filter: Uint8Array | undefined;
  /** The listings whose files are all known. */
  private covered = new WeakSet<TrackedFiles["list"]>();

  constructor({ session, store }: Project) {
    const folder = session.indexCache?.(store.root);
    this.chain = folder && new PackChain(folder);
  }

  get hasWholeTree(): boolean {
    return this.hasList || this.hasPacks;
  }

  private get hasPacks(): boolean {
    return (this.chain?.packs.length ?? 0) > 0;
  }

  /** Is called when a pack turns out to be damaged. The next `addList` then writes a new one. */
  dropPacks(): void {
    this.chain!.packs = [];
    this.covered = new WeakSet();
  }

  /** Scans those of some files that are not known yet. */
  async add(project: Project, versions: Version[]): Promise<void> {
    const { session, store, focus } = project;
    // Standard input is C too, and so is any file that the user named, whatever its ending.
    const named = new Set(focus.sources.filter((path) => !isCFile(path)));
    const unknown = versions.filter((version) => !version.isLink && !this.has(version));
    const byScan = groupBy(unknown, ({ path }) => scanFor(path, isCFile(path) || named.has(path)));
    let done = byScan.get(null)?.length ?? 0;
    const onRead = (): void => session.onProgress?.(++done, unknown.length);
    for (const [scan, some] of byScan) {
      const results = scan
        ? await session.factStore.compute(
            scan,
            store,
            some,
            unknown.length >= FILES_WORTH_PACKING ? onRead : undefined,
          )
        : [];
      results.forEach((hashes, at) => {
        const contents = getOrInsert(this.scanned, some[at]!.path, () => new Map());
        contents.set(contentId(some[at]!), hashes);
        if (contents.size > CONTENTS_PER_PATH) contents.delete(contents.keys().next().value!);
      });
    }
  }

  /**
   * Makes all files of a listing from git known. To look each one up would take too long for a
   * hook. So the listing is cut into chunks, and a chunk whose digest is in a pack is known to hold
   * nothing new.
   */
  async addList(project: Project, list: TrackedFiles["list"]): Promise<void> {
    if (this.covered.has(list)) return;
    const { chain } = this;
    const { createHash } = loadBuiltin("node:crypto");
    const packed = new Set(chain?.packs.flatMap(({ header }) => header.chunks));
    const chunks = list
      .chunks()
      .map(({ bytes, versions }) => ({
        digest: createHash("sha1").update(bytes).digest("base64"),
        versions,
      }))
      .filter(({ digest }) => !packed.has(digest))
      .map(({ digest, versions }) => ({
        digest,
        versions: versions().filter(({ isLink }) => !isLink),
      }));
    const versions = chunks.flatMap((chunk) => chunk.versions);
    await this.add(project, versions);
    this.covered.add(list);
    this.hasList = true;

    const hashesOf = (version: Version): Int32Array | UserError | undefined =>
      this.scanned.get(version.path)?.get(contentId(version));
    const files = versions.flatMap((version) => {
      const hashes = hashesOf(version);
      return hashes instanceof Int32Array
        ? { path: version.path, blob: version.blob!, hashes }
        : [];
    });
    // A file that could not be read is tried again in the next run, so its chunk is not recorded.
    const whole = chunks.filter(
      (chunk) => !chunk.versions.some((each) => hashesOf(each) instanceof UserError),
    );
    const isWorthIt = this.hasPacks
      ? Math.max(files.length, whole.length) >= WORTH_ANOTHER_PACK
      : files.length >= FILES_WORTH_PACKING;
    if (
      isWorthIt &&
      chain?.add(
        files,
        whole.map(({ digest }) => digest),
      )
    ) {
      for (const { path, blob } of files) this.forget(path, blob);
    }
  }

  /** Finds the files with some hashes. */
  find(hashes: WordHash[], onFile: OnFile): void {
    const wanted = new Set(hashes);
    for (const hash of wanted) {
      for (const pack of this.chain?.packs ?? []) {
        for (const [path, blob, size] of wanted.has(hash) ? pack.filesWith(hash) : []) {
          if (onFile(hash, path, blob, size)) continue;
          wanted.delete(hash);
          break;
        }
      }
    }

    const shift = 32 - FILTER_BITS;
    // A series searches thousands of times, and a new filter for each would be most of its cost.
    const filter = (this.filter ??= new Uint8Array(1 << FILTER_BITS));
    for (const hash of wanted) filter[hash >>> shift] = 1;
    this.scanned.forEach((contents, path) =>
      contents.forEach((own, content) => {
        if (wanted.size === 0 || own instanceof UserError) return;
        for (let at = 0; at < own.length; at++) {
          const hash = own[at]!;
          if (
            filter[hash >>> shift] === 1 &&
            wanted.has(hash) &&
            !onFile(hash, path, content, own.length)
          )
            wanted.delete(hash);
        }
      }),
    );
    for (const hash of hashes) filter[hash >>> shift] = 0;
  }

  /** Lists the contents that could not be read, with the reason. */
  *failures(): Generator<[path: string, content: ContentId, reason: string]> {
    for (const [path, contents] of this.scanned) {
      for (const [content, own] of contents)
        if (own instanceof UserError) yield [path, content, own.message];
    }
  }

  private has(version: Version): boolean {
    const { path, blob } = version;
    if (this.scanned.get(path)?.has(contentId(version))) return true;
    return blob !== null && (this.chain?.packs.some((pack) => pack.has(path, blob)) ?? false);
  }

  private forget(path: string, content: ContentId): void {
    const contents = this.scanned.get(path)!;
    contents.delete(content);
    if (contents.size === 0) this.scanned.delete(path);
  }
}
