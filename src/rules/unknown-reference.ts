import { nearest } from "../base/spelling.js";
import type { Name } from "../c/declaration.js";
import { isUpperCase } from "../c/shapes.js";
import { mentionsIn } from "../fixes/mentions.js";
import type { Entry } from "../kdoc/entry.js";
import { named, quoted } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";

/** Spellings are compared pair by pair. */
const MAX_PARAMETERS_FOR_SUGGESTION = 50;

/** Truth values, the running task, and Doxygen's commands. */
const NO_PARAMETER = /^(?:true|false|current|returns?|retval|param|brief|note|see|ref)$/i;
const NAMED_AS_OTHER =
  /^(?:\(|::|\s+(?:callback|function|method|hook|op|member|field|struct|flag|implementation|(?:parameter|argument) (?:to|of))s?\b)/;

export const unknownReference: Rule = {
  id: "unknown-reference",
  seeksName: true,
  group: "--strict",
  summary: "A function's text mentions a parameter that it does not have.",
  explanation:
    "`@name` in a function's comment refers to one of its parameters. Write a member as " +
    "`@param->member` or `&struct name.member`, a constant as `%NAME` and a function as `name()`. " +
    "A name that the function's code uses, or that is plainly a constant or a callback, is let pass.",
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
  check(entry, report, text) {
    const { comment, comparison, declaration } = entry;
    if (comparison?.kind !== "param") return;
    const { parts, macroCalls, unnamed } = comparison.list;
    if (macroCalls.length > 0 || unnamed > 0) return;
    const names = parts.map((part) => part.text);
    // A description that names no parameter is excess-param's to report.
    const known = new Set([...names, ...comment.descriptions.map(({ name }) => name)]);
    const candidates = names.length <= MAX_PARAMETERS_FOR_SUGGESTION ? names : [];
    const suspects = mentionsIn(text, comment).filter(
      (mention) => !known.has(mention.text) && readsAsParameter(mention, text),
    );
    if (suspects.length === 0) return;
    const passed = wordsOfCode(entry, text);
    for (const mention of suspects) {
      if (passed.has(mention.text)) continue;
      passed.add(mention.text);
      const meant = nearest(mention.text, candidates);
      // A long name that is like no parameter's is that of a function or a global.
      if (!meant && mention.text.split("_").length > 2) continue;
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

/** People also write `@` before constants, members and functions. That is loose, but not stale. */
function readsAsParameter({ text: name, start, end }: Name, text: string): boolean {
  if (isUpperCase(name) || NO_PARAMETER.test(name)) return false;
  return (
    !/[.>]@$/.test(text.slice(start - 2, start)) && !NAMED_AS_OTHER.test(text.slice(end, end + 24))
  );
}

/** The identifiers of the declaration and of its body, if it has one. */
function wordsOfCode({ comment, declaration, end }: Entry, text: string): Set<string> {
  const body = declaration!.kind === "macro" ? /(?:.*\\\n)*.*/y : /\s*\{[^]*?(?=\n\}|\n\/\*\*|$)/y;
  body.lastIndex = end;
  return new Set(text.slice(comment.end, body.test(text) ? body.lastIndex : end).match(/\w+/g));
}
