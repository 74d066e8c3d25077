// A pack holds the words of many files, on disk. It is an inverted index: for the hash of each
// word, it lists the files that have it. Looking a word up reads one small block, not the whole
// pack.
//
//   pack   = { bucket } { files } header        Each of these is a block of `block-file.ts`.
//   bucket = { hash count file { file } }       All hashes in one bucket have the same first bits.
//
// In a bucket, each hash and each file's number is stored as the difference from the one before, in
// as few bytes as it needs. That makes the pack for all of Linux a third as large.

import { getOrInsert, partitionPoint } from "../base/collections.js";
import { compareText } from "../base/text.js";
import type { CacheFile } from "../project/facts.js";
import { BlockFile, blockFileOf, DamagedCache } from "./block-file.js";
import type { WordHash } from "./word-hashes.js";

const HASHES_PER_BUCKET = 512;
const FILES_PER_BLOCK = 128;
/** A pack is sorted in slices of at most about this many hashes, to bound the memory. */
const HASHES_PER_SLICE = 2_000_000;
/** A hash and a file's number fit together in the 53 bits of a number. */
const FILE_NUMBERS = 2 ** 21;

/** `size` is its number of hashes, which tells a generated file from a written one. */
export type PackedFile = [path: string, blob: string, size: number];

export interface FileToPack {
  path: string;
  blob: string;
  hashes: Int32Array;
}

export interface PackLabel {
  /** Identifies this pack, and so also those that it builds on. */
  id: string;
  /** The id of the pack before it. The first pack has the name of the format here. */
  previous: string;
  /** The digests of the chunks of a listing whose files are all in this pack or an earlier one. */
  chunks: string[];
}

interface Header extends PackLabel {
  bucketBits: number;
  /** The first path in each block of files. */
  firstPaths: string[];
}

export class Pack {
  readonly header: Header;
  readonly size: number;
  private readonly blocks: BlockFile;
  private readonly fileBlocks = new Map<number, PackedFile[]>();

  /** This and every other method throws `DamagedCache` if the file is not as it was written. */
  constructor(file: CacheFile) {
    this.size = file.size;
    this.blocks = new BlockFile(file);
    this.header = this.readJson<Header>(this.blocks.count - 1);
  }

  has(path: string, blob: string): boolean {
    const block = partitionPoint(this.header.firstPaths, (first) => first <= path) - 1;
    const files = block < 0 ? [] : this.filesInBlock(block);
    const found = files[partitionPoint(files, ([each]) => each < path)];
    return found?.[0] === path && found[1] === blob;
  }

  *filesWith(hash: WordHash): Generator<PackedFile> {
    const wanted = hash >>> 0;
    const bytes = this.blocks.read(bucketOf(wanted, this.header.bucketBits));
    let at = 0;
    const next = (): number => {
      let value = 0;
      for (let scale = 1; ; scale *= 128) {
        const byte = bytes[at++]!;
        value += (byte & 127) * scale;
        if (byte < 128) return value;
      }
    };
    for (let current = 0; at < bytes.length && current <= wanted;) {
      current += next();
      for (let [left, file] = [next(), 0]; left > 0; left--) {
        file += next();
        if (current === wanted)
          yield this.filesInBlock(Math.floor(file / FILES_PER_BLOCK))[file % FILES_PER_BLOCK]!;
      }
    }
  }

  private filesInBlock(block: number): PackedFile[] {
    return getOrInsert(this.fileBlocks, block, () =>
      this.readJson(2 ** this.header.bucketBits + block),
    );
  }

  private readJson<T>(block: number): T {
    try {
      return JSON.parse(this.blocks.read(block).toString()) as T;
    } catch {
      throw new DamagedCache();
    }
  }
}

/** Yields the bytes of a pack. Each path may occur only once. */
export function packOf(files: FileToPack[], label: PackLabel): Iterable<Buffer> {
  return blockFileOf(
    blocksOf(
      [...files].sort((a, b) => compareText(a.path, b.path)),
      label,
    ),
  );
}

function* blocksOf(files: FileToPack[], label: PackLabel): Generator<Buffer> {
  const total = files.reduce((sum, { hashes }) => sum + hashes.length, 0);
  const bitsFor = (each: number): number => Math.max(Math.ceil(Math.log2(total / each)), 0);
  const [bucketBits, sliceBits] = [bitsFor(HASHES_PER_BUCKET), bitsFor(HASHES_PER_SLICE)];
  const sizes = new Uint32Array(2 ** bucketBits);
  for (const { hashes } of files) {
    for (let at = 0; at < hashes.length; at++) sizes[bucketOf(hashes[at]!, bucketBits)]!++;
  }
  const bucketsPerSlice = 2 ** (bucketBits - sliceBits);
  const slices = Array.from({ length: 2 ** sliceBits }, (_, at) =>
    sizes.subarray(at * bucketsPerSlice, (at + 1) * bucketsPerSlice),
  );
  // All slices use the same memory, since the garbage collector would free theirs too late.
  const room = new Float64Array(
    Math.max(...slices.map((slice) => slice.reduce((sum, size) => sum + size, 0))),
  );
  for (const [at, slice] of slices.entries()) {
    for (const entries of bucketsFrom(at * bucketsPerSlice, slice, files, bucketBits, room))
      yield encodeBucket(entries.sort());
  }

  const firstPaths: string[] = [];
  for (let at = 0; at < files.length; at += FILES_PER_BLOCK) {
    const some = files.slice(at, at + FILES_PER_BLOCK);
    firstPaths.push(some[0]!.path);
    yield asJson(some.map(({ path, blob, hashes }): PackedFile => [path, blob, hashes.length]));
  }
  yield asJson({ ...label, bucketBits, firstPaths } satisfies Header);
}

/**
 * Fills the buckets from number `first` on, whose sizes are known. Each entry is a hash and a file.
 */
function bucketsFrom(
  first: number,
  sizes: Uint32Array,
  files: FileToPack[],
  bits: number,
  entries: Float64Array,
): Float64Array[] {
  let total = 0;
  const starts = sizes.map((size) => (total += size) - size);
  const ends = starts.slice();
  files.forEach(({ hashes }, file) => {
    for (let at = 0; at < hashes.length; at++) {
      const bucket = bucketOf(hashes[at]!, bits) - first;
      if (bucket >= 0 && bucket < ends.length)
        entries[ends[bucket]!++] = (hashes[at]! >>> 0) * FILE_NUMBERS + file;
    }
  });
  return Array.from(starts, (start, bucket) => entries.subarray(start, ends[bucket]));
}

function encodeBucket(sorted: Float64Array): Buffer {
  const bytes: number[] = [];
  const put = (value: number): void => {
    for (; value >= 128; value >>>= 7) bytes.push((value & 127) | 128);
    bytes.push(value);
  };
  let previousHash = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const hash = Math.floor(sorted[start]! / FILE_NUMBERS);
    // A file's list may have a hash twice, and such a repeat is stored only once.
    const isRepeat = (at: number): boolean => at > start && sorted[at] === sorted[at - 1];
    let count = 0;
    for (; end < sorted.length && sorted[end]! < (hash + 1) * FILE_NUMBERS; end++)
      if (!isRepeat(end)) count++;
    put(hash - previousHash);
    put(count);
    for (let at = start; at < end; at++) {
      if (!isRepeat(at)) put(sorted[at]! - (at === start ? hash * FILE_NUMBERS : sorted[at - 1]!));
    }
    previousHash = hash;
  }
  return Buffer.from(bytes);
}

function bucketOf(hash: number, bits: number): number {
  return bits === 0 ? 0 : hash >>> (32 - bits);
}

function asJson(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value));
}
