import { type Fault, replacing } from "../base/fault.js";
import { holdsNotice } from "../fixes/banners.js";
import { mayBeProse } from "../fixes/heading-fix.js";
import type { BadLine } from "../kdoc/comment.js";
import type { Entry } from "../kdoc/entry.js";
import { c, type Rule } from "./rule.js";
import { conflictIn } from "./shared/conflicts.js";

const DOXYGEN_EXAMPLE = /[@\\]end(?:code|verbatim)\b/;

export const badLine: Rule = {
  id: "bad-line",
  group: "default",
  summary: "A line of a comment lacks its leading star, or runs into the closing mark.",
  explanation:
    "kernel-doc drops such a line from the documentation. Every line starts with `*`, an empty " +
    "one too, and the closing `*/` goes on a line of its own. `--fix` adds a missing star, " +
    "unless the comment is not kernel-doc.",
  wrong: c`
/**
 * ring_reset() - forget all items,
   and wake the writers
 */
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items,
 * and wake the writers
 */
void ring_reset(void);
`,
  fixable: true,
  check(entry, report, text, file) {
    const { comment } = entry;
    if (comment.badLines.length === 0) return;
    const conflict = conflictIn(file, comment);
    if (conflict) return report(conflict);
    // A comment that lost its end runs on into the next one, and its starless lines are code.
    const mayHoldCode = text.slice(comment.start + 1, comment.end).includes("/*");
    const takesStars = !mayHoldCode && isKernelDoc(entry, text);
    for (const line of comment.badLines) {
      if (line.fault === "run-in") {
        report({
          at: line,
          problem: "this line's text runs into the closing '*/'",
          remedy: "put '*/' on a line of its own",
        });
      } else if (line.fault === "stray") {
        report({
          at: line,
          problem: "something stands before this line's leading '*'",
          remedy: "remove it",
        });
      } else {
        report({
          at: line,
          problem: "this line of the comment has no leading '*'",
          remedy: `start it with ' *'${mayHoldCode ? ", or close the comment above it" : ""}`,
          fix: takesStars ? addStar(line, text) : undefined,
        });
      }
    }
  },
};

/** A licence or another tool's comment is right as it is, but for its opener. */
function isKernelDoc(entry: Entry, text: string): boolean {
  const { comment, discard } = entry;
  const source = text.slice(comment.start, comment.end);
  if (!comment.heading || DOXYGEN_EXAMPLE.test(source)) return false;
  if (!discard || discard.reason === "kind-mismatch") return true;
  return !mayBeProse(entry) && !holdsNotice(source);
}

/** The star takes the place of the first two blanks, so that the text stays in its column. */
function addStar({ lineStart, start, end }: BadLine, text: string): Fault["fix"] {
  // With a star, `#ifdef` would become part of the description above it.
  if (text[start] === "#") return undefined;
  const indent = text.slice(lineStart, start);
  const kept = indent.replace(/^ {1,2}/, "");
  const margin = start === end ? " *" : ` *${kept || " "}`;
  return replacing({ start: lineStart, end: start }, margin, "Add the leading '*'");
}
