// Tells a patch or a mail from a C file.
//
// All text in this folder is read as Latin-1, so that each byte is one character. A patch may hold
// files of several encodings, and each must come out with the bytes that it had.

import { loadBuiltin } from "../base/builtins.js";
import { decode, isByteText, MAX_FILE_BYTES } from "../base/encoding.js";
import { errorCode, reasonOf, UserError } from "../base/errors.js";
import { PULL_REQUEST_START } from "./pull-request.js";

const PATCH_ENDING = /\.(?:patch|diff|mbox|mbx|eml)(?:\.gz)?$/i;

export const TOO_LARGE = "the patches are larger than the limit of 64 MiB; check fewer at a time";

/**
 * Matches the `From sender date` line that starts each mail in an mbox, if a header follows it.
 * Archives made by pipermail write the sender's `@` as ` at `.
 */
export const MAILBOX_SEPARATOR =
  /^From \S{1,200}(?: at \S{1,200})? .{0,40}\d:\d\d:\d\d.{0,40}(?:\r?\n){1,9}(?=[!-9;-~]{1,100}:)/m;

/** Matches the line with which `git show` and `git log` start a commit. */
export const COMMIT_HEADING = /^commit [0-9a-f]{7,64}(?: .*)?\r?\n(?=(?:Author|Merge):)/m;

/**
 * Matches the `@@ -1 +1` of a hunk even if it is indented or quoted, but not in a C string or `//`
 * comment.
 */
export const HUNK_HEAD = /@@\xc2?\s-\d[\d,]{0,20}\xc2?\s\+\d(?<!(?:"|\/\/).{0,200})/;

export const DIFFSTAT_TOTAL = /^ \d+ files? changed/m;

/** Matches the start of a hunk of `diff` without `-u`, such as `3c3` above `< old`. */
export const NORMAL_HUNK = /^\d+(?:,\d+)?[acd]\d+(?:,\d+)?\r?\n[<>](?: |\r?$)/m;

/** Matches what shows that a text is about a change, whether or not we can read its diff. */
const DIFF = new RegExp(
  [
    /^(?:diff --(?:git|cc|combined) |@@ -|\*{15}\r?\n\*\*\* \d)/,
    HUNK_HEAD,
    NORMAL_HUNK,
    DIFFSTAT_TOTAL,
    PULL_REQUEST_START,
  ]
    .map(({ source }) => source)
    .join("|"),
  "m",
);

/**
 * Matches the first line of git's `--numstat`, `--raw` and `--name-status`, and of `diff -q` and
 * `diff -e`. No C file starts so.
 */
const CHANGE_LISTING =
  /\d+\t\d+\t\S|:\d{6} \d{6} |(?:[AMD]|[RC]\d{3})\t\S+\.\w+\s|Files .+ and .+ differ\r?\n|\d+(?:,\d+)?[acd]\r?\n/;

export function hasPatchEnding(name: string): boolean {
  return PATCH_ENDING.test(name);
}

/** Returns a file's text without leading blank lines. It unpacks gzip, and converts UTF-16. */
export function asText(stored: Buffer): string {
  let bytes = stored[0] === 0x1f && stored[1] === 0x8b ? unpacked(stored) : stored;
  try {
    if (!isByteText(bytes)) bytes = Buffer.from(decode(bytes).text);
  } catch {
    // The file is binary. The code that goes on to read it, as a patch or as C, reports that.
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
  if (startsWith(text, CHANGE_LISTING)) return true;
  const start = DIFF.exec(text)?.index;
  return start !== undefined && !isQuotedInC(text, start);
}

/**
 * Whether a diff lies inside a C comment or under an `#if`. The file is then C that only quotes it.
 */
function isQuotedInC(text: string, start: number): boolean {
  const [before, after] = [text.slice(0, start), text.slice(start)];
  const isInside = (opener: RegExp, closer: string): boolean =>
    opener.test(before.slice(before.lastIndexOf(closer) + 1)) && after.includes(closer);
  return isInside(/(?<!\S)\/\*/, "*/") || isInside(/^#if/m, "\n#endif");
}
