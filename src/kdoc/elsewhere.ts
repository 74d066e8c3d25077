import { getOrInsert, groupBy } from "../base/collections.js";
import type { Span } from "../base/positions.js";
import { type Declaration, emptyPartList } from "../c/declaration.js";
import type { MacroTable } from "../c/macro-table.js";
import { outline } from "../c/outline.js";
import { type HeadedComment, headedComments } from "./headed-comments.js";

/** A search costs far less than parsing the file, but many searches would be quadratic. */
const MAX_SEARCHES = 16;
/** Parsing around the mentions of one name can take as long as parsing the file. */
const MAX_PARTIAL_OUTLINES = 3;
const MAX_MENTIONS = 1000;
/** The branches of an `#if` may declare one name several times, but not without end. */
const MAX_DECLARATIONS_PER_NAME = 16;

/** Answers questions about the rest of a file, which only a doubtful entry has to ask. */
export class Elsewhere {
  private searches = 0;
  private partialOutlines = 0;
  private declared: Map<string, Declaration[]> | undefined;
  private documented: Map<string, HeadedComment[]> | undefined;

  constructor(
    private readonly text: string,
    private readonly macros: MacroTable,
  ) {}

  /**
   * The declarations of `name` outside an entry, and the macro calls that may be one. Their lists
   * of parts are empty.
   */
  declarationsOf(name: string, entry: Span): Declaration[] {
    const mentions = this.declared ? null : this.mentionsOf(name, entry);
    if (mentions?.length === 0) return [];
    const index = mentions
      ? this.indexDeclarations(mentions)
      : (this.declared ??= this.indexDeclarations());
    return (index.get(name) ?? []).filter(
      (declaration) => declaration.name!.start < entry.start || declaration.name!.start > entry.end,
    );
  }

  /** How many of the file's doc comments are headed by `name`. */
  commentsOn(name: string): number {
    this.documented ??= groupBy(
      headedComments(this.text).filter(({ kind }) => kind !== "text"),
      (comment) => comment.name,
    );
    return this.documented.get(name)?.length ?? 0;
  }

  /** Where a name stands outside an entry. Null if a search is not worth while. */
  private mentionsOf(name: string, entry: Span): number[] | null {
    if (this.searches++ >= MAX_SEARCHES) return null;
    const mentions: number[] = [];
    for (let at = 0; (at = this.text.indexOf(name, at)) >= 0; at += name.length) {
      if (at < entry.start || at >= entry.end) mentions.push(at);
      if (mentions.length > MAX_MENTIONS) return null;
    }
    return mentions.length > 0 && this.partialOutlines++ >= MAX_PARTIAL_OUTLINES ? null : mentions;
  }

  private indexDeclarations(near?: number[]): Map<string, Declaration[]> {
    const index = new Map<string, Declaration[]>();
    for (const { declarations } of outline(this.text, this.macros, near)) {
      for (const declaration of declarations) {
        const { name, parts } = declaration;
        if (!name) continue;
        const known = getOrInsert(index, name.text, () => []);
        if (known.length < MAX_DECLARATIONS_PER_NAME) {
          known.push({ ...declaration, parts: parts && emptyPartList(parts.kind), call: null });
        }
      }
    }
    return index;
  }
}
