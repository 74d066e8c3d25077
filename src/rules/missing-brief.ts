import { documented, nameInComment } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";

export const missingBrief: Rule = {
  id: "missing-brief",
  group: "-Wall",
  summary: "A comment has no brief description.",
  explanation:
    "The brief follows the name and a dash, and may begin on the next line. Indexes and manual " +
    "pages show it beside the name. `-Wshort-desc` turns on this rule alone.",
  wrong: c`
/**
 * ring_reset()
 */
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  check(entry, report, text) {
    const { heading, hasBrief } = entry.comment;
    if (!heading || hasBrief) return;
    report({
      at: nameInComment(entry),
      problem: `the comment on ${documented(entry, text)} has no brief description`,
      remedy:
        heading.briefStart < 0 ? "add ' - ' and a few words after the name" : "add a few words",
    });
  },
};
