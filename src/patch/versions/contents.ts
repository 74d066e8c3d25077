// Provides the contents that files have during a series of patches. Each version gets a made-up
// blob id, so that the engine can read it like any blob of git. The content is computed only when
// it is read.

import { isUtf8 } from "node:buffer";
import { MAX_FILE_BYTES, tooLarge } from "../../base/encoding.js";
import { UserError } from "../../base/errors.js";
import type { AppliedHunk } from "../../engine/revision.js";
import { type OnBlob, readBlobs } from "../../tree/git/blobs.js";
import type { Change } from "../../tree/version.js";
import { type FileEdit, keepsContent } from "../edits.js";
import { blobIds } from "../rewind.js";
import type { BaseFinder } from "./bases.js";
import { type EditOutcome, findOldVersions, outcomeOf } from "./old-versions.js";

/**
 * Old versions are fetched for this many ids at a time, so that a tree-wide patch fits in memory.
 */
const IDS_PER_ROUND = 1000;

type Side = "before" | "after";

interface EditSide {
  edit: FileEdit;
  side: Side;
}

export class PatchedBlobs {
  private readonly byId = new Map<string, EditSide>();
  private readonly resultIds = new Map<FileEdit, string>();
  /**
   * The edits that have been applied and are still needed, mostly because the file's next edit
   * starts there.
   */
  private readonly outcomes = new Map<FileEdit, EditOutcome>();
  private readonly done = new Set<FileEdit>();
  private readonly offsets = new Map<FileEdit, number[] | undefined>();
  private readonly guessed = new Set<FileEdit>();

  constructor(private readonly bases: BaseFinder) {}

  /**
   * Gives ids to the two sides of an edit. Call it for the edits in order. An edit's old side gets
   * the id of the previous edit's result, so that this content is checked only once.
   */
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

  /** Returns an edit's hunks as text, with the places where they applied. */
  appliedHunks(edit: FileEdit): AppliedHunk[] {
    return (this.offsets.get(edit) ?? []).map((offset, at) => {
      const { header, newStart, lines } = edit.diff.hunks[at]!;
      const bytes = Buffer.from(lines.join("\n"), "latin1");
      const text = bytes.toString(isUtf8(bytes) ? "utf8" : "latin1").replace(/\r$/gm, "");
      return { header, start: newStart + offset, lines: text.split("\n") };
    });
  }

  /**
   * Hands over the content for each id. Real ids are passed on to git: they are files that no patch
   * changes.
   */
  async read(ids: string[], onBlob: OnBlob): Promise<void> {
    const stored = new Map<string, Buffer | UserError>();
    const inGit = ids.filter((id) => !this.byId.has(id));
    await readBlobs(this.bases.repository?.folder ?? "", inGit, (id, content) => {
      stored.set(id, content instanceof UserError ? content : Buffer.from(content));
    });
    const patched = this.computeContents(ids.filter((id) => this.byId.has(id)));
    for (const id of ids) onBlob(id, stored.get(id) ?? (await patched.next()).value!);
  }

  /**
   * Yields the content for each id, or the reason why it cannot be had. The reason is not thrown,
   * so a diff that does not apply matters only if some rule reads its file.
   */
  private async *computeContents(ids: string[]): AsyncGenerator<Buffer | UserError, undefined> {
    // Plan the work first. Each id needs its edit, and the earlier edits of that file which are not
    // applied yet. `uses` counts who still needs each result, so that it can be dropped after its
    // last use.
    const uses = new Map<FileEdit, number>();
    const { outcomes } = this;
    const tasks = ids.map((id) => {
      const wanted = this.byId.get(id)!;
      const needed: FileEdit[] = [];
      for (let edit: FileEdit | undefined = wanted.edit; edit; edit = edit.previous) {
        const earlierUses = uses.get(edit) ?? 0;
        uses.set(edit, earlierUses + 1);
        if (earlierUses > 0 || outcomes.has(edit)) break;
        needed.push(edit);
      }
      return { ...wanted, needed: needed.reverse() };
    });
    const take = (edit: FileEdit): EditOutcome => {
      const outcome = outcomes.get(edit)!;
      const isAwaited = edit.next !== undefined && !this.done.has(edit.next);
      const usesLeft = uses.get(edit)! - 1;
      uses.set(edit, usesLeft);
      if (usesLeft === 0 && !isAwaited) outcomes.delete(edit);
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
          const outcome = outcomeOf(each, this.bases, earlier, found.get(each));
          outcomes.set(each, outcome);
          if (this.startsFromGuess(each, outcome)) this.guessed.add(each);
          if (!(outcome instanceof UserError)) this.offsets.set(each, outcome.offsets);
        }
        const outcome = take(edit);
        yield outcome instanceof UserError ? outcome : bytesOf(outcome[side]);
      }
    }
  }

  /**
   * Whether an edit of a later patch in a series was applied to a version that its hunks fit, but
   * that is not known to be the one it was made from. Call it only after the file has been read.
   */
  isGuessed(edit: FileEdit): boolean {
    return this.guessed.has(edit);
  }

  private startsFromGuess(edit: FileEdit, outcome: EditOutcome): boolean {
    const { from, patch, diff, previous } = edit;
    if (outcome instanceof UserError || from === null || patch.number === 1) return false;
    if (edit.continuesPrevious && previous!.patch.segment === patch.segment)
      return this.guessed.has(previous!);
    const { oldId } = diff;
    if (oldId === undefined) return !this.bases.given;
    return !blobIds(outcome.before).some((id) => id.startsWith(oldId));
  }

  private newId(edit: FileEdit, side: Side): string {
    const id = `patched-${this.byId.size}`;
    this.byId.set(id, { edit, side });
    return id;
  }
}

function bytesOf(text: string): Buffer | UserError {
  return text.length > MAX_FILE_BYTES ? tooLarge() : Buffer.from(text, "latin1");
}
