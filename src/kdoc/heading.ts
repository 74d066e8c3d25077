import type { Span } from "../base/positions.js";
import type { Name, TagKind } from "../c/declaration.js";

export type Keyword = TagKind | "typedef" | "var";

/** What the first line of a comment says that it documents. Its span ends before the dash. */
export interface Heading extends Span {
  /** Null for a function or a macro. */
  keyword: Keyword | null;
  /** Null for an anonymous enum. */
  name: Name | null;
  /** Whether parentheses follow the name. */
  isCall: boolean;
  /** Where the brief may start, or -1 if no dash or colon follows the name. */
  briefStart: number;
  /**
   * Whether it may as well be prose with a hyphen or a star in a word: `Low-level`, `oven_*_heat`.
   */
  isDoubtful: boolean;
}

const NAME = String.raw`[\p{ID_Continue}$]+`;
const PREFIX = String.raw`(struct|union|enum|typedef|var)[ \t]+|define[ \t]+|\w+[ \t]*\*[ \t]*`;
const HEADING = new RegExp(
  String.raw`^(${PREFIX})?(${NAME})((?:[ \t]*\(\w*\))?)(?:[ \t]*([-:])|$)`,
  "u",
);
const NEEDS_NAME = /^(?:struct|union|typedef)$/;
const IN_WORD = /[^\s-]/;
const BLANK = /[ \t]/;

/** heading = [ keyword | "define" | type "*" ] name [ "(" [ word ] ")" ] [ ( "-" | ":" ) brief ] */
export function parseHeading(text: string, line: Span): Heading | null {
  const source = text.slice(line.start, line.end);
  const match = HEADING.exec(source);
  if (!match) return null;
  const {
    0: whole,
    1: prefix = "",
    2: keyword,
    3: word = "",
    4: parentheses = "",
    5: dash,
  } = match;
  if (prefix === "" && NEEDS_NAME.test(word)) return null;

  const isAnonymous = prefix === "" && word === "enum";
  const start = line.start + prefix.length;
  const name = { text: word, start, end: start + word.length };
  const end = name.end + parentheses.length;
  const briefStart = dash === undefined ? -1 : line.start + whole.length;
  const isHyphenated =
    dash === "-" && briefStart === name.end + 1 && IN_WORD.test(source.charAt(whole.length));
  return {
    start: line.start,
    end,
    keyword: isAnonymous ? "enum" : ((keyword as Keyword | undefined) ?? null),
    name: isAnonymous ? null : name,
    isCall: parentheses !== "",
    briefStart,
    isDoubtful: isHyphenated || (prefix.endsWith("*") && !BLANK.test(prefix)),
  };
}

export const TITLE_MARK = "DOC:";

/** The title of a `DOC:` block, which is free text. Null for any other first line. */
export function parseTitle(text: string, line: Span): Name | null {
  if (!text.startsWith(TITLE_MARK, line.start)) return null;
  const title = text.slice(line.start + TITLE_MARK.length, line.end).trimStart();
  const start = title ? line.end - title.length : line.start;
  return { text: title, start, end: line.end };
}
