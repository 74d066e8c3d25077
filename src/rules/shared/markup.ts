import { memoize } from "../../base/collections.js";
import type { Fault } from "../../base/fault.js";
import type { Entry } from "../../kdoc/entry.js";
import { freeTextsOf } from "../../kdoc/headed-comments.js";
import { publishedFaultsIn, sourcesWithNewMarkup } from "../../sphinx/manual/published-markup.js";
import { FileMarkup, type MarkupFault } from "../../sphinx/markup/file-markup.js";
import { asPassage, type CheckedFile, type Rule } from "../rule.js";
import { UNDER_DOCS } from "./manual.js";

/** Puts a fault into words, if it is one of this rule's. */
type Describe = (fault: MarkupFault, text: string) => Omit<Fault, "at"> | null;

export const IF_DRAWING =
  "if this is a drawing, indent all of it under a line that ends in '::' and a blank line";

// The three rules ask about the same comments.
const markupOf = memoize(({ text, kernelDoc }: CheckedFile) => new FileMarkup(text, kernelDoc));
const faultsOfEntry = memoize((entry: Entry, file: CheckedFile) => markupOf(file).ofEntry(entry));
const faultsOfFreeTexts = memoize((file: CheckedFile) =>
  freeTextsOf(file.text).map((comment) => ({
    comment,
    faults: markupOf(file).ofFreeText(comment),
  })),
);

/**
 * The checks of a markup rule: of every comment under `--markup`, and of those that the manual
 * selects under `--docs`. The symbol of a `DOC:` block is its title.
 */
export function markupChecks(describe: Describe): Pick<Rule, "check" | "checkFile" | "project"> {
  return {
    check(entry, report, text, file) {
      for (const at of faultsOfEntry(entry, file)) {
        const words = describe(at, text);
        if (words) report({ at, ...words });
      }
    },
    checkFile(file, report) {
      for (const { comment, faults } of faultsOfFreeTexts(file)) {
        for (const at of faults) {
          const words = describe(at, file.text);
          if (words) report({ at, ...words, symbol: comment.name, within: asPassage(comment) });
        }
      }
    },
    project: {
      ...UNDER_DOCS,
      affected: sourcesWithNewMarkup,
      async check(project, paths, report) {
        for (const found of await publishedFaultsIn(project)(paths)) {
          const { fault: at, comment, entry, inclusion, related } = found;
          const words = describe(at, inclusion.source!.text);
          if (!words) continue;
          const { path, document, directive } = inclusion;
          const within = entry ?? asPassage(comment);
          const context = {
            involves: [document],
            ignored: directive.ignored,
            isFalseAlarm: found.isDefined,
          };
          report({ ...words, ...context, path, at, within, symbol: comment.name, related });
        }
      },
    },
  };
}
