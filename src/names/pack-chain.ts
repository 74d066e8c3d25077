// The packs that are kept for one repository. The first holds a whole tree. Each later one holds
// the files that were new when it was written, so that a `git pull` costs only the files that it
// brought.

import { loadBuiltin } from "../base/builtins.js";
import type { CacheFolder } from "../project/facts.js";
import { DamagedCache } from "./block-file.js";
import { type FileToPack, Pack, packOf } from "./pack.js";

/**
 * The build sets this to a hash of the code in this folder. Packs from any other code are not used.
 */
declare const KDOC_LINT_INDEX_FORMAT: string;

/** Every lookup reads every pack. With more than this, the later ones are replaced by one. */
const MAX_PACKS = 12;
/**
 * Once the later packs are this large beside the first, the tree has moved on, and all start
 * afresh.
 */
const MAX_GROWTH = 0.25;

export class PackChain {
  packs: Pack[] = [];

  constructor(private readonly folder: CacheFolder) {
    for (let pack; (pack = this.open(this.packs.length));) this.packs.push(pack);
    const [first, ...later] = this.packs;
    const growth = later.reduce((sum, { size }) => sum + size, 0);
    if (first && growth > MAX_GROWTH * first.size) this.packs = [];
    else if (this.packs.length > MAX_PACKS) this.packs = [first!];
  }

  /** Writes one more pack. Returns false if that fails, as it does on a full disk. */
  add(files: FileToPack[], chunks: string[]): boolean {
    const number = this.packs.length;
    const label = { id: loadBuiltin("node:crypto").randomUUID(), previous: this.lastId, chunks };
    this.folder.write(`${number}.pack`, packOf(files, label));
    for (let later = number + 1; later <= MAX_PACKS; later++) this.folder.remove(`${later}.pack`);
    // Another run may have written a pack of that number at the same moment.
    const pack = this.open(number);
    if (pack?.header.id !== label.id) return false;
    this.packs.push(pack);
    return true;
  }

  private get lastId(): string {
    return this.packs.at(-1)?.header.id ?? KDOC_LINT_INDEX_FORMAT;
  }

  /**
   * Returns undefined if the pack is missing or damaged, or does not continue the ones before it.
   */
  private open(number: number): Pack | undefined {
    const file = this.folder.open(`${number}.pack`);
    try {
      const pack = file && new Pack(file);
      return pack?.header.previous === this.lastId ? pack : undefined;
    } catch (error) {
      if (error instanceof DamagedCache) return undefined;
      throw error;
    }
  }
}
