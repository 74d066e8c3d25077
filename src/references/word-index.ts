// Says which files have which words in their code. Each content is read only once in a run, however
// many names and revisions ask about it.

import { getOrInsert } from "../base/collections.js";
import { isByteText, textOf } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import type { ByteScan, Fact } from "../project/facts.js";
import type { Project } from "../project/project.js";
import { overlayOf } from "../tree/tree.js";
import type { Version } from "../tree/version.js";
import { hashesIn, type WordHash } from "./word-hashes.js";

/**
 * These files are not searched. They declare nothing, and may repeat the outdated name of a
 * comment.
 */
const PROSE =
  /(?<!CMakeLists)\.(?:rst|txt|md|adoc|html?|svg|patch|diff|mbox|mbx|eml|log|orig|rej|bak)$|[~#]$|(?:^|\/)Documentation\/(?!.*\.[ch]$)|(?:^|\/)(?:README|NEWS|TODO|CHANGE)[^/.]*$/i;
/** Matches what is a comment in most other languages. In assembly, `# define` is not one. */
const COMMENT = new RegExp(
  [
    String.raw`^[-+ \t]*(?:\*|#(?![ \t]+define))[ \t].*`,
    String.raw`(?<![^\s+])(?:/\*\*?[ \t].*?(?:\*/|$)|//.*)`,
  ].join("|"),
  "gm",
);
const NO_KEYS = new Int32Array(0);
/**
 * The size of a bit filter that rules most words out. It is small enough for the processor's cache.
 */
const FILTER_BITS = 19;

type WordScan = Fact<Int32Array> & ByteScan<Int32Array>;

export const WORDS_OF_C: WordScan = {
  name: "words of C",
  isSmall: true,
  ofBytes: (bytes) => hashesIn(isByteText(bytes) ? bytes : Buffer.from(textOf(bytes)), true),
};

export const WORDS_OF_OTHER: WordScan = {
  name: "words of another language",
  isSmall: true,
  ofBytes(bytes) {
    // A saved report of an earlier run quotes every missing name, and must not make them count as
    // present.
    if (!isByteText(bytes) || bytes.includes("broken-reference")) return NO_KEYS;
    return hashesIn(Buffer.from(bytes.toString("latin1").replace(COMMENT, ""), "latin1"), false);
  },
};

interface IndexedFile {
  version: Version;
  keys: Int32Array;
}

/** The words of some files. It answers for many words in one pass over them. */
export class WordIndex {
  private constructor(
    readonly files: IndexedFile[],
    /** For each C file that could not be read, the reason. */
    readonly unread: Map<string, string>,
  ) {}

  static async of({ session, store, focus }: Project, given: Version[]): Promise<WordIndex> {
    // Standard input is C too, and so is any file that the user named, whatever its ending.
    const named = new Set(focus.sources.filter((path) => !isCFile(path)));
    const isC = ({ path }: Version): boolean => isCFile(path) || named.has(path);
    const files = [...overlayOf(given).values()].filter(({ isLink }) => !isLink);
    const words = new WordIndex([], new Map());
    for (const [scan, versions] of [
      [WORDS_OF_C, files.filter(isC)],
      [WORDS_OF_OTHER, files.filter((each) => !isC(each) && !PROSE.test(each.path))],
    ] as const) {
      (await session.factStore.get(scan, store, versions)).forEach((keys, at) => {
        const version = versions[at]!;
        if (!(keys instanceof UserError)) words.files.push({ version, keys });
        else if (scan === WORDS_OF_C) words.unread.set(version.path, keys.message);
      });
    }
    return words;
  }

  only(isWanted: (file: IndexedFile) => boolean): WordIndex {
    return new WordIndex(this.files.filter(isWanted), this.unread);
  }

  /**
   * Returns the files that have each word, or only the first `limit` of them. A word that none has
   * is left out.
   */
  filesWith(keys: WordHash[], limit = Infinity): Map<WordHash, Version[]> {
    const filesByHash = new Map<WordHash, Version[]>();
    const wanted = new Set(keys);
    const shift = 32 - FILTER_BITS;
    const filter = new Uint8Array(1 << FILTER_BITS);
    for (const key of wanted) filter[key >>> shift] = 1;
    for (const { version, keys: own } of this.files) {
      if (wanted.size === 0) break;
      for (let at = 0; at < own.length; at++) {
        const key = own[at]!;
        if (filter[key >>> shift] === 0 || !wanted.has(key)) continue;
        const some = getOrInsert(filesByHash, key, () => []);
        if (some.at(-1) !== version && some.push(version) === limit) wanted.delete(key);
      }
    }
    return filesByHash;
  }
}
