import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { MAX_FILE_BYTES, type Probe, tooLarge } from "../base/encoding.js";
import { errorCode, UserError } from "../base/errors.js";
import { nameFromBytes, onDisk } from "../base/file-names.js";

const BLOCK_BYTES = 512;
/** Small enough to stay in the processor's cache. */
const PIECE_BYTES = 512 * 1024;
/** Longer than anything that a probe looks for. */
const OVERLAP_BYTES = 512;

/**
 * Serves every read. V8 answers a buffer of the full size with a collection, so most runs get none.
 */
let scratch = Buffer.alloc(0);

/**
 * A file's bytes, which hold only until the next call. A large file comes back empty if `mayMatter`
 * holds for none of its pieces.
 */
export function borrowFile(path: string, mayMatter?: Probe): Buffer {
  let descriptor: number;
  try {
    descriptor = openSync(onDisk(path), "r");
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || !isLink(path)) throw error;
    throw new UserError("it is a symbolic link to nothing");
  }
  try {
    return mayMatter ? readIfItMatters(descriptor, mayMatter) : readWhole(descriptor, 0);
  } catch (error) {
    if (errorCode(error) !== "ESPIPE") throw error;
    return readWhole(descriptor, null);
  } finally {
    closeSync(descriptor);
  }
}

function readIfItMatters(descriptor: number, mayMatter: Probe): Buffer {
  for (let start = 0; ; start += PIECE_BYTES - OVERLAP_BYTES) {
    const piece = read(descriptor, start, PIECE_BYTES);
    const isLast = piece.length < PIECE_BYTES;
    if (isLast && start === 0) return piece;
    if (start + piece.length > MAX_FILE_BYTES) throw tooLarge();
    if (mayMatter(piece)) return readWhole(descriptor, 0);
    if (isLast) return Buffer.alloc(0);
  }
}

function readWhole(descriptor: number, start: 0 | null): Buffer {
  const bytes = read(descriptor, start, MAX_FILE_BYTES + 1);
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge();
  return bytes;
}

/** Gives fewer bytes than are wanted only at the end of the file. `start` is null for a pipe. */
function read(descriptor: number, start: number | null, wanted: number): Buffer {
  for (let length = 0; ;) {
    if (length === scratch.length) {
      const full = scratch;
      scratch = Buffer.allocUnsafeSlow(length === 0 ? 2 * PIECE_BYTES : MAX_FILE_BYTES + 1);
      full.copy(scratch);
    }
    const position = start === null ? null : start + length;
    const room = Math.min(wanted, scratch.length) - length;
    const count = readSync(descriptor, scratch, length, room, position);
    length += count;
    // A file is read in whole blocks up to its end, which saves most files a second read.
    const isAtEnd = count === 0 || (start !== null && length % BLOCK_BYTES !== 0);
    if (isAtEnd || length === wanted) return scratch.subarray(0, length);
  }
}

let standardInput: Promise<Buffer> | undefined;

/** All of it, however often it is asked for. */
export function readStandardInput(): Promise<Buffer> {
  return (standardInput ??= drainStandardInput());
}

async function drainStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((length += chunk.length) > MAX_FILE_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function isLink(path: string): boolean {
  return statusOf(path, lstatSync)?.isSymbolicLink() ?? false;
}

export function linkTarget(path: string): Buffer {
  return readlinkSync(onDisk(path), "buffer");
}

/** Whether nothing has that name, as against something that cannot be reached. */
export function isGone(path: string): boolean {
  try {
    lstatSync(onDisk(path));
    return false;
  } catch (error) {
    return errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";
  }
}

/** Undefined for whatever cannot be reached. Reading it will tell why. */
export function statusOf(path: string, stat = statSync): Stats | undefined {
  try {
    return stat(onDisk(path));
  } catch {
    return undefined;
  }
}

export function realPath(path: string): string {
  return nameFromBytes(realpathSync.native(onDisk(path), "buffer"));
}

/** The nearest folder at or above `folder` that has a `.git`. Cheaper than asking git. */
export function findRoot(folder: string): string | null {
  for (let at = folder; ; at = dirname(at)) {
    if (existsSync(onDisk(join(at, ".git")))) return at;
    if (dirname(at) === at) return null;
  }
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Does something for each item. Ctrl-C takes effect between two of them, never within one. */
export async function eachUninterrupted<T>(
  items: Iterable<T>,
  act: (item: T) => void,
): Promise<void> {
  const received: NodeJS.Signals[] = [];
  const note = (signal: NodeJS.Signals): unknown => received.push(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, note);
  try {
    for (const item of items) {
      act(item);
      // Signals are delivered between turns of the event loop, and the first turn may be past that.
      for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
      if (received.length > 0) break;
    }
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, note);
  }
  if (received[0]) process.kill(process.pid, received[0]);
}
