import { named } from "../kdoc/phrases.js";
import { hasText } from "../kdoc/tags.js";
import { c, type Rule } from "./rule.js";

const LINE_BREAK = /\n[ \t*]*/g;
const SAYS_NONE = /\b(?:none?|nothing|void|nil|n[/.]?a|never|not return|doesn't return)\b|^\W*$/i;
const SAYS_NO_VALUE =
  /^\W*(?:(?:(?:there|it|this(?: \w+)?) (?:is|has|returns) |returns? )?no\b(?![ \t]+(?:if|when|on|or|for)\b)|not applicable|(?:not |un)used\W*$|without (?:a|any) (?:value|result))|\bno ?(?:return|retval)|, no (?:value|result)\W*$|(?:n't|cannot) return\b/i;
const THROUGH_PARAMETER = /\b(?:through|via|in|into)\s+(?:the\s+)?\*?@/;

export const excessReturn: Rule = {
  id: "excess-return",
  group: "--strict",
  summary: "A void function describes a return value.",
  explanation:
    "The function no longer returns what its comment promises. A `Return:` section that says " +
    "that there is no value, or that one comes back through a parameter, is fine.",
  wrong: c`
/**
 * ring_reset() - forget all items
 *
 * Return: 0 on success.
 */
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  comparesWithDeclaration: true,
  check({ declaration, isComparable, sections }, report, text) {
    if (!isComparable || declaration?.returns !== "void") return;
    const section = sections.find((each) => each.title === "Return" && hasText(each));
    if (!section) return;
    const said = text.slice(section.textStart, section.textEnd).replace(LINE_BREAK, " ");
    if ([SAYS_NONE, SAYS_NO_VALUE, THROUGH_PARAMETER].some((excuse) => excuse.test(said))) return;
    report({
      at: section,
      subject: "Return",
      problem: `the comment describes a return value, but ${named(declaration)} returns none`,
      remedy: "remove the section, or move its text into the description",
      related: { at: declaration.name!, message: "this returns void" },
    });
  },
};
