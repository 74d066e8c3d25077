// Splits a comment into its brief, its descriptions and its sections, exactly as kernel-doc does.
// Each piece is read as reStructuredText by itself, so it matters where a piece ends and how it is
// indented.

import { getOrInsert } from "../../base/collections.js";
import { endOfLine, type Span, startOfLine } from "../../base/positions.js";
import { skipBlanks } from "../../c/characters.js";
import type { Entry } from "../../kdoc/entry.js";
import { kernelDocDoes, type Renderer } from "../../kdoc/kernel-doc-version.js";
import type { Description, Section } from "../../kdoc/tags.js";
import { hasText, restOf, type TextLine, textLinesOf } from "./text-lines.js";

export interface CommentParts {
  brief: TextLine[];
  /**
   * The descriptions that kernel-doc shows. It drops one that names no part, and the earlier of two
   * for one name.
   */
  descriptions: TextLine[][];
  /** Sections with the same title are joined into one. */
  sections: TextLine[][];
  /** Whether it is a function, a macro or the type of a function. */
  isCallable: boolean;
}

export function commentPartsOf(text: string, entry: Entry, renderer: Renderer): CommentParts {
  const { comment } = entry;
  const { briefStart, keyword } = comment.heading!;
  const lines = textLinesOf(text, comment);
  const first = lines.shift();
  const hasBrief = first !== undefined && briefStart >= first.start && briefStart <= first.end;
  const brief = hasBrief ? [restOf(text, first, skipBlanks(text, briefStart))] : [];
  const described = new Map<string, TextLine[]>();
  const sections = new Map<string, TextLine[]>();
  const separates = kernelDocDoes(renderer, "puts a blank line between sections of one title");
  const section = (title: string): TextLine[] => {
    const earlier = getOrInsert(sections, title, () => []);
    const last = earlier.at(-1);
    if (last && separates) earlier.push({ ...last, start: last.end, indent: 0 });
    return earlier;
  };

  const descriptionIn = tagFinder(comment.descriptions);
  const sectionIn = tagFinder(entry.sections);
  // Each line goes to the piece that is open. A tag opens another, and when that ends,
  // "Description" does.
  let open = hasBrief ? brief : section("Description");
  let flow: ContinuationLines | null = null;
  for (const line of lines) {
    // An `@return:` that means `Return:` is in both lists.
    const tag = sectionIn(line) ?? descriptionIn(line);
    if (tag) {
      if ("title" in tag) open = section(keyOf(text, tag));
      else described.set(tag.name, (open = []));
      flow = new ContinuationLines("title" in tag ? tag.title : "@", renderer);
      open.push(restOf(text, line, afterColon(text, tag)));
    } else if (open === brief && isEmpty(line)) {
      open = section("Description");
    } else if (flow?.endsAt(line)) {
      flow = null;
      open = section("Description");
      if (hasText(line)) open.push(line);
    } else {
      open.push(flow ? flow.dedented(line) : line);
    }
  }
  for (const description of entry.inline?.descriptions ?? []) {
    described.set(description.name, inlineLines(text, description));
  }

  const descriptions: TextLine[][] = [];
  for (const { name } of shownDescriptions(entry)) {
    const shown = described.get(name);
    if (described.delete(name)) descriptions.push(shown!);
  }
  const isCallable = keyword === null || entry.comparison?.kind === "param";
  return { brief, descriptions, sections: [...sections.values()], isCallable };
}

/**
 * Makes a function that returns the tag on a line, if there is one. It must be given the lines in
 * order.
 */
function tagFinder<T extends Span>(tags: readonly T[]): (line: TextLine) => T | undefined {
  let next = 0;
  return ({ start, end }) => {
    while (next < tags.length && tags[next]!.start < start) next++;
    return next < tags.length && tags[next]!.start < end ? tags[next] : undefined;
  };
}

/**
 * Says which sections are joined. kernel-doc keeps `Note:` and `Notes:` apart, but not `Return:`
 * and `Returns:`.
 */
function keyOf(text: string, { title, start, end }: Section): string {
  return title === "Note" || title === "Example" ? text.slice(start, end) : title;
}

function afterColon(text: string, label: Span): number {
  return skipBlanks(text, text.indexOf(":", label.end) + 1);
}

/** To kernel-doc, a line with more than one blank after its star is not empty. */
function isEmpty(line: TextLine): boolean {
  return !hasText(line) && line.indent === 0;
}

/**
 * Follows the lines after an `@name:` or a section's title. It says where they end and how much of
 * their indent kernel-doc removes. Both depend on the tag and on the version of kernel-doc.
 */
class ContinuationLines {
  private readonly isDedented: boolean;
  private readonly endsAtBlankLine: boolean;
  private readonly endsAtFlushLine: boolean;
  private hasBlankLine = false;
  private removed: number | null = null;

  constructor(
    tag: Section["title"] | "@",
    private readonly renderer: Renderer,
  ) {
    const keepsIndent = kernelDocDoes(renderer, "keeps the indent under `Return:`");
    const endsEarly = kernelDocDoes(renderer, "ends `@name:` and `Return:` at any blank line");
    this.isDedented = tag === "@" || tag === "Context" || (tag === "Return" && !keepsIndent);
    this.endsAtBlankLine = tag === "Context" || (endsEarly && (tag === "@" || tag === "Return"));
    this.endsAtFlushLine = !endsEarly && tag !== "Description";
  }

  endsAt(line: TextLine): boolean {
    if (hasText(line)) return this.endsAtFlushLine && this.hasBlankLine && line.indent === 0;
    if (this.renderer === "perl" && !isEmpty(line)) return false;
    this.hasBlankLine = true;
    return this.endsAtBlankLine;
  }

  /**
   * kernel-doc removes the indent of the first continuation line from all that are indented as far.
   */
  dedented(line: TextLine): TextLine {
    if (!this.isDedented || isEmpty(line)) return line;
    this.removed ??= line.indent;
    if (this.renderer !== "perl") this.removed = Math.min(this.removed, line.indent);
    return line.indent < this.removed ? line : { ...line, indent: line.indent - this.removed };
  }
}

/** Returns the text of a description that stands inside a struct, in a comment of its own. */
function inlineLines(text: string, description: Description): TextLine[] {
  const start = afterColon(text, description);
  const lineStart = startOfLine(text, start);
  const end = text.indexOf("*/", description.end);
  const whole = { start: lineStart, end: Math.min(endOfLine(text, start), end), column: 0 };
  return [restOf(text, whole, start), ...textLinesOf(text, { start, end: end + 2 })];
}

/** kernel-doc shows no members under `typedef name` or `var name`. */
function shownDescriptions({ comparison, declaration, descriptions }: Entry): Description[] {
  const isPlainType = declaration!.kind === "typedef" || declaration!.kind === "var";
  if (!comparison || (isPlainType && comparison.kind !== "param")) return [];
  const shown = comparison.matches.map(({ description }) => description);
  return comparison.list.variadic
    ? shown.concat(descriptions.filter(({ isVariadic }) => isVariadic))
    : shown;
}
