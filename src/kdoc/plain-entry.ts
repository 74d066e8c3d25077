// Recognises, without parsing, an entry whose comment plainly names the declaration under it.
// A regular expression runs as machine code at once, while the parser starts out interpreted.

import type { Span } from "../base/positions.js";

/** Keeps the regular expression's stack small. */
const MAX_ENTRY_LENGTH = 100_000;
const MAX_DEPTH = 4;

const HEADING = /\/\*\*\n[ \t]*\*[ \t]+(?:(struct|union|enum) )?([A-Za-z_]\w*)(?:\(\))?[ \t]*[-:]/y;

/** Brackets that pair up, around ordinary code and comments, but no doc comment and no `#else`. */
function bracketed(depth: number): string {
  const code = String.raw`[\w \t\n*,;:.=<>|&~+-]*`;
  const comment = String.raw`(?<!\n)/\*[^*]*\*+(?:[^/*][^*]*\*+)*/`;
  const directive = String.raw`(?<=\n)#(?:if|endif|define)[\w \t()!|&<>]*(?=\n)`;
  const inner = depth > 1 ? `|${bracketed(depth - 1)}` : "";
  return String.raw`[({[]${code}(?:(?:${comment}|${directive}${inner})${code})*[)}\]]`;
}

const GAP = /\n+(?:#ifn?def \w+\n+)?/y;
const DEFINE = /#define[ \t]+(\w+)(?:\((?:\w+(?:, *\w+)*)?\)|(?=[ \t]+[^\s\\]))/y;
const TAG_HEAD = /(struct|union|enum) (\w+) (?=\{)/y;
const FUNCTION_HEAD = /(?:[a-z_]\w*[ \t\n*]+)+(\w+)(?=\([\w \t\n*,.()[\]]*\)\s*[;{_])/y;
/** Attributes such as `__packed` and `__acquires(&x->lock)`, and the end of the declaration. */
const TAIL = String.raw`(?:\s+__\w+(?:\([\w&>.-]*\))?)*\s*[;{]`;
let brackets: RegExp | undefined;

/** The end of the declaration after a doc comment, or -1 if the entry is not a plain one. */
export function endOfPlainEntry(text: string, comment: Span): number {
  const at = (pattern: RegExp, offset: number): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(source);
  };
  const source = text.slice(comment.start, comment.start + MAX_ENTRY_LENGTH);
  const [, keyword, name] = at(HEADING, 0) ?? [];
  if (name === undefined || !at(GAP, comment.end - comment.start)) return -1;
  const afterComment = GAP.lastIndex;

  let head: RegExp;
  if (keyword !== undefined) {
    const tag = at((head = TAG_HEAD), afterComment);
    if (tag?.[1] !== keyword || tag[2] !== name) return -1;
  } else if (at(DEFINE, afterComment)?.[1] === name) {
    // `#define name name` is passed over, and the entry is about what follows it.
    const isMarker = source.slice(DEFINE.lastIndex).trimStart().startsWith(name);
    return isMarker ? -1 : comment.start + DEFINE.lastIndex;
  } else if (at((head = FUNCTION_HEAD), afterComment)?.[1] !== name) {
    return -1;
  }
  brackets ??= new RegExp(bracketed(MAX_DEPTH) + TAIL, "y");
  return at(brackets, head.lastIndex) ? comment.start + brackets.lastIndex : -1;
}
