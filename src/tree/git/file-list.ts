// All the files of the index or of a commit.

import { nameFromBytes, nameToBytes } from "../../base/file-names.js";
import { isBehindLink, type Listing, type Lookup } from "../tree.js";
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

  constructor(output: Buffer) {
    this.records = output.toString("latin1");
  }

  find(path: string): Lookup {
    return (
      this.exactly(path) ??
      (isBehindLink(path, (folder) => this.exactly(folder)) ? "unknown" : "absent")
    );
  }

  list(prefix: string, suffix: string): Version[] {
    const { records } = this;
    const [first, last] = [toBytes(prefix), `${toBytes(suffix)}\0`];
    const end = this.firstFrom(`${first}\u0100`);
    const starts: number[] = [];
    for (let at = this.firstFrom(first); (at = records.indexOf(last, at)) >= 0 && at < end;) {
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
