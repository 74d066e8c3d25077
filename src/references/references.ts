// What the text of doc comments points at.

import { detached } from "../base/detached.js";
import type { Span } from "../base/positions.js";
import type { TagKind } from "../c/declaration.js";
import { skipBlockComment } from "../c/lexer.js";
import { isClosed } from "../kdoc/comment-lines.js";
import { nextDocComment } from "../kdoc/finder.js";
import { tabWidthAt } from "../rst/source-map.js";

export type ReferenceKind = TagKind | "typedef" | "constant" | "function" | "path";

/** Its span is that of the name alone. */
export interface Reference extends Span {
  kind: ReferenceKind;
  name: string;
  /** How its comment starts, and its line. They tell it from its like in another version. */
  heading: string;
  line: string;
}

export const DOCUMENTATION = "Documentation/";

const NAME = String.raw`[A-Za-z_]\w*`;
/** Not a member, a parameter, or the end of a pattern such as `oven_*_on()` or `get/put_oven()`. */
const STARTS_NAME = String.raw`(?<![\w@$%&*/\\.:#>}\])\x80-\uffff]|[\w)]-)`;
/** Not the start of a pattern such as `OVEN_*` or `OVEN_TEMP{1,2}`. */
const ENDS_NAME = String.raw`(?![\w$*{[<#\\\x80-\uffff]|-\w|/\w|\.\.)`;
/** Not a part of a longer name, nor a callback, which goes by a loose name. */
const ENDS_CALL = String.raw`(?!\w|(?: \w+)? (?:callback|hook|method|op)s?\b)`;
/** Not the end of a longer path or of an address, nor the start of a pattern. */
const PATH = String.raw`(?<![\w/.:-])(?<path>${DOCUMENTATION}[\w/.+,@-]*\w)(?![/.+,@-]*[\w*{[<$]|-|/?\.\.)`;
const REFERENCE = new RegExp(
  [
    String.raw`&(?<keyword>struct|union|enum|typedef)[ \t]+(?<type>${NAME})${ENDS_NAME}`,
    String.raw`(?<![\w%])%-?(?<constant>_*[A-Z][A-Z\d_]{2,})${ENDS_NAME}`,
    String.raw`${STARTS_NAME}(?<call>${NAME})\(\)${ENDS_CALL}`,
    PATH,
  ].join("|"),
  "g",
);
const MAY_REFER = /\(\)|[&%]|Documentation\//;
const MAX_LINE_LENGTH = 1000;

/** A name that stands for many or for any: `OVEN_`, `_locked`, `oven_xxx`, `OVEN_TEMPn`, `foo`. */
const PLACEHOLDER =
  /_$|^_[a-z\d]+$|(?:^|_)(?:[xX]+|[yY]{2,}|[xX][yY][zZ]?|foo|FOO|baz|BAZ|N)(?:_|$)|[a-z]XX|XXX|[A-Z]_?[nx]$|[a-z][NX]$|^my_/;
/** The build or the kernel's macros make these of another name. */
const MADE_ELSEWHERE = /^(?:CONFIG|(?:compat_)?sys|SYS|__NR)_/;
/** The end of a text that tells of a name as gone, planned or foreign: `there is no matching`. */
const TELLS_OF_ABSENT =
  /\b(?:no(?: need for an?)?(?: matching| corresponding| such| separate)?|(?:old|former|removed|future|original)(?: [\w-]+){0,2}|formerly|used to be(?: called)?|renamed (?:to|from)|(?:(?:adapted|derived|taken|copied|ported) from|based on|todo|fixme|tbd|xxx)(?:[^.]|\.\w)*)[ `'"]*$/i;
const LOOK_BACK = 100;

/** Other rules compare this name with the code. */
const HEADING = /^\/\*\*\s*\n[ \t*]*(?:\w+[ \t*]+){0,8}\w+[ \t]*\(\)/;
const MEMBER_COMMENT = /\/\*\*[\s*]*@[\w.]+[ \t]*:/y;
const MARGIN = /^[ \t]*\*?[ \t]*/;
const OPENS_LITERAL = /::$|^\.\. +(?:code|code-block|sourcecode|parsed-literal)::|^Examples?:$/i;
const FENCE = /^(?:```[^`]*|[@\\](?:end)?(?:code|verbatim))$/;
/** Code that is not marked as such. */
const STATEMENT = /\);$|[{}]$/;
const ENDS_INSIDE_NAME = /(?:\w[_-]|->|\\)$/;

/** In order. The comments of members and `DOC:` blocks count too. */
export function referencesIn(text: string): Reference[] {
  const references: Reference[] = [];
  let readTo = 0;
  const add = (comment: Span): void => {
    if (isClosed(text, comment)) addReferences(text, comment, references);
    readTo = comment.end;
  };
  const onIndented = (start: number): void => {
    MEMBER_COMMENT.lastIndex = start;
    if (start >= readTo && MEMBER_COMMENT.test(text))
      add({ start, end: skipBlockComment(text, start) });
  };
  for (let comment; (comment = nextDocComment(text, readTo, onIndented));) add(comment);
  return references;
}

/** With its marks: `&struct oven`, `oven_start()`. */
export function spelled(kind: ReferenceKind, name: string): string {
  if (kind === "function") return `${name}()`;
  if (kind === "constant") return `%${name}`;
  return kind === "path" ? name : `&${kind} ${name}`;
}

function addReferences(text: string, comment: Span, references: Reference[]): void {
  const whole = text.slice(comment.start, comment.end - "*/".length);
  const headingEnd = HEADING.exec(whole)?.[0].length ?? 0;
  if (!MAY_REFER.test(whole.slice(headingEnd))) return;
  const heading = detached(/\w[\w :]*/.exec(whole)?.[0] ?? "");
  let above = "";
  for (const [prose, offset] of proseOf(whole)) {
    const line = MAY_REFER.test(prose) && prose.length < MAX_LINE_LENGTH ? detached(prose) : "";
    for (const { 0: written, index, groups } of line.matchAll(REFERENCE)) {
      const { keyword, type, constant, call, path } = groups!;
      const name = (type ?? constant ?? call ?? path)!;
      const kind = (keyword ??
        (constant ? "constant" : call ? "function" : "path")) as ReferenceKind;
      if (offset + index < headingEnd || (index === 0 && ENDS_INSIDE_NAME.test(above))) continue;
      if (name.split(/[/.-]/).some((part) => PLACEHOLDER.test(part))) continue;
      const before = `${above} ${line.slice(0, index)}`.slice(-LOOK_BACK);
      if (MADE_ELSEWHERE.test(name) || TELLS_OF_ABSENT.test(before)) continue;
      const start = comment.start + offset + index + written.lastIndexOf(name);
      references.push({ kind, name, start, end: start + name.length, heading, line });
    }
    above = prose;
  }
}

/**
 * The lines outside literal blocks, without their margins, each with its offset. It asks less of
 * such a block than reStructuredText does, since code is code even where Sphinx would not see it.
 */
function* proseOf(comment: string): Generator<[string, number]> {
  let literalBeyond = Infinity;
  let isFenced = false;
  let next = 0;
  for (const whole of comment.split("\n")) {
    const margin = MARGIN.exec(whole)![0];
    const [line, offset] = [whole.slice(margin.length).trimEnd(), next + margin.length];
    next += whole.length + 1;
    const indent = widthOf(margin);
    if (line === "" || indent > literalBeyond) continue;
    literalBeyond = OPENS_LITERAL.test(line) ? indent : Infinity;
    if (FENCE.test(line)) isFenced = !isFenced;
    else if (!isFenced && !STATEMENT.test(line)) yield [line, offset];
  }
}

function widthOf(margin: string): number {
  let width = 0;
  for (const char of margin) width += char === "\t" ? tabWidthAt(width) : 1;
  return width;
}
