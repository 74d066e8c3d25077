// A file of numbered blocks, any of which can be read and verified without reading the others.
//
//   file      = { block } directory count
//   directory = { offset length checksum }      All numbers have 32 bits.

import type { CacheFile } from "../project/facts.js";

const ENTRY_BYTES = 12;
const COUNT_BYTES = 4;

/** Whoever catches this throws the cache away, and reads the tree instead. */
export class DamagedCache extends Error {}

/** Yields the bytes of a file with these blocks. */
export function* blockFileOf(blocks: Iterable<Buffer>): Generator<Buffer> {
  const directory: number[] = [];
  let offset = 0;
  for (const block of blocks) {
    directory.push(offset, block.length, checksumOf(block, directory.length / 3));
    offset += block.length;
    yield block;
  }
  yield Buffer.from(Uint32Array.from(directory).buffer);
  yield Buffer.from(Uint32Array.of(directory.length / 3).buffer);
}

export class BlockFile {
  readonly count: number;
  private readonly directoryStart: number;

  constructor(private readonly file: CacheFile) {
    [this.count] = this.numbersAt(file.size - COUNT_BYTES, 1) as [number];
    this.directoryStart = file.size - COUNT_BYTES - this.count * ENTRY_BYTES;
  }

  read(index: number): Buffer {
    const [offset, length, checksum] = this.numbersAt(this.directoryStart + index * ENTRY_BYTES, 3);
    const block = this.bytesAt(offset!, length!);
    if (checksumOf(block, index) !== checksum) throw new DamagedCache();
    return block;
  }

  private numbersAt(offset: number, count: number): number[] {
    // The copy is aligned, as a typed array has to be.
    return [...new Uint32Array(Uint8Array.from(this.bytesAt(offset, 4 * count)).buffer)];
  }

  private bytesAt(offset: number, length: number): Buffer {
    const bytes =
      offset >= 0 && offset + length <= this.file.size ? this.file.read(offset, length) : null;
    if (bytes?.length !== length) throw new DamagedCache();
    return bytes;
  }
}

/** This is FNV-1a. It starts from the block's number, so that no block can pass for another. */
function checksumOf(block: Buffer, index: number): number {
  let hash = 0x811c9dc5 ^ index;
  for (let at = 0; at < block.length; at++) hash = Math.imul(hash ^ block[at]!, 0x01000193);
  return hash >>> 0;
}
