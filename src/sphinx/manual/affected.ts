// Works out which source files the rules about the manual must look at. A large manual names
// thousands, which is far more than a hook has time to parse, and a change affects only a few.

import { arraysEqual, memoize, subtractByKey } from "../../base/collections.js";
import { type Project, withOldPaths } from "../../project/project.js";
import {
  declaredBy,
  type Inclusion,
  isRendered,
  type ManualDeclaration,
  type PlacedDirective,
  haveSameSelection,
} from "./inclusion.js";
import { type Manual, manualOf } from "./manual.js";

/**
 * Returns the source files whose place in the manual a change may affect. That is the file of each
 * directive for which one of these changed: the file itself, a file in which it looks for exports,
 * or its page. Without a base, the paths that the user named take the place of the changed ones.
 *
 * On the way, it records in the project which documents were checked and which could not be read.
 */
export const affectedSources = memoize(async (project: Project): Promise<Set<string>> => {
  const { change, isNamed } = project.focus;
  const now = await manualOf(project);
  await noteManualCoverage(now);
  if (!change) {
    const isAtIssue = ({ path, document, pages }: PlacedDirective): boolean =>
      [path, document, ...pages.map((page) => page.path)].some(isNamed);
    return sourcesOf((await now.allDirectives()).filter(isAtIssue));
  }
  const found: PlacedDirective[][] = [];
  for (const manual of [now, await manualOf(change.before)]) {
    const pages = [...(await manual.pages.pagesContaining(change.paths)).values()].flat();
    const naming = await manual.directivesNaming(change.paths);
    found.push(naming, await manual.directivesSearching(change.paths));
    found.push(await manual.directivesIn(new Set(pages.flatMap(({ files }) => [...files.keys()]))));
    // The summary counts each changed file that the manual asks for as checked, also one that was
    // deleted.
    for (const { path } of manual === now ? naming : []) {
      if (!change.map.renamedFiles.has(path)) project.checked.add(path);
    }
  }
  return sourcesOf(found.flat());
});

function sourcesOf(directives: PlacedDirective[]): Set<string> {
  return new Set(directives.map(({ path }) => path));
}

/** Records which documents count as checked, and adds a note for whatever could not be read. */
async function noteManualCoverage({ project, pages }: Manual): Promise<void> {
  const { change, isNamed } = project.focus;
  for (const [path, { mentionsDirective }] of pages.documents) {
    const isAtIssue = change ? change.paths.has(path) : isNamed(path);
    if (mentionsDirective && isAtIssue) project.checked.add(path);
  }
  for (const path of await pages.linksToElsewhere()) {
    const message = "not read: it is a symbolic link to something outside the manual's documents";
    project.notices.push({ path, message });
  }
  if (pages.index.documents.size > 0) return;
  const message =
    "--docs found no kernel-doc directive in any .rst file, so it had nothing to check";
  project.notices.push({ message });
}

/**
 * Returns the directives that name the affected files, with what they select now and before the
 * change.
 */
export const affectedInclusions = memoize(
  async (project: Project): Promise<{ now: Inclusion[]; before: Inclusion[] }> => {
    const { change } = project.focus;
    const sources = await affectedSources(project);
    const now = await (await manualOf(project)).inclusionsAt(sources);
    if (!change) return { now, before: [] };
    return {
      now,
      before: await (await manualOf(change.before)).inclusionsAt(withOldPaths(sources, change)),
    };
  },
);

/**
 * Returns the affected files, or none at all if every directive selects just what it did before.
 */
export const sourcesOfChangedDirectives = memoize(
  async (project: Project): Promise<Set<string>> => {
    const { now, before } = await affectedInclusions(project);
    return arraysEqual(now, before, haveSameSelection) ? new Set() : affectedSources(project);
  },
);

/**
 * Returns the affected files, and the other files that document one of the same names. Those are
 * where a duplicate can come from.
 */
export async function sourcesWithNamesakes(project: Project): Promise<Set<string>> {
  const { change } = project.focus;
  const { now, before } = await affectedInclusions(project);
  // An old duplicate is reported only in a changed document, so only such documents need all their
  // names checked.
  const isReported = ({ document }: Inclusion): boolean => change?.paths.has(document) ?? true;
  const declared = declaredBy(now.filter(isReported));
  const isSame = (await sourcesOfChangedDirectives(project)).size === 0;
  if (isSame && declared.length === 0) return new Set();
  const added = isSame || !change ? [] : gained(declaredBy(now), declaredBy(before));
  const names = declared.concat(added).map(({ comment }) => comment.name);
  const sources = await affectedSources(project);
  return new Set([
    ...sources,
    ...(await (await manualOf(project)).sourcesDocumenting(names, sources)),
  ]);
}

/** Returns the names that the manual shows now and did not show before. */
function gained(now: ManualDeclaration[], before: ManualDeclaration[]): ManualDeclaration[] {
  const asWritten = ({ key, inclusion, comment }: ManualDeclaration): string =>
    key + inclusion.source!.textAround(comment);
  // A name whose ignore comment was removed counts as gained, since its duplicate is now reported.
  const identityOf = ({ key, inclusion, comment }: ManualDeclaration): string =>
    [key, inclusion.directive.ignored, inclusion.source!.ignoredAt(comment)].join("\0");
  // To know whether a comment is shown takes parsing, so the comments with unchanged text are
  // dropped first.
  const rendered = (some: ManualDeclaration[], others: ManualDeclaration[]): ManualDeclaration[] =>
    subtractByKey(some, others, (each) => identityOf(each) + asWritten(each)).filter(isRendered);
  return subtractByKey(rendered(now, before), rendered(before, now), identityOf);
}
