import { hasText } from "../kdoc/tags.js";
import { named, nameInComment } from "./phrases.js";
import { c, type Rule } from "./rule.js";

export const missingReturn: Rule = {
  id: "missing-return",
  group: "-Wall",
  summary: "A function returns a value that its comment does not describe.",
  explanation:
    "A function or function typedef that returns anything but `void` needs a `Return:` section " +
    "with some text. Macros are exempt. `-Wreturn` turns on this rule alone.",
  wrong: c`
/**
 * ring_count() - count the rings
 */
int ring_count(void);
`,
  right: c`
/**
 * ring_count() - count the rings
 *
 * Return: the number of rings in use.
 */
int ring_count(void);
`,
  check(entry, report) {
    const { declaration, sections } = entry;
    if (!entry.isComparable || declaration?.returns !== "value") return;
    const returns = sections.filter(({ title }) => title === "Return");
    if (returns.some(hasText)) return;
    report({
      at: returns[0] ?? nameInComment(entry),
      problem: `the return value of ${named(declaration)} is not described`,
      remedy: returns[0] ? "say after the colon what it returns" : "add a 'Return:' section",
      related: { at: declaration.name!, message: "this returns a value" },
    });
  },
};
