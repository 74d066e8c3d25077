// All the files of the index or of a commit.

import { nameFromBytes, nameToBytes } from "../../base/file-names.js";
import {
  isBehindLink,
  type ListChunk,
  type Listing,
  type Lookup,
  type TrackedFiles,
} from "../tree.js";
import type { Version } from "../version.js";
import { git } from "./git.js";
import { versionOf } from "./records.js";

/** With `only`, it has no other paths than these from the root. */
export async function listIndex(folder: string, only = [""]): Promise<FileList> {
  const paths = only.map((path) => `:/${path}`);
  return new FileList(
    await git(folder, ["ls-files", "-z", "-t", "--stage", "--full-name", ...paths]),
  );
}

export async function listCommit(
  folder: string,
  commit: string,
  only: string[] = [],
): Promise<FileList> {
  return new FileList(await git(folder, ["ls-tree", "-z", "-r", "--full-tree", commit, ...only]));
}

const BEYOND_ASCII = /[^\0-\x7f]/;
const HEAD = /(?:\w )?(\d+) (?:[a-z]+ (?=\w{40}))?(\w+)/y;

/**
 * Searches git's output as it stands, which is sorted by path. A map of a large project's files
 * takes longer to build than all that is asked of it.
 *
 * record = [ tag " " ] mode [ " " type ] " " id [ " " stage ] TAB path NUL
 */
export class FileList implements Listing {
  /** One character for each byte. */
  private readonly records: string;

  constructor(private readonly output: Buffer) {
    this.records = output.toString("latin1");
  }

  readonly tracked = (): Promise<TrackedFiles> =>
    Promise.resolve({ list: this, differing: new Set() });

  /**
   * Cuts the list after about one record in 256. The cuts depend on the records' own blob ids and
   * not on their positions, so a commit that edits, adds or removes one file leaves all other
   * chunks the same.
   */
  chunks(): ListChunk[] {
    const { records } = this;
    const idEnd = /^[^\t]* \d\t/.test(records) ? "00 0\t" : "00\t";
    const chunks: ListChunk[] = [];
    for (let start = 0; start < records.length;) {
      const cut = records.indexOf(idEnd, start);
      const [from, to] = [start, cut < 0 ? records.length : records.indexOf("\0", cut) + 1];
      chunks.push({
        bytes: this.output.subarray(from, to),
        versions: () => this.between(from, to, ""),
      });
      start = to;
    }
    return chunks;
  }

  find(path: string): Lookup {
    return (
      this.exactly(path) ??
      (isBehindLink(path, (folder) => this.exactly(folder)) ? "unknown" : "absent")
    );
  }

  list(prefix: string, suffix: string): Version[] {
    const first = toBytes(prefix);
    return this.between(this.firstFrom(first), this.firstFrom(`${first}\u0100`), suffix);
  }

  /** Returns the files whose records lie between two offsets, and whose paths end so. */
  private between(start: number, end: number, suffix: string): Version[] {
    const { records } = this;
    const last = `${toBytes(suffix)}\0`;
    const starts: number[] = [];
    for (let at = start; (at = records.indexOf(last, at)) >= 0 && at < end;) {
      starts.push(records.lastIndexOf("\0", at - 1) + 1);
      at += last.length;
    }
    // A file with a conflict has a record for each side.
    return this.versionsAt(starts).filter(({ path }, at, all) => path !== all[at - 1]?.path);
  }

  /** The files that a sparse checkout keeps off the disk. */
  leftOut(): Version[] {
    if (!this.records.includes("S 1")) return [];
    return this.versionsAt([...this.records.matchAll(/(?<![^\0])S /g)].map(({ index }) => index));
  }

  private versionsAt(starts: number[]): Version[] {
    return starts.map((start) => this.versionAt(start)).filter((version) => version !== null);
  }

  private exactly(path: string): Version | null {
    const wanted = toBytes(path);
    const start = this.firstFrom(wanted);
    return start < this.records.length && this.pathAt(start) === wanted
      ? this.versionAt(start)
      : null;
  }

  /** The start of the first record whose path does not sort before `path`. */
  private firstFrom(path: string): number {
    const { records } = this;
    let [low, high] = [0, records.length];
    while (low < high) {
      const start = records.lastIndexOf("\0", ((low + high) >>> 1) - 1) + 1;
      if (this.pathAt(start) < path) low = records.indexOf("\0", start) + 1;
      else high = start;
    }
    return low;
  }

  private pathAt(start: number): string {
    const tab = this.records.indexOf("\t", start);
    return this.records.slice(tab + 1, this.records.indexOf("\0", tab));
  }

  private versionAt(start: number): Version | null {
    HEAD.lastIndex = start;
    const head = HEAD.exec(this.records)!;
    return versionOf(head[1]!, head[2]!, fromBytes(this.pathAt(start)));
  }
}

function toBytes(path: string): string {
  return BEYOND_ASCII.test(path) ? nameToBytes(path).toString("latin1") : path;
}

function fromBytes(path: string): string {
  return BEYOND_ASCII.test(path) ? nameFromBytes(Buffer.from(path, "latin1")) : path;
}
