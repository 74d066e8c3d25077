// Finds the comments that the manual showed before a change and does not show after it, although
// what they document is still there. The change map says what became of each comment.

import { groupBy } from "../../base/collections.js";
import type { Location } from "../../base/fault.js";
import type { Span } from "../../base/positions.js";
import type { EntryMap } from "../../change/entry-map.js";
import type { EntryVersion } from "../../change/entry-version.js";
import type { HeadedComment } from "../../kdoc/headed-comments.js";
import { type Difference, Project } from "../../project/project.js";
import { affectedInclusions, sourcesOfChangedDirectives } from "./affected.js";
import { declarationsLeftBy } from "./bare-declarations.js";
import { declaredBy, type Inclusion } from "./inclusion.js";
import { type Manual, manualOf } from "./manual.js";
import { selectAmong } from "./selection.js";
import { SOURCE, type SourceFile } from "./source-file.js";

/** A comment that a directive of the parent showed. */
export interface ShownComment {
  inclusion: Inclusion;
  comment: HeadedComment;
}

/** Where a comment stands after the change or, if it is gone, the declaration that it was on. */
export interface Remainder extends Location {
  name: string;
  kind: HeadedComment["kind"];
  /** The comment, or else the declaration. */
  span: Span;
  hasComment: boolean;
}

export interface DroppedComment {
  old: ShownComment;
  now: Remainder;
  /** The directive that showed it, as it is now. */
  directive: Inclusion;
  /** Whether it is in another file than that directive names. */
  hasMoved: boolean;
}

/** In a merge, a comment counts only if the manual of every parent showed it. */
export async function droppedComments(project: Project): Promise<DroppedComment[]> {
  const { session, store, files, focus } = project;
  let dropped = focus.change ? await droppedBy(focus.change, project) : [];
  const placeOf = ({ now }: DroppedComment): string => `${now.at.start} ${now.path}`;
  for (const change of focus.mergedChanges ?? []) {
    if (dropped.length === 0) break;
    const merged = new Project(session, store, files, { ...focus, change }, []);
    const places = new Set((await droppedBy(change, merged)).map(placeOf));
    dropped = dropped.filter((each) => places.has(placeOf(each)));
  }
  return dropped;
}

async function droppedBy(change: Difference, project: Project): Promise<DroppedComment[]> {
  if ((await sourcesOfChangedDirectives(project)).size === 0) return [];
  const { now, before } = await affectedInclusions(project);
  const suspects = noLongerNamed(before, now, change);
  if (suspects.length === 0) return [];

  const manual = await manualOf(project);
  const remainders = await remaindersOf(suspects, change, project);
  const paths = new Set([...remainders.values()].map(({ path }) => path));
  const naming = await manual.directivesNaming(paths);
  const included = await manual.include(naming);
  const inclusionsAt = groupBy(included, ({ path }) => path);
  // A directive whose files cannot be read may show anything. The user is told of those files.
  const readable = new Set(included.map(({ directive }) => directive));
  const unknown = new Set(
    naming.flatMap((each) => (readable.has(each.directive) ? [] : each.path)),
  );
  const shown = new Set(included.flatMap((each) => each.possible.map((c) => placeIn(each, c))));
  const directiveFor = directiveFinder(before, now, change);

  const dropped = new Map<string, DroppedComment>();
  for (const [old, remainder] of remainders) {
    const { path, name, span, hasComment } = remainder;
    const place = placeIn(remainder, span);
    if (unknown.has(path) || dropped.has(place) || (hasComment && shown.has(place))) continue;
    if (inclusionsAt.get(path)?.some(({ directive }) => directive.without.includes(name))) continue;
    const hasMoved = path !== newPathOf(old.inclusion.path, change);
    // If no directive asks for the comment any more, the author took it out on purpose.
    const directive = directiveFor(old, hasMoved);
    if (directive) dropped.set(place, { old, now: remainder, directive, hasMoved });
  }
  return withoutNamesakes([...dropped.values()], manual);
}

function newPathOf(oldPath: string, { map }: Difference): string {
  return map.renamedFiles.get(oldPath) ?? oldPath;
}

function placeIn({ path }: { path: string }, { start }: Span): string {
  return `${start} ${path}`;
}

/**
 * Returns the comments that the parent showed, except those whose file still gives the manual a
 * comment of that name. That settles nearly all without any parsing.
 */
function noLongerNamed(before: Inclusion[], now: Inclusion[], change: Difference): ShownComment[] {
  const keyOf = (path: string, { kind, name }: HeadedComment): string => `${kind} ${name}\0${path}`;
  const named = new Set(now.flatMap(({ path, possible }) => possible.map((c) => keyOf(path, c))));
  return before.flatMap((inclusion) =>
    inclusion.certain
      .filter((comment) => !named.has(keyOf(newPathOf(inclusion.path, change), comment)))
      .filter((comment) => inclusion.source!.outputFor(comment) === "rendered")
      .map((comment) => ({ inclusion, comment })),
  );
}

/**
 * Returns a function that finds the directive of the new manual that still asks for an old comment.
 * When a file is split up, its directive gives way to others. So for a comment that moved, a
 * directive of its page that names a new file counts too.
 */
function directiveFinder(
  before: Inclusion[],
  now: Inclusion[],
  change: Difference,
): (old: ShownComment, hasMoved: boolean) => Inclusion | undefined {
  const oldPaths = new Set(before.map(({ path }) => path));
  const byPath = groupBy(now, ({ path }) => path);
  const newByDocument = groupBy(
    now.filter(({ path }) => !oldPaths.has(path)),
    ({ document }) => document,
  );
  return (old, hasMoved) => {
    const { path, document } = old.inclusion;
    const forItsFile = [path, newPathOf(path, change)].flatMap((each) => byPath.get(each) ?? []);
    const isSplitUp = hasMoved && forItsFile.length === 0;
    const candidates = isSplitUp ? newByDocument.get(newPathOf(document, change)) : forItsFile;
    return candidates?.find((each) => asksFor(each, old));
  };
}

/** Whether a directive of the new manual would show an old comment, had no C file changed. */
function asksFor({ directive }: Inclusion, { inclusion, comment }: ShownComment): boolean {
  const { source, exporters } = inclusion;
  return selectAmong([comment], directive, source!, exporters).possible.length > 0;
}

/** A comment that went together with its declaration leaves nothing, and is left out. */
async function remaindersOf(
  olds: ShownComment[],
  change: Difference,
  project: Project,
): Promise<Map<ShownComment, Remainder>> {
  const homeOf = ({ inclusion }: ShownComment): string => newPathOf(inclusion.path, change);
  const entries = await change.map.entriesIn(olds.map(homeOf));
  const successorOf = ({ inclusion, comment }: ShownComment): EntryVersion | undefined =>
    entries.successorOf({ path: inclusion.path, start: comment.start });
  const pathOf = (old: ShownComment): string => successorOf(old)?.path ?? homeOf(old);
  const sources = await project.facts(SOURCE, olds.map(pathOf));

  const remainders = new Map<ShownComment, Remainder>();
  const deleted: ShownComment[] = [];
  for (const old of olds) {
    const [path, successor] = [pathOf(old), successorOf(old)];
    const source = sources.get(path);
    const comment = successor
      ? source?.named(successor.documentedName ?? "").find(({ start }) => start === successor.start)
      : source && uneditedComment(old, path, source, entries);
    // The change map may take a new comment for the old one renamed, if the two are much alike.
    const isRenamed = successor?.isMatched && successor.documentedName !== old.comment.name;
    if (isRenamed || (!successor && !comment)) deleted.push(old);
    // A comment that kernel-doc can no longer read is the matter of the rules about single files.
    if (!comment || source!.outputFor(comment) === "dropped") continue;
    const { name, kind, nameAt: at } = comment;
    remainders.set(old, { path, at, name, kind, span: comment, hasComment: true });
  }
  const wanted = deleted.map((old) => ({ path: homeOf(old), comment: old.comment }));
  for (const [at, bare] of (await declarationsLeftBy(wanted, change.map, project)).entries()) {
    const old = deleted[at]!;
    // After a real rename, a macro often keeps the old name alive. It needs no comment.
    const isBare = !successorOf(old) || (bare?.name === old.comment.name && !bare.isMacro);
    if (bare && isBare) remainders.set(old, { ...bare, kind: old.comment.kind, hasComment: false });
  }
  return remainders;
}

function uneditedComment(
  { comment }: ShownComment,
  path: string,
  source: SourceFile,
  entries: EntryMap,
): HeadedComment | undefined {
  return source
    .named(comment.name)
    .find(({ start }) => entries.previous({ path, start })?.start === comment.start);
}

/**
 * Leaves out the names that the manual still has from another comment, as when a change removes one
 * of two comments on a function.
 */
async function withoutNamesakes(
  dropped: DroppedComment[],
  manual: Manual,
): Promise<DroppedComment[]> {
  const names = dropped.map(({ now }) => now.name);
  const sources = new Set(await manual.sourcesDocumenting(names, new Set()));
  const keyOf = (inclusion: Inclusion, { kind, name }: Remainder | HeadedComment): string =>
    [inclusion.manual, inclusion.namespace, kind, name].join("\0");
  const declared = declaredBy(await manual.include(await manual.directivesNaming(sources)));
  const shown = new Set(declared.map(({ inclusion, comment }) => keyOf(inclusion, comment)));
  return dropped.filter(({ old, now }) => !shown.has(keyOf(old.inclusion, now)));
}
