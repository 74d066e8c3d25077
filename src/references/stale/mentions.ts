// Finds where the comments of a C file, or the text of a document, mention some given names.
//
// `references.ts` has to guess which words are names, and so takes only marked ones. Here the names
// are known, so a bare `ring_put` counts too.

import { subtractByKey } from "../../base/collections.js";
import { detached } from "../../base/detached.js";
import type { Span } from "../../base/positions.js";
import { Kind, Lexer } from "../../c/lexer.js";
import { IGNORE_MARKER } from "../../kdoc/ignore-comment.js";
import { isDocument } from "../../sphinx/manual/document.js";
import { isAboutThePast } from "./past.js";

/**
 * How a name is written:
 *
 * - `member`: `&ring.tail`, `struct ring->tail`
 * - `tag`: `struct ring`, `&enum mode`
 * - `owner`: the `ring` of `&ring.tail`
 * - `marked`: `ring_put()`, `&ring`, `%RING_FULL`, :c:func:`ring_put`
 * - `part`: `@len`
 * - `bare`: `ring_put`, where the underscore shows that it is no prose
 */
export type MentionForm = "member" | "tag" | "owner" | "marked" | "part" | "bare";

/** The span covers only the name. */
export interface Mention extends Span {
  name: string;
  form: MentionForm;
  /** The word before the `.` or `->`, if there is one. */
  owner: string | null;
  /** The comment or the paragraph that it lies in. */
  passage: Span;
  /** Whether that is a doc comment or a document. In a plain comment, `&ring.tail` may be C. */
  isMarkup: boolean;
  /** The plain words on either side. They stay the same when the lines are wrapped anew. */
  neighbours: [before: string, after: string];
  /** False in text about the past, in a pattern or a path, and where another rule judges it. */
  counts: boolean;
}

/** How much text on either side of a name is looked at. */
export const REACH = 200;
const MARGIN = /[ \t]*\n[ \t]*(?:\*+(?!\/)|\/\/+)?[ \t]*/g;
const WORD = /\w+/g;
const PARAGRAPH = /\S.*(?:\n[ \t]*\S.*)*/g;

// These are matched against the text before a name, with its lines joined.
const OWNER = /(&|\b(?:struct|union|typedef) +|:c:\w+:`[^`]*?)?\b(\w+)(?:\.|->)$/;
const KEYWORD = /\b(?:struct|union|enum) +$/;
const MARK = /(?:(?<![\w&%])[&%]-?|&typedef +|:c:\w+:`(?:[~.]|[^`<]*<)?)$/;
const PART_MARK = /(?<![\w\\@])@$/;
/** The name ends a pattern such as `*_put`, or lies in a URL, a path, an option or a label. */
const INSIDE_MORE = /(?:\w[*}>\]]|\w-|\$|:\/\/\S*|(?:^|[\s"'`(<])\.*\/\S*|\.\. _|:ref:`[^`]*)$/;
/** The name starts a pattern such as `ring_put*`, or is that of a file. */
const STARTS_MORE = /^(?:[{$]|<\w+>|-\w+[-.]\w|[\w/-]*\.(?:[chSo]|ko|rst|txt|py|sh|yaml|dtsi?)\b)/;

/** `name-mismatch` compares the first line of a doc comment with the declaration. */
const HEADING = /^\/\*\*[ \t]*\n[ \t*]*(?:(?:struct|union|enum|typedef)[ \t]+)?$/;
/** `excess-param` and its kin compare each `@name:` with the declaration. */
const LABEL_START = /(?:\n[ \t]*\*|^\/\*\*)[ \t]*@[\w.]*$/;
const LABEL_END = /^[\w.]*[ \t]*:/;
/** `manual-missing-name` checks the names that a directive asks for. */
const DIRECTIVE = /^\.\. +kernel-doc ?::/m;

export function mentionsOf(names: ReadonlySet<string>, path: string, text: string): Mention[] {
  const passages = isDocument(path) ? paragraphsOf(text) : commentsOf(text);
  const mentions: Mention[] = [];
  for (const passage of passages) {
    const own = text.slice(passage.start, passage.end);
    for (const { 0: name, index } of own.matchAll(WORD)) {
      const mention = names.has(name) && mentionAt(path, passage, own, index, detached(name));
      if (mention) mentions.push(mention);
    }
  }
  return mentions;
}

/**
 * Returns those of `mentions` that a change wrote. A mention is old if one of `olds` stood beside
 * the same word, in whatever file.
 */
export function writtenAmong(mentions: Mention[], olds: Mention[]): Set<Mention> {
  let written = mentions;
  for (const sides of [[0, 1], [0], [1]]) {
    const keyOf = ({ name, neighbours }: Mention): string =>
      [name, ...sides.map((side) => neighbours[side])].join(" ");
    [olds, written] = [subtractByKey(olds, written, keyOf), subtractByKey(written, olds, keyOf)];
  }
  return new Set(written);
}

function paragraphsOf(text: string): Span[] {
  return [...text.matchAll(PARAGRAPH)]
    .filter(([paragraph]) => !DIRECTIVE.test(paragraph))
    .map(({ 0: paragraph, index }) => ({ start: index, end: index + paragraph.length }));
}

/** A run of `//` lines is one comment. */
export function commentsOf(text: string): Span[] {
  const comments: Span[] = [];
  const lexer = new Lexer(text);
  let run: Span | undefined;
  for (let kind; (kind = lexer.nextPastSpace()) !== Kind.End;) {
    if (kind !== Kind.BlockComment && kind !== Kind.LineComment) continue;
    const { start, end } = lexer;
    if (lexer.spelling.slice(2).trimStart().startsWith(IGNORE_MARKER)) continue;
    if (kind === Kind.LineComment && run && /^\n[ \t]*$/.test(text.slice(run.end, start))) {
      run.end = end;
    } else {
      comments.push({ start, end });
      run = kind === Kind.LineComment ? comments.at(-1) : undefined;
    }
  }
  return comments;
}

export function withoutComments(text: string): string {
  const comments = commentsOf(text);
  const pieces = comments.map(({ start }, at) => text.slice(comments[at - 1]?.end ?? 0, start));
  return [...pieces, text.slice(comments.at(-1)?.end ?? 0)].join(" ");
}

/** `text` is that of the passage, and `at` an offset in it. Returns null for a word of prose. */
function mentionAt(
  path: string,
  passage: Span,
  text: string,
  at: number,
  name: string,
): Mention | null {
  const linesBefore = text.slice(Math.max(at - REACH, 0), at);
  const linesAfter = text.slice(at + name.length, at + name.length + REACH);
  const [before, after] = [linesBefore.replace(MARGIN, " "), linesAfter.replace(MARGIN, " ")];
  const [, ownerMark, owner] = OWNER.exec(before) ?? [];
  // `&ring.tail` and `ring_dev.tail` name a type, but the `ring` of `ring.tail` may be anything.
  const isMember = ownerMark !== undefined || owner?.includes("_");
  const form = isMember ? "member" : formOf(name, before, after);
  if (!form) return null;

  const isJudgedElsewhere =
    text.startsWith("/**") &&
    (HEADING.test(linesBefore) || (LABEL_START.test(linesBefore) && LABEL_END.test(linesAfter)));
  // The stars around `*ring_put*` are emphasis, and not wildcards.
  const isPattern = /^\*(?!\/)/.test(after) && !before.endsWith("*") && form !== "tag";
  const isWhole =
    !isPattern && !STARTS_MORE.test(after) && (after.startsWith("()") || !INSIDE_MORE.test(before));
  const start = passage.start + at;
  return {
    start,
    end: start + name.length,
    name,
    form,
    owner: owner === undefined ? null : detached(owner),
    passage,
    isMarkup: isDocument(path) || text.startsWith("/**"),
    neighbours: [detached(plainWords(before).at(-1) ?? ""), detached(plainWords(after)[0] ?? "")],
    counts:
      isWhole && !isJudgedElsewhere && !isAboutThePast({ path, passage, text, at, before, after }),
  };
}

function formOf(name: string, before: string, after: string): MentionForm | null {
  if (KEYWORD.test(before)) return "tag";
  // In `&ring->lock`, `ring` is as likely to be a variable as a type.
  if (before.endsWith("&") && /^\.\w/.test(after) && MARK.test(before)) return "owner";
  // The `%s` of a format is no constant.
  if (after.startsWith("()") || (MARK.test(before) && name.length > 2)) return "marked";
  if (PART_MARK.test(before)) return "part";
  return name.includes("_") && /[a-z]/i.test(name) ? "bare" : null;
}

/** Names with an underscore are left out, as the same change may rename those. */
function plainWords(text: string): string[] {
  return text.match(/\b[a-z]+\b/gi) ?? [];
}
