// What the rules about directives share. Their examples are documents. These name `lib/ring.c`,
// which documents `struct ring`, `ring_push()` and `ring_pop()`, and exports nothing.

import { memoize } from "../../base/collections.js";
import type { Project } from "../../project/project.js";
import { sourcesOfChangedDirectives } from "../../sphinx/manual/affected.js";
import { isDocument } from "../../sphinx/manual/document.js";
import { type Edits, editsOf } from "../../sphinx/manual/edits.js";
import type { Inclusion } from "../../sphinx/manual/inclusion.js";
import { manualOf } from "../../sphinx/manual/manual.js";
import { editMayAffectManual } from "../../sphinx/manual/other-files.js";
import type { Passage, ProjectCheck, ProjectFault } from "../rule.js";

export const UNDER_DOCS: Pick<ProjectCheck, "needsDocs" | "reads" | "isAffectedByOtherFile"> = {
  needsDocs: true,
  reads: isDocument,
  isAffectedByOtherFile: editMayAffectManual,
};

/** Each is a search of a file or of the tree. */
export const MAX_SUGGESTIONS = 1000;

/** A check that finds what is wrong with some directives, and then words each of the faults. */
export function directiveCheck<Found>(
  find: (inclusions: Inclusion[]) => Found[],
  word: (fault: Found, edits: Edits, project: Project, index: number) => ProjectFault,
  affected = sourcesOfChangedDirectives,
): ProjectCheck {
  return {
    ...UNDER_DOCS,
    affected,
    async check(project, paths, report) {
      const faults = find(await (await manualOf(project)).inclusionsAt(paths));
      if (faults.length === 0) return;
      const edits = await editsOf(project);
      faults.forEach((fault, index) => report(word(fault, edits, project, index)));
    },
  };
}

type InDirective = Pick<ProjectFault, "path" | "involves" | "ignored"> & { within: Passage };

/** The place of a fault in a directive. It stays the same fault wherever the directive moves. */
export const inDirective = memoize(({ directive, document, path }: Inclusion): InDirective => {
  const { start, text: source, ignored } = directive;
  const within = { start, end: start + source.length, identity: "..", about: path };
  return { path: document, within, involves: [path], ignored };
});
