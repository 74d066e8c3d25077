import { isClosed } from "../kdoc/comment-lines.js";
import { OPENER } from "../kdoc/finder.js";
import { documented, nameInComment } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";

export const noDeclaration: Rule = {
  id: "no-declaration",
  group: "default",
  summary: "No declaration follows a comment.",
  explanation:
    "The file ends, or another doc comment comes first. The declaration was removed or moved " +
    "without its comment. Text that documents no declaration starts with `DOC: title`.",
  wrong: c`
/**
 * ring_reset() - forget all items
 */
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  discards: true,
  check(entry, report, text) {
    if (entry.discard?.reason !== "no-declaration") return;
    const at = nameInComment(entry);
    const comment = `the comment on ${documented(entry, text)}`;
    if (!isClosed(text, entry.comment)) {
      report({ at, problem: `${comment} is never closed`, remedy: "end it with '*/'" });
      return;
    }
    const { stop } = entry.discard;
    const atEnd = stop === text.length;
    const next = { start: stop, end: stop + OPENER.length };
    report({
      at,
      problem: `${comment} is followed by ${atEnd ? "the end of the file" : "another doc comment"}, not by a declaration`,
      remedy: "move it directly above its declaration, or open it with '/*'",
      related: atEnd ? undefined : { at: next, message: "the next comment starts here" },
    });
  },
};
