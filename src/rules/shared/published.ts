// The manual can select comments that the check of C files does not see: those of another style
// under --mixed, and those in a file with another ending. kernel-doc reads them all the same.

import { groupBy, memoize } from "../../base/collections.js";
import { isCFile } from "../../base/file-names.js";
import { sparingDoxygen } from "../../fixes/spare-doxygen.js";
import { entriesOf, type Entry } from "../../kdoc/entry.js";
import { hasSignOfKernelDoc } from "../../kdoc/other-styles.js";
import type { Project } from "../../project/project.js";
import { affectedSources } from "../../sphinx/manual/affected.js";
import type { Inclusion } from "../../sphinx/manual/inclusion.js";
import { manualOf } from "../../sphinx/manual/manual.js";
import { selectAmong } from "../../sphinx/manual/selection.js";
import type { Report, Rule } from "../rule.js";
import { UNDER_DOCS } from "./manual.js";

function mayHide({ session }: Project, path: string): boolean {
  return session.mixed || !isCFile(path);
}

const affected = memoize(
  async (project: Project) =>
    new Set([...(await affectedSources(project))].filter((path) => mayHide(project, path))),
);

/** Every rule asks about the same set of paths, so the answer is worked out once. */
const hiddenEntriesIn = memoize((project: Project) =>
  memoize((paths: ReadonlySet<string>) => findHiddenEntries(project, paths)),
);

async function findHiddenEntries(
  project: Project,
  paths: ReadonlySet<string>,
): Promise<[Entry, Inclusion][]> {
  const manual = await manualOf(project);
  const hiding = new Set([...paths].filter((path) => mayHide(project, path)));
  const inclusions = await manual.include(await manual.directivesNaming(hiding));
  return [...groupBy(inclusions, ({ path }) => path).values()].flatMap(hiddenIn);
}

function hiddenIn(inclusions: Inclusion[]): [Entry, Inclusion][] {
  const { path, source } = inclusions[0]!;
  if (!source) return [];
  const hidden = [...entriesOf(source.text, source.macros)]
    .filter((entry) => !isCFile(path) || !hasSignOfKernelDoc(entry, source.text))
    .flatMap((entry) => {
      const { comment, discard, symbol } = entry;
      const below =
        discard?.reason === "not-kernel-doc" ? discard.following[0]?.name?.text : symbol;
      const kind = comment.heading?.keyword ? ("type" as const) : ("function" as const);
      // A directive may ask for it by the name in the comment, or by that of the declaration.
      const names = new Set([comment.heading?.name?.text ?? below, below]);
      return [...names].map((name) => ({ entry, name: name ?? "", kind }));
    });
  const selected = inclusions.flatMap((inclusion) =>
    selectAmong(hidden, inclusion.directive, source, inclusion.exporters).certain.map(
      ({ entry }) => [entry, inclusion] as const,
    ),
  );
  return [...new Map(selected)];
}

/** A rule about entries, which under `--docs` checks those too. */
export function alsoWherePublished(rule: Rule): Rule {
  if (!rule.check || rule.project) return rule;
  const project: Rule["project"] = {
    ...UNDER_DOCS,
    affected,
    async check(project, paths, report) {
      const { macros, kernelDoc, mixed } = project.session;
      for (const [within, { path, source, document }] of await hiddenEntriesIn(project)(paths)) {
        const file = { text: source!.text, macros, kernelDoc, mixed };
        const place = { path, within, involves: [document] };
        const placed: Report = ({ related, ...fault }) =>
          report({
            ...sparingDoxygen(fault, within, file),
            ...place,
            related: [related && { ...related, path }],
          });
        rule.check!(within, placed, file.text, file);
      }
    },
  };
  return { ...rule, project };
}
