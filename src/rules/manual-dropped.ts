import { related } from "../base/fault.js";
import { quoted } from "../kdoc/phrases.js";
import type { Project } from "../project/project.js";
import { sourcesOfChangedDirectives } from "../sphinx/manual/affected.js";
import { isDocument } from "../sphinx/manual/document.js";
import type { DroppedComment } from "../sphinx/manual/dropped.js";
import { whereAskedFor } from "../sphinx/manual/inclusion.js";
import { pathInDirective } from "../sphinx/manual/layout.js";
import { editMayAffectManual } from "../sphinx/manual/other-files.js";
import { manualMissingFile } from "./manual-missing-file.js";
import { manualMissingName } from "./manual-missing-name.js";
import { c, type ProjectFault, type Rule, WHOLE_TREE } from "./rule.js";

export const manualDropped: Rule = {
  id: "manual-dropped",
  group: "--enable",
  summary: "A change takes a comment out of the manual, although its declaration still exists.",
  explanation:
    "The comment moved to a file that no directive names, its function lost or gained an export, " +
    "or it is no longer a doc comment. Sphinx warns of none of these. The rule needs a change to " +
    "compare with, and `--docs` does not turn it on. If the loss is meant, list the name under " +
    "`:no-identifiers:`. In the examples, a page showed `ring_pop()` before the change.",
  wrong: c`
/*
 * ring_pop() - take the oldest item
 */
void ring_pop(void);
`,
  right: c`
/**
 * ring_pop() - take the oldest item
 */
void ring_pop(void);
`,
  project: {
    reads: isDocument,
    isAffectedByOtherFile: editMayAffectManual,
    findsOnlyNewFaults: true,
    affected: async (project) =>
      project.focus.change ? sourcesOfChangedDirectives(project) : new Set(),
    async check(project, _, report) {
      if (!project.focus.change) return;
      const { droppedComments } = await import("../sphinx/manual/dropped.js");
      for (const dropped of await droppedComments(project))
        if (!isReportedByOtherRule(dropped, project)) report(faultOf(dropped));
    },
  },
};

/** One renamed file would otherwise give a finding for each of its comments. */
function isReportedByOtherRule({ directive, old }: DroppedComment, { session }: Project): boolean {
  if (!directive.source) return session.projectRuleIds.has(manualMissingFile.id);
  const isListed = "names" in directive.directive.filter;
  const isMissing = directive.source.named(old.comment.name).length === 0;
  return isListed && isMissing && session.projectRuleIds.has(manualMissingName.id);
}

function faultOf(dropped: DroppedComment): ProjectFault {
  const { old, now, directive } = dropped;
  const { path, at, name, kind, span } = now;
  const what = quoted(kind === "text" ? `DOC: ${name}` : name);
  const { cause, remedy } = explained(dropped);
  return {
    path,
    at,
    within: { start: span.start, end: span.end, identity: name },
    symbol: name,
    subject: name,
    // No directive anywhere shows it, and that follows from the whole tree.
    involves: [old.inclusion.path, ...old.inclusion.exportFiles, WHOLE_TREE],
    ignored: directive.directive.ignored,
    problem: `${directive.pages[0]!.path} no longer shows ${what}, as ${cause}`,
    remedy,
    related: [related(whereAskedFor(directive, old.comment.name), "this page showed it")],
  };
}

function explained(dropped: DroppedComment): { cause: string; remedy: string } {
  const { old, now, directive, hasMoved } = dropped;
  const optOut = "or list it under ':no-identifiers:' if that is meant";
  if (!now.hasComment) {
    return {
      cause: "it has no doc comment any more",
      remedy: `give it a comment that opens with '/**', ${optOut}`,
    };
  }
  const file = pathInDirective(directive.sourceRoot, now.path);
  if (hasMoved || directive.path !== now.path) {
    return {
      cause: `its comment is now in ${file}`,
      remedy: `add a 'kernel-doc' directive for ${file} that selects it`,
    };
  }
  const remedy = `add a second directive with ':identifiers: ${now.name}', ${optOut}`;
  switch (directive.directive.filter.kind) {
    case "export":
      return { cause: "':export:' finds no export of it any more", remedy };
    case "internal":
      return { cause: "it is exported now, and ':internal:' leaves it out", remedy };
    default:
      return {
        cause: `the directive still asks for ${quoted(old.comment.name)}`,
        remedy: `write ${quoted(now.name)} there`,
      };
  }
}
