// Picks the rules over many files that a change gives something to do. If there is none, the tree
// is never listed, which in a large repository is most of what such a rule costs.

import { memoize } from "../../base/collections.js";
import { isByteText, textOf } from "../../base/encoding.js";
import { isCFile } from "../../base/file-names.js";
import type { ChangeMap } from "../../change/change-map.js";
import type { Rule } from "../../rules/rule.js";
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
  const isAffected = memoize(
    (test: (before: string, after: string) => boolean) =>
      edits?.some((texts) => test(...texts)) ?? true,
  );
  const needed: Rule[] = [];
  for (const rule of rules) {
    const { isNeeded, isAffectedByOtherFile } = rule.project!;
    if (isAffectedByOtherFile && !isAffected(isAffectedByOtherFile)) continue;
    if (!isNeeded || (await isNeeded(maps))) needed.push(rule);
  }
  return needed;
}

/**
 * Returns the old and new text of each changed file, if the change does nothing but edit text files
 * that are neither C nor documents. Otherwise it returns null.
 */
async function editsOfOtherFiles(
  { tree, step }: Revision,
  scope: Scope,
  maps: ChangeMap[],
): Promise<[before: string, after: string][] | null> {
  const changes = maps.flatMap((map) => map.changes);
  const isEditOfOtherFile = ({ before, after }: Change): boolean =>
    before !== null &&
    before.path === after?.path &&
    !(before.isLink || after.isLink || isCFile(after.path) || scope.isDocument(after.path));
  // A series lists its tree only once, so reading these files would only slow it down.
  if (step || changes.length === 0 || !changes.every(isEditOfOtherFile)) return null;
  const edits: [string, string][] = [];
  await tree.store.readSides(changes, (_, before, after) => {
    const isText = (content: Content | undefined): content is Buffer =>
      Buffer.isBuffer(content) && isByteText(content);
    if (isText(before) && isText(after)) edits.push([textOf(before), textOf(after)]);
  });
  return edits.length === changes.length ? edits : null;
}
