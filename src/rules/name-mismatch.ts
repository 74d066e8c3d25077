import type { Fault } from "../base/fault.js";
import type { Declaration } from "../c/declaration.js";
import { bannerAdvice } from "../fixes/banners.js";
import { headingFix, mayBeProse } from "../fixes/heading-fix.js";
import { standInAdvice } from "../fixes/stand-ins.js";
import type { Entry } from "../kdoc/entry.js";
import type { Mismatch } from "../kdoc/pairing.js";
import { documented, named, nameInComment, quoted } from "../kdoc/phrases.js";
import { refusalOf, standardHeading, standardName } from "../kdoc/standard-heading.js";
import { c, type CheckedFile, type Rule } from "./rule.js";

export const nameMismatch: Rule = {
  id: "name-mismatch",
  seeksName: true,
  group: "default",
  summary: "A comment names something other than the declaration after it.",
  explanation:
    "The declaration was renamed, or something has come between it and its comment. kernel-doc " +
    "discards the entry. `--fix` makes the comment follow the new name, unless the old one is " +
    "declared elsewhere in the file or the descriptions do not fit. Unless the two names differ " +
    "only by a typo, that is a guess.",
  wrong: c`
/**
 * ring_clear() - forget all items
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
  discards: true,
  check(entry, report, text, file) {
    if (entry.discard?.reason !== "name-mismatch") return;
    const declaration = entry.declaration!;
    const macro = declaration.call?.name;
    const follows = macro ? `a call of the macro ${quoted(macro)}` : named(declaration);
    report({
      at: nameInComment(entry),
      subject: entry.comment.heading!.name?.text,
      problem: `the comment documents ${documented(entry, text)}, but ${follows} follows`,
      ...(entry.discard.isCutOff ? cutOff(entry.discard) : renamed(entry, declaration, file)),
      ...standInAdvice(entry, entry.discard, text),
    });
  },
};

type Advice = Pick<Fault, "remedy" | "related" | "rename" | "fix">;

export function cutOff({ namesake }: Mismatch): Advice {
  return {
    remedy: "move the comment directly above its own declaration",
    related: { at: namesake!, message: `${quoted(namesake!.text)} is declared here` },
  };
}

function renamed(entry: Entry, declaration: Declaration, file: CheckedFile): Advice {
  const { text, kernelDoc } = file;
  const { name, call } = declaration;
  const related = name ? { at: name, message: "this is what follows" } : undefined;
  const banner = bannerAdvice(entry, text);
  if (banner) return { ...banner, related };
  if (call) {
    const remedy = "name one of its arguments, or list the macro under 'macros' in .kdoc-lint.json";
    return { remedy, related };
  }
  const otherwise = mayBeProse(entry)
    ? "open it with '/*' if it is not kernel-doc"
    : "move it to what it documents";
  const refusal = refusalOf(declaration, file);
  const remedy = !refusal
    ? `start the comment with ${quoted(standardHeading(declaration, kernelDoc))}, or ${otherwise}`
    : entry.isComparable
      ? `change the name to ${quoted(name!.text)}, or ${otherwise}`
      : `${refusal.remedy}, or move it to what it documents`;
  const old = entry.comment.heading!.name;
  if (!name || !old || (entry.discard as Mismatch).standIn) return { remedy, related };
  const rename = { of: "heading", from: old.text, to: name.text } as const;
  const now = standardName(declaration, kernelDoc);
  return { remedy, related, rename, fix: headingFix(entry, now, text) };
}
