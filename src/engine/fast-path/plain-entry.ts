// Recognises an entry that is surely not discarded, without running the parser. In such a "plain"
// entry the comment names exactly what is declared under it, and the declaration has an everyday
// shape:
//
//   ring_put() - brief     above   int ring_put(struct ring *ring) {
//   struct ring - brief    above   struct ring { … };
//
// The hook skips plain entries that a commit did not edit. Regular expressions are used because
// they run as machine code at once, while the parser starts out interpreted. They restate no rule,
// and whatever they do not match is left to the parser.

import type { Span } from "../../base/positions.js";
import type { TagKind } from "../../c/declaration.js";
import type { SkippedEntry } from "../../kdoc/entry.js";

/**
 * A longer entry is left to the parser, so that the regular expressions cannot overflow their
 * stack.
 */
const MAX_ENTRY_LENGTH = 100_000;
const MAX_DEPTH = 4;

const TAG = "struct|union|enum";
const BREAKS_TYPE = `${TAG}|typedef|asm|if|else|for|while|do|switch|case|default|return|goto|break|continue`;
const IN_TYPE =
  "void|char|short|int|long|float|double|signed|unsigned|const|volatile|static|inline";
const WORD = String.raw`(?!(?:${BREAKS_TYPE})\b)[A-Za-z_]\w*\b`;
const NAME = String.raw`(?!(?:${IN_TYPE})\b)${WORD}`;
const TYPE_WORD = `(?:(?:${TAG}) (?=${NAME}))?${WORD}`;
/** Matches the words and stars before a declared name. */
const TYPE = String.raw`(?:${TYPE_WORD}[ \t\n]*)+(?:\*[ \t\n]*(?:(?:const|__\w+)\b[ \t\n]*)?)*`;
/** Matches attributes such as `__packed` or `__acquires(&x->lock)`, and then the `;` or `{`. */
const TAIL = String.raw`(?:[ \t\n]+__\w+(?:\([\w&>.-]*\))?)*[ \t\n]*[;{]`;

const HEADING = new RegExp(
  String.raw`/\*\*\n[ \t]*\*[ \t]*(?!DOC:)(?:(${TAG}) )?(${WORD})(?:\(\))?[ \t]*[-:\n]`,
  "y",
);
const GAP = String.raw`\n+(?:#ifn?def \w+\n+)?`;
/**
 * It does not match `#define name name`. The parser skips that line, and takes what follows for the
 * entry.
 */
const MACRO_HEAD = new RegExp(
  String.raw`${GAP}#define[ \t]+(\w+)(?=\((?:\w+(?:, *\w+)*)?\)|[ \t]+(?!\1)[\w("])`,
  "y",
);
/**
 * Matches a call with no type before it, as in `static LIST_HEAD(name)`. That is a macro, not a
 * function.
 */
const BARE_CALL = String.raw`(?:(?:static|inline|extern|const|volatile|__\w+)\s+)+\w+ ?\(`;
const FUNCTION_HEAD = new RegExp(
  String.raw`${GAP}(?=[a-z_])(?!${BARE_CALL})${TYPE}(${NAME}) ?(?=\()`,
  "y",
);
const TAG_HEAD = new RegExp(String.raw`${GAP}(${TAG}) (${NAME})[ \n](?=\{)`, "y");

/**
 * The start of a plain declaration, up to its name. Offsets count from the start of the comment.
 */
interface PlainHead {
  /** The text from the comment's start on. */
  source: string;
  kind: TagKind | "function" | "macro";
  name: string;
  /** Where the parameters or the body start. */
  end: number;
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function plainHead(text: string, comment: Span): PlainHead | null {
  const source = text.slice(comment.start, comment.start + MAX_ENTRY_LENGTH);
  const heading = matchAt(HEADING, source, 0);
  if (!heading) return null;
  const keyword = heading[1] as TagKind | undefined;
  const name = heading[2]!;
  const afterComment = comment.end - comment.start;
  if (keyword) {
    const tag = matchAt(TAG_HEAD, source, afterComment);
    const agrees = tag?.[1] === keyword && tag[2] === name;
    return agrees ? { source, kind: keyword, name, end: TAG_HEAD.lastIndex } : null;
  }
  if (matchAt(FUNCTION_HEAD, source, afterComment)?.[1] === name) {
    return { source, kind: "function", name, end: FUNCTION_HEAD.lastIndex };
  }
  const isMacro = matchAt(MACRO_HEAD, source, afterComment)?.[1] === name;
  return isMacro ? { source, kind: "macro", name, end: MACRO_HEAD.lastIndex } : null;
}

/**
 * Builds a pattern for balanced brackets around ordinary code. It allows no doc comment and no
 * `#else`.
 */
function bracketed(depth: number): string {
  const code = String.raw`[\w \t\n*,;:.=<>|&~+-]*`;
  const comment = String.raw`(?<!\n)/\*[^*]*\*+(?:[^/*][^*]*\*+)*/`;
  const directive = String.raw`(?<=\n)#(?:if|endif|define)[\w \t()!|&<>]*(?=\n)`;
  const inner = depth > 1 ? `|${bracketed(depth - 1)}` : "";
  return String.raw`[({[]${code}(?:(?:${comment}|${directive}${inner})${code})*[)}\]]`;
}

const MACRO_PARAMETERS = /\([^)]*\)|[ \t]/y;
const BRACKETS = new RegExp(bracketed(MAX_DEPTH) + TAIL, "y");

/** Returns the name and the end of the entry at a comment, or null if that entry is not plain. */
export function plainEntry(text: string, comment: Span): SkippedEntry | null {
  const head = plainHead(text, comment);
  if (!head) return null;
  const rest = head.kind === "macro" ? MACRO_PARAMETERS : BRACKETS;
  if (!matchAt(rest, head.source, head.end)) return null;
  return { symbol: head.name, end: comment.start + rest.lastIndex };
}
