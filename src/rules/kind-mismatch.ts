import type { Fault } from "../base/fault.js";
import { nearest } from "../base/spelling.js";
import { type Declaration, isTag } from "../c/declaration.js";
import { isPartOfHeading } from "../fixes/heading-fix.js";
import { triesToDescribe } from "../fixes/near-descriptions.js";
import type { Entry } from "../kdoc/entry.js";
import { documented, headingFor, named, nameInComment, quoted } from "../kdoc/phrases.js";
import { cutOff } from "./name-mismatch.js";
import { c, type Rule } from "./rule.js";

/** Spellings are compared pair by pair. */
const MAX_COMPARED = 500;

/** That of Linux 6.12 does not, and documents no variable. */
const IF_VAR_IS_KNOWN = " if your kernel-doc knows 'var', or else open it with '/*'";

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
    const meant = meantDeclaration(entry, text);
    const claim = `${documented(entry, text)}${keyword ? "" : " as a function"}`;
    report({
      at: nameInComment(entry),
      subject: name!.text,
      problem: `the comment documents ${claim}, but ${named(declaration)} follows`,
      ...(discard.isCutOff
        ? cutOff(discard)
        : {
            remedy: `start the comment with ${quoted(headingFor(meant))}${meant.kind === "var" ? IF_VAR_IS_KNOWN : ""}`,
            related: { at: declaration.name!, message: "declared here" },
            rename: { from: name!.text, to: declaration.name!.text },
            fix: discard.namesake ? undefined : correctKeyword(entry, meant, text),
          }),
    });
  },
};

/**
 * Under `typedef name` no member needs a description. So a comment on the members of
 * `typedef struct tag { … } name;` is one on `struct tag`, the only name that kernel-doc takes.
 */
function meantDeclaration(entry: Entry, text: string): Declaration {
  const { comment, declaration, code } = entry;
  const { kind, parts } = declaration!;
  if (kind !== "typedef" || !parts) return declaration!;
  if (!isTag(comment.heading!.keyword) && !triesToDescribe(entry, parts, text)) return declaration!;
  return (
    code!.declarations.find((each) => isTag(each.kind) && each.parts === parts) ?? declaration!
  );
}

function correctKeyword(entry: Entry, meant: Declaration, text: string): Fault["fix"] {
  const { start, end, keyword, name } = entry.comment.heading!;
  // The type in `type *name()` would be lost.
  if (!keyword && name!.start > start) return undefined;
  if (isPartOfHeading(entry, text) || !fitsDescriptions(entry, meant, text)) return undefined;
  const heading = headingFor(meant === entry.declaration ? { ...meant, name } : meant);
  return {
    description: `Start the comment with ${quoted(heading)}`,
    replacements: [{ start, end, text: heading }],
  };
}

/** A comment that describes parts is not about `struct ring ring;`, nor about what has other parts. */
function fitsDescriptions(entry: Entry, { kind, parts }: Declaration, text: string): boolean {
  const { descriptions } = entry;
  // Under `var name`, the members that are missing would no longer be reported.
  if (kind === "var" && parts && parts.kind !== "param")
    return !triesToDescribe(entry, parts, text);
  if (descriptions.length === 0) return true;
  if (!parts) return false;
  const names = new Set(parts.parts.map((part) => part.text));
  const fits = ({ name }: { name: string }): boolean =>
    names.has(name.split(".", 1)[0]!) ||
    (names.size <= MAX_COMPARED && nearest(name, names) !== undefined);
  return parts.unnamed > 0 || descriptions.slice(0, MAX_COMPARED).some(fits);
}
