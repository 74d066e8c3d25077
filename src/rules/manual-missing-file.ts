import { related } from "../base/fault.js";
import { likelyPath } from "../project/likely-path.js";
import type { Project } from "../project/project.js";
import type { Edits } from "../sphinx/manual/edits.js";
import type { Inclusion } from "../sphinx/manual/inclusion.js";
import { pathInDirective } from "../sphinx/manual/layout.js";
import { c, type ProjectFault, type Rule } from "./rule.js";
import { directiveCheck, inDirective, MAX_SUGGESTIONS } from "./shared/manual.js";

export const manualMissingFile: Rule = {
  id: "manual-missing-file",
  group: "--docs",
  summary: "A `kernel-doc` directive names a file that is not there.",
  explanation:
    "Sphinx warns that kernel-doc failed, and the page lacks all that it was to show. Mostly the " +
    "file has been moved or deleted. Where git reports a rename, `--fix` writes the new path.",
  wrong: c`
.. kernel-doc:: lib/rings.c
`,
  right: c`
.. kernel-doc:: lib/ring.c
`,
  fixable: true,
  project: directiveCheck((inclusions) => inclusions.filter(({ source }) => !source), faultOf),
};

function faultOf(
  inclusion: Inclusion,
  edits: Edits,
  project: Project,
  index: number,
): ProjectFault {
  const { directive, sourceRoot, path } = inclusion;
  const renamed = project.focus.change?.map.renamedFiles.get(path);
  const isWorthSearch = !edits.hasRemoved(path) && index < MAX_SUGGESTIONS;
  const meant =
    renamed ??
    edits.replacementOf(path) ??
    (isWorthSearch ? likelyPath(project.files, path) : undefined);
  const place = inDirective(inclusion);
  const fault: ProjectFault = {
    ...place,
    // The path that it has is the fault, and must not follow a rename.
    within: { ...place.within, about: undefined },
    at: directive.path,
    subject: directive.path.text,
    problem: `the manual asks for '${directive.path.text}', but there is no such file`,
    remedy: "correct the path, or remove the directive",
  };
  if (meant === undefined) return fault;
  const text = pathInDirective(sourceRoot, meant);
  fault.remedy = renamed ? `it was renamed, so write '${text}'` : `did you mean '${text}'?`;
  fault.related = [related(edits.arrivalOf(meant), "the file is here now")];
  // A directive has no way to quote a blank.
  if (renamed && !/\s/.test(text)) {
    fault.fix = { description: `Write '${text}'`, replacements: [{ ...directive.path, text }] };
  }
  return fault;
}
