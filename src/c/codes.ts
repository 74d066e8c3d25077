import { Kind } from "./lexer.js";
import { WordTable } from "./word-table.js";

/** What a token means to the declaration parser. A one-character punctuator is its own code. */
export const enum Code {
  None = 0,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Comma = 44,
  Colon = 58,
  Semicolon = 59,
  Equals = 61,
  OpenBracket = 91,
  CloseBracket = 93,
  OpenBrace = 123,
  CloseBrace = 125,

  Ellipsis = 128,
  Paste,
  String,
  Other,
  /** Stands where an `#else` or `#elif` stood. */
  Branch,
  /** Stands where an `#include` stood. */
  Include,

  // From here on, each is a word.
  Identifier,
  Void,
  BasicType,
  Typeof,
  Struct,
  Union,
  Enum,
  Typedef,
  Qualifier,
  /**
   * A word of C or of a compiler that says nothing of a declaration's shape, nor do its arguments.
   */
  Attribute,
  Statement,
  /** `__kdoc_optional`: the member may be described, and need not be. */
  Optional,
  /** `__kdoc_group`: an optional struct member whose own members count as the outer struct's. */
  Group,
  /** `__kdoc_alias(name)`: the function also goes by that name. */
  Alias,
}

// Only what compilers define belongs here. A project's own attributes are known by position.
const KEYWORDS = new WordTable(
  (
    [
      [Code.Void, "void"],
      [Code.BasicType, "char short int long float double signed unsigned _Bool _Complex"],
      [Code.BasicType, "__int128 __signed __signed__"],
      [Code.Typeof, "typeof typeof_unqual __typeof __typeof__ _Atomic _BitInt"],
      [Code.Struct, "struct"],
      [Code.Union, "union"],
      [Code.Enum, "enum"],
      [Code.Typedef, "typedef"],
      [Code.Qualifier, "const volatile restrict static extern inline register auto _Noreturn"],
      [Code.Qualifier, "_Thread_local __const __volatile__ __restrict __restrict__ __inline"],
      [Code.Qualifier, "__inline__ __extension__"],
      [Code.Attribute, "__attribute__ __attribute __declspec asm __asm __asm__ _Alignas alignas"],
      [Code.Attribute, "_Pragma _Static_assert static_assert"],
      [Code.Statement, "if else for while do switch case default return goto break continue"],
      [Code.Optional, "__kdoc_optional"],
      [Code.Group, "__kdoc_group"],
      [Code.Alias, "__kdoc_alias"],
    ] as const
  ).flatMap(([code, words]) => words.split(" ").map((word): [string, Code] => [word, code])),
);

export function codeOf(kind: Kind, text: string, start: number, end: number): Code {
  if (kind === Kind.Identifier) return KEYWORDS.find(text, start, end) ?? Code.Identifier;
  if (kind === Kind.String) return Code.String;
  if (kind !== Kind.Punctuator) return Code.Other;
  if (end - start === 1) return text.charCodeAt(start);
  if (text.startsWith("...", start)) return Code.Ellipsis;
  return text.startsWith("##", start) ? Code.Paste : Code.Other;
}

export function isWord(code: Code): boolean {
  return code >= Code.Identifier;
}

export function isTagKeyword(code: Code): boolean {
  return code >= Code.Struct && code <= Code.Enum;
}

/** The bracket that closes `code`, or `None` if `code` opens nothing. */
export function closerOf(code: Code): Code {
  if (code === Code.OpenParen) return Code.CloseParen;
  if (code === Code.OpenBrace) return Code.CloseBrace;
  return code === Code.OpenBracket ? Code.CloseBracket : Code.None;
}

export function isCloser(code: Code): boolean {
  return code === Code.CloseParen || code === Code.CloseBrace || code === Code.CloseBracket;
}
