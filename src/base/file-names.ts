// A file name is a sequence of bytes, and need not be valid UTF-8. To open such a file again, its
// name must survive being a string. So each byte above 127 in it is stored as a lone surrogate,
// U+DC80 to U+DCFF, which no real text holds. Python does the same, and calls it "surrogateescape".

import { isUtf8 } from "node:buffer";
import { isWellFormed } from "./surrogates.js";

const ESCAPE_BASE = 0xdc00;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString("latin1")
    .replace(/[\x80-\xff]/g, (char) => String.fromCharCode(ESCAPE_BASE + char.charCodeAt(0)));
}

/**
 * Returns the byte that a character of a name stands for, or undefined for an ordinary character.
 */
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

/** Returns a path in the form that `node:fs` needs. That is a buffer if the name is not UTF-8. */
export function onDisk(path: string): string | Buffer {
  return isWellFormed(path) ? path : nameToBytes(path);
}

export function isCFile(path: string): boolean {
  return path.endsWith(".c") || path.endsWith(".h");
}
