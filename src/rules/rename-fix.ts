import type { Entry } from "../kdoc/entry.js";
import { nearDescriptions } from "../kdoc/near-descriptions.js";
import type { Rename } from "../kdoc/renames.js";
import type { Description } from "../kdoc/tags.js";
import { mentionsIn } from "./mentions.js";
import { quoted } from "./phrases.js";
import type { Fault, Replacement } from "./rule.js";

export function renameFix(
  entry: Entry,
  old: Description,
  { name, certainty }: Rename,
  text: string,
): Fault["fix"] {
  // Under another name, the comment may be about something else altogether.
  if (certainty === "hint" || entry.discard?.reason === "name-mismatch") return undefined;
  // Positions count only once the lines that nearly describe a part do.
  if (certainty === "guess" && nearDescriptions(entry, text).size > 0) return undefined;
  const start = old.start + "@".length;
  const label = { start, end: start + old.name.length };
  const isBareInner = name.includes(".");
  const comment = old.isInline ? { start: old.start, end: old.textEnd } : entry.comment;
  const mentions = isBareInner ? [] : mentionsIn(text, comment);
  // "@size: size of @buf" is not about `buf`.
  const isInOwnText = ({ start }: { start: number }): boolean =>
    start > old.textStart && start < old.textEnd;
  if (mentions.some((each) => each.text === name && isInOwnText(each))) return undefined;
  return {
    description: `Rename ${quoted(`@${old.name}`)} to ${quoted(`@${name}`)}`,
    isGuess: certainty === "guess",
    replacements: [
      label,
      ...mentions.filter((each) => each.text === old.name && each.start !== start),
    ]
      .map(({ start, end }): Replacement => ({ start, end, text: name }))
      .sort((a, b) => a.start - b.start),
  };
}
