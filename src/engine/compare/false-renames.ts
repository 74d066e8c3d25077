// Withdraws the advice to rename something in a comment, where the old version shows it to be
// wrong.
//
// A rule sees only the new file. If the comment says `@buf` and the function takes `count`, it
// suggests renaming `@buf` to `@count`. But if the function took both before, then `buf` was
// removed, and that fix would put its description on the wrong parameter.

import type { ChangeMap } from "../../change/change-map.js";
import type { EntryMap } from "../../change/entry-map.js";
import { parseVersion } from "../../change/entry-version.js";
import { type NameChanges, symbolKindOf } from "../../change/names.js";
import type { PartMap } from "../../change/part-map.js";
import type { Entry } from "../../kdoc/entry.js";
import { named, quoted } from "../../kdoc/phrases.js";
import { ruleById } from "../../rules/index.js";
import { type RunFinding, setRemedy } from "../result.js";

/** Each group holds the findings of one entry. */
export async function withdrawFalseRenames(
  groups: RunFinding[][],
  entries: EntryMap,
  map: ChangeMap,
): Promise<void> {
  const ofHeadings = groups.flat().filter(({ rename }) => rename?.of === "heading");
  const names = await map.namesIn(ofHeadings.map(({ path }) => path));
  for (const findings of groups) {
    const { path, site } = findings[0]!;
    const place = { path, start: site.commentStart! };
    const [pair, current] = [entries.pairAt(place), entries.editedAt(place)];
    for (const finding of findings) {
      if (finding.rename?.of === "part" && pair) checkPartRename(finding, entries.partsOf(pair));
      if (finding.rename?.of === "heading" && current)
        checkHeadingRename(
          finding,
          findings,
          parseVersion(current, map.macros).entry,
          names.get(path)!,
        );
    }
  }
}

function checkPartRename(finding: RunFinding, { before, after }: PartMap): void {
  const { from, to } = finding.rename!;
  if (!before.has(from)) return;
  const [oldType, newType] = [before.typeOf(from), after.typeOf(to)];
  let objection: string;
  if (before.has(to)) objection = `${quoted(from)} is gone and ${quoted(to)} was there before`;
  else if (oldType === null || newType === null || oldType === newType) return;
  else objection = `${quoted(to)} has another type than ${quoted(from)} had`;
  withdraw(
    finding,
    `${objection}, so replace ${quoted(`@${from}`)} by a new description of ${quoted(`@${to}`)}`,
  );
}

/** A declaration that was there before the change is not the new name of another one. */
function checkHeadingRename(
  finding: RunFinding,
  ofEntry: RunFinding[],
  entry: Entry | null,
  { removed, added }: NameChanges,
): void {
  if (!entry?.declaration) return;
  const { from, to } = finding.rename!;
  const { declaration, comment } = entry;
  const kindBelow = symbolKindOf(declaration.kind);
  if (added.some(({ name, kind }) => name === to && kind === kindBelow)) return;

  const documentedKind = symbolKindOf(comment.heading!.keyword ?? "function");
  const gone = removed.find(({ name, kind }) => name === from && kind === documentedKind);
  if (!gone) {
    // A new comment may well misspell the name of an old function, so a safe fix stays.
    if (finding.fix?.isGuess) withdraw(finding, finding.remedy);
    return;
  }
  const advice = "remove the comment, or move it to what it documents";
  const remedy = `${gone.phrase} is gone and ${named(declaration)} was there before, so ${advice}`;
  // The comment has lost its declaration, so it would be no help to describe the parts of the next
  // one.
  for (const each of ofEntry) {
    if (each === finding || ruleById(each.rule).comparesWithDeclaration) withdraw(each, remedy);
  }
}

function withdraw(finding: RunFinding, remedy: string): void {
  finding.fix = undefined;
  setRemedy(finding, remedy);
}
