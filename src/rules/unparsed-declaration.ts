import { documented, nameInComment } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";
import { conflictIn } from "./shared/conflicts.js";

export const unparsedDeclaration: Rule = {
  id: "unparsed-declaration",
  group: "default",
  summary: "What follows a comment cannot be read as a declaration.",
  explanation:
    "The comment stands above a statement or an initializer's field, or the declaration is " +
    "unfinished. If a macro gives the declaration an unusual shape, list it under `macros` in " +
    "`.kdoc-lint.json`. Nesting deeper than 256 levels and a macro that expands without end are " +
    "reported so too.",
  wrong: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void;
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  discards: true,
  check(entry, report, text, file) {
    if (entry.discard?.reason !== "unparsed-declaration") return;
    const { at, why, readTo } = entry.discard;
    const conflict = conflictIn(file, { start: at.start, end: readTo });
    if (conflict) return report(conflict);
    report({
      at,
      problem: `what follows the comment on ${documented(entry, text)} cannot be read as a declaration: ${why}`,
      remedy: "put the comment directly above a whole declaration, or open it with '/*'",
      related: { at: nameInComment(entry), message: "the comment is here" },
    });
  },
};
