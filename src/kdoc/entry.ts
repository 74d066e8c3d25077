import type { Span } from "../base/positions.js";
import type { Declaration } from "../c/declaration.js";
import type { MacroTable } from "../c/macro-table.js";
import { type Parsed, parseNext, type ParseResult } from "../c/parser.js";
import { type DocComment, parseComment } from "./comment.js";
import { compare, type Comparison, matchedDescriptions } from "./comparison.js";
import { Elsewhere } from "./elsewhere.js";
import { nextDocComment, opensDocComment } from "./finder.js";
import { type InlineComments, readInlineComments } from "./inline-comments.js";
import { withoutNestedRepeats } from "./nested-lists.js";
import { hasName, type Mismatch, pair } from "./pairing.js";
import { type Description, type Section, spellsReturn } from "./tags.js";
import { UnreadComments } from "./unread-comments.js";

/** Why a comment could not be matched with a declaration. */
export type Discard =
  | Mismatch
  | { reason: "not-kernel-doc"; following: Declaration[] }
  | { reason: "no-declaration"; stop: number }
  | { reason: "unparsed-declaration"; at: Span; why: string; readTo: number };

/**
 * A doc comment and what is known of its declaration. Its span covers both.
 * Being discarded is a fact about an entry, not a way out: every comment gives one entry.
 */
export interface Entry extends Span {
  comment: DocComment;
  discard: Discard | null;
  symbol: string | null;
  declaration: Declaration | null;
  /** The code that the declaration is one reading of. */
  code: Parsed | null;
  /** Whether the declaration's parts and return type say something about the comment. */
  isComparable: boolean;
  comparison: Comparison | null;
  inline: InlineComments | null;
  /** Of the top comment and the inline ones, without an `@return:` that means `Return:`. */
  descriptions: Description[];
  /** In order, with an `@return:` that means `Return:`. */
  sections: Section[];
}

/** What is known of an entry that is not parsed. */
export interface SkippedEntry {
  symbol: string;
  end: number;
}

/**
 * Decides whether to skip an entry. It returns the little that is known of a skipped one, or null
 * to have it parsed.
 */
export type Skip = (text: string, comment: Span) => SkippedEntry | null;

/**
 * One entry for each doc comment of a text whose lines end in LF. A comment that only its opener
 * keeps from being one goes to `onUnread`, as an entry with nothing but a heading and a
 * declaration.
 */
export function* entriesOf(
  text: string,
  macros: MacroTable,
  skip?: Skip,
  onUnread?: (entry: Entry) => void,
): Generator<Entry> {
  const unread = new UnreadComments(text, macros);
  const onDamagedOpener = (start: number): void => {
    const found = onUnread && unread.at(start);
    if (found) onUnread({ ...bareEntry(found.comment), ...found });
  };
  const elsewhere = new Elsewhere(text, macros);
  // In a body, a doc comment in the first column is an inline one, unless that body never ended.
  // Remembering how far a failed attempt read keeps a file of unfinished declarations linear.
  let failedTo = 0;
  const barrier = (start: number, insideBrackets: boolean): boolean =>
    (!insideBrackets || start < failedTo) && opensDocComment(text, start);

  for (let span = nextDocComment(text, 0, onDamagedOpener); span;) {
    const skipped = skip?.(text, span);
    const comment = skipped ? null : parseComment(text, span);
    let { end } = skipped ?? span;
    if (comment) {
      const found = parseNext(text, end, macros, barrier);
      const next = (found.outcome === "parsed" && found.loneCall) || found;
      if (next.outcome === "unparsed") failedTo = Math.max(failedTo, next.readTo);
      const entry = entryOf(text, comment, next, elsewhere);
      if (next.outcome === "parsed" && comment.heading) end = next.end;
      yield entry;
    }
    span = nextDocComment(text, end, onDamagedOpener);
  }
}

/** What an entry is known by: its symbol, or else the first line of its comment. */
export function identityOf({ symbol, comment }: Entry, text: string): string {
  const { start, end } = comment.firstLine;
  // The star keeps a first line from being taken for a symbol.
  return symbol ?? `* ${text.slice(start, end).replace(/\s+/g, " ")}`;
}

/** Every reading of the code under a comment, whether or not the comment has a heading. */
export function declarationsUnder({ discard, code }: Entry): Declaration[] {
  return discard?.reason === "not-kernel-doc" ? discard.following : (code?.declarations ?? []);
}

/** The entries whose comments start at some offsets. No other is parsed. */
export function entriesAt(text: string, macros: MacroTable, starts: ReadonlySet<number>): Entry[] {
  if (starts.size === 0) return [];
  const skip: Skip = (_, { start, end }) => (starts.has(start) ? null : { symbol: "", end });
  return [...entriesOf(text, macros, skip)];
}

/** The entry whose comment or declaration holds an offset. */
export function entryAt(text: string, macros: MacroTable, offset: number): Entry | null {
  for (const entry of entriesOf(text, macros)) {
    if (entry.end > offset) return entry.start <= offset ? entry : null;
  }
  return null;
}

function bareEntry(comment: DocComment): Entry {
  return {
    start: comment.start,
    end: comment.end,
    comment,
    discard: null,
    symbol: comment.heading?.name?.text ?? null,
    declaration: null,
    code: null,
    isComparable: false,
    comparison: null,
    inline: null,
    descriptions: comment.descriptions,
    sections: comment.sections,
  };
}

function entryOf(
  text: string,
  comment: DocComment,
  next: ParseResult,
  elsewhere: Elsewhere,
): Entry {
  const following = next.outcome === "parsed" ? next.declarations : [];
  if (comment.heading?.isDoubtful && !following.some((each) => hasName(each, comment.heading!))) {
    comment.heading = null;
  }
  const { heading } = comment;
  const entry = bareEntry(comment);
  if (!heading) {
    entry.discard = { reason: "not-kernel-doc", following };
  } else if (next.outcome === "absent") {
    entry.discard = { reason: "no-declaration", stop: next.start };
  } else if (next.outcome === "unparsed") {
    entry.end = next.end;
    entry.discard = {
      reason: "unparsed-declaration",
      at: next,
      why: next.reason,
      readTo: next.readTo,
    };
  } else {
    entry.end = next.end;
    const { declaration, mismatch, isComparable } = pair(heading, following, entry, elsewhere);
    entry.declaration = declaration;
    entry.code = next;
    entry.discard = mismatch;
    entry.isComparable = isComparable;
    if (mismatch?.reason === "name-mismatch") entry.symbol = declaration.name?.text ?? entry.symbol;
    if (next.comments.length > 0) {
      entry.inline = readInlineComments(text, next.comments);
      entry.descriptions = comment.descriptions.concat(entry.inline.descriptions);
    }
    if (isComparable) entry.comparison = compare(declaration, entry.descriptions, !mismatch);
  }
  dropNestedRepeats(entry, text);
  moveReturnTags(entry);
  return entry;
}

function dropNestedRepeats(entry: Entry, text: string): void {
  const { comparison, declaration, descriptions, discard } = entry;
  if (descriptions.length < 2 || comparison?.hasRepeats === false) return;
  entry.descriptions = withoutNestedRepeats(text, descriptions, comparison);
  if (comparison) entry.comparison = compare(declaration!, entry.descriptions, !discard);
}

function moveReturnTags(entry: Entry): void {
  if (!entry.descriptions.some(spellsReturn)) return;
  const matched = matchedDescriptions(entry.comparison);
  const meansReturn = (description: Description): boolean =>
    spellsReturn(description) && !matched.has(description);
  entry.sections = entry.descriptions
    .filter(meansReturn)
    .map((tag): Section => ({ ...tag, title: "Return" }))
    .concat(entry.sections)
    .sort((a, b) => a.start - b.start);
  entry.descriptions = entry.descriptions.filter((description) => !meansReturn(description));
}
