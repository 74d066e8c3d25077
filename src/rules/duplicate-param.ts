import { getOrInsert } from "../base/collections.js";
import { matchedDescriptions } from "../kdoc/comparison.js";
import { quoted } from "../kdoc/phrases.js";
import type { Description } from "../kdoc/tags.js";
import { c, type Rule } from "./rule.js";

export const duplicateParam: Rule = {
  id: "duplicate-param",
  group: "--strict",
  summary: "One name is described twice.",
  explanation:
    "kernel-doc keeps only the last description of a parameter, member or value, and silently " +
    "drops the others.",
  wrong: c`
/**
 * ring_reset() - forget all items
 * @ring: ring to empty
 * @ring: must not be in use
 */
void ring_reset(struct ring *ring);
`,
  right: c`
/**
 * ring_reset() - forget all items
 * @ring: ring to empty; must not be in use
 */
void ring_reset(struct ring *ring);
`,
  check({ comment, comparison, descriptions }, report) {
    if (!comment.heading) return;
    const matched = matchedDescriptions(comparison);
    const firsts = new Map<string, Description>();
    for (const description of descriptions) {
      const { name } = description;
      // A struct of callbacks often describes each one's parameters, which are excess already.
      if (comparison && !matched.has(description)) continue;
      const first = getOrInsert(firsts, name, () => description);
      if (first === description) continue;
      report({
        at: description,
        subject: name,
        problem: `${quoted(`@${name}`)} is described twice`,
        remedy: "merge the two descriptions, or correct the name of one",
        related: { at: first, message: "the first is here" },
      });
    }
  },
};
