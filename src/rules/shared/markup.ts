import type { Fault } from "../../base/fault.js";
import { FileMarkup, type MarkupFault } from "../../sphinx/markup/index.js";
import type { Rule } from "../rule.js";

/** Puts a fault into words, if it is one of this rule's. */
type Describe = (fault: MarkupFault, text: string) => Omit<Fault, "at"> | null;

export const IF_DRAWING =
  "if this is a drawing, indent all of it under a line that ends in '::' and a blank line";

/** The three rules ask about the same file, one after the other. */
let latest: { text: string; markup: FileMarkup } | undefined;

function markupOf(text: string): FileMarkup {
  // The very string is kept: an equal copy would be compared in full at each entry.
  latest = { text, markup: latest?.text === text ? latest.markup : new FileMarkup(text) };
  return latest.markup;
}

/** The checks of a markup rule. The symbol of a `DOC:` block is its title. */
export function markupChecks(describe: Describe): Pick<Rule, "check" | "checkFile"> {
  return {
    check(entry, report, text) {
      for (const at of markupOf(text).ofEntry(entry)) {
        const words = describe(at, text);
        if (words) report({ at, ...words });
      }
    },
    checkFile({ text }, report) {
      for (const { comment, faults } of markupOf(text).ofFreeTexts()) {
        for (const at of faults) {
          const words = describe(at, text);
          if (words) report({ at, ...words, symbol: comment.name, comment });
        }
      }
    },
  };
}
