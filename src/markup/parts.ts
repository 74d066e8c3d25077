import { endOfLine, type Span } from "../base/positions.js";
import { skipBlanks } from "../c/characters.js";
import type { Entry } from "../kdoc/entry.js";
import type { Description, Section } from "../kdoc/tags.js";
import { hasText, restOf, type TextLine, textLinesOf } from "./text-lines.js";

/** kernel-doc is a Perl script up to Linux 6.15, and a Python one since. */
export type Renderer = "perl" | "python";

/** An entry's text, sorted as kernel-doc does it before it writes reStructuredText. */
export interface Parts {
  brief: TextLine[];
  /** Of the parameters, members or values that exist. Of two for one name, the last. */
  descriptions: TextLine[][];
  /** Those of one title are joined. */
  sections: TextLine[][];
  /** Whether it is a function, a macro or the type of a function. */
  isCallable: boolean;
}

export function partsOf(text: string, entry: Entry, renderer: Renderer): Parts {
  const [first, ...lines] = textLinesOf(text, entry.comment);
  const briefStart = entry.comment.heading!.briefStart;
  const brief = first && briefStart >= 0 ? [restOf(text, first, briefStart)] : [];
  const described = new Map<string, TextLine[]>();
  const sections = new Map<string, TextLine[]>();
  const section = (title: string): TextLine[] =>
    sections.get(title) ?? sections.set(title, []).get(title)!;

  const tags = [...entry.comment.descriptions, ...entry.sections].sort((a, b) => a.start - b.start);
  let nextTag = 0;
  let open = briefStart >= 0 ? brief : section("Description");
  let flow: Flow | null = null;
  for (const line of lines) {
    let tag: Description | Section | undefined;
    // An `@return:` that means `Return:` is in both lists, and the section comes last.
    while (nextTag < tags.length && tags[nextTag]!.start < line.end) tag = tags[nextTag++];
    if (tag && tag.start >= line.start) {
      if ("title" in tag) open = section(keyOf(text, tag));
      else described.set(tag.name, (open = []));
      flow = new Flow("title" in tag ? tag.title : "@", renderer);
      const rest = restOf(text, line, afterColon(text, tag));
      if (hasText(rest) || renderer === "python" || open.length > 0) open.push(rest);
    } else if (open === brief && isEmpty(line)) {
      open = section("Description");
    } else if (flow?.endsAt(line)) {
      if (!hasText(line) && renderer === "perl") open.push(line);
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
  const shown = shownNames(entry);
  const descriptions = [...described].flatMap(([name, each]) => (shown.has(name) ? [each] : []));
  const isCallable = entry.comment.heading!.keyword === null || entry.comparison?.kind === "param";
  return { brief, descriptions, sections: [...sections.values()], isCallable };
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
class Flow {
  private readonly isDedented: boolean;
  private readonly endsAtBlankLine: boolean;
  private readonly endsAtFlushLine: boolean;
  private hasBlankLine = false;
  private removed: number | null = null;

  constructor(
    tag: Section["title"] | "@",
    private readonly renderer: Renderer,
  ) {
    const isPython = renderer === "python";
    this.isDedented = tag === "@" || tag === "Context" || (isPython && tag === "Return");
    this.endsAtBlankLine = isPython ? this.isDedented : tag === "Context";
    this.endsAtFlushLine = !isPython && tag !== "Description";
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
    if (this.renderer === "python") this.removed = Math.min(this.removed, line.indent);
    return line.indent < this.removed ? line : { ...line, indent: line.indent - this.removed };
  }
}

function inlineLines(text: string, description: Description): TextLine[] {
  const start = afterColon(text, description);
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  const end = text.indexOf("*/", description.end);
  const whole = { start: lineStart, end: Math.min(endOfLine(text, start), end), column: 0 };
  return [restOf(text, whole, start), ...textLinesOf(text, { start, end: end + 2 })];
}

function shownNames({ comparison, declaration, descriptions }: Entry): Set<string> {
  const names = new Set<string>();
  const isPlainType =
    comparison?.kind !== "param" && ["typedef", "var"].includes(declaration!.kind);
  if (!comparison || isPlainType) return names;
  for (const { description } of comparison.matches) names.add(description.name);
  if (comparison.list.variadic) {
    for (const { name, isVariadic } of descriptions) if (isVariadic) names.add(name);
  }
  return names;
}
