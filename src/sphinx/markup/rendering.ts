import type { Span } from "../../base/positions.js";
import { type Line, Markup, type Position } from "../../rst/index.js";
import { itemAt, MappedText } from "../../rst/mapped-text.js";
import { mayChange, rewrite } from "./highlights.js";
import { hasText, type TextLine } from "./text-lines.js";

/** A line that kernel-doc writes. Its offsets are those of all such lines, end to end. */
interface RenderedLine extends Line {
  /** Where it starts in the source, if it is a mere copy. */
  origin: number | MappedText;
}

/** Writes the parts of a comment as kernel-doc does, and has them read as reStructuredText. */
export class Rendering {
  readonly markup = new Markup();
  private readonly lines: RenderedLine[] = [];
  private length = 0;

  constructor(private readonly source: string) {}

  /** Highlights pause for a literal block, which kernel-doc knows by a rule of thumb. */
  add(lines: readonly TextLine[], place: Position, hasCaptionAfter = false): void {
    const rendered: Line[] = [];
    let literal: { indent: number | null } | null = null;
    let last = "";
    for (const line of lines) {
      const text = this.source.slice(line.start, line.end);
      if (literal && hasText(line) && line.indent < (literal.indent ??= line.indent))
        literal = null;
      if (mayChange(text)) {
        const output = new MappedText(this.source);
        rewrite(this.source, line, !literal, output);
        rendered.push(this.write(output.text, line.indent, output));
      } else {
        rendered.push(this.write(text, line.indent, line.start));
      }
      if (!literal && announcesLiteral(text, line.indent)) literal = { indent: null };
      last = rendered[rendered.length - 1]!.text || last;
    }
    // The next section's bold caption passes for the literal block that these lines still owe.
    if (hasCaptionAfter && last.endsWith("::")) {
      const origin = lines[0]!.start;
      rendered.push(this.write("", 0, origin), this.write("**Caption**", 0, origin));
    }
    this.markup.read(rendered, place);
  }

  /** The lines of a brief become one. */
  addJoined(lines: readonly TextLine[]): void {
    const output = new MappedText(this.source);
    for (const line of lines) {
      if (!hasText(line)) continue;
      if (output.text !== "") output.put(" ", line);
      rewrite(this.source, line, true, output);
    }
    this.markup.read([this.write(output.text, 0, output)], "container");
  }

  /** Where a span of what was read, which is not empty, came from. */
  sourceOf({ start, end }: Span): Span {
    return { start: this.originOf(start).start, end: this.originOf(end - 1).end };
  }

  private originOf(offset: number): Span {
    const { start: lineStart, origin } = itemAt(this.lines, offset);
    const start = offset - lineStart;
    return typeof origin === "number"
      ? { start: origin + start, end: origin + start + 1 }
      : origin.sourceOf({ start, end: start + 1 });
  }

  private write(whole: string, indent: number, origin: RenderedLine["origin"]): Line {
    const text = whole.trimEnd();
    const start = this.length;
    const line = { text, start, end: (this.length += text.length), indent, origin };
    if (text !== "") this.lines.push(line);
    return line;
  }
}

function announcesLiteral(text: string, indent: number): boolean {
  if (indent === 0 && text.startsWith(".")) return /^\.\. +code-block::/.test(text);
  return text.endsWith("::") && indent + text.length > 2;
}
