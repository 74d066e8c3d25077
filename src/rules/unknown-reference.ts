import { nearest } from "../base/spelling.js";
import { mentionsIn } from "./mentions.js";
import { named, quoted } from "./phrases.js";
import { c, type Rule } from "./rule.js";

/** Spellings are compared pair by pair. */
const MAX_PARAMETERS_FOR_SUGGESTION = 50;

export const unknownReference: Rule = {
  id: "unknown-reference",
  group: "--strict",
  summary: "A function's text mentions a parameter that it does not have.",
  explanation:
    "`@name` in a function's comment refers to one of its parameters. Write a member as " +
    "`@param->member` or `&struct name.member`, a constant as `%NAME` and a function as `name()`.",
  wrong: c`
/**
 * ring_fill() - add @count empty items
 * @len: how many
 */
void ring_fill(int len);
`,
  right: c`
/**
 * ring_fill() - add @len empty items
 * @len: how many
 */
void ring_fill(int len);
`,
  check({ comment, comparison, declaration }, report, text) {
    if (comparison?.kind !== "param") return;
    const { parts, macroCalls, unnamed } = comparison.list;
    if (macroCalls.length > 0 || unnamed > 0) return;
    const names = parts.map((part) => part.text);
    // A description that names no parameter is excess-param's to report.
    const known = new Set([...names, ...comment.descriptions.map(({ name }) => name)]);
    const candidates = names.length <= MAX_PARAMETERS_FOR_SUGGESTION ? names : [];
    for (const mention of mentionsIn(text, comment)) {
      if (known.has(mention.text)) continue;
      known.add(mention.text);
      const meant = nearest(mention.text, candidates);
      report({
        at: { start: mention.start - "@".length, end: mention.end },
        subject: mention.text,
        problem: `the text mentions ${quoted(`@${mention.text}`)}, which is not a parameter of ${named(declaration!)}`,
        remedy: meant
          ? `did you mean ${quoted(`@${meant}`)}?`
          : "correct the name, or drop the '@'",
      });
    }
  },
};
