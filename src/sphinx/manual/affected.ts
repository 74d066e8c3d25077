// Which files a run must look at. A large manual names more than a hook has time to parse.

import { arraysEqual, memoize, subtractByKey } from "../../base/collections.js";
import { type Project, withOldPaths } from "../../project/project.js";
import {
  declaredBy,
  type Inclusion,
  isRendered,
  type ManualDeclaration,
  type PlacedDirective,
  selectTheSame,
} from "./inclusion.js";
import { type Manual, manualOf } from "./manual.js";

/** The sources on which the change, or else the named paths, bear. */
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
    // A file that has gone is a change too, if the manual still asks for it.
    for (const { path } of manual === now ? naming : []) {
      if (!change.map.renamedFiles.has(path)) project.checked.add(path);
    }
  }
  return sourcesOf(found.flat());
});

function sourcesOf(directives: PlacedDirective[]): Set<string> {
  return new Set(directives.map(({ path }) => path));
}

/** Says which documents are checked, and what cannot be. */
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

/** The directives that name the concerned sources, as they are and as they were. */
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

/** None if each directive asks for and gets what it did before. */
export const sourcesOfChangedDirectives = memoize(
  async (project: Project): Promise<Set<string>> => {
    const { now, before } = await affectedInclusions(project);
    return arraysEqual(now, before, selectTheSame) ? new Set() : affectedSources(project);
  },
);

/** Those, and the others whose names can collide with theirs in a way that is reported. */
export async function sourcesWithNamesakes(project: Project): Promise<Set<string>> {
  const { change } = project.focus;
  const { now, before } = await affectedInclusions(project);
  // An old duplicate is told of only in a document that has changed.
  const isTold = ({ document }: Inclusion): boolean => change?.paths.has(document) ?? true;
  const declared = declaredBy(now.filter(isTold));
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

function gained(now: ManualDeclaration[], before: ManualDeclaration[]): ManualDeclaration[] {
  const asWritten = ({ key, inclusion, comment }: ManualDeclaration): string =>
    key + inclusion.source!.textAround(comment);
  const counting = ({ key, inclusion, comment }: ManualDeclaration): string =>
    [key, inclusion.directive.ignored, inclusion.source!.ignoredAt(comment)].join("\0");
  // Only what was edited has to be parsed.
  const rendered = (some: ManualDeclaration[], others: ManualDeclaration[]): ManualDeclaration[] =>
    subtractByKey(some, others, (each) => counting(each) + asWritten(each)).filter(isRendered);
  return subtractByKey(rendered(now, before), rendered(before, now), counting);
}
