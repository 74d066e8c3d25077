import { groupBy, partitionPoint } from "../base/collections.js";
import { entriesOf, type Entry } from "../kdoc/entry.js";
import { freeTextsOf } from "../kdoc/headed-comments.js";
import { hasSignOfKernelDoc } from "../kdoc/other-styles.js";
import { quoted } from "../kdoc/phrases.js";
import { NAME_SCANS } from "../names/lookup.js";
import { TEXT } from "../project/facts.js";
import type { Project, Session } from "../project/project.js";
import {
  allReferences,
  type BrokenReference,
  newReferences,
  type PlacedReference,
  REFERENCES,
} from "../references/new-references.js";
import { spelled } from "../references/references.js";
import { asPassage, c, type Passage, type ProjectFault, type Rule, WHOLE_TREE } from "./rule.js";

export const brokenReference: Rule = {
  id: "broken-reference",
  group: "--enable",
  summary: "A comment refers to a name or a document that the tree does not have.",
  explanation:
    "It looks for each `&struct name`, `%CONSTANT`, `name()` and `Documentation/` path in the " +
    "whole tree, outside comments. A name is reported only if it looks like one that the tree " +
    "declares. A `&type.member` is looked up in the definition of its type. " +
    "In a change, only the references that the change wrote are checked. The fix is a guess.",
  wrong: c`
/**
 * ring_pop() - undo the last ring_psuh()
 */
void ring_pop(void);
void ring_push(void);
`,
  right: c`
/**
 * ring_pop() - undo the last ring_push()
 */
void ring_pop(void);
void ring_push(void);
`,
  fixable: true,
  project: {
    scans: [REFERENCES, ...NAME_SCANS],
    isNeeded: async (maps) => (await newReferences(maps)).length > 0,
    findsOnlyNewFaults: true,
    affected: ({ focus }) => Promise.resolve(new Set(focus.sources)),
    async check(project, _, report) {
      const { brokenAmong } = await import("../references/broken.js");
      const stale = groupBy(
        await brokenAmong(project, await referencesOf(project)),
        ({ path }) => path,
      );
      for (const [path, text] of await project.facts(TEXT, stale.keys())) {
        const comments = commentsOf(text, project.session);
        for (const reference of stale.get(path)!) {
          const { start } = reference;
          const within = comments[partitionPoint(comments, (each) => each.start <= start) - 1];
          if (within && start < within.end && !isWrappedBy(within, reference))
            report(faultOf(reference, within));
        }
      }
    },
  },
};

async function referencesOf(project: Project): Promise<PlacedReference[]> {
  const { maps, isNamed } = project.focus;
  if (maps.length === 0) return allReferences(project);
  return (await newReferences(maps)).filter(({ path }) => isNamed(path));
}

function commentsOf(text: string, { macros, mixed }: Session): (Entry | Passage)[] {
  const entries = [...entriesOf(text, macros)];
  return [
    ...freeTextsOf(text).map(asPassage),
    ...entries.filter((entry) => !mixed || hasSignOfKernelDoc(entry, text)),
  ].sort((a, b) => a.start - b.start);
}

/**
 * The comment of `devm_oven_get()` may call it a "managed `oven_get()`". That is no slip for its
 * own name, but a way to say what it does.
 */
function isWrappedBy(within: Entry | Passage, { kind, name, meant }: BrokenReference): boolean {
  if (kind !== "function" || !meant?.endsWith(`_${name}`) || meant.startsWith("_")) return false;
  return "symbol" in within && within.symbol?.startsWith(meant) === true;
}

function whatIsMissing({ kind, owner }: BrokenReference): string {
  if (owner) return `${quoted(owner.name)} has no such member`;
  return kind === "path" ? "there is no such file" : "no code has that name";
}

function faultOf(reference: BrokenReference, within: Entry | Passage): ProjectFault {
  const { path, start, end, kind, name, meant } = reference;
  const at = { start, end };
  const isPath = kind === "path";
  const fault: ProjectFault = {
    path,
    within,
    at,
    symbol: "identity" in within ? within.identity : null,
    subject: name,
    involves: [WHOLE_TREE],
    problem: `the text refers to ${quoted(spelled(reference, name))}, but ${whatIsMissing(reference)}`,
    remedy: `correct the ${isPath ? "path" : "name"}, or remove the reference`,
  };
  if (meant === undefined) return fault;
  const corrected = quoted(spelled(reference, meant));
  fault.remedy = `did you mean ${corrected}?`;
  fault.fix = {
    description: `Write ${corrected}`,
    isGuess: true,
    replacements: [{ ...at, text: meant }],
  };
  return fault;
}
