import { nearest } from "../base/spelling.js";
import type { Declaration } from "../c/declaration.js";
import { isUpperCase } from "../c/shapes.js";
import type { Entry } from "../kdoc/entry.js";
import type { Mismatch } from "../kdoc/pairing.js";
import { documented, headingFor, named, nameInComment, quoted } from "./phrases.js";
import { c, type Fault, type Rule } from "./rule.js";
import { standInAdvice } from "./stand-ins.js";

export const nameMismatch: Rule = {
  id: "name-mismatch",
  group: "default",
  summary: "A comment names something other than the declaration after it.",
  explanation:
    "The declaration was renamed, or something has come between it and its comment. kernel-doc " +
    "discards the entry. `--fix` makes the comment follow the new name, unless the old one is " +
    "declared elsewhere in the file or the descriptions do not fit.",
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
  check(entry, report, text) {
    if (entry.discard?.reason !== "name-mismatch") return;
    const declaration = entry.declaration!;
    const macro = declaration.call?.name;
    const follows = macro ? `a call of the macro ${quoted(macro)}` : named(declaration);
    report({
      at: nameInComment(entry),
      subject: entry.comment.heading!.name?.text,
      problem: `the comment documents ${documented(entry, text)}, but ${follows} follows`,
      ...(entry.discard.isCutOff ? cutOff(entry.discard) : renamed(entry, declaration)),
      ...standInAdvice(entry, entry.discard, text),
    });
  },
};

type Advice = Pick<Fault, "remedy" | "related" | "fix">;

export function cutOff({ namesake }: Mismatch): Advice {
  return {
    remedy: "move the comment directly above its own declaration",
    related: { at: namesake!, message: `${quoted(namesake!.text)} is declared here` },
  };
}

function renamed(entry: Entry, declaration: Declaration): Advice {
  const { name, call } = declaration;
  const related = name ? { at: name, message: "this is what follows" } : undefined;
  if (call) {
    const remedy = "name one of its arguments, or list the macro under 'macros' in .kdoc-lint.json";
    return { remedy, related };
  }
  const otherwise = mayBeProse(entry)
    ? "open it with '/*' if it is not kernel-doc"
    : "move it to what it documents";
  const remedy = `start the comment with ${quoted(headingFor(declaration))}, or ${otherwise}`;
  if (!name || !isSurelyRenamed(entry, declaration)) return { remedy, related };

  const { start, end } = nameInComment(entry);
  const text = name.text.replace(/_noprof$/, "");
  const description = `Name ${quoted(text)} in the comment`;
  return { remedy, related, fix: { description, replacements: [{ start, end, text }] } };
}

/** The first word of `Note: …` or `Re-enable …` reads as a name, too. */
function mayBeProse({ comment }: Entry): boolean {
  const { name, keyword, isCall } = comment.heading!;
  return !keyword && !isCall && !name?.text.includes("_");
}

function isSurelyRenamed(entry: Entry, declaration: Declaration): boolean {
  const { comment, comparison, descriptions, discard } = entry;
  const old = comment.heading!.name?.text;
  const now = declaration.name!.text;
  if (!old || !entry.isComparable || (discard as Mismatch).isNameInUse) return false;
  // `ring` is not a slip for the include guard `RING_H`, nor `TODO` for `todo`.
  const isNear = isUpperCase(old) === isUpperCase(now) && nearest(old, [now]) !== undefined;
  if (!isNear && mayBeProse(entry)) return false;
  // With no parts to agree on, only the spelling shows that both mean one thing.
  if (!comparison) return isNear && descriptions.length === 0;
  return comparison.missing.length === 0 && comparison.excess.length === 0;
}
