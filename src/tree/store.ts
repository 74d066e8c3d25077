// The one reader of files, wherever they are kept.

import { reasonOf, UserError } from "../base/errors.js";
import { ReusedBuffer } from "../base/reused-buffer.js";
import { borrowFile, linkTarget } from "./disk.js";
import { type OnBlob, readBlobs } from "./git/blobs.js";
import { type Change, type Content, sidesOf, type Version } from "./version.js";

export type ReadBlobs = (ids: string[], onBlob: OnBlob) => Promise<void>;

/** What is read ahead beyond this is read again when it is needed. */
const MAX_AHEAD_BYTES = 48 * 1024 * 1024;
/** The few files of a change are mostly asked for again, to explain or compare a finding. */
const MAX_RECENT_BYTES = 2 * 1024 * 1024;

export class Store {
  /** Blobs that are at hand, by id. */
  readonly kept = new Map<string, Content>();
  private room = MAX_RECENT_BYTES;

  constructor(
    readonly root: string,
    private readonly readBlobs: ReadBlobs,
  ) {}

  /** `folder` is where git is run. */
  static at({ root, folder }: { root: string; folder: string }): Store {
    return new Store(root, (ids, onBlob) => readBlobs(folder, ids, onBlob));
  }

  /**
   * Hands over each content in order, with one git process at most. It holds only during the call.
   */
  async read<V extends Version>(
    versions: readonly V[],
    each: (version: V, content: Content) => void,
  ): Promise<void> {
    const isInGit = versions.map(
      ({ blob, content }) => blob !== null && content === undefined && !this.kept.has(blob),
    );
    let next = 0;
    const passThoseAtHand = (): void => {
      for (; isInGit[next] === false; next++) each(versions[next]!, this.atHand(versions[next]!));
    };
    passThoseAtHand();
    if (next === versions.length) return;
    const ids = versions.filter((_, at) => isInGit[at]).map(({ blob }) => blob!);
    await this.readBlobs(ids, (id, content) => {
      if (content instanceof UserError) this.kept.set(id, content);
      else if ((this.room -= content.length) >= 0) this.kept.set(id, Buffer.from(content));
      each(versions[next++]!, content);
      passThoseAtHand();
    });
  }

  /** The same, for both sides of each change at once. A side without a file is undefined. */
  async readSides<C extends Change>(
    changes: readonly C[],
    each: (change: C, before: Content | undefined, after: Content | undefined) => void,
  ): Promise<void> {
    const copy = new ReusedBuffer();
    let before: Content | undefined;
    let done = 0;
    await this.read(changes.flatMap(sidesOf), ({ blob }, content) => {
      const change = changes[done]!;
      if (change.before && change.after && before === undefined) {
        // Reading the new side would overwrite the old one, unless that is kept.
        const lasts = content instanceof UserError || content === this.kept.get(blob ?? "");
        before = lasts ? content : copy.copyOf(content);
        return;
      }
      if (change.after) each(change, before, content);
      else each(change, content, undefined);
      before = undefined;
      done++;
    });
  }

  /** Gets many blobs from one process, so that the steps of a series start none of their own. */
  async readAhead(versions: Version[]): Promise<void> {
    this.kept.clear();
    this.room = MAX_AHEAD_BYTES;
    const inGit = versions.filter(({ blob, content }) => blob !== null && !content);
    await this.read([...new Map(inGit.map((each) => [each.blob, each])).values()], () => undefined);
    this.room = MAX_RECENT_BYTES;
  }

  private atHand({ path, blob, content, isLink }: Version): Content {
    if (content) return content;
    if (blob !== null) return this.kept.get(blob)!;
    try {
      return (isLink ? linkTarget : borrowFile)(`${this.root}/${path}`);
    } catch (error) {
      return new UserError(reasonOf(error));
    }
  }
}
