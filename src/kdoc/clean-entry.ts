// Recognises, without parsing, the entries in which no default rule can find anything: a plain
// one, with a tidy comment that describes exactly its simple parts. Most entries are such.
// The answer must not depend on any character outside ASCII.

import type { Span } from "../base/positions.js";
import type { MacroTable } from "../c/macro-table.js";
import { matchAt, NAME, type PlainHead, plainHead, TAIL, TYPE } from "./plain-entry.js";

const BLANKS = String.raw`[ \t\f\v]`;
const MARGIN = String.raw`\n${BLANKS}*\*+${BLANKS}*(?:\*${BLANKS}+)?`;
/** A description, a section that may stand only once, or a line without its star. */
const NOTABLE_LINE = new RegExp(
  String.raw`${MARGIN}(?:@([^\0- :]*)|(context|return|note|example)s?)${BLANKS}*:(?!:)|\n(?![ \t]*\*)`,
  "gi",
);
const TIDY_END = /(?<=\n[ \t]*\*+\/)/y;

const REST_OF_COMMENT = String.raw`[^*]*\*+(?:[^/*][^*]*\*+)*/`;
/** It neither describes a part nor starts with `private:` or `public:`. */
const REMARK = String.raw`/\*[ \t\n]+(?![pP][rRuU][iIbB])(?=[!-;=-~])${REST_OF_COMMENT}`;
const DIRECTIVE = String.raw`(?<=\n)#(?:ifn?def \w+|endif|define \w[\w \t()<|]*)(?=\n)`;
const SPACE = String.raw`[ \t\n]*(?:(?:${REMARK}|${DIRECTIVE})[ \t\n]*)*`;
/** An indented doc comment, of one line or several, that starts with `@name:`. */
const INLINE_DESCRIPTION = new RegExp(
  String.raw`\n+\t/\*\*(?: (?=[^\n*]*\*/)|\n\t \* )@(\w+):(?!:)${REST_OF_COMMENT}(?=\n)`,
  "y",
);
const VARIABLE = String.raw`(${NAME})(?:\[[\w +-]*\])*`;
const POINTER_TO_FUNCTION = String.raw`\(\*(${NAME})\) ?\([\w \t\n*,]*\)`;
const DECLARATOR = String.raw`${SPACE}${TYPE}(?:${VARIABLE}|${POINTER_TO_FUNCTION})`;
const VALUE = String.raw`(?:[\w \t<|+-]|\([\w <|+-]*\))+`;

const sticky = (pattern: string): RegExp => new RegExp(pattern, "y");
const END_OF_BODY = sticky(String.raw`${SPACE}}(?: __packed| __attribute__ ?\(\(packed\)\))?;`);
const MEMBERS = [sticky(String.raw`${DECLARATOR}(?: *: *\d+| __aligned\(\w+\))?;`), END_OF_BODY];

/** For each kind, one part with what follows it, and the end of the list. */
const LISTS: Record<PlainHead["kind"], RegExp[]> = {
  function: [
    sticky(String.raw`${DECLARATOR}(?:,|(?=\)))|(?<=,) \.\.\.(?=\))`),
    sticky(String.raw`(?:(?<=\()void)?\)${TAIL}`),
  ],
  macro: [sticky(String.raw` *([A-Za-z_]\w*),?`), sticky(String.raw`\)`)],
  struct: MEMBERS,
  union: MEMBERS,
  enum: [sticky(String.raw`${SPACE}(${NAME})(?:[ \t]*=${VALUE})?(?:,|(?=\n}))`), END_OF_BODY],
};

/** The symbol of a clean entry, else null. `macros` must hold no object-like macro. */
export function symbolOfCleanEntry(text: string, comment: Span, macros: MacroTable): string | null {
  const head = plainHead(text, comment);
  if (!head || macros.find(head.name)) return null;
  const { source, kind } = head;
  const described = describedNames(source.slice(0, comment.end - comment.start));
  if (!described) return null;
  // A macro without parameters has nothing to compare.
  if (kind === "macro" && source[head.end] !== "(") return head.name;

  const [part, end] = LISTS[kind];
  let offset = head.end + 1;
  const hasBody = kind !== "function" && kind !== "macro";
  for (;;) {
    const inline = hasBody && matchAt(INLINE_DESCRIPTION, source, offset);
    if (inline) {
      described.add(inline[1]!);
      offset = INLINE_DESCRIPTION.lastIndex;
    }
    const match = matchAt(part!, source, offset);
    if (!match) break;
    const name = match[1] ?? match[2] ?? "...";
    if (!described.delete(name) && name !== "...") return null;
    offset = part!.lastIndex;
  }
  return described.size === 0 && matchAt(end!, source, offset) ? head.name : null;
}

/** Null if the comment is not tidy. */
function describedNames(comment: string): Set<string> | null {
  if (!matchAt(TIDY_END, comment, comment.length)) return null;
  const names = new Set<string>();
  let titles = "";
  NOTABLE_LINE.lastIndex = 0;
  for (let line; (line = NOTABLE_LINE.exec(comment));) {
    const initial = line[2]?.[0]!.toLowerCase();
    if (line[1] !== undefined) names.add(line[1]);
    else if (initial === undefined || titles.includes(initial)) return null;
    else titles += initial;
  }
  return names;
}
