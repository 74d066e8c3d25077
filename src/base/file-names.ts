// A file name is bytes, and need not be UTF-8. Bytes that are not stand in a string as the lone
// surrogates U+DC80 to U+DCFF, which no real text holds, so that the name can be opened again.

import { isUtf8 } from "node:buffer";
import { isWellFormed } from "./surrogates.js";

const ESCAPE_BASE = 0xdc00;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString("latin1")
    .replace(/[\x80-\xff]/g, (char) => String.fromCharCode(ESCAPE_BASE + char.charCodeAt(0)));
}

/** The byte that a character of a name stands for, if it is an escape. */
export function escapedByte(char: string): number | undefined {
  const byte = char.codePointAt(0)! - ESCAPE_BASE;
  return byte >= 0x80 && byte <= 0xff ? byte : undefined;
}

export function nameToBytes(name: string): Buffer {
  if (isWellFormed(name)) return Buffer.from(name);
  return Buffer.concat(
    [...name].map((char) => {
      const byte = escapedByte(char);
      return byte === undefined ? Buffer.from(char) : Buffer.of(byte);
    }),
  );
}

/** A path in the form that `node:fs` needs. */
export function onDisk(path: string): string | Buffer {
  return isWellFormed(path) ? path : nameToBytes(path);
}

export function isCFile(path: string): boolean {
  return path.endsWith(".c") || path.endsWith(".h");
}
