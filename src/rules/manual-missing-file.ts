import type { Inclusion } from "../sphinx/manual/inclusion.js";
import { pathInDirective } from "../sphinx/manual/layout.js";
import { c } from "./rule.js";
import { type Hints, type ManualFault, type ManualRule, related } from "./shared/manual.js";

export const manualMissingFile: ManualRule = {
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
  checkManual: (inclusions, hints) =>
    inclusions.filter(({ source }) => !source).map((inclusion) => faultOf(inclusion, hints)),
};

function faultOf(inclusion: Inclusion, hints: Hints): ManualFault {
  const { document, pull, home, path } = inclusion;
  const renamed = hints.renamed(path);
  const meant = renamed ?? hints.likelyPath(path);
  const fault: ManualFault = {
    inclusion,
    place: { ...document, at: pull.path },
    subject: pull.path.text,
    key: pull.path.text,
    problem: `the manual asks for '${pull.path.text}', but there is no such file`,
    remedy: "correct the path, or remove the directive",
  };
  if (meant === undefined) return fault;
  const text = pathInDirective(home, meant);
  fault.remedy = renamed ? `it was renamed, so write '${text}'` : `did you mean '${text}'?`;
  fault.related = [related(hints.edits.arrivalOf(meant), "the file is here now")];
  // A directive has no way to quote a blank.
  if (renamed && !/\s/.test(text)) {
    fault.fix = { description: `Write '${text}'`, replacements: [{ ...pull.path, text }] };
  }
  return fault;
}
