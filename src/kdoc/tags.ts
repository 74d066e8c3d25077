import type { Span } from "../base/positions.js";
import { Char, charAt, skipBlanks, skipWord } from "../c/characters.js";

/** A label and its text. The span is the label's: `@len` or `Returns`, without the colon. */
export interface Tag extends Span {
  /** Bounds the text, which may run over several lines. Empty if there is none. */
  textStart: number;
  textEnd: number;
}

/** `@name:`, `@outer.inner:`, `@name...:` or `@...:` */
export interface Description extends Tag {
  /** Without the dots of `@name...:`; `...` for `@...:`. */
  name: string;
  isVariadic: boolean;
  isInline: boolean;
}

export type SectionTitle = "Description" | "Context" | "Return" | "Note" | "Example";

export interface Section extends Tag {
  title: SectionTitle;
}

const TITLE = /(?:description|context|returns?|notes?|examples?)(?=[ \t]*:(?!:))/iy;
const LOWER_CASE_BIT = 0x20;
/** By the code of the initial, in lower case. */
const TITLES = new Map(
  (["Description", "Context", "Return", "Note", "Example"] as const).map((title) => [
    title.charCodeAt(0) | LOWER_CASE_BIT,
    title,
  ]),
);

export function hasText(tag: Tag): boolean {
  return tag.textEnd > tag.textStart;
}

/** The `outer` of `@outer.inner:`, or else empty. */
export function outerName({ name }: Description): string {
  return name.slice(0, Math.max(name.indexOf("."), 0));
}

/** The description that starts a line's text, if one does. */
export function descriptionAt(text: string, line: Span, isInline: boolean): Description | null {
  const { start } = line;
  if (charAt(text, start) !== Char.At) return null;
  let end = skipWord(text, start + 1);
  while (charAt(text, end) === Char.Dot) end = skipWord(text, end + 1);
  const colon = skipBlanks(text, end);
  if (end === start + 1 || charAt(text, colon) !== Char.Colon) return null;
  if (charAt(text, colon + 1) === Char.Colon) return null;

  const label = text.slice(start + 1, end);
  const isVariadic = label.endsWith("...");
  const name = isVariadic && label !== "..." ? label.slice(0, -3) : label;
  const textStart = skipBlanks(text, colon + 1);
  return { start, end, textStart, textEnd: line.end, name, isVariadic, isInline };
}

/** The section that starts a line's text, if one does. */
export function sectionAt(text: string, line: Span): Section | null {
  const { start } = line;
  const title = TITLES.get(charAt(text, start) | LOWER_CASE_BIT);
  if (title === undefined) return null;
  TITLE.lastIndex = start;
  if (!TITLE.test(text)) return null;
  const end = TITLE.lastIndex;
  const textStart = skipBlanks(text, skipBlanks(text, end) + 1);
  return { start, end, textStart, textEnd: line.end, title };
}

/** Adds a further line, which is not blank, to a tag's text. */
export function extend(tag: Tag, line: Span): void {
  if (!hasText(tag)) tag.textStart = line.start;
  tag.textEnd = line.end;
}

/** `@return:` and `@returns:` stand for `Return:`, unless a part has that name. */
export function spellsReturn({ name, isInline }: Description): boolean {
  return !isInline && name.length >= 6 && /^returns?$/i.test(name);
}
