// "Returns" is an everyday verb. Tells by the words after it whether the return value is meant.

import type { Entry } from "../kdoc/entry.js";
import { PartTypes } from "../kdoc/part-types.js";
import { anyOf } from "./prose-lines.js";

const CONSTANT = String.raw`(?:^|\s)[-<>=!]*[%'"(]?(?:[01]\b|-\d|-?%?E[A-Z]{2,}|IRQ_[A-Z])`;
const OUTCOME = anyOf(`
  true false TRUE FALSE NULL zero nonzero success SUCCESS failure errors? errno negative`);
const STARTS_WITH_VALUE = new RegExp(`^(?:an? |non-|[<>=!]+ )?%?(?:${CONSTANT}|${OUTCOME})`);
const NAMES_VALUE = new RegExp(`${CONSTANT}|${OUTCOME}`);

/** "Returns when the queue is empty" tells when or how, and "Return value is" has another verb. */
const NAMES_NOTHING = new RegExp(
  `^(?:[^\\w%@&<>=!'"(*-]|[a-z]+s are\\b|${anyOf(`
    when once after before until if as with without while to from in into on at by via through back
    immediately early only right straight control values? codes? status is are of for that`)})`,
  "i",
);
/** "Return the page to the pool" gives something back, unlike "a pointer to the page". */
const RECEIVER = String.raw`(?<!(?:pointer|ptr|reference|handle|index|offset|ing|ed|relative|equal|closest|up)s?) to (?:(?:the|its|an?|user)\b|@)`;
const PLACE = String.raw`\bin (?:the )?(?:\*@|@\*|(?:\w+ )?(?:buffer|argument|parameter)\b)`;
const GOES_ELSEWHERE = new RegExp(`${RECEIVER}|${PLACE}|${anyOf("back into via through")}`);
/** What a function can only return as a number, since a struct would not hold it. */
const QUANTITY = new RegExp(
  `^(?:\\S+ ){0,3}${anyOf("number count amount length size index offset bytes codes?")}`,
);
/** And what no number could hold. */
const RECORD = new RegExp(
  `^(?:\\S+ ){0,3}${anyOf("information info statistics stats settings contents details list name string copy")}`,
);

const SCALAR = String.raw`char|short|int|long|bool|unsigned|signed|(?:__)?(?:[us]|le|be)\d+|\w+_t|enum \w+`;
const TAKES_NUMBER = new RegExp(String.raw`^(?:(?:${SCALAR}) )+\*$|\* \*$`);
const WRITABLE = /^(?!const ).*(?:\*|\])$/;

/** "0 on success", "true if …", "-EINVAL when …" */
export function startsWithValue(words: string): boolean {
  return STARTS_WITH_VALUE.test(words);
}

/**
 * Whether "Returns the width." is about the return value, and not what is stored for the caller.
 */
export function tellsOfValue(words: string, entry: Entry, text: string): boolean {
  const [sentence = ""] = words.split(/\.(?: |$)/, 1);
  if (NAMES_NOTHING.test(sentence)) return false;
  if (NAMES_VALUE.test(sentence)) return true;
  if (GOES_ELSEWHERE.test(sentence)) return false;

  const { name, parts } = entry.declaration!;
  // Anything but a pointer may be a mere status, with the result stored through a parameter.
  if (text.slice(entry.comment.end, name!.start).trimEnd().endsWith("*")) return true;
  const isRecord = RECORD.test(sentence);
  const types = new PartTypes(text, entry.end);
  return !parts?.parts.some((part, at) => {
    const type = types.of(part) ?? "";
    if (TAKES_NUMBER.test(type)) return true;
    // The first parameter is the object that is asked, unless the sentence says otherwise.
    const mayReceive = at > 0 || isRecord || sentence.includes(` in @${part.text}`);
    return mayReceive && WRITABLE.test(type) && !QUANTITY.test(sentence);
  });
}
