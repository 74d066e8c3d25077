import type { Section, SectionTitle } from "../kdoc/tags.js";
import { c, type Rule } from "./rule.js";

export const duplicateSection: Rule = {
  id: "duplicate-section",
  group: "default",
  summary: "A comment has a second Return, Context, Note or Example section.",
  explanation:
    "Each of these sections may stand once. A line of prose that happens to start with " +
    "`returns:` or `note:` opens one too; reflow or reword it.",
  wrong: c`
/**
 * ring_count() - count the rings
 * Return: the number of rings.
 * Return: 0 if there is none.
 */
int ring_count(void);
`,
  right: c`
/**
 * ring_count() - count the rings
 * Return: the number of rings, or 0 if there is none.
 */
int ring_count(void);
`,
  check({ sections }, report) {
    if (sections.length < 2) return;
    const firsts = new Map<SectionTitle, Section>();
    for (const section of sections) {
      const { title } = section;
      const first = firsts.get(title);
      if (!first) firsts.set(title, section);
      if (!first || title === "Description") continue;
      report({
        at: section,
        subject: title,
        problem: `the comment has a second '${title}:' section`,
        remedy: "merge it into the first",
        related: { at: first, message: "the first is here" },
      });
    }
  },
};
