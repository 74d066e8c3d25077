// Finds the mentions that a change made stale. The cheap question comes first: who mentions the
// names that went? Only for those names is the code of the whole tree searched.

import { getOrInsert, groupBy } from "../../base/collections.js";
import { isCFile } from "../../base/file-names.js";
import { folderOf } from "../../base/paths.js";
import { isTag } from "../../c/declaration.js";
import type { RemovedName } from "../../change/names.js";
import { filesMentioning, filesWithCode } from "../../names/lookup.js";
import { NameIndex } from "../../names/name-index.js";
import { TEXT } from "../../project/facts.js";
import { isLeftOut, type Project } from "../../project/project.js";
import { isDocument } from "../../sphinx/manual/document.js";
import { newReferences } from "../new-references.js";
import { type Mention, mentionsOf, writtenAmong } from "./mentions.js";
import { isStillDeclared, newlyPasted } from "./still-there.js";

interface PlacedMention extends Mention {
  path: string;
}

export interface StaleMention extends PlacedMention {
  removed: RemovedName;
  /** Whether it names a member together with the struct that lost it. */
  namesOwner: boolean;
}

/** Returns the name that a member's struct has after the change. */
type OwnerNow = (member: RemovedName) => string | null;

export async function staleMentions(
  project: Project,
  removed: RemovedName[],
): Promise<StaleMention[]> {
  if (removed.length === 0) return [];
  const byName = groupBy(removed, ({ name }) => name);
  const ownerNow: OwnerNow = ({ owner }) =>
    byName.get(owner!)?.find(({ kind }) => kind !== "member")?.renamedTo?.name ?? owner;
  const suspects = (await oldMentionsOf(project, new Set(byName.keys()))).flatMap((mention) => {
    const meant = meantBy(mention, byName.get(mention.name)!, ownerNow);
    if (!meant) return [];
    const namesOwner = mention.form === "member" && hasOwner(meant, mention.owner, ownerNow);
    return { ...mention, removed: meant, namesOwner };
  });
  if (suspects.length === 0) return [];

  const words = suspects.flatMap((each) =>
    each.namesOwner ? [each.name, ownerNow(each.removed)!] : each.name,
  );
  const using = await filesWithCode(project, [...new Set(words)]);
  const verdicts = new Map<RemovedName, Promise<boolean>>();
  const stale: StaleMention[] = [];
  for (const suspect of suspects) {
    const { name, form, removed: each } = suspect;
    const isDeclared = (): Promise<boolean> =>
      getOrInsert(verdicts, each, () => isStillDeclared(project, each, ownerNow(each), using));
    const namesType = form === "tag" || (form === "owner" && suspect.isMarkup);
    const isExact = suspect.namesOwner || (namesType && isTag(each.kind));
    if (!using.get(name)?.length || (isExact && !(await isDeclared()))) stale.push(suspect);
  }
  const unexplained = stale.filter(({ removed }) => !removed.renamedTo).map(({ name }) => name);
  const pasted = await newlyPasted(project, [...new Set(unexplained)]);
  return withoutMembersOfLostTypes(stale.filter(({ name }) => !pasted.has(name)));
}

function hasOwner(member: RemovedName, owner: string | null, ownerNow: OwnerNow): boolean {
  return member.kind === "member" && (owner === member.owner || owner === ownerNow(member));
}

/** Picks the removed thing that a mention is about, among some that have its name. */
function meantBy(
  mention: PlacedMention,
  namesakes: RemovedName[],
  ownerNow: OwnerNow,
): RemovedName | undefined {
  const { name, form, owner, path } = mention;
  const members = namesakes.filter(({ kind }) => kind === "member");
  const other = namesakes.find(({ kind }) => kind !== "member");
  const named = form === "member" && members.find((each) => hasOwner(each, owner, ownerNow));
  if (named) return named;
  if (form === "tag") return other && (isTag(other.kind) || name.includes("_")) ? other : undefined;
  if ((form === "marked" || form === "owner") && other) return other;
  // What is left could be prose, or a word of some data sheet that another driver happened to use.
  if (!name.includes("_")) return undefined;
  const meant = other ?? members[0]!;
  if (!isDocument(path) && !canSee(path, meant)) return undefined;
  // If several structs had the member, nobody knows which new name is meant.
  const isAmbiguous = !other && members.length > 1;
  return isAmbiguous ? { ...meant, isCertain: false } : meant;
}

/**
 * Any comment may speak of a function. The other names of a `.c` file are known only there and in
 * the headers beside it.
 */
function canSee(path: string, { path: home, kind, phrase }: RemovedName): boolean {
  const isFunction = kind === "function" && phrase.includes("()");
  if (isFunction || !home.endsWith(".c") || path === home) return true;
  return path.endsWith(".h") && folderOf(home) === folderOf(path);
}

/** `&ring.tail` is one fault if all of `struct ring` is gone. */
function withoutMembersOfLostTypes(stale: StaleMention[]): StaleMention[] {
  const ends = new Set(
    stale.filter(({ removed }) => !removed.renamedTo).map(({ path, end }) => `${end} ${path}`),
  );
  return stale.filter(
    ({ path, start, form }) =>
      form !== "member" ||
      [".", "->"].every((joint) => !ends.has(`${start - joint.length} ${path}`)),
  );
}

/** Returns the mentions that count, without those that the change itself wrote. */
async function oldMentionsOf(project: Project, names: Set<string>): Promise<PlacedMention[]> {
  const { session, focus } = project;
  const { before, paths: changed } = focus.change!;
  const isChecked = (path: string): boolean =>
    isDocument(path) ? !session.isExcluded(path) : isCFile(path) && !isLeftOut(session, path);
  const candidates = [...(await filesMentioning(project, [...names])).values()].flat();
  for (const [path, reason] of (await NameIndex.of(project)).unreadFiles())
    project.notices.push({ path, message: `not searched for names: ${reason}` });
  const mentions = await mentionsInFiles(project, names, candidates.filter(isChecked));
  const inChanged = mentions.filter(({ path }) => changed.has(path));
  if (!inChanged.some(({ counts }) => counts)) return mentions.filter(({ counts }) => counts);

  // What `broken-reference` takes for new is left to it, so that one fault gives one finding.
  const references = groupBy(await newReferences(focus.maps), ({ path }) => path);
  const isNewReference = ({ path, start }: PlacedMention): boolean =>
    references.get(path)?.some((each) => each.start <= start && start < each.end) ?? false;
  const olds = await mentionsInFiles(before, names, [...changed].filter(isChecked));
  const written = writtenAmong(
    inChanged.filter((each) => !isNewReference(each)),
    olds,
  );
  return mentions.filter((each) => each.counts && !written.has(each) && !isNewReference(each));
}

async function mentionsInFiles(
  project: Project,
  names: Set<string>,
  paths: string[],
): Promise<PlacedMention[]> {
  const texts = await project.facts(TEXT, paths.sort());
  return [...texts].flatMap(([path, text]) =>
    mentionsOf(names, path, text).map((mention) => ({ ...mention, path })),
  );
}
