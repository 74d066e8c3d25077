// All the files of one state of a project, to be looked up by path.

import { nameFromBytes, nameToBytes } from "../../base/file-names.js";
import { git } from "./git.js";
import { isRegularFile } from "./records.js";

export interface Listed {
  /** False for a symbolic link or a submodule. */
  isFile: boolean;
  blob: string;
  /** Whether a sparse checkout keeps it off the disk. */
  isLeftOut: boolean;
}

export async function listIndex(folder: string): Promise<FileList> {
  return new FileList(await git(folder, ["ls-files", "-z", "-t", "--stage", "--full-name", ":/"]));
}

export async function listCommit(folder: string, commit: string): Promise<FileList> {
  return new FileList(await git(folder, ["ls-tree", "-z", "-r", "--full-tree", commit]));
}

const BEYOND_ASCII = /[^\0-\x7f]/;

/**
 * Searches git's output as it stands, which is sorted by path. A map of a large project's files
 * takes longer to build than all that is asked of it.
 *
 * record = [ tag " " ] mode [ " " type ] " " id [ " " stage ] TAB path NUL
 */
export class FileList {
  /** One character for each byte. */
  private readonly records: string;

  constructor(output: Buffer) {
    this.records = output.toString("latin1");
  }

  find(path: string): Listed | undefined {
    const wanted = toBytes(path);
    const start = this.firstFrom(wanted);
    return start < this.records.length && this.pathAt(start) === wanted
      ? this.listedAt(start)
      : undefined;
  }

  startingWith(prefix: string): string[] {
    const { records } = this;
    const wanted = toBytes(prefix);
    const paths: string[] = [];
    for (let at = this.firstFrom(wanted); at < records.length; at = records.indexOf("\0", at) + 1) {
      const path = this.pathAt(at);
      if (!path.startsWith(wanted)) break;
      paths.push(fromBytes(path));
    }
    return paths;
  }

  endingWith(suffix: string): Map<string, Listed> {
    const { records } = this;
    const wanted = `${toBytes(suffix)}\0`;
    const found = new Map<string, Listed>();
    for (let at = 0; (at = records.indexOf(wanted, at)) >= 0; at += wanted.length) {
      const start = records.lastIndexOf("\0", at) + 1;
      found.set(fromBytes(this.pathAt(start)), this.listedAt(start));
    }
    return found;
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

  private listedAt(start: number): Listed {
    const head = this.records.slice(start, this.records.indexOf("\t", start));
    const [, tag, mode, blob] = /^(\w )?(\d+) (?:[a-z]+ (?=\w{40}))?(\w+)/.exec(head)!;
    return { isFile: isRegularFile(mode!), blob: blob!, isLeftOut: tag === "S " };
  }
}

function toBytes(path: string): string {
  return BEYOND_ASCII.test(path) ? nameToBytes(path).toString("latin1") : path;
}

function fromBytes(path: string): string {
  return BEYOND_ASCII.test(path) ? nameFromBytes(Buffer.from(path, "latin1")) : path;
}
