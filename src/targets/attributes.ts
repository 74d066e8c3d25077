// Files that git converts between the work tree and the repository are checked as it stores them.

import { resolve } from "node:path";
import { IS_BINARY } from "../base/encoding.js";
import type { Checked, Result } from "../engine/result.js";
import type { Context } from "../run/request.js";
import { findRoot, isLink } from "../tree/disk.js";
import { pathsWith, storedForms } from "../tree/git/conversions.js";
import { Scope } from "./scope.js";
import type { History } from "./steps.js";

/** A history in which such a work-tree file has its stored form, and so can be held against a blob. */
export async function asStored(context: Context, history: History): Promise<History> {
  const { request, root } = context;
  const scope = new Scope(context);
  const paths = history.steps
    .flatMap(({ diffs }) => diffs.flat())
    .flatMap(({ after, isUnmerged }) => (after?.blob === null && !isUnmerged ? after.path : []))
    .filter((path) => scope.isSource(path) && !isLink(resolve(root, path)));
  const forms = await storedForms({ folder: request.folder, root }, paths);
  if (forms.size === 0) return history;

  const steps = history.steps.map((step) => ({
    ...step,
    diffs: step.diffs.map((diff) =>
      diff.map((change) => {
        const form = change.after && forms.get(change.after.path);
        return form ? { ...change, after: { path: change.after!.path, blob: form.blob } } : change;
      }),
    ),
  }));
  const contents = new Map([...forms.values()].map(({ blob, content }) => [blob, content]));
  return {
    ...history,
    steps,
    async readBlobs(ids, onBlob) {
      let next = 0;
      const passConverted = (): void => {
        for (; contents.has(ids[next]!); next++) onBlob(ids[next]!, contents.get(ids[next]!)!);
      };
      passConverted();
      await history.readBlobs(
        ids.filter((id) => !contents.has(id)),
        (id, content) => {
          onBlob(id, content);
          next++;
          passConverted();
        },
      );
    },
  };
}

/** Checks again, in their stored form, the files that are binary as they stand in the work tree. */
export async function recheckAsStored(
  context: Context,
  files: Map<string, Checked>,
): Promise<void> {
  const { checker, request, root } = context;
  const binary = [...files].flatMap(([path, { failure }]) => (failure === IS_BINARY ? path : []));
  for (const [path, { content }] of await storedForms({ folder: request.folder, root }, binary)) {
    files.set(path, checker.check(content));
  }
}

/** A filter that encrypts, as git-crypt does, leaves nothing to check. That must not stop a commit. */
export async function excuseFilteredFiles(
  { request, root }: Context,
  result: Result,
): Promise<void> {
  const binary = result.errors.filter(({ message }) => message.endsWith(IS_BINARY));
  if (binary.length === 0 || request.target.kind === "paths" || findRoot(root) === null) return;
  const paths = binary.map(({ path }) => path!);
  const filters = await pathsWith(["filter"], { folder: request.folder, root }, paths);
  result.errors = result.errors.filter(
    (error) => !binary.includes(error) || !filters.has(error.path!),
  );
  for (const [path, filter] of filters) {
    result.notices.push({
      path,
      message: `not checked: git's filter '${filter}' stores it as binary`,
    });
  }
}
