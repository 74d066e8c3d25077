import { getOrInsert } from "../../base/collections.js";
import { endOfLine, type Span, startOfLine } from "../../base/positions.js";
import { skipBlanks } from "../../c/characters.js";
import type { Entry } from "../../kdoc/entry.js";
import { kernelDocDoes, type Renderer } from "../../kdoc/kernel-doc-version.js";
import type { Description, Section } from "../../kdoc/tags.js";
import { hasText, restOf, type TextLine, textLinesOf } from "./text-lines.js";

/** An entry's text, sorted as kernel-doc does it before it writes reStructuredText. */
export interface CommentParts {
  brief: TextLine[];
  /** Of the parameters, members or values that exist. Of two for one name, the last. */
  descriptions: TextLine[][];
  /** Those of one title are joined. */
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

/** Gives the tag that stands in a line. It must be asked about the lines in their order. */
function tagFinder<T extends Span>(tags: readonly T[]): (line: TextLine) => T | undefined {
  let next = 0;
  return ({ start, end }) => {
    while (next < tags.length && tags[next]!.start < start) next++;
    return next < tags.length && tags[next]!.start < end ? tags[next] : undefined;
  };
}

/** `Note:` and `Notes:` get a caption each. */
function keyOf(text: string, { title, start, end }: Section): string {
  return title === "Note" || title === "Example" ? text.slice(start, end) : title;
}

function afterColon(text: string, label: Span): number {
  return skipBlanks(text, text.indexOf(":", label.end) + 1);
}

/** Blanks after the star, beyond the first, make a line count as text. */
function isEmpty(line: TextLine): boolean {
  return !hasText(line) && line.indent === 0;
}

/** How the lines after an `@name:` or a section's title are taken. */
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

  /** The indent of the first of these lines is taken off all that have it. */
  dedented(line: TextLine): TextLine {
    if (!this.isDedented || isEmpty(line)) return line;
    this.removed ??= line.indent;
    if (this.renderer !== "perl") this.removed = Math.min(this.removed, line.indent);
    return line.indent < this.removed ? line : { ...line, indent: line.indent - this.removed };
  }
}

function inlineLines(text: string, description: Description): TextLine[] {
  const start = afterColon(text, description);
  const lineStart = startOfLine(text, start);
  const end = text.indexOf("*/", description.end);
  const whole = { start: lineStart, end: Math.min(endOfLine(text, start), end), column: 0 };
  return [restOf(text, whole, start), ...textLinesOf(text, { start, end: end + 2 })];
}

function shownDescriptions({ comparison, declaration, descriptions }: Entry): Description[] {
  const isPlainType = declaration!.kind === "typedef" || declaration!.kind === "var";
  if (!comparison || (isPlainType && comparison.kind !== "param")) return [];
  const shown = comparison.matches.map(({ description }) => description);
  return comparison.list.variadic
    ? shown.concat(descriptions.filter(({ isVariadic }) => isVariadic))
    : shown;
}
