import { type Fault, replacing } from "../base/fault.js";
import { nearest } from "../base/spelling.js";
import { type Declaration, isTag } from "../c/declaration.js";
import { isPartOfHeading } from "../fixes/heading-fix.js";
import { triesToDescribe } from "../fixes/near-descriptions.js";
import type { Entry } from "../kdoc/entry.js";
import type { Mismatch } from "../kdoc/pairing.js";
import { documented, named, nameInComment, quoted } from "../kdoc/phrases.js";
import { refusalOf, standardHeading } from "../kdoc/standard-heading.js";
import { cutOff } from "./name-mismatch.js";
import { c, type CheckedFile, type Rule } from "./rule.js";

/** Spellings are compared pair by pair. */
const MAX_COMPARED = 500;

/** For a tree without a kernel-doc of its own. */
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
  discards: true,
  check(entry, report, text, file) {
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
            ...advice(entry, discard, file),
            related: { at: declaration.name!, message: "declared here" },
            rename: { of: "heading", from: name!.text, to: declaration.name!.text },
          }),
    });
  },
};

function advice(
  entry: Entry,
  { namesake }: Mismatch,
  file: CheckedFile,
): Pick<Fault, "remedy" | "fix"> {
  const meant = meantDeclaration(entry, file.text);
  const refusal = refusalOf(meant, file);
  if (refusal) return { remedy: `${refusal.remedy}, as ${refusal.why}` };
  const heading = standardHeading(meant, file.kernelDoc);
  const condition = meant.kind === "var" && !file.kernelDoc ? IF_VAR_IS_KNOWN : "";
  return {
    remedy: `start the comment with ${quoted(heading)}${condition}`,
    fix: namesake ? undefined : correctKeyword(entry, meant, file),
  };
}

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

function correctKeyword(entry: Entry, meant: Declaration, file: CheckedFile): Fault["fix"] {
  const { text, kernelDoc } = file;
  if (isPartOfHeading(entry, text) || !fitsDescriptions(entry, meant, text)) return undefined;
  const { name } = entry.comment.heading!;
  const asNamed = meant === entry.declaration ? { ...meant, name } : meant;
  return startWith(entry, standardHeading(asNamed, kernelDoc));
}

/** The fix that writes another keyword and name at the start of a comment. */
export function startWith({ comment }: Entry, standard: string): Fault["fix"] {
  const heading = comment.heading!;
  // The type in `type *name()` would be lost.
  if (!heading.keyword && heading.name!.start > heading.start) return undefined;
  return replacing(heading, standard, `Start the comment with ${quoted(standard)}`);
}

/**
 * A comment that describes parts is not about `struct ring ring;`, nor about what has other parts.
 */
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
