import { didYouMean } from "../base/spelling.js";
import type { Inclusion, Place } from "../sphinx/manual/inclusion.js";
import { type OptionFlaw, OPTIONS } from "../sphinx/manual/options.js";
import { missingNames } from "./manual-missing-name.js";
import { c } from "./rule.js";
import { type Hints, type ManualRule, related } from "./shared/manual.js";

export const manualEmpty: ManualRule = {
  id: "manual-empty",
  group: "--docs",
  summary: "A `kernel-doc` directive selects no comment.",
  explanation:
    'kernel-doc warns "no structured comments found" while the manual is built. Mostly the last ' +
    "comment or export has left the file, or the directive has `:export:` where it needs " +
    "`:internal:`. Sphinx also refuses a directive with a misspelt or repeated option, or with " +
    "an empty `:doc:`. In the examples, `lib/ring.c` exports nothing.",
  wrong: c`
.. kernel-doc:: lib/ring.c
   :export:
`,
  right: c`
.. kernel-doc:: lib/ring.c
   :internal:
`,
  checkManual: (inclusions, hints) =>
    inclusions.filter(isEmpty).map((inclusion) => {
      const { document, pull } = inclusion;
      const [reason, remedy] = whyEmpty(inclusion);
      return {
        inclusion,
        place: { ...document, at: "option" in pull.filter ? pull.filter.option : pull },
        problem: `the directive selects nothing from ${pull.path.text}, ${reason}`,
        remedy,
        related: [related(causeOf(inclusion, hints), "changed here")],
      };
    }),
};

function isEmpty(inclusion: Inclusion): boolean {
  const { source, possible } = inclusion;
  return (
    source !== null &&
    possible.every((comment) => source.fateOf(comment) === "dropped") &&
    missingNames(inclusion).length === 0
  );
}

type Why = [reason: string, remedy: string];

function whyRefused(name: string, flaw: OptionFlaw): Why {
  if (flaw === "empty") return ["as Sphinx refuses ':doc:' without a title", "add the title"];
  if (flaw === "repeated") return [`as Sphinx refuses a second ':${name}:'`, "merge the two"];
  const known = OPTIONS.map((option) => `:${option}:`);
  return [
    `as Sphinx refuses the unknown option ':${name}:'`,
    didYouMean(`:${name}:`, known, "remove it"),
  ];
}

function whyEmpty({ source, possible, pull }: Inclusion): Why {
  const { filter, without } = pull;
  if (filter.kind === "refused") return whyRefused(filter.option.name, filter.flaw);
  const { comments } = source!;
  if (comments.length === 0) {
    return ["which has no doc comment", "remove it, or name the file that has the comments"];
  }
  if (possible.length > 0) {
    return ["as no comment that it asks for matches its declaration", "mend the comments"];
  }
  if (comments.some(({ name }) => without.has(name))) {
    return ["as ':no-identifiers:' leaves nothing over", "remove it"];
  }
  if ("names" in filter) return ["as it lists no name", "list the names, or remove it"];
  if (comments.every(({ kind }) => kind === "text")) {
    return ["which has only 'DOC:' blocks", "ask for those with ':doc:', or remove it"];
  }
  return filter.kind === "export"
    ? ["where nothing that is documented is exported", "write ':internal:', or remove it"]
    : ["where all that is documented is exported", "write ':export:', or remove it"];
}

function causeOf({ path, pull, exportFiles }: Inclusion, { edits }: Hints): Place | undefined {
  const before = edits.before(path);
  const last = before?.comments.findLast(
    ({ name }) => pull.filter.kind !== "export" || before.exports.has(name),
  );
  return edits.editAt(path, last) ?? exportFiles.map((other) => edits.editAt(other)).find(Boolean);
}
