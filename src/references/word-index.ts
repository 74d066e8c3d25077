// Which files have which words. Each content is read once in a run, however many names and revisions ask.

import { memoized, valueAt } from "../base/collections.js";
import { isByteText, textOf } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { isCFile } from "../base/file-names.js";
import { perSession, type Project } from "../project/project.js";
import { overlayOf } from "../tree/tree.js";
import { type Content, type ContentId, contentId, type Version } from "../tree/version.js";
import { type Key, keysIn } from "./words.js";

/** Prose, patches and backups declare nothing, and repeat the stale names of the comments. */
const PROSE =
  /\.(?:rst|txt|md|adoc|html?|svg|patch|diff|mbox|eml|orig|rej|bak)$|~$|(?:^|\/)Documentation\/(?!.*\.[ch]$)|(?:^|\/)(?:README|NEWS|TODO|CHANGE)[^/.]*$/i;
const NO_KEYS = new Int32Array(0);
/** Few enough to stay in the processor's cache. */
const FILTER_BITS = 19;

const indexOf = perSession(() => new Map<ContentId, Int32Array | UserError>());

/** Standard input, and files with another ending that are named outright. */
const otherSources = memoized(
  ({ focus }: Project) => new Set(focus.sources.filter((path) => !isCFile(path))),
);

function isC(project: Project, { path }: Version): boolean {
  return isCFile(path) || otherSources(project).has(path);
}

/** Whether a file's words can make a name exist. */
function isCode(project: Project, version: Version): boolean {
  const { path, isLink } = version;
  return !isLink && (isC(project, version) || path.endsWith("CMakeLists.txt") || !PROSE.test(path));
}

/** One blob may stand at a C file's path and at another. */
function idOf(project: Project, version: Version): ContentId {
  const id = contentId(version);
  return typeof id !== "string" || isC(project, version) ? id : `${id}\0`;
}

/** Keeps the words of a content that is at hand, or why it has none. */
export function index(project: Project, version: Version, content: Content): void {
  const keysOf = isC(project, version) ? keysOfC : keysOfOther;
  valueAt(indexOf(project.session), idOf(project, version), () => keysOf(content));
}

function keysOfC(content: Content): Int32Array | UserError {
  if (content instanceof UserError) return content;
  try {
    return keysIn(isByteText(content) ? content : Buffer.from(textOf(content)), true);
  } catch (error) {
    return new UserError(reasonOf(error));
  }
}

/** A saved report of an earlier run has every missing name. */
function keysOfOther(content: Content): Int32Array {
  if (content instanceof UserError || !isByteText(content)) return NO_KEYS;
  return content.includes("broken-reference") ? NO_KEYS : keysIn(content, false);
}

interface IndexedFile {
  version: Version;
  keys: Int32Array;
}

/** Some files, ready to be asked about many words at once. */
export class Words {
  private constructor(
    readonly files: IndexedFile[],
    /** Why a C file's words are not known, by path. */
    readonly unread: Map<string, string>,
  ) {}

  static async of(project: Project, given: Version[]): Promise<Words> {
    const { session, store } = project;
    const versions = [...overlayOf(given.filter((each) => isCode(project, each))).values()];
    const known = indexOf(session);
    const unknown = versions.filter((version) => !known.has(idOf(project, version)));
    await store.read(unknown, (version, content) => index(project, version, content));
    const words = new Words([], new Map());
    for (const version of versions) {
      const keys = known.get(idOf(project, version))!;
      if (keys instanceof UserError) words.unread.set(version.path, keys.message);
      else words.files.push({ version, keys });
    }
    return words;
  }

  only(isWanted: (file: IndexedFile) => boolean): Words {
    return new Words(this.files.filter(isWanted), this.unread);
  }

  /** For each key that occurs, the files that have it, or the first `limit` of them. */
  holders(keys: Key[], limit = Infinity): Map<Key, Version[]> {
    const holders = new Map<Key, Version[]>();
    const wanted = new Set(keys);
    const shift = 32 - FILTER_BITS;
    const filter = new Uint8Array(1 << FILTER_BITS);
    for (const key of wanted) filter[key >>> shift] = 1;
    for (const { version, keys: own } of this.files) {
      if (wanted.size === 0) break;
      for (let at = 0; at < own.length; at++) {
        const key = own[at]!;
        if (filter[key >>> shift] === 0 || !wanted.has(key)) continue;
        const some = valueAt(holders, key, () => []);
        if (some.at(-1) !== version && some.push(version) === limit) wanted.delete(key);
      }
    }
    return holders;
  }
}
