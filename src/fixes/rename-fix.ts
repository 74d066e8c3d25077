import type { Fault, Replacement } from "../base/fault.js";
import { Code } from "../c/codes.js";
import type { Part } from "../c/declaration.js";
import type { Entry } from "../kdoc/entry.js";
import { quoted } from "../kdoc/phrases.js";
import type { Description } from "../kdoc/tags.js";
import { mentionsIn } from "./mentions.js";
import { hasCallInSize, isFunctionTyped } from "./misread.js";
import { nearDescriptions } from "./near-descriptions.js";
import { realigned } from "./relabel.js";
import type { Rename } from "./renames.js";

/** A local pointer that is set where it is declared, with its struct's tag and its name. */
const LOCAL = /^[ \t]+(?:const )?struct (\w+) \*(\w+) =/gm;
/** Such locals open a function's body. */
const REACH = 500;

export function renameFix(
  entry: Entry,
  old: Description,
  { name, part, certainty }: Rename,
  text: string,
): Fault["fix"] {
  // Under another name, the comment may be about something else altogether.
  if (certainty === "hint" || entry.discard?.reason === "name-mismatch") return undefined;
  // Positions count only once the lines that nearly describe a part do.
  if (certainty === "guess" && nearDescriptions(entry, text).size > 0) return undefined;
  if (certainty === "guess" && fitsLocal(entry, old, part, text)) return undefined;
  if (certainty === "guess" && mayTellResult(entry, old)) return undefined;
  const start = old.start + "@".length;
  const label = { start, end: start + old.name.length };
  const isBareInner = name.includes(".");
  if (isFunctionTyped(part, text) || (isBareInner && hasCallInSize(part, text))) return undefined;
  const comment = old.isInline ? { start: old.start, end: old.textEnd } : entry.comment;
  const mentions = isBareInner ? [] : mentionsIn(text, comment);
  // "@size: size of @buf" is not about `buf`.
  const isInOwnText = ({ start }: { start: number }): boolean =>
    start > old.textStart && start < old.textEnd;
  if (mentions.some((each) => each.text === name && isInOwnText(each))) return undefined;
  const others = mentions.filter((each) => each.text === old.name && each.start !== start);
  return {
    description: `Rename ${quoted(`@${old.name}`)} to ${quoted(`@${name}`)}`,
    isGuess: certainty === "guess",
    replacements: [label, ...others]
      .map(({ start, end }): Replacement => ({ start, end, text: name }))
      .concat(old.isInline ? [] : realigned(old, name, entry.comment, text))
      .sort((a, b) => a.start - b.start),
  };
}

/**
 * `@result:` is Doxygen's other word for `@return`, but too common a name to be ruled out always.
 */
function mayTellResult({ declaration, sections }: Entry, { name }: Description): boolean {
  const isUndescribed = !sections.some(({ title }) => title === "Return");
  return /^results?$/i.test(name) && declaration!.returns === "value" && isUndescribed;
}

/**
 * Where a function is now passed something else, it often derives what it used to be passed:
 * `struct oven *oven = to_oven(dev);`. The old description is then about that local.
 */
function fitsLocal({ code }: Entry, old: Description, part: Part, text: string): boolean {
  if (code?.terminator !== Code.OpenBrace) return false;
  const body = text.slice(code.end, code.end + REACH).split("\n}", 1)[0]!;
  const words = new Set(text.slice(old.textStart, old.textEnd).match(/\w+/g));
  return [...body.matchAll(LOCAL)].some((local) => {
    const [whole, tag, name] = local;
    const value = body.slice(local.index + whole.length).split(";", 1)[0]!;
    const isDerived = value.split(/\W+/).includes(part.text);
    return isDerived && (name === old.name || (tag!.includes("_") && words.has(tag!)));
  });
}
