// Says what the index of names takes from each kind of file.

import { isByteText, textOf } from "../base/encoding.js";
import { isCFile } from "../base/file-names.js";
import type { ByteScan } from "../project/facts.js";
import { hashesIn, mentionHashesIn } from "./word-hashes.js";

/**
 * Prose, patches, backups and generated documents such as man pages are not code. They declare
 * nothing, and may repeat the outdated name of a comment.
 */
const NOT_CODE = new RegExp(
  [
    String.raw`(?<!CMakeLists)\.(?:rst|txt|md|adoc|html?|svg|tex|texi|info|pod|rtf|man)$`,
    String.raw`(?<![\d.])\.[1-9][a-z]{0,4}(?:\.in)?$`,
    String.raw`\.(?:patch|diff|mbox|mbx|eml|log|sarif|orig|rej|bak)$|[~#]$`,
    String.raw`(?:^|/)Documentation/(?!.*\.[ch]$)`,
    String.raw`(?:^|/)(?:README|NEWS|TODO|CHANGE)[^/.]*$`,
  ].join("|"),
  "i",
);
/** Matches what is a comment in most other languages. In assembly, `# define` is not one. */
const COMMENT = new RegExp(
  [
    String.raw`^[-+ \t]*(?:\*|#(?![ \t]+define))[ \t].*`,
    String.raw`(?<![^\s+])(?:/\*\*?[ \t].*?(?:\*/|$)|//.*)`,
  ].join("|"),
  "gm",
);
/** Matches the start of a man page under any name, and of the XML that Doxygen and DocBook use. */
const GENERATED_DOCUMENT = /^\.(?:TH|Dt) |<doxygen\b|<refentry\b/m;
const HEAD_LENGTH = 2000;
/**
 * Matches our own messages. A saved report quotes each missing name, and must not make it present.
 */
const SAVED_REPORT = /\brefers to \\?'[^'\n]+\\?', but /;
const NO_HASHES = new Int32Array(0);

function asByteText(bytes: Buffer): Buffer {
  return isByteText(bytes) ? bytes : Buffer.from(textOf(bytes));
}

const WORDS_OF_C: ByteScan<Int32Array> = {
  name: "words of C",
  ofBytes: (bytes) => hashesIn(asByteText(bytes), true),
};

const WORDS_OF_DOCUMENT: ByteScan<Int32Array> = {
  name: "words of a document",
  ofBytes: (bytes) => mentionHashesIn(asByteText(bytes)),
};

const WORDS_OF_OTHER: ByteScan<Int32Array> = {
  name: "words of another language",
  ofBytes(bytes) {
    if (!isByteText(bytes)) return NO_HASHES;
    const text = bytes.toString("latin1");
    if (GENERATED_DOCUMENT.test(text.slice(0, HEAD_LENGTH))) return NO_HASHES;
    if (text.includes("-reference") && SAVED_REPORT.test(text)) return NO_HASHES;
    return hashesIn(Buffer.from(text.replace(COMMENT, ""), "latin1"), false);
  },
};

/** A rule that uses the index lists these under `scans`, so that worker threads can run them. */
export const NAME_SCANS = [WORDS_OF_C, WORDS_OF_DOCUMENT, WORDS_OF_OTHER];

/** Returns null for a file that the index leaves out. `isC` is for C under another ending. */
export function scanFor(path: string, isC = isCFile(path)): ByteScan<Int32Array> | null {
  if (isC) return WORDS_OF_C;
  if (path.endsWith(".rst")) return WORDS_OF_DOCUMENT;
  return NOT_CODE.test(path) ? null : WORDS_OF_OTHER;
}
