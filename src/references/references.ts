// Finds the references in the text of doc comments: `&struct oven`, `&oven.heat`, `%OVEN_HOT`,
// `oven_start()` and `Documentation/` paths. It does not check whether they lead anywhere.

import { partitionPoint } from "../base/collections.js";
import { detached } from "../base/detached.js";
import { columnAfter, type Span } from "../base/positions.js";
import type { TagKind } from "../c/declaration.js";
import { skipBlockComment } from "../c/lexer.js";
import { isClosed } from "../kdoc/comment-lines.js";
import { nextDocComment } from "../kdoc/finder.js";

export type ReferenceKind = TagKind | "typedef" | "constant" | "function" | "member" | "path";

/** The span covers only the name, without the `&struct`, `%` or `()`. */
export interface Reference extends Span {
  kind: ReferenceKind;
  name: string;
  /** For a member, its type. `hasKeyword` tells `&struct oven.heat` from `&oven.heat`. */
  owner?: { name: string; hasKeyword: boolean };
  /** The text of its line, by which it is recognised if that line moves to another comment. */
  line: string;
  /**
   * False if it may be example code, a pattern or a placeholder, or if the text says that the name
   * is gone.
   */
  isSure: boolean;
}

export const DOCUMENTATION = "Documentation/";

const MAX_LINE_LENGTH = 1000;
const NAME = String.raw`[A-Za-z_]\w*`;
/**
 * Matches a line break with the next line's margin. One may follow `&struct`, or come inside a
 * path.
 */
const BREAK = String.raw`[ \t]*\n[ \t]*\*?[ \t]*`;
const REFERENCE = new RegExp(
  [
    String.raw`&(?<keyword>struct|union|enum|typedef)(?:${BREAK}|[ \t]+)(?<type>${NAME})`,
    // This looks back for the type, because `&struct oven.heat` refers to the struct as well.
    String.raw`(?:\.|->)(?<=(?<![\w&)\]])&(?<tag>(?:struct|union)(?:${BREAK}|[ \t]+))?(?<owner>${NAME})(?:\.|->))(?<member>${NAME})`,
    String.raw`%-?(?<constant>_*[A-Z][A-Z\d_]{2,})`,
    String.raw`\b(?<call>${NAME})\(\)`,
    String.raw`(?<path>${DOCUMENTATION}(?:[\w/.+,@]|-(?!-)|(?<!\.\w*)${BREAK}(?=[\w/-]*\.\w)){0,${MAX_LINE_LENGTH}}\w)`,
  ].join("|"),
  "g",
);

/**
 * Matches text that shows the name before it to be the start of a pattern: `OVEN_*`,
 * `OVEN_TEMP{1,2}`.
 */
const CONTINUES_NAME = /^(?:[\w$*{[<#\\\x80-\uffff]|-\w|\/\w|\.\.)/;
/**
 * For some kinds of reference, the text before and after it that makes it part of something longer.
 */
const PART_OF_MORE: Partial<Record<ReferenceKind, [before: RegExp, after: RegExp]>> = {
  constant: [/[\w%]$/, CONTINUES_NAME],
  function: [
    // The name is a member or a parameter, or ends a pattern such as `oven_*_on()` or
    // `get/put_oven()`.
    /(?:[@$%&*\\.#>}\])\x80-\uffff]|[\w)]-|(?<!\(\))\/|::)$/,
    // The name goes on, or is called a callback. People name callbacks loosely.
    /^(?:[\w*]|(?: \w+)? (?:callback|hook|method|op)s?\b)/,
  ],
  // The path is the end of a longer path or of a URL, or the start of a pattern.
  path: [/(?:[\w.-]|(?<!\bfile):|(?<!(?:^|\s)\.)\/)$/, /^(?:[/.+,@-]*[*{[<$]|-(?!-)|\/?\.\.)/],
};
/** Matches a path with `...` or a line break in it, and prose such as `Documentation/comments`. */
const LOOSE_PATH = /\.\.\.|\n|^\w+\/[a-z]+(?![\w/-]|\.\w)/;
const MAY_REFER = /\(\)|[&%]|Documentation\//;

/**
 * Matches a name that stands for many or for any: `OVEN_`, `_locked`, `oven_xxx`, `OVEN_TEMPn`,
 * `foo`.
 */
const PLACEHOLDER =
  /_$|^_[a-z\d]+$|(?:^|_)(?:[xX]+|[yY]{2,}|[xX][yY][zZ]?|foo|FOO|baz|BAZ|N)(?:_|$)|[a-z]XX|XXX|[A-Z]_?[nx]$|[a-z][NX]$|^my_/;
/** Kconfig and the system call macros make these names, so the code need not spell them out. */
const MADE_ELSEWHERE = /^(?:CONFIG|(?:compat_)?sys|SYS|__NR)_/;
/**
 * Matches text which says that the next name is gone, planned or another project's: "there is no
 * matching".
 */
export const SAYS_NAME_IS_ABSENT =
  /\b(?:no(?: need for an?)?(?: matching| corresponding| such| separate)?|(?:old|former|removed|future|original)(?: [\w-]+){0,2}|formerly|used to be(?: called)?|renamed (?:to|from)|(?:(?:adapted|derived|taken|copied|ported) from|based on|todo|fixme|tbd|xxx)(?:[^.]|\.\w)*)[ `'"]*$/i;
/**
 * C projects borrow code from these, and say so: "matches Linux's `oven_start()`", "`oven_start()`
 * from glibc". The comments of a project seldom name that project itself in this way.
 */
const PROJECT = String.raw`(?:Linux(?: kernel)?|U-Boot|barebox|coreboot|EDK ?(?:2|II)|TF-A|GRUB|QEMU|(?:Free|Net|Open)BSD|Zephyr|glibc|musl|OpenSSL)`;
const PROJECT_BEFORE = new RegExp(
  String.raw`\b${PROJECT}(?:'s?)?(?: v?\d[\d.]*)?(?: function| macro)?[ \x60'"]+$`,
  "i",
);
const PROJECT_AFTER = new RegExp(
  String.raw`^[\x60'"]*(?: function| macro)? \(?(?:from|in|of) (?:the )?${PROJECT}\b`,
  "i",
);
const LOOK_BACK = 100;

/** The name in the heading is no reference. Other rules compare it with the declaration. */
const HEADING = /^\/\*\*\s*\n[ \t*]*(?:\w+[ \t*]+){0,8}\w+[ \t]*\(\)/;
const MEMBER_COMMENT = /\/\*\*[\s*]*@[\w.]+[ \t]*:/y;
const LINE = /^([ \t]*\*?[ \t]*).*/gm;
const OPENS_LITERAL = /::$|^\.\. +(?:code|code-block|sourcecode|parsed-literal)::|^Examples?:$/i;
const FENCE = /^(?:```[^`]*|[@\\](?:end)?(?:code|verbatim))$/;
/** Matches a line of example code that its author did not mark as code. */
const STATEMENT = /\);$|[{}]$/;
const ENDS_INSIDE_NAME = /(?:\w[_-]|->|\\)$/;

/** Takes the text of one entry. Its first comment is read even if it has a damaged opener. */
export function referencesInEntry(text: string, commentEnd: number): Reference[] {
  const references: Reference[] = [];
  const comment = { start: 0, end: commentEnd };
  if (isClosed(text, comment)) addReferences(text, comment, references);
  return references.concat(referencesIn(text, commentEnd));
}

/**
 * Finds the references from an offset on, in order. Comments on members and `DOC:` blocks count
 * too.
 */
export function referencesIn(text: string, from = 0): Reference[] {
  const references: Reference[] = [];
  let readTo = from;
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

/** Writes a name as a comment would refer to it: `&struct oven`, `oven_start()`. */
export function spelled({ kind, owner }: Reference, name: string): string {
  if (owner) return `&${owner.name}.${name}`;
  if (kind === "function") return `${name}()`;
  if (kind === "constant") return `%${name}`;
  return kind === "path" ? name : `&${kind} ${name}`;
}

function addReferences(text: string, comment: Span, references: Reference[]): void {
  const whole = text.slice(comment.start, comment.end - "*/".length);
  const headingEnd = HEADING.exec(whole)?.[0].length ?? 0;
  if (!MAY_REFER.test(whole.slice(headingEnd))) return;
  const lines = linesOf(whole);
  REFERENCE.lastIndex = headingEnd;
  for (let found; (found = REFERENCE.exec(whole));) {
    const { type, constant, call, tag, owner, member, path } = found.groups!;
    const written = (type ?? constant ?? call ?? member ?? path)!;
    const kind = kindOf(found.groups!);
    const offset = found.index + found[0].lastIndexOf(written);
    const nextLine = partitionPoint(lines, ({ start }) => start <= offset);
    const line = lines[nextLine - 1]!;
    if (line.text.length >= MAX_LINE_LENGTH) continue;
    const before = line.text.slice(0, Math.max(found.index - line.start, 0));
    const after = line.text.slice(REFERENCE.lastIndex - line.start);
    const name = detached(written.replace(/\s+\*?\s*/g, ""));
    const isLoose = kind === "path" && LOOSE_PATH.test(written + after.slice(0, 1));
    const isSure =
      line.isProse &&
      !isLoose &&
      standsAlone(kind, before, after, line.above) &&
      namesOneThing(name) &&
      (kind === "path" ||
        !isCreditedElsewhere(`${line.above} ${before}`, `${after} ${lines[nextLine]?.text ?? ""}`));
    const start = comment.start + offset;
    const end = start + written.length;
    const reference: Reference = { kind, name, start, end, line: detached(line.text), isSure };
    if (owner) reference.owner = { name: detached(owner), hasKeyword: tag !== undefined };
    references.push(reference);
  }
}

function kindOf({ keyword, constant, call, member }: Record<string, string>): ReferenceKind {
  if (keyword) return keyword as ReferenceKind;
  return constant ? "constant" : call ? "function" : member ? "member" : "path";
}

/**
 * Whether a reference is whole. It takes the text before and after it on its line, and the line
 * above.
 */
function standsAlone(kind: ReferenceKind, before: string, after: string, above: string): boolean {
  // The stars around `*oven_start()*` are emphasis, and not wildcards.
  if (before.endsWith("*") && after.startsWith("*"))
    return standsAlone(kind, before.slice(0, -1), after.slice(1), above);
  const [precedes, follows] = PART_OF_MORE[kind] ?? [null, CONTINUES_NAME];
  if (precedes?.test(before.slice(-LOOK_BACK)) || follows.test(after)) return false;
  if (before === "" && ENDS_INSIDE_NAME.test(above)) return false;
  // The words before `&oven.heat` stand before its type.
  const lead = kind === "member" ? before.replace(/&[\w \t]*$/, "") : before;
  return !SAYS_NAME_IS_ABSENT.test(`${above} ${lead}`.slice(-LOOK_BACK));
}

/** Whether the text around a name, on its own line or the next to it, names another project. */
function isCreditedElsewhere(before: string, after: string): boolean {
  return PROJECT_BEFORE.test(before.slice(-LOOK_BACK)) || PROJECT_AFTER.test(after);
}

function namesOneThing(name: string): boolean {
  return !MADE_ELSEWHERE.test(name) && !name.split(/[/.-]/).some((part) => PLACEHOLDER.test(part));
}

/** A line of a comment, without its margin. */
interface CommentLine {
  start: number;
  text: string;
  /** False for example code. */
  isProse: boolean;
  /** The last line of prose before it. */
  above: string;
}

/**
 * Splits a comment into lines, and marks those that are example code. It is more generous than
 * Sphinx, which wants a blank line after `::`. Code is code, even if Sphinx would not show it as
 * such.
 */
function linesOf(comment: string): CommentLine[] {
  let literalBeyond = Infinity;
  let isFenced = false;
  let above = "";
  const lines: CommentLine[] = [];
  for (const { 0: whole, 1: margin, index } of comment.matchAll(LINE)) {
    const text = whole.slice(margin!.length).trimEnd();
    if (text === "") continue;
    const indent = columnAfter(margin!);
    const isLiteral = indent > literalBeyond;
    if (!isLiteral) literalBeyond = OPENS_LITERAL.test(text) ? indent : Infinity;
    if (!isLiteral && FENCE.test(text)) isFenced = !isFenced;
    const isProse = !isLiteral && !isFenced && !STATEMENT.test(text);
    lines.push({ start: index + margin!.length, text, isProse, above });
    if (isProse) above = text;
  }
  return lines;
}
