// Text from sources and file names must not act on the terminal or the CI log that shows it.

import { escapedByte } from "../base/file-names.js";

/** Controls, the marks that reorder text, line separators and lone surrogates. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029\p{Cs}]/gu;

/** Keeps the pattern's stack small. */
const MAX_PLAIN_LENGTH = 10_000;
const PLAIN = /^[ -"$-9;-~]*(?:[#:][ -"$-9;-~]+)*[#:]?$/;

/** Most text is ASCII with nothing to escape, which this is quick to see. */
export function isPlain(text: string): boolean {
  return text.length < MAX_PLAIN_LENGTH && PLAIN.test(text);
}

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function escaped(char: string): string {
  const code = escapedByte(char) ?? char.charCodeAt(0);
  return code <= 0xff ? `\\x${code.toString(16).padStart(2, "0")}` : unicodeEscape(char);
}

/**
 * One line that is only text. GitHub's runner obeys `##[command]` anywhere in a line, and
 * `::command::` at its start.
 */
export function printable(text: string): string {
  if (isPlain(text)) return text;
  return text
    .replace(UNSAFE, escaped)
    .replaceAll("##[", "##\\x5b")
    .replace(/^(\s*):(?=:)/, "$1\\x3a");
}

/** JSON that is as safe to print, and parses to the same value. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent)
    .replace(/[\x7f-\x9f\p{Bidi_Control}\u2028\u2029]/gu, unicodeEscape)
    .replaceAll("##[", "##\\u005b");
}
