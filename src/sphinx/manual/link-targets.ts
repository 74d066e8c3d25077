// A link such as `here_` in a comment may have its target anywhere on the page that shows the
// comment.
// This file finds the targets that a page defines, and the pages from which a change removed one.

import { memoize, subtractByKey } from "../../base/collections.js";
import type { Location } from "../../base/fault.js";
import { type Fact, TEXT } from "../../project/facts.js";
import type { Project } from "../../project/project.js";
import { type Definitions, definitionsOf, type RstReference } from "../../rst/index.js";
import { namesDefinedIn } from "../markup/names.js";
import { firstEdit } from "./edits.js";
import { type Manual, manualOf } from "./manual.js";
import type { Page } from "./pages.js";
import { SOURCE, type SourceFile } from "./source-file.js";

const IN_DOCUMENT: Fact<Definitions> = { of: definitionsOf };
const IN_SOURCE: Fact<Definitions> = { of: namesDefinedIn };

/**
 * Returns what a page defines, both in its own documents and in the comments of the files that it
 * names.
 */
const definitionsOn = memoize(async (page: Page, manual: Manual): Promise<Definitions[]> => {
  const sources = await manual.sourcesNamedOn(page);
  return [
    ...(await manual.project.facts(IN_DOCUMENT, page.files.keys())).values(),
    ...(await manual.project.facts(IN_SOURCE, sources)).values(),
  ];
});

export async function isDefinedOn(
  page: Page,
  manual: Manual,
  { kind, name }: RstReference,
): Promise<boolean> {
  if (kind === "substitution" && page.hasStandardSubstitutions) return true;
  return (await definitionsOn(page, manual)).some((all) => all[`${kind}s`].has(name));
}

/**
 * Returns the pages that may have lost a target or a substitution, each with the edit that is to
 * blame.
 */
export const pagesWithLostNames = memoize(
  async (project: Project): Promise<Map<string, Location | undefined>> => {
    const lost = new Map<string, Location | undefined>();
    const { change } = project.focus;
    if (!change) return lost;
    const [now, before] = [await manualOf(project), await manualOf(change.before)];
    const successorOf = (path: string): string => change.map.renamedFiles.get(path) ?? path;
    const blame = async (oldPath: string, pages: Page[]): Promise<void> => {
      const path = successorOf(oldPath);
      const old = (await change.before.facts(TEXT, [oldPath])).get(oldPath) ?? "";
      const text = (await project.facts(TEXT, [path])).get(path);
      for (const page of pages)
        lost.set(successorOf(page.path), text === undefined ? text : firstEdit(old, text, path));
    };

    // A page loses a target when a comment that it shows loses it.
    const naming = await before.directivesNaming(change.paths);
    const olds = await change.before.facts(
      SOURCE,
      naming.map(({ path }) => path),
    );
    const news = await project.facts(SOURCE, [...olds.keys()].map(successorOf));
    for (const [path, old] of olds) {
      const source = news.get(successorOf(path));
      const gone = definedOnlyIn(old, source);
      if (gone.targets.size + gone.substitutions.size === 0) continue;
      if (!lacksAny(definedOnlyIn(source, old), gone)) continue;
      await blame(
        path,
        naming.flatMap((each) => (each.path === path ? each.pages : [])),
      );
    }

    // It also loses one when a document of it drops the target, an `include` or a directive.
    for (const [path, pages] of await before.pages.pagesContaining(change.paths)) {
      // Most pages show no comment, so their targets do not matter and are not read.
      const named = await Promise.all(pages.map((page) => before.sourcesNamedOn(page)));
      if (named.flat().length === 0) continue;
      const successor = successorOf(path);
      const old = (await change.before.facts(IN_DOCUMENT, [path])).get(path)!;
      const definitions = (await project.facts(IN_DOCUMENT, [successor])).get(successor);
      const kept = new Set(argumentsIn(now, successor));
      const isLoss = !definitions || lacksAny(definitions, old);
      if (isLoss || argumentsIn(before, path).some((each) => !kept.has(each)))
        await blame(path, pages);
    }
    return lost;
  },
);

/** Returns the paths that a document's `include` and `kernel-doc` directives name. */
function argumentsIn({ pages }: Manual, path: string): string[] {
  const { includes = [], directives = [] } = pages.documents.get(path) ?? {};
  return [...includes.map(({ argument }) => argument), ...directives.map(({ path }) => path.text)];
}

/** Returns what the comments define that one version of a file has and the other lacks. */
function definedOnlyIn(file: SourceFile | undefined, other: SourceFile | undefined): Definitions {
  const passagesOf = (each?: SourceFile): string[] =>
    each?.comments.map((comment) => each.textFrom(comment)) ?? [];
  return namesDefinedIn(subtractByKey(passagesOf(file), passagesOf(other), String).join("\n"));
}

function lacksAny(names: Definitions, wanted: Definitions): boolean {
  return (["targets", "substitutions"] as const).some((kind) =>
    [...wanted[kind]].some((name) => !names[kind].has(name)),
  );
}
