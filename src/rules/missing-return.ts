import type { Fault } from "../base/fault.js";
import { type NearReturn, nearReturn } from "../fixes/near-returns.js";
import { relabel } from "../fixes/relabel.js";
import { named, nameInComment, quoted } from "../kdoc/phrases.js";
import { hasText } from "../kdoc/tags.js";
import { c, type Rule } from "./rule.js";

export const missingReturn: Rule = {
  id: "missing-return",
  group: "-Wall",
  summary: "A function returns a value that its comment does not describe.",
  explanation:
    "A function or function typedef that returns anything but `void` needs a `Return:` section " +
    "with some text. Macros are exempt. `-Wreturn` turns on this rule alone. `--fix` makes the " +
    "section from `@return text`, or from a paragraph that starts with `Returns`.",
  wrong: c`
/**
 * ring_count() - count the rings
 *
 * Returns the number of rings in use.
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
  fixable: true,
  lacks: "return",
  comparesWithDeclaration: true,
  check(entry, report, text) {
    const { declaration, sections } = entry;
    if (!entry.isComparable || declaration?.returns !== "value") return;
    const returns = sections.filter(({ title }) => title === "Return");
    if (returns.some(hasText)) return;
    const near = returns.length === 0 ? nearReturn(entry, text) : null;
    report({
      at: returns[0] ?? nameInComment(entry),
      problem: `the return value of ${named(declaration)} is not described`,
      remedy: returns[0] ? "say after the colon what it returns" : "add a 'Return:' section",
      related: { at: declaration.name!, message: "this returns a value" },
      ...(near && nearReturnAdvice(near)),
    });
  },
};

function nearReturnAdvice(near: NearReturn): Pick<Fault, "remedy" | "related" | "fix"> {
  const { line, lines, label, start, end } = near;
  const written = line.text.slice(0, end - start).trimEnd();
  const message = `this starts no section, as it is not ${quoted(label)}`;
  const related = { at: { start, end: start + written.length }, message };
  if (!near.isFixable) {
    return { related, remedy: "if this text is about the return value, put it under 'Return:'" };
  }
  const change = `${quoted(label)} in place of ${quoted(written.replace(/\s+/g, " "))}`;
  const replacements = [relabel(line, end, label, lines)];
  return {
    related,
    remedy: `write ${change}`,
    fix: { description: `Write ${change}`, replacements },
  };
}
