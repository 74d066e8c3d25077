import { type Location, related } from "../base/fault.js";
import { didYouMean } from "../base/spelling.js";
import type { Edits } from "../sphinx/manual/edits.js";
import type { Inclusion } from "../sphinx/manual/inclusion.js";
import { type OptionMistake, OPTIONS } from "../sphinx/manual/options.js";
import { missingNames } from "./manual-missing-name.js";
import { c, type ProjectFault, type Rule } from "./rule.js";
import { directiveCheck, inDirective } from "./shared/manual.js";

export const manualEmpty: Rule = {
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
  project: directiveCheck((inclusions) => inclusions.filter(isEmpty), faultOf),
};

function faultOf(inclusion: Inclusion, edits: Edits): ProjectFault {
  const { directive, path, exportFiles, source, possible } = inclusion;
  const [reason, remedy] = whyEmpty(inclusion);
  return {
    ...inDirective(inclusion),
    at: "option" in directive.filter ? directive.filter.option : directive,
    involves: [path, ...exportFiles],
    ignored: [...directive.ignored, ...possible.flatMap((comment) => source!.ignoredAt(comment))],
    problem: `the directive selects nothing from ${directive.path.text}, ${reason}`,
    remedy,
    related: [related(causeOf(inclusion, edits), "changed here")],
  };
}

function isEmpty(inclusion: Inclusion): boolean {
  const { source, possible } = inclusion;
  return (
    source !== null &&
    possible.every((comment) => source.outputFor(comment) === "dropped") &&
    missingNames(inclusion).length === 0
  );
}

type Why = [reason: string, remedy: string];

function whyRefused(name: string, mistake: OptionMistake): Why {
  if (mistake === "empty") return ["as Sphinx refuses ':doc:' without a title", "add the title"];
  if (mistake === "repeated") return [`as Sphinx refuses a second ':${name}:'`, "merge the two"];
  const known = OPTIONS.map((option) => `:${option}:`);
  return [
    `as Sphinx refuses the unknown option ':${name}:'`,
    didYouMean(`:${name}:`, known, "remove it"),
  ];
}

function whyEmpty({ source, possible, directive }: Inclusion): Why {
  const { filter, without } = directive;
  if (filter.kind === "refused") return whyRefused(filter.option.name, filter.mistake);
  const { comments } = source!;
  if (comments.length === 0) {
    return ["which has no doc comment", "remove it, or name the file that has the comments"];
  }
  if (possible.length > 0) {
    return ["as no comment that it asks for matches its declaration", "fix the comments"];
  }
  if (comments.some(({ name }) => without.includes(name))) {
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

function causeOf({ path, directive, exportFiles }: Inclusion, edits: Edits): Location | undefined {
  const before = edits.before(path);
  const last = before?.comments.findLast(
    ({ name }) => directive.filter.kind !== "export" || before.exports.has(name),
  );
  return edits.editAt(path, last) ?? exportFiles.map((other) => edits.editAt(other)).find(Boolean);
}
