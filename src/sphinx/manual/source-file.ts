// What a C file has to offer to a manual.

import { arraysEqual, groupBy } from "../../base/collections.js";
import { detached } from "../../base/detached.js";
import type { Span } from "../../base/positions.js";
import type { MacroTable } from "../../c/macro-table.js";
import { entriesOf, type Entry } from "../../kdoc/entry.js";
import { type HeadedComment, headedComments } from "../../kdoc/headed-comments.js";
import { ignoreFinder } from "../../kdoc/ignore-comment.js";
import type { Fact } from "../../project/facts.js";

export const SOURCE: Fact<SourceFile> = { of: (text, macros) => new SourceFile(text, macros) };

export const DOCUMENTED_NAMES: Fact<string[]> = {
  of: (text) => headedComments(text).map(({ name }) => detached(name)),
  cacheName: "headings",
};

/** Whether kernel-doc puts a comment out. It drops one that does not match its declaration. */
export type Output = "rendered" | "dropped" | "unsure";

/** What kernel-doc calls a `DOC:` block that has no title. */
const UNTITLED = "Introduction";
/** kernel-doc finds exports line by line, in comments too, and knows no other macros. */
const EXPORT = /^[ \t]*EXPORT_SYMBOL(?:_NS)?(?:_GPL)?[ \t]*\([ \t]*(\w+)[^;\n]{0,200};/gm;

/** Declarations are parsed only where a finding hangs on them. */
export class SourceFile {
  readonly comments: HeadedComment[];
  private byName: Map<string, HeadedComment[]> | undefined;
  private exported: Set<string> | undefined;
  private ignoreAbove: ReturnType<typeof ignoreFinder> | undefined;
  private readonly outputs = new Map<number, Output>();

  constructor(
    readonly text: string,
    readonly macros: MacroTable,
  ) {
    this.comments = headedComments(text);
    for (const comment of this.comments) if (comment.kind === "text") comment.name ||= UNTITLED;
  }

  get exports(): Set<string> {
    return (this.exported ??= new Set([...this.text.matchAll(EXPORT)].map(([, name]) => name!)));
  }

  named(name: string): HeadedComment[] {
    this.byName ??= groupBy(this.comments, (comment) => comment.name);
    return this.byName.get(name) ?? [];
  }

  /** A comment with all that follows it. Two that are equal are rendered alike. */
  textFrom({ start, reach }: HeadedComment): string {
    return this.text.slice(start, reach);
  }

  /** Its passage with the text above it, where an ignore comment may stand. */
  textAround({ lead, reach }: HeadedComment): string {
    return this.text.slice(lead, reach);
  }

  /** The rules that an ignore comment turns off for a comment. */
  ignoredAt({ start }: Span): string[] {
    return (this.ignoreAbove ??= ignoreFinder(this.text))(start)?.rules ?? [];
  }

  /** Whether another version has the same names to offer. Only what was edited is parsed. */
  offersTheSameAs(other: SourceFile): boolean {
    const isAlike = (comment: HeadedComment, twin: HeadedComment): boolean =>
      comment.name === twin.name &&
      comment.kind === twin.kind &&
      arraysEqual(this.ignoredAt(comment), other.ignoredAt(twin), Object.is) &&
      (this.textFrom(comment) === other.textFrom(twin) ||
        this.outputFor(comment) === other.outputFor(twin));
    return this === other || arraysEqual(this.comments, other.comments, isAlike);
  }

  outputFor(comment: HeadedComment): Output {
    if (comment.kind === "text") return "rendered";
    if (!this.outputs.has(comment.start)) {
      // What lies outside the passage would only tell why an entry is discarded.
      const [entry] = entriesOf(this.textFrom(comment), this.macros);
      this.outputs.set(comment.start, entry ? outputFor(entry) : "unsure");
    }
    return this.outputs.get(comment.start)!;
  }
}

function outputFor({ discard, declaration, comment }: Entry): Output {
  const kind = declaration?.kind;
  // Only some versions of kernel-doc know variables, and each knows other macros.
  if (kind === "macro-call" || discard?.reason === "unparsed-declaration") return "unsure";
  if (!discard) return kind === "var" ? "unsure" : "rendered";
  const isRecord = (word?: string | null): boolean => word === "struct" || word === "union";
  const mixesRecords = isRecord(kind) && isRecord(comment.heading?.keyword);
  return discard.reason === "kind-mismatch" && mixesRecords ? "unsure" : "dropped";
}
