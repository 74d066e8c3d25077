import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { MAX_FILE_BYTES, tooLarge } from "../base/encoding.js";
import { errorCode, UserError } from "../base/errors.js";
import { nameFromBytes, onDisk } from "../base/file-names.js";

const BLOCK_BYTES = 512;

/** Serves every read. The system lends only the pages that a file reaches. */
let scratch: Buffer | undefined;

/** A file's bytes, which hold only until the next call. A pipe gives its bytes only once. */
export function borrowFile(path: string, drainsPipes = true): Buffer {
  let descriptor: number;
  try {
    descriptor = fs.openSync(onDisk(path), "r");
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || !isLink(path)) throw error;
    throw new UserError("it is a symbolic link to nothing");
  }
  try {
    return borrowContent(descriptor);
  } catch (error) {
    if (errorCode(error) !== "ESPIPE" || !drainsPipes) throw error;
    return borrowContent(descriptor, true);
  } finally {
    fs.closeSync(descriptor);
  }
}

function borrowContent(descriptor: number, isPipe = false): Buffer {
  scratch ??= Buffer.allocUnsafeSlow(MAX_FILE_BYTES + 1);
  for (let length = 0; length <= MAX_FILE_BYTES;) {
    const position = isPipe ? null : length;
    const count = fs.readSync(descriptor, scratch, length, scratch.length - length, position);
    length += count;
    // A file is read in whole blocks up to its end, which saves most files a second read.
    const isAtEnd =
      count === 0 || (!isPipe && length % BLOCK_BYTES !== 0 && length < scratch.length);
    if (isAtEnd) return scratch.subarray(0, length);
  }
  throw tooLarge();
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((length += chunk.length) > MAX_FILE_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function isLink(path: string): boolean {
  return statusOf(path, fs.lstatSync)?.isSymbolicLink() ?? false;
}

/** Whether nothing has that name, as against something that cannot be reached. */
export function isGone(path: string): boolean {
  try {
    fs.lstatSync(onDisk(path));
    return false;
  } catch (error) {
    return errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";
  }
}

/** Undefined for whatever cannot be reached. Reading it will tell why. */
export function statusOf(path: string, stat = fs.statSync): fs.Stats | undefined {
  try {
    return stat(onDisk(path));
  } catch {
    return undefined;
  }
}

export function realPath(path: string): string {
  return nameFromBytes(fs.realpathSync.native(onDisk(path), "buffer"));
}

/** The nearest folder at or above `folder` that has a `.git`. Cheaper than asking git. */
export function findRoot(folder: string): string | null {
  for (let at = folder; ; at = dirname(at)) {
    if (fs.existsSync(onDisk(join(at, ".git")))) return at;
    if (dirname(at) === at) return null;
  }
}

/** Replaces a file whole or not at all. It keeps its mode and owner, and a link to it stays a link. */
export function replaceFile(path: string, content: Buffer): void {
  const target = realPath(path);
  const { mode, uid, gid } = fs.statSync(onDisk(target));
  fs.accessSync(onDisk(target), fs.constants.W_OK);
  const temporary = onDisk(join(dirname(target), `.kdoc-lint-${process.pid}.tmp`));
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", mode: 0o600 });
    if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
    fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, onDisk(target));
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
