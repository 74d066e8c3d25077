// Tells a patch from C. All text in this layer has one character for each byte, since a patch may
// join files of several encodings.

import { loadBuiltin } from "../base/builtins.js";
import { decode, isByteText, MAX_FILE_BYTES } from "../base/encoding.js";
import { errorCode, reasonOf, UserError } from "../base/errors.js";

const PATCH_ENDING = /\.(?:patch|diff|mbox|mbx|eml)(?:\.gz)?$/i;

export const TOO_LARGE = "the patches are larger than the limit of 64 MiB; check fewer at a time";

/** `From`, a sender and a date, above a header. pipermail writes the sender's `@` as ` at `. */
export const MAILBOX_SEPARATOR =
  /^From \S{1,200}(?: at \S{1,200})? .{0,40}\d:\d\d:\d\d.{0,40}(?:\r?\n){1,9}(?=[!-9;-~]{1,100}:)/m;

/** How `git show` and `git log` start a commit. */
export const COMMIT_HEADING = /^commit [0-9a-f]{7,64}(?: .*)?\r?\n(?=(?:Author|Merge):)/m;

/** Shows a diff whatever was put around its lines, unless that is a string or a comment of C. */
export const HUNK_HEAD = /@@\xc2?\s-\d[\d,]{0,20}\xc2?\s\+\d(?<!(?:"|\/\/).{0,200})/;

const DIFF = new RegExp(
  String.raw`^(?:diff --(?:git|cc|combined) |@@ -|\*{15}\r?\n\*\*\* \d)|${HUNK_HEAD.source}`,
  "m",
);

export function hasPatchEnding(name: string): boolean {
  return PATCH_ENDING.test(name);
}

/** A file's text from its first line that is not blank, out of gzip and of UTF-16. */
export function asText(stored: Buffer): string {
  let bytes = stored[0] === 0x1f && stored[1] === 0x8b ? unpacked(stored) : stored;
  try {
    if (!isByteText(bytes)) bytes = Buffer.from(decode(bytes).text);
  } catch {
    // Whoever takes the file, as a patch or as C, says what is wrong with it.
  }
  return bytes.toString("latin1").replace(/^(?:\xef\xbb\xbf)?(?:\s*\n)?/, "");
}

function unpacked(bytes: Buffer): Buffer {
  try {
    return loadBuiltin("node:zlib").gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES });
  } catch (error) {
    if (errorCode(error) === "ERR_BUFFER_TOO_LARGE") throw new UserError(TOO_LARGE);
    throw new UserError(`it cannot be unpacked (${reasonOf(error)}); download it again`);
  }
}

export function startsWith(text: string, pattern: RegExp): boolean {
  return new RegExp(pattern, "y").test(text);
}

export function isMail(text: string): boolean {
  if (startsWith(text, MAILBOX_SEPARATOR)) return true;
  for (const [, name] of text.matchAll(/(?:([\w-]+):|(?<=\n)[ \t])[^\n]*\n/gy)) {
    if (/^(?:from|subject)$/i.test(name ?? "")) return true;
  }
  return false;
}

export function isPatch(text: string): boolean {
  if (isMail(text) || startsWith(text, COMMIT_HEADING)) return true;
  const start = DIFF.exec(text)?.index;
  return start !== undefined && !isQuotedInC(text, start);
}

/** C can hold a diff only in a comment or under `#if`. */
function isQuotedInC(text: string, start: number): boolean {
  const [before, after] = [text.slice(0, start), text.slice(start)];
  const isInside = (opener: RegExp, closer: string): boolean =>
    opener.test(before.slice(before.lastIndexOf(closer) + 1)) && after.includes(closer);
  return isInside(/(?<!\S)\/\*/, "*/") || isInside(/^#if/m, "\n#endif");
}
