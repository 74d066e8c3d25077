import { related, replacing } from "../base/fault.js";
import { quoted } from "../kdoc/phrases.js";
import { NAME_SCANS } from "../names/scans.js";
import type { Leftover } from "../references/stale/leftovers.js";
import { lossesOf } from "../references/stale/lost-names.js";
import { isDocument } from "../sphinx/manual/document.js";
import { c, type ProjectFault, type Rule, WHOLE_TREE } from "./rule.js";

export const staleReference: Rule = {
  id: "stale-reference",
  group: "--enable",
  summary: "A comment or a document still mentions a name that the change renamed or removed.",
  explanation:
    "It looks in the comments of every C file and in every `.rst` file, also in those that the " +
    "change did not touch. A name that other code still has is not reported, nor is text about " +
    "the past. It needs a change to look at. After a rename, the fix writes the new name. In the " +
    "examples, the change has renamed `ring_put()` to `ring_push()`.",
  wrong: c`
/* Pairs with the barrier in ring_put(). */
int ring_is_ready;
void ring_push(void);
`,
  right: c`
/* Pairs with the barrier in ring_push(). */
int ring_is_ready;
void ring_push(void);
`,
  fixable: true,
  project: {
    reads: isDocument,
    scans: NAME_SCANS,
    async isNeeded(maps) {
      const { names, parts } = await lossesOf(maps);
      return names.length + parts.length > 0;
    },
    findsOnlyNewFaults: true,
    supersedes: "unknown-reference",
    affected: ({ focus }) => Promise.resolve(focus.change?.paths ?? new Set()),
    async check(project, _, report) {
      if (!project.focus.change) {
        project.notices.push({
          message: "'stale-reference' was not checked, as it needs a change; try --base REV",
        });
        return;
      }
      const { leftoversIn } = await import("../references/stale/leftovers.js");
      for (const leftover of await leftoversIn(project)) report(faultOf(leftover));
    },
  },
};

function faultOf(leftover: Leftover): ProjectFault {
  const { path, mention, phrase, declaredIn, newName, isCertain, change, entry } = leftover;
  const at = { start: mention.start, end: mention.end };
  const fault: ProjectFault = {
    path,
    at,
    within: entry ?? { ...mention.passage, identity: mention.name },
    subject: mention.name,
    involves: declaredIn === null ? [] : [WHOLE_TREE, declaredIn],
    ignored: leftover.ignored,
    problem: `the text mentions ${phrase}, which this change removes from ${declaredIn}`,
    remedy: "name what took its place, or rewrite the text",
    related: [related(change, newName === null ? "it was removed here" : "the new name is here")],
  };
  if (newName === null) return fault;
  const write = `write ${quoted(newName)}`;
  const verb = isCertain ? "renames to" : "seems to replace by";
  fault.problem = `the text mentions ${phrase}, which this change ${verb} ${quoted(newName)}`;
  if (leftover.namesBoth)
    return { ...fault, remedy: "rewrite the sentence, which has the new name already" };
  fault.remedy = isCertain ? write : `if the text holds for that too, ${write}`;
  if (leftover.fits)
    fault.fix = { ...replacing(at, newName, `Write ${quoted(newName)}`)!, isGuess: !isCertain };
  else fault.remedy += ", and adjust the table or the underline";
  return fault;
}
