// One version of an entry that a change edited, with what it takes to recognise the other version.

import { memoize } from "../base/collections.js";
import type { Span } from "../base/positions.js";
import type { Declaration } from "../c/declaration.js";
import { skipBlockComment } from "../c/lexer.js";
import type { MacroTable } from "../c/macro-table.js";
import { parseNext } from "../c/parser.js";
import { TopLevel } from "../c/top-level.js";
import { declarationsUnder, entriesOf, type Entry, identityOf } from "../kdoc/entry.js";
import { commentsWithOpener, OPENER, opensDocComment } from "../kdoc/finder.js";
import { parseHeading, parseTitle } from "../kdoc/heading.js";
import { ignoreFinder } from "../kdoc/ignore-comment.js";
import { hasName } from "../kdoc/pairing.js";
import { firstLineOf } from "../kdoc/unread-comments.js";

/** A piece of a file that is kept without the rest of the file. */
export interface Fragment {
  path: string;
  /** The offset in the file at which the text starts. */
  offset: number;
  text: string;
  /** The line above the text, where an ignore comment may stand. */
  lineAbove: string;
}

/**
 * Here "entry" has a wider sense than in the rules. A `DOC:` block counts, and so does a comment
 * that kernel-doc does not read because of its opener, since a change may repair that opener.
 */
export interface EntryVersion {
  path: string;
  /** The offset of its `/**` in the file. */
  start: number;
  /** The comment and the declaration, without a function's body. */
  text: string;
  comment: string;
  /** All that stands between it and the next entry, such as a function's body. */
  followingCode: string;
  /** Its symbol, the title of a `DOC:` block, or the first line of a comment that names nothing. */
  identity: string;
  /** The name or title in the comment's first line. */
  documentedName: string | null;
  /** The likeliest name of the declaration under the comment. */
  declaredName: string | null;
  /** The names of that declaration's parameters, members or values. */
  partNames: string[];
  /** Whether kernel-doc reads the comment and matches it with the declaration. */
  isMatched: boolean;
  /** Whether its opener keeps kernel-doc from reading it. */
  isUnread: boolean;
  /** Whether it is a `DOC:` block. */
  isFreeText: boolean;
  /** The rules that an ignore comment above it turns off. */
  ignoredRules: string[];
}

/** A comment with the code under it. Offsets are those of the text that was parsed. */
export interface ParsedEntry extends Span {
  commentEnd: number;
  identity: string;
  documentedName: string | null;
  /** Every reading of the code, the likeliest first. */
  declarations: Declaration[];
  /** The reading that the comment is about. */
  declaration: Declaration | null;
  /** Null for a `DOC:` block and for a comment with a damaged opener. */
  entry: Entry | null;
  isFreeText: boolean;
}

export function entryVersionsIn(
  { path, offset, text, lineAbove }: Fragment,
  macros: MacroTable,
): EntryVersion[] {
  const ignoreAbove = ignoreFinder(lineAbove + text);
  return parseEntries(text, macros).map((parsed, index, all) => {
    const { start, end, identity, documentedName, isFreeText } = parsed;
    return {
      path,
      start: offset + start,
      text: text.slice(start, end),
      comment: text.slice(start, parsed.commentEnd),
      followingCode: text.slice(end, all[index + 1]?.start),
      identity,
      documentedName,
      declaredName: parsed.declarations[0]?.name?.text ?? null,
      partNames: parsed.declaration?.parts?.parts.map((part) => part.text) ?? [],
      isMatched: parsed.entry?.discard === null,
      isUnread: parsed.entry === null && !isFreeText,
      isFreeText,
      ignoredRules: ignoreAbove(lineAbove.length + start)?.rules ?? [],
    };
  });
}

/**
 * Parses an entry again, with offsets that count from its `/**`. Few entries are needed in such
 * detail, and to keep it for all would fill the memory in a change to thousands of files.
 */
export const parseVersion = memoize(
  ({ text, followingCode }: EntryVersion, macros: MacroTable): ParsedEntry =>
    parseEntries(text + followingCode, macros)[0]!,
);

function parseEntries(text: string, macros: MacroTable): ParsedEntry[] {
  const read = new Map([...entriesOf(text, macros)].map((entry) => [entry.start, entry]));
  const topLevel = new TopLevel(text);
  const found: ParsedEntry[] = [];
  for (const comment of commentsWithStars(text)) {
    const entry = read.get(comment.start);
    if (entry) found.push(fromEntry(entry, text, macros));
    // A comment inside the previous entry describes one of its members.
    else if (comment.start < (found.at(-1)?.end ?? 0)) continue;
    else if (opensDocComment(text, comment.start) || topLevel.hasCommentAt(comment.start))
      found.push(fromComment(comment, text, macros));
  }
  return found;
}

/** Finds the comments that open with two stars or more, whether kernel-doc reads them or not. */
function commentsWithStars(text: string): Span[] {
  const comments = commentsWithOpener(text);
  for (const { index: start } of text.matchAll(/^\/\*\*\*/gm)) {
    comments.push({ start, end: skipBlockComment(text, start) });
  }
  return comments.sort((a, b) => a.start - b.start);
}

function fromEntry(entry: Entry, text: string, macros: MacroTable): ParsedEntry {
  const { start, comment } = entry;
  // An entry without a heading ends with its comment, but here its declaration matters too.
  const end = comment.heading ? entry.end : (codeAfter(comment, text, macros)?.end ?? entry.end);
  const declarations = declarationsUnder(entry);
  return {
    start,
    end,
    commentEnd: comment.end,
    identity: identityOf(entry, text),
    documentedName: comment.heading?.name?.text ?? null,
    declarations,
    declaration: entry.declaration ?? declarations[0] ?? null,
    entry,
    isFreeText: false,
  };
}

/** Reads a `DOC:` block, or a comment whose opener is damaged. */
function fromComment(comment: Span, text: string, macros: MacroTable): ParsedEntry {
  const firstLine = firstLineOf(text, comment);
  const title = parseTitle(text, firstLine);
  const code = title ? null : codeAfter(comment, text, macros);
  const declarations = code?.declarations ?? [];
  const heading = parseHeading(text, firstLine);
  const named = heading?.name && declarations.find((each) => hasName(each, heading));
  const name = named ? heading.name!.text : null;
  return {
    start: comment.start,
    end: code?.end ?? comment.end,
    commentEnd: comment.end,
    identity: name ?? `* ${text.slice(firstLine.start, firstLine.end)}`,
    documentedName: title?.text ?? name,
    declarations,
    declaration: named ?? declarations[0] ?? null,
    entry: null,
    isFreeText: title !== null,
  };
}

function codeAfter(
  comment: Span,
  text: string,
  macros: MacroTable,
): { end: number; declarations: Declaration[] } | null {
  const isNextComment = (at: number, inBrackets: boolean): boolean =>
    !inBrackets && text.startsWith(OPENER, at);
  const next = parseNext(text, comment.end, macros, isNextComment);
  return next.outcome === "parsed" ? next : null;
}
