// The versions that a series goes through, worked out in memory when they are asked for.

import { MAX_FILE_BYTES, tooLarge } from "../../base/encoding.js";
import { UserError } from "../../base/errors.js";
import { type OnBlob, readBlobs } from "../../tree/git/blobs.js";
import type { Change } from "../../tree/version.js";
import { type FileEdit, keepsContent } from "../edits.js";
import type { BaseFinder } from "./bases.js";
import {
  type BeforeAndAfter,
  type EditOutcome,
  findOldVersions,
  outcomeOf,
} from "./old-versions.js";

/** Old versions are fetched for this many at once, so that a tree-wide patch fits in memory. */
const IDS_PER_ROUND = 1000;

interface EditSide {
  edit: FileEdit;
  side: keyof BeforeAndAfter;
}

export class PatchedBlobs {
  private readonly byId = new Map<string, EditSide>();
  private readonly resultIds = new Map<FileEdit, string>();
  /** Between two reads, it holds what the next edit of each file starts from. */
  private readonly outcomes = new Map<FileEdit, EditOutcome>();
  private readonly done = new Set<FileEdit>();

  constructor(private readonly bases: BaseFinder) {}

  /** Takes the edits in order. Versions that must be equal get one id, and so are checked once. */
  changeOf(edit: FileEdit): Change {
    const { from, to, previous, diff } = edit;
    const old = edit.continuesPrevious
      ? this.resultIds.get(previous!)!
      : this.newId(edit, "before");
    const blob = keepsContent(edit) ? old : this.newId(edit, "after");
    this.resultIds.set(edit, blob);
    return {
      // As in a commit, a copy is a new file.
      before: from === null || diff.isCopy ? null : { path: from, blob: old },
      after: to === null ? null : { path: to, blob },
    };
  }

  /** Takes git's ids too, for the files of a base that no patch changes. */
  async read(ids: string[], onBlob: OnBlob): Promise<void> {
    const stored = new Map<string, Buffer | UserError>();
    const inGit = ids.filter((id) => !this.byId.has(id));
    await readBlobs(this.bases.repository?.folder ?? "", inGit, (id, content) => {
      stored.set(id, content instanceof UserError ? content : Buffer.from(content));
    });
    const patched = this.computeContents(ids.filter((id) => this.byId.has(id)));
    for (const id of ids) onBlob(id, stored.get(id) ?? (await patched.next()).value!);
  }

  /** A version that cannot be had comes as the reason. So a file that nobody reads may be faulty. */
  private async *computeContents(ids: string[]): AsyncGenerator<Buffer | UserError, undefined> {
    // An edit is worked out once, after those before it, and dropped after its last use.
    const uses = new Map<FileEdit, number>();
    const use = (edit: FileEdit): number => uses.set(edit, (uses.get(edit) ?? 0) + 1).get(edit)!;
    const tasks = ids.map((id) => {
      const content = this.byId.get(id)!;
      const needed: FileEdit[] = [];
      let edit: FileEdit | undefined = content.edit;
      for (; edit && use(edit) === 1 && !this.outcomes.has(edit); edit = edit.previous)
        needed.push(edit);
      return { ...content, needed: needed.reverse() };
    });
    const { outcomes } = this;
    const take = (edit: FileEdit): EditOutcome => {
      const outcome = outcomes.get(edit)!;
      const isAwaited = edit.next !== undefined && !this.done.has(edit.next);
      if (uses.set(edit, uses.get(edit)! - 1).get(edit) === 0 && !isAwaited) outcomes.delete(edit);
      return outcome;
    };

    for (let start = 0; start < tasks.length; start += IDS_PER_ROUND) {
      const round = tasks.slice(start, start + IDS_PER_ROUND);
      const edits = round.flatMap(({ needed }) => needed);
      const found = await findOldVersions(edits, this.bases);
      for (const { edit, side, needed } of round) {
        for (const each of needed) {
          this.done.add(each);
          const earlier = each.previous && take(each.previous);
          outcomes.set(each, outcomeOf(each, earlier, found.get(each)));
        }
        const outcome = take(edit);
        yield outcome instanceof UserError ? outcome : bytesOf(outcome[side]);
      }
    }
  }

  private newId(edit: FileEdit, side: keyof BeforeAndAfter): string {
    const id = `patched-${this.byId.size}`;
    this.byId.set(id, { edit, side });
    return id;
  }
}

function bytesOf(text: string): Buffer | UserError {
  return text.length > MAX_FILE_BYTES ? tooLarge() : Buffer.from(text, "latin1");
}
