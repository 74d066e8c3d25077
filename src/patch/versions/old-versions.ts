// Finds the version of a file that a patch was made from, and applies the patch to it.

import { UserError } from "../../base/errors.js";
import { isCFile } from "../../base/file-names.js";
import { leavesTree } from "../../base/paths.js";
import { NeedlessFile } from "../../engine/result.js";
import { apply, firstFailingHunk, undo } from "../apply.js";
import { chainFrom, type FileEdit, keepsContent } from "../edits.js";
import { rewind } from "../rewind.js";
import type { Base, BaseFinder } from "./bases.js";

/** The content of a file before and after an edit. */
export interface BeforeAndAfter {
  before: string;
  after: string;
  /** How far each hunk was from its stated place, if there are hunks. */
  offsets?: number[];
}

/** Both contents, or the error that tells the user why the edit could not be applied. */
export type EditOutcome = BeforeAndAfter | UserError;

/** Matches a line from inside a doc comment, whose opener a hunk may not show. */
const DESCRIPTION = /^[ \t]*\*[ \t]*@[\w.]+[ \t]*:/m;

/**
 * Finds the old version for each edit that does not simply continue the one before it. It tries, in
 * order: `--base`, the blobs on the `index` lines, the other bases that the patch names, the
 * checkout, and the latest commits. Each source is asked only about the edits that are still open.
 */
export async function findOldVersions(
  edits: FileEdit[],
  bases: BaseFinder,
): Promise<Map<FileEdit, EditOutcome>> {
  const outcomes = new Map<FileEdit, EditOutcome>();
  const searched = edits.filter((edit) => !edit.continuesPrevious || edit.diff.isBinary);
  const usable = searched.filter((edit) => !whyUnusable(edit));
  let open = usable.filter(
    ({ previous, patch, diff }) => previous?.patch.series !== patch.series && !diff.isBinary,
  );
  // For an edit that applies nowhere, the error about the first file that was tried. It is costly
  // to word.
  const failures = new Map<FileEdit, () => UserError>();
  // The edits for whose file some source had a version that the rules may have a use for.
  const needed = new Set<FileEdit>();
  const noteVersion = (edit: FileEdit, text: string | undefined): void => {
    if (text !== undefined && !needed.has(edit) && mayNeed(text, bases)) needed.add(edit);
  };
  // Records what one source has for the open edits, and keeps the others open.
  const take = (sidesOf: (edit: FileEdit) => EditOutcome | undefined, base?: Base): void => {
    for (const edit of open) {
      const sides = sidesOf(edit);
      if (sides) outcomes.set(edit, sides);
      if (sides && bases.given && base !== bases.given && !edit.previous && edit.from !== null) {
        const source = base?.name ?? "the blob on its 'index' line";
        bases.noteIgnoredBase(edit.patch, `the file was taken from ${source}`, edit.from);
      }
    }
    open = open.filter((edit) => !outcomes.has(edit));
  };
  const searchIn = async (base: Base | null | undefined): Promise<void> => {
    if (!base || open.length === 0) return;
    const paths = open.flatMap(chainFrom).flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
    const read = await bases.readerOf(base, paths);
    take((edit) => {
      try {
        const before = rewind(chainFrom(edit), read);
        const sides = before === undefined ? undefined : sidesFrom(before, edit);
        const held = sides ? undefined : read(edit.from!);
        noteVersion(edit, held);
        if (held !== undefined && !failures.has(edit))
          failures.set(edit, () => hunkFailure(edit, held, base.name, bases.adviceOn(edit.patch)));
        return sides;
      } catch (error) {
        if (error instanceof UserError) return error;
        throw error;
      }
    }, base);
  };

  await searchIn(bases.given);
  const left = usable.filter((edit) => !outcomes.has(edit));
  const ids = left.map(withIds).flatMap(({ from, diff }) => {
    return from === null && !diff.isBinary ? [] : [diff.oldId ?? [], diff.newId ?? []].flat();
  });
  const blobs = await bases.blobs(ids);
  for (const edit of left) {
    const sides = fromBlobs(edit, blobs);
    if (sides) outcomes.set(edit, sides);
    else
      for (const id of [edit.diff.oldId, edit.diff.newId]) noteVersion(edit, blobs.get(id ?? ""));
  }
  take((edit) => outcomes.get(edit));
  for (const base of open.length > 0 ? await bases.candidates() : []) {
    if (base !== bases.given) await searchIn(base);
  }
  open = open.filter(({ previous }) => !previous);
  await searchIn(await bases.inHistory(open));
  for (const edit of open) {
    const error = failures.get(edit)?.();
    const isNeedless = error && !needed.has(edit);
    outcomes.set(
      edit,
      isNeedless ? new NeedlessFile(error.message) : (error ?? withoutFile(edit, bases)),
    );
  }
  return outcomes;
}

/**
 * Applies an edit. `earlier` is the outcome of the file's previous edit, and `found` is what
 * `findOldVersions` found for this one. The earlier result is preferred, since it has what the
 * series did so far.
 */
export function outcomeOf(
  edit: FileEdit,
  bases: BaseFinder,
  earlier?: EditOutcome,
  found?: EditOutcome,
): EditOutcome {
  const outcome = preferredOutcome(edit, bases, earlier, found);
  if (!(outcome instanceof NeedlessFile)) return outcome;
  // No version that we know of has a doc comment. The version that the patch was made for may still
  // have one, from a patch that is missing, or as the hunks show.
  const { patch, diff } = edit;
  const shown = diff.hunks.flatMap(({ lines }) => lines.map((line) => line.slice(1))).join("\n");
  const isInDoubt = patch.lacksEarlierPart || patch.hasPrerequisites || DESCRIPTION.test(shown);
  return isInDoubt || mayNeed(shown, bases) ? new UserError(outcome.message) : outcome;
}

function mayNeed(text: string, { context }: BaseFinder): boolean {
  return context.mayNeed(Buffer.from(text, "latin1"));
}

function preferredOutcome(
  edit: FileEdit,
  bases: BaseFinder,
  earlier?: EditOutcome,
  found?: EditOutcome,
): EditOutcome {
  const fault = whyUnusable(edit);
  if (fault) return failure(edit, fault);
  if (edit.diff.isBinary) {
    return found ?? failure(edit, "it is patched as binary; apply the patch, and check the commit");
  }
  const { previous } = edit;
  if (!previous || !earlier) return found!;
  // Patches are missing between the two, so the earlier result lacks whatever those did.
  if (found && previous.patch.segment !== edit.patch.segment) return found;
  if (previous.to !== edit.from) {
    return found ?? failure(edit, `patch ${previous.patch.number} has removed it; check the order`);
  }
  if (earlier instanceof UserError) return found ?? earlier;
  const place = `what patch ${previous.patch.number} leaves`;
  const outcome = sidesFrom(earlier.after, edit) ?? found;
  if (outcome) return outcome;
  // Patches without numbers apply in the order in which they were given.
  const order = edit.patch.subject?.position ? "" : "check the order of the patches, or ";
  const error = hunkFailure(edit, earlier.after, place, order + bases.adviceOn(edit.patch));
  return mayNeed(earlier.after, bases) ? error : new NeedlessFile(error.message);
}

function whyUnusable({ from, to, diff }: FileEdit): string | undefined {
  if (!leavesTree(from ?? "") && !leavesTree(to ?? "")) return diff.whyUnreadable;
  return "it names a path outside the tree; make the patch from the top of the tree";
}

function sidesFrom(before: string, { diff }: FileEdit): BeforeAndAfter | undefined {
  const patched = apply(before, diff.hunks);
  return patched ? { before, after: patched.text, offsets: patched.offsets } : undefined;
}

/**
 * A pure rename has no `index` line. The next edit of the file does, and it starts from the same
 * content.
 */
function withIds(first: FileEdit): FileEdit {
  let edit = first;
  while (keepsContent(edit) && edit.next) edit = edit.next;
  return edit;
}

/**
 * Starts from the old blob of the `index` line. If the repository has only the new blob, the edit
 * is undone.
 */
function fromBlobs(edit: FileEdit, blobs: Map<string, string>): BeforeAndAfter | undefined {
  const { from, to, diff } = withIds(edit);
  const before = from === null ? "" : blobs.get(diff.oldId ?? "");
  const after = to === null ? "" : blobs.get(diff.newId ?? "");
  if (edit.diff.isBinary) {
    return before === undefined || after === undefined ? undefined : { before, after };
  }
  const sides = before === undefined ? undefined : sidesFrom(before, edit);
  const undone = sides || after === undefined || diff.isBinary ? null : undo(after, diff.hunks);
  return undone && !diff.whyUnreadable ? sidesFrom(undone.text, edit) : sides;
}

/** Decides about an edit whose file was found nowhere. Some edits can be checked all the same. */
function withoutFile(edit: FileEdit, bases: BaseFinder): EditOutcome {
  // Moving or deleting a file causes no finding in it, so its content is not needed.
  const isMove = ({ from, to, diff }: FileEdit): boolean =>
    !diff.isCopy && (to === null || isCFile(from!) === isCFile(to));
  if (!edit.next && keepsContent(edit) && isMove(edit)) return { before: "", after: "" };
  const { hunks } = edit.diff;
  // Not every tool calls the old side of a new file /dev/null.
  const created = hunks.length === 1 && hunks[0]!.oldLines === 0 && sidesFrom("", edit);
  if (created) return created;
  const what = hunks.length > 0 ? `hunk 1 (${hunks[0]!.header})` : "it";
  const cause = `${what} does not apply, as the tree has no file ${edit.from}`;
  return failure(edit, `${cause}; ${bases.adviceOn(edit.patch)}`);
}

function hunkFailure(edit: FileEdit, text: string, place: string, advice: string): UserError {
  const { hunks } = edit.diff;
  const index = firstFailingHunk(text, hunks);
  const hunk = `hunk ${index + 1} (${hunks[index]?.header})`;
  return failure(edit, `${hunk} does not apply to ${place}; ${advice}`);
}

function failure({ patch }: FileEdit, reason: string): UserError {
  return new UserError(`patch ${patch.number} in ${patch.file}: ${reason}`);
}
