// The ways in which people miswrite the `@name:` of a description.

import type { Span } from "../base/positions.js";
import { anyOf, type ProseLine } from "./prose-lines.js";

export type LabelMistake =
  | "no-colon" //    @name text
  | "other-mark" //  @name - text, @name; text, @name:: text
  | "no-at" //       name: text
  | "percent" //     %NAME: text
  | "before-name" // @ name: text, @*name: text
  | "after-name" //  @name[]: text, @name[8]: text, @name(): text
  | "doxygen" //     @param name text
  | "shared"; //     @name, @other: text

/** Its span runs from the start of a line's text to the start of the description. */
export interface NearLabel extends Span {
  name: string;
  mistake: LabelMistake;
  /** What stands in the place of the colon. */
  mark: string;
  /** Doxygen's `[in]` or `[out]`, or empty. */
  direction: string;
  /** What stands between brackets after the name, such as the 8 of `@name[8]`, or empty. */
  size: string;
  /** Whether running text could start a line in the same way. */
  mayBeSentence: boolean;
}

const LEAD = String.raw`[@\\]param ?(\[[a-z, ]+\])?:?[ \t]+@?|@[ \t]*\*{0,2}|%|`;
/** The dash of `-1`, `-EINVAL` or `->member` belongs to the text. */
const MARK = String.raw`::?|;|(?:--?|=)(?![^ \t])|(?<=[ \t])-(?=[A-Z]?[a-z])|`;
const LABEL = new RegExp(
  String.raw`^(${LEAD})([A-Za-z_]\w*)(\[\w*\]|\(\))?([ \t]*)(${MARK})([ \t]*)`,
);
const SHARED = /^@\w+(?:[ \t]*,[ \t]*@?\w+)+[ \t]*:[ \t]*/;

const STARTS_TEXT = /^(?:$|[\w(["'%]|[-<&*]\w)/;
/** After a name, these words carry a sentence on. */
const CARRIES_ON = new RegExp(
  `^${anyOf(`
    is are was were has have had does must will shall should would can cannot could may might needs
    and or but then otherwise else as at by for from in into of on to with which that bytes`)}`,
);
/** `@len - 1` and `@end - @start` are sums. */
const OPERAND = /^(?:\d+(?:$|[ .,;)])|@|sizeof\b|[A-Z]+_[A-Z_]+(?:$|[.,;)]| bytes))/;
/** But `@mode - 0 for off` is none. */
const LISTS_VALUES = /^\d+ (?:[-=:]|(?:if|for|to|means|when|on|or)\b)/;

/** The miswritten label that starts a line, if one does. */
export function nearLabel(line: ProseLine): NearLabel | null {
  const match = LABEL.exec(line.text);
  if (!match) return null;
  const [whole, lead = "", direction = "", name = "", suffix, before, mark = "", after] = match;
  const mistake = mistakeIn(lead, suffix, mark);
  const words = line.text.slice(whole.length);
  const isPadded = /\t| {2}/.test(before!);
  if (!mistake || (words !== "" && mark !== ":" && before === "" && after === "")) return null;
  if (mistake !== "doxygen" && !isPadded) {
    if (mark === "" && (!STARTS_TEXT.test(words) || CARRIES_ON.test(words))) return null;
    if (mark === ";" && CARRIES_ON.test(words)) return null;
    if (mark === "=" || (mark === "-" && OPERAND.test(words) && !LISTS_VALUES.test(words)))
      return null;
  }
  const mayBeSentence = mistake !== "doxygen" && !isPadded && (["", ";"].includes(mark) || !lead);
  const { start } = line;
  const size = suffix?.slice(1, -1) ?? "";
  return { start, end: start + whole.length, name, mistake, mark, direction, size, mayBeSentence };
}

function mistakeIn(lead: string, suffix: string | undefined, mark: string): LabelMistake | null {
  if (lead.includes("param")) return "doxygen";
  if (lead === "" || lead === "%") {
    const isLabel = !suffix && (mark === ":" || mark === "-");
    return isLabel ? (lead === "" ? "no-at" : "percent") : null;
  }
  if (lead !== "@") return mark === "" ? null : "before-name";
  if (suffix) return mark === "" ? null : "after-name";
  return mark === ":" ? null : mark === "" ? "no-colon" : "other-mark";
}

/** One label for each name of `@first, @second: text`. */
export function sharedLabel({ text, start }: ProseLine): NearLabel[] {
  const whole = SHARED.exec(text)?.[0] ?? "";
  const end = start + whole.length;
  return (whole.match(/\w+/g) ?? []).map((name) => {
    return {
      start,
      end,
      name,
      mistake: "shared",
      mark: ":",
      direction: "",
      size: "",
      mayBeSentence: true,
    };
  });
}
