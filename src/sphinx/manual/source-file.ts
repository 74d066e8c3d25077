// What a C file has to offer to a manual.

import { groupBy, pairUp } from "../../base/collections.js";
import type { Span } from "../../base/positions.js";
import type { MacroTable } from "../../c/macro-table.js";
import { CommentLines } from "../../kdoc/comment-lines.js";
import { type Entry, entriesOf } from "../../kdoc/entry.js";
import { nextDocComment, OPENER } from "../../kdoc/finder.js";
import { parseHeading } from "../../kdoc/heading.js";

/** A doc comment, as far as its first line tells. */
export interface Comment extends Span {
  /** What it documents, or the title of a `DOC:` block. Empty for an anonymous enum. */
  name: string;
  nameAt: Span;
  /** A macro counts as a function. */
  kind: "function" | "type" | "text";
  /** Where the doc comment before it ends, or else the file starts. */
  lead: number;
  /** Where the next doc comment starts, or else the file ends. */
  reach: number;
}

/** Whether kernel-doc puts a comment out. It drops one that does not match its declaration. */
export type Fate = "rendered" | "dropped" | "unsure";

const TITLE_MARK = "DOC:";
const UNTITLED = "Introduction";
/** kernel-doc finds exports line by line, in comments too, and knows no other macros. */
const EXPORT = /^[ \t]*EXPORT_SYMBOL(?:_NS)?(?:_GPL)?[ \t]*\([ \t]*(\w+)[^;\n]{0,200};/gm;

/** Declarations are parsed only where a finding hangs on them. */
export class SourceFile {
  readonly comments: Comment[];
  private byName: Map<string, Comment[]> | undefined;
  private exported: Set<string> | undefined;
  private readonly fates = new Map<number, Fate>();

  constructor(
    readonly text: string,
    private readonly macros: MacroTable,
  ) {
    this.comments = commentsOf(text);
  }

  get exports(): Set<string> {
    return (this.exported ??= new Set([...this.text.matchAll(EXPORT)].map(([, name]) => name!)));
  }

  named(name: string): Comment[] {
    this.byName ??= groupBy(this.comments, (comment) => comment.name);
    return this.byName.get(name) ?? [];
  }

  /** A comment with all that follows it. Two that are equal are rendered alike. */
  passageOf({ start, reach }: Comment): string {
    return this.text.slice(start, reach);
  }

  /** Whether another version has the same names to offer. Only what was edited is parsed. */
  offersTheSameAs(other: SourceFile): boolean {
    const isAlike = (comment: Comment, twin: Comment): boolean =>
      comment.name === twin.name &&
      comment.kind === twin.kind &&
      (this.passageOf(comment) === other.passageOf(twin) ||
        this.fateOf(comment) === other.fateOf(twin));
    return this === other || pairUp(this.comments, other.comments, isAlike);
  }

  fateOf(comment: Comment): Fate {
    if (comment.kind === "text") return "rendered";
    if (!this.fates.has(comment.start)) {
      // What lies outside the passage would only tell why an entry is discarded.
      const [entry] = entriesOf(this.passageOf(comment), this.macros);
      this.fates.set(comment.start, entry ? fateOf(entry) : "unsure");
    }
    return this.fates.get(comment.start)!;
  }
}

function fateOf({ discard, declaration, comment }: Entry): Fate {
  const kind = declaration?.kind;
  // Only some versions of kernel-doc know variables, and each knows other macros.
  if (kind === "macro-call" || discard?.reason === "unparsed-declaration") return "unsure";
  if (!discard) return kind === "var" ? "unsure" : "rendered";
  const isRecord = (word?: string | null): boolean => word === "struct" || word === "union";
  const mixesRecords = isRecord(kind) && isRecord(comment.heading?.keyword);
  return discard.reason === "kind-mismatch" && mixesRecords ? "unsure" : "dropped";
}

function commentsOf(text: string): Comment[] {
  const comments: Comment[] = [];
  for (let span = nextDocComment(text, 0); span; span = nextDocComment(text, span.end)) {
    const comment = commentAt(text, span, comments.at(-1)?.end ?? 0);
    if (!comment) continue;
    if (comments.length > 0) comments.at(-1)!.reach = span.start;
    comments.push(comment);
  }
  return comments;
}

function commentAt(text: string, span: Span, lead: number): Comment | null {
  const line = new CommentLines(text, span);
  if (!line.next()) return null;
  const { start, end } = span;
  const reach = text.length;
  if (text.startsWith(TITLE_MARK, line.start)) {
    const title = text.slice(line.start + TITLE_MARK.length, line.end).trimStart();
    const nameAt = { start: title ? line.end - title.length : line.start, end: line.end };
    return { start, end, name: title || UNTITLED, nameAt, kind: "text", lead, reach };
  }
  const heading = parseHeading(text, line);
  if (!heading) return null;
  const kind = heading.keyword ? "type" : "function";
  const nameAt = heading.name ?? heading;
  return { start, end, name: heading.name?.text ?? "", nameAt, kind, lead, reach };
}

const OPENER_BYTES = Buffer.from(OPENER);
const LINE_FEED = 10;
/** More than any name with its keyword needs. */
const HEADING_BYTES = 300;

/** Holds every name that a file documents, and other words too. Far cheaper than a `SourceFile`. */
export function wordsOfHeadings(bytes: Buffer): string[] {
  let headings = "";
  for (let at = 0; (at = bytes.indexOf(OPENER_BYTES, at)) >= 0;) {
    const opensLine = at === 0 || bytes[at - 1] === LINE_FEED;
    at = bytes.indexOf(LINE_FEED, at) + 1;
    if (at === 0) break;
    if (!opensLine) continue;
    headings += `${/^[^\n(:-]*/.exec(bytes.toString("utf8", at, at + HEADING_BYTES))![0]} `;
  }
  return headings.match(/[^\s*]+/g) ?? [];
}
