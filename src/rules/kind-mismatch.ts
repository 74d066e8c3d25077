import type { Declaration } from "../c/declaration.js";
import type { Entry } from "../kdoc/entry.js";
import { cutOff } from "./name-mismatch.js";
import { documented, headingFor, named, nameInComment, quoted } from "./phrases.js";
import { c, type Fault, type Rule } from "./rule.js";

export const kindMismatch: Rule = {
  id: "kind-mismatch",
  group: "default",
  summary: "A comment has the right name, but a wrong or missing keyword before it.",
  explanation:
    "A first line without `struct`, `union`, `enum`, `typedef` or `var` documents a function or a " +
    "macro. With the wrong keyword kernel-doc discards the entry. `--fix` puts the right one in.",
  wrong: c`
/**
 * ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring { int head; };
`,
  right: c`
/**
 * struct ring - a queue of fixed size
 * @head: next slot to fill
 */
struct ring { int head; };
`,
  fixable: true,
  check(entry, report, text) {
    const { discard } = entry;
    if (discard?.reason !== "kind-mismatch") return;
    const declaration = entry.declaration!;
    const { keyword, name } = entry.comment.heading!;
    const claim = `${documented(entry, text)}${keyword ? "" : " as a function"}`;
    report({
      at: nameInComment(entry),
      subject: name!.text,
      problem: `the comment documents ${claim}, but ${named(declaration)} follows`,
      ...(discard.isCutOff
        ? cutOff(discard)
        : {
            remedy: `start the comment with ${quoted(headingFor(declaration))}`,
            related: { at: declaration.name!, message: "declared here" },
            fix: discard.namesake ? undefined : correctKeyword(entry, declaration),
          }),
    });
  },
};

function correctKeyword({ comment, descriptions }: Entry, declaration: Declaration): Fault["fix"] {
  const { start, end, keyword, name } = comment.heading!;
  // The type in `type *name()` would be lost.
  if (!keyword && name!.start > start) return undefined;
  // A comment that describes parts is not about `struct ring ring;` or `#define ring 1`.
  if (descriptions.length > 0 && !declaration.parts) return undefined;
  const text = headingFor({ ...declaration, name });
  return {
    description: `Start the comment with ${quoted(text)}`,
    replacements: [{ start, end, text }],
  };
}
