// Turns the bytes of a file into text and back, whatever its encoding and line ends.

import { isAscii, isUtf8 } from "node:buffer";
import { memoize } from "./collections.js";
import { UserError } from "./errors.js";

export const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** git takes a file for binary if it has a NUL within this many bytes, and so do we. */
const BINARY_PROBE_BYTES = 8000;

type Encoding = "utf8" | "latin1" | "utf16le" | "utf16be";

/** A file's exact text, byte-order mark and line ends included. `encode` gives the bytes back. */
export interface Decoded {
  text: string;
  encoding: Encoding;
}

export function tooLarge(): UserError {
  return new UserError("it is larger than the limit of 64 MiB; exclude it in .kdoc-lint.json");
}

function utf16Encoding(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf16be" : undefined;
}

function isBinary(bytes: Buffer): boolean {
  return bytes.subarray(0, BINARY_PROBE_BYTES).includes(0);
}

/**
 * Whether each ASCII character of a file is one byte, so that the bytes can be searched without
 * decoding.
 */
export function isByteText(bytes: Buffer): boolean {
  return !utf16Encoding(bytes) && !isBinary(bytes);
}

export class BinaryFile extends UserError {}

function refuseBinary(bytes: Buffer): void {
  if (!isBinary(bytes)) return;
  throw new BinaryFile(
    "it is binary, or UTF-16 without a byte-order mark; save it as UTF-8 or exclude it in .kdoc-lint.json",
  );
}

/** A quick search of undecoded bytes for some ASCII text. */
export type Probe = (bytes: Buffer) => boolean;

export function containing(text: string): Probe {
  const needle = Buffer.from(text);
  return (bytes) => bytes.includes(needle);
}

/**
 * Whether any of the probes may find something in a file. This is far cheaper than decoding it.
 * UTF-16 cannot be searched as bytes, so it always may. A binary file makes it throw.
 */
export function mayContain(bytes: Buffer, probes: readonly Probe[]): boolean {
  if (utf16Encoding(bytes)) return true;
  refuseBinary(bytes);
  return probes.some((probe) => probe(bytes));
}

export function decode(bytes: Buffer): Decoded {
  const wide = utf16Encoding(bytes);
  if (wide) {
    if (bytes.length % 2 !== 0 || (bytes[2] === 0 && bytes[3] === 0)) {
      throw new UserError("it starts like UTF-16 but is not; save it as UTF-8");
    }
    const units = wide === "utf16be" ? Buffer.from(bytes).swap16() : bytes;
    return { text: units.toString("utf16le"), encoding: wide };
  }
  refuseBinary(bytes);
  if (isAscii(bytes)) return { text: bytes.toString("latin1"), encoding: "utf8" };
  return decodeBeyondAscii(bytes);
}

/**
 * This is ten times as slow as reading ASCII, and a series asks for one content up to three times.
 */
const decodeBeyondAscii = memoize((bytes: Buffer): Decoded => {
  // Latin-1 maps every byte to a character and back, so it can stand in for any legacy code page.
  const encoding = isUtf8(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(encoding), encoding };
});

export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === "utf16be") return Buffer.from(text, "utf16le").swap16();
  return Buffer.from(text, encoding);
}

/**
 * Returns the length of a leading byte-order mark. UTF-8's is 3 characters in a file read as
 * Latin-1.
 */
export function byteOrderMarkLength(text: string): number {
  if (text.startsWith("\ufeff")) return 1;
  return text.startsWith("\xef\xbb\xbf") ? 3 : 0;
}

/** Drops the byte-order mark and turns every line end into LF. Lines and columns stay the same. */
export function normalize(text: string): string {
  const unmarked = text.slice(byteOrderMarkLength(text));
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

/** Returns a file's text in the form that all rules expect. */
export function textOf(bytes: Buffer): string {
  return normalize(decode(bytes).text);
}
