// Picks the rules over many files that a change gives something to do. If there is none, the tree
// is never listed, which in a large repository is most of what such a rule costs.

import { memoize } from "../../base/collections.js";
import { isByteText, textOf } from "../../base/encoding.js";
import { isCFile } from "../../base/file-names.js";
import type { ChangeMap } from "../../change/change-map.js";
import type { Rule } from "../../rules/rule.js";
import type { FileEdit } from "../../sphinx/manual/other-files.js";
import type { Change, Content } from "../../tree/version.js";
import type { Revision } from "../revision.js";
import type { Scope } from "../scope.js";

export async function rulesNeededFor(
  rules: Rule[],
  revision: Revision,
  scope: Scope,
  maps: ChangeMap[],
): Promise<Rule[]> {
  if (maps.length === 0) return rules;
  const asksAboutEdits = rules.some(({ project }) => project!.isAffectedByOtherFile);
  const edits = asksAboutEdits ? await editsOfOtherFiles(revision, scope, maps) : null;
  // Many rules share one test, which then runs only once.
  const isAffected = memoize((test: (edit: FileEdit) => boolean) => edits?.some(test) ?? true);
  const needed: Rule[] = [];
  for (const rule of rules) {
    const { isNeeded, isAffectedByOtherFile } = rule.project!;
    if (isAffectedByOtherFile && !isAffected(isAffectedByOtherFile)) continue;
    if (!isNeeded || (await isNeeded(maps))) needed.push(rule);
  }
  return needed;
}

/**
 * Returns the edit of each changed file, if the change does nothing but add or edit text files that
 * are neither C nor documents. Otherwise it returns null.
 */
async function editsOfOtherFiles(
  { tree, step }: Revision,
  scope: Scope,
  maps: ChangeMap[],
): Promise<FileEdit[] | null> {
  const changes = maps.flatMap((map) => map.changes);
  const isOfOtherFile = ({ before, after }: Change): boolean =>
    after !== null &&
    (before ?? after).path === after.path &&
    !(before?.isLink || after.isLink || isCFile(after.path) || scope.isDocument(after.path));
  if (changes.length === 0 || !changes.every(isOfOtherFile)) return null;
  // A series lists its tree only once, so skipping saves it no time. But skipping an added file can
  // change the verdict: if a directive names that file, the rules would call it empty. So a series
  // skips added files too, in order to agree with a check of the single commit.
  if (step && changes.every(({ before }) => before)) return null;
  const edits: FileEdit[] = [];
  const isText = (content: Content | undefined): content is Buffer =>
    Buffer.isBuffer(content) && isByteText(content);
  await tree.store.readSides(changes, (change, before = Buffer.alloc(0), after) => {
    if (isText(before) && isText(after))
      edits.push({ path: change.after!.path, before: textOf(before), after: textOf(after) });
  });
  return edits.length === changes.length ? edits : null;
}
