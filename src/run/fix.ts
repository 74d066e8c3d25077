// `--fix` and `--diff`. All fixing happens in memory. Files are written only at the end, each in
// one step, and only if they still hold what was checked.

import { resolve } from "node:path";
import { conflictMarkers } from "../base/conflicts.js";
import { getOrInsert, groupBy } from "../base/collections.js";
import { decode, type Decoded, encode, textOf } from "../base/encoding.js";
import { reasonOf, UserError } from "../base/errors.js";
import { pluralize } from "../base/text.js";
import { applyFixesRepeatedly } from "../engine/apply-fixes.js";
import { digestOf } from "../engine/file/digest.js";
import type { Notice, RevisionResult, RunFinding, RunResult } from "../engine/result.js";
import { type Revision, walkedOnce, withFiles } from "../engine/revision.js";
import { borrowFile, eachUninterrupted, statusOf } from "../tree/disk.js";
import { replaceFile } from "../tree/write-file.js";
import type { Version } from "../tree/version.js";
import { movedByFixes, withGuesses } from "./guesses.js";
import type { Request } from "./request.js";
import { repairedComments, uncoveredNote } from "./uncovered.js";

export interface Rewrite {
  path: string;
  before: Buffer;
  after: Buffer;
  /** A note on each fix that was a guess, for the user to read. */
  guesses: Notice[];
}

/** A file that is being fixed. */
interface Draft extends Rewrite {
  decoded: Decoded;
  /** The engine knows a content by this object, so it is replaced only when the content changes. */
  version?: Version;
  fixesApplied: number;
  /** Where the comments start that a fix has made readable. */
  repaired: { line: number }[];
}

export interface Fixed {
  result: RunResult;
  rewrites: Rewrite[];
}

type Check = (revision: Revision) => Promise<{
  checked: RevisionResult;
  result: RunResult;
  /** Lists the old findings too, which `result` may hide. */
  allFindings: () => RunFinding[];
}>;

/**
 * Fixes the findings that count. The result is that of the fixed files or, for `--diff`, the first.
 */
export async function fix(request: Request, given: Revision, check: Check): Promise<Fixed> {
  const { root } = given.tree.store;
  const revision = await walkedOnce(given);
  const drafts = new Map<string, Draft>();
  const skipped = new Map<string, Notice>();
  /** The digest of each file as it was when it was first checked. */
  const digests = new Map<string, string | undefined>();
  let allFindings = (): RunFinding[] => [];
  const checkDrafts = async (): Promise<RunResult> => {
    const versions = [...drafts.values()].map(({ version }) => version!);
    const round = await check(versions.length > 0 ? await withFiles(revision, versions) : revision);
    for (const [path, { digest }] of round.checked.files)
      if (!digests.get(path)) digests.set(path, digest);
    ({ allFindings } = round);
    return round.result;
  };

  const first = await checkDrafts();
  let result = first;
  await applyFixesRepeatedly(first.findings, {
    isWanted: ({ path, fix, counts }) =>
      counts && !(request.safeOnly && fix!.isGuess) && !skipped.has(path),
    textOf(path) {
      try {
        return getOrInsert(drafts, path, () => openDraft(root, path, digests.get(path))).decoded
          .text;
      } catch (error) {
        skipped.set(path, { path, message: `not fixed: ${reasonOf(error)}` });
        return undefined;
      }
    },
    onApplied(path, findings, text) {
      const draft = drafts.get(path)!;
      draft.after = encode({ ...draft.decoded, text });
      draft.version = { path, blob: null, content: draft.after };
      draft.fixesApplied += findings.length;
      draft.guesses = withGuesses(draft.guesses, findings, path);
      draft.repaired = movedByFixes([...draft.repaired, ...repairedComments(findings)], findings);
    },
    check: async () => (result = await checkDrafts()).findings,
  });

  const notices = [...skipped.values()];
  const guesses = (): Notice[] => [...drafts.values()].flatMap((draft) => draft.guesses);
  const uncovered = (): Notice[] => {
    if ([...drafts.values()].every(({ repaired }) => repaired.length === 0)) return [];
    const remaining = groupBy(allFindings(), ({ path }) => path);
    return [...drafts.values()].flatMap(({ path, repaired }) =>
      uncoveredNote(path, repaired, remaining.get(path) ?? []),
    );
  };
  if (request.fix === "preview") {
    first.notices = first.notices.concat(notices, guesses(), uncovered());
    return { result: first, rewrites: [...drafts.values()] };
  }
  const errors: Notice[] = [];
  const changed = new Set(given.parents.flat().map(({ after }) => after?.path));
  const isOutsideChange = (path: string): boolean => given.parents.length > 0 && !changed.has(path);
  await eachUninterrupted(drafts.values(), (draft) => {
    try {
      notices.push(...write(root, draft));
      if (isOutsideChange(draft.path))
        notices.push({
          path: draft.path,
          message: "fixed, although the change did not touch it; add it to the commit",
        });
    } catch (error) {
      errors.push({ path: draft.path, message: `not fixed: ${reasonOf(error)}` });
      drafts.delete(draft.path);
    }
  });
  if (errors.length > 0) result = await checkDrafts();
  result.errors.push(...errors);
  result.notices = result.notices.concat(notices, guesses(), uncovered());
  // One fix can end several findings, or uncover more than it ends. The larger count is the fairer.
  const applied = [...drafts.values()].reduce((sum, draft) => sum + draft.fixesApplied, 0);
  result.fixed = Math.max(countOf(first) - countOf(result), applied);
  return { result, rewrites: [...drafts.values()] };
}

function countOf({ findings }: RunResult): number {
  return findings.filter(({ counts }) => counts).length;
}

/**
 * Fixes are made for the lines that were checked. Under `--staged`, the file on disk may have
 * others.
 */
function openDraft(root: string, path: string, digest: string | undefined): Draft {
  const bytes = Buffer.from(borrowFile(resolve(root, path)));
  const text = textOf(bytes);
  // A fix would take the two sides of a conflict for one text, and might delete one of them.
  if (conflictMarkers(text).length > 0) {
    throw new UserError("it has a merge conflict; resolve that first");
  }
  if (digestOf(text) !== digest) {
    throw new UserError(
      "the work tree holds other content than was checked; stage or stash the difference first",
    );
  }
  return {
    path,
    before: bytes,
    after: bytes,
    decoded: decode(bytes),
    guesses: [],
    fixesApplied: 0,
    repaired: [],
  };
}

/**
 * The file is replaced, so its other hard links keep the old content. That is right for a tree made
 * with `cp -al`, but may surprise others, and so it is returned as a note.
 */
function write(root: string, { path, before, after }: Rewrite): Notice[] {
  const file = resolve(root, path);
  if (!borrowFile(file).equals(before)) throw new UserError("it changed during the run");
  const otherLinks = (statusOf(file)?.nlink ?? 1) - 1;
  replaceFile(file, after);
  const message = `fixed as a new file, which splits it from its ${pluralize(otherLinks, "other hard link")}`;
  return otherLinks > 0 ? [{ path, message }] : [];
}
