// A C file as the manual sees it: its doc comments by name, and the names that it exports.

import { arraysEqual, groupBy } from "../../base/collections.js";
import { detached } from "../../base/detached.js";
import type { Span } from "../../base/positions.js";
import type { MacroTable } from "../../c/macro-table.js";
import { entriesOf, type Entry } from "../../kdoc/entry.js";
import { type HeadedComment, headedComments } from "../../kdoc/headed-comments.js";
import { ignoreFinder } from "../../kdoc/ignore-comment.js";
import type { Fact } from "../../project/facts.js";

export const SOURCE: Fact<SourceFile> = { of: (text, macros) => new SourceFile(text, macros) };

/** Only the names, which are small enough to keep on disk for every file of the manual. */
export const DOCUMENTED_NAMES: Fact<string[]> = {
  of: (text) => headedComments(text).map(({ name }) => detached(name)),
  cacheName: "headings",
};

/**
 * Whether kernel-doc shows a comment. It drops one that does not match its declaration. "unsure"
 * means that this depends on its version.
 */
export type Output = "rendered" | "dropped" | "unsure";

/** What kernel-doc calls a `DOC:` block that has no title. */
const UNTITLED = "Introduction";
/**
 * This matches what kernel-doc takes for an export. It searches line by line, in comments too, and
 * knows only these macros.
 */
const EXPORT = /^[ \t]*EXPORT_SYMBOL(?:_NS)?(?:_GPL)?[ \t]*\([ \t]*(\w+)[^;\n]{0,200};/gm;

/**
 * It reads only the first line of each comment. A declaration is parsed only when a finding depends
 * on it.
 */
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

  /**
   * Returns a comment with the code up to the next one. If that is equal in two versions, they
   * render alike.
   */
  textFrom({ start, reach }: HeadedComment): string {
    return this.text.slice(start, reach);
  }

  /**
   * Returns the same together with the text above the comment, where an ignore comment may stand.
   */
  textAround({ lead, reach }: HeadedComment): string {
    return this.text.slice(lead, reach);
  }

  /** Returns the rules that an ignore comment above a comment turns off. */
  ignoredAt({ start }: Span): string[] {
    return (this.ignoreAbove ??= ignoreFinder(this.text))(start)?.rules ?? [];
  }

  /**
   * Whether another version of the file gives the manual the same names. Only edited comments are
   * parsed.
   */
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
      // The rest of the file could only explain why an entry is discarded, so it is not parsed.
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
  // Some versions accept `struct name` above a union, and the reverse.
  const isRecord = (word?: string | null): boolean => word === "struct" || word === "union";
  const mixesRecords = isRecord(kind) && isRecord(comment.heading?.keyword);
  return discard.reason === "kind-mismatch" && mixesRecords ? "unsure" : "dropped";
}
