import { quoted } from "../kdoc/phrases.js";
import { hasText } from "../kdoc/tags.js";
import { c, type Rule } from "./rule.js";

export const emptyDescription: Rule = {
  id: "empty-description",
  group: "--strict",
  summary: "A description has no text.",
  explanation:
    "A bare `@name:` silences kernel-doc and tells the reader nothing. In a top comment a blank " +
    "line ends a description, so its text must start before one.",
  wrong: c`
/**
 * ring_reset() - forget all items
 * @ring:
 */
void ring_reset(struct ring *ring);
`,
  right: c`
/**
 * ring_reset() - forget all items
 * @ring: ring to empty
 */
void ring_reset(struct ring *ring);
`,
  check({ comment, descriptions }, report) {
    if (!comment.heading) return;
    for (const description of descriptions) {
      if (hasText(description)) continue;
      report({
        at: description,
        subject: description.name,
        problem: `the description of ${quoted(`@${description.name}`)} is empty`,
        remedy: "say after the colon what it is",
      });
    }
  },
};
