import type { Fault, Replacement } from "../base/fault.js";
import { skipBlanksBack } from "../c/characters.js";
import { closerOnItsOwnLine } from "../fixes/closer.js";
import { CommentLines } from "../kdoc/comment-lines.js";
import type { Entry } from "../kdoc/entry.js";
import { endsLine, OPENER } from "../kdoc/finder.js";
import { named } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";

export const badOpener: Rule = {
  id: "bad-opener",
  group: "default",
  summary: "A comment is written as kernel-doc, but its opener keeps it from being read.",
  explanation:
    "kernel-doc reads a comment only if `/**` stands alone in the first column. Any other comment " +
    "drops out of the documentation and of every check, without a warning. This is reported for " +
    "a comment that names the top-level declaration after it and has an `@name:` line. `--fix` " +
    "fixes the opener.",
  wrong: c`
/** ring_reset() - forget all items
 * @ring: ring to empty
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
  fixable: true,
  checkUnread(entry, report, text) {
    const { start } = entry;
    const end = start + OPENER.length;
    const mistakes = [];
    if (skipBlanksBack(text, start) < start) mistakes.push("is indented");
    if (!endsLine(text, end)) mistakes.push("has text after it");
    report({
      at: { start, end },
      problem: `kernel-doc does not read the comment on ${named(entry.declaration!)}, as its '/**' ${mistakes.join(" and ")}`,
      remedy: "put '/**' alone in the first column, or open the comment with '/*'",
      fix: openerFix(entry, text),
    });
  },
};

function openerFix({ comment }: Entry, text: string): Fault["fix"] {
  const { start, firstLine } = comment;
  const lineStart = skipBlanksBack(text, start);
  const lines = new CommentLines(text, comment);
  lines.next();
  const isBeside = firstLine.start < lines.lineStart;
  // Other text beside the opener has no certain place to go.
  if (!isBeside && !endsLine(text, start + OPENER.length)) return undefined;

  const replacements: Replacement[] = [
    isBeside
      ? { start: lineStart, end: firstLine.start, text: `${OPENER}\n * ` }
      : { start: lineStart, end: start, text: "" },
    ...unindented(text, comment.start, comment.end, text.slice(lineStart, start)),
    ...closerOnItsOwnLine(text, comment),
  ];
  return { description: "Put '/**' alone in the first column", replacements };
}

/** Moves the other lines left too, if all of them were indented with the opener. */
function unindented(text: string, start: number, end: number, indent: string): Replacement[] {
  if (indent === "") return [];
  const replacements: Replacement[] = [];
  for (let at = start; (at = text.indexOf("\n", at) + 1) > 0 && at < end;) {
    if (!text.startsWith(`${indent} *`, at)) return [];
    replacements.push({ start: at, end: at + indent.length, text: "" });
  }
  return replacements;
}
