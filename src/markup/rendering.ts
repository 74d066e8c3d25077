import type { Span } from "../base/positions.js";
import { MappedText } from "../rst/mapped-text.js";
import { highlight } from "./highlights.js";
import type { Parts } from "./parts.js";
import { copyText, hasText, type TextLine } from "./text-lines.js";

/** The reStructuredText that kernel-doc writes for one comment, as far as its structure goes. */
export class Rendering {
  private readonly plain: MappedText;
  /** The spans of `plain` that get highlights. */
  private readonly prose: Span[] = [];
  private readonly highlighted: MappedText;

  constructor(
    private readonly source: string,
    private readonly comment: Span,
    content: { lines: TextLine[] } | { parts: Parts },
  ) {
    this.plain = new MappedText(source);
    if ("lines" in content) this.addLines(content.lines, 0);
    else this.addParts(content.parts);

    const { text } = this.plain;
    this.highlighted = new MappedText(text);
    let copied = 0;
    for (const span of this.prose) {
      this.highlighted.copy(copied, span.start);
      highlight(text, span, this.highlighted);
      copied = span.end;
    }
    this.highlighted.copy(copied, text.length);
  }

  get text(): string {
    return this.highlighted.text;
  }

  sourceOf(span: Span): Span {
    return this.plain.sourceOf(this.highlighted.sourceOf(span));
  }

  private addParts({ brief, descriptions, sections, isCallable }: Parts): void {
    // The sections of a type stand at the margin, so only they may have titles.
    const margin = isCallable ? 2 : 0;
    this.put("Declaration\n  ");
    const start = this.plain.text.length;
    for (const line of brief.filter(hasText)) {
      copyText(this.source, line, this.plain);
      this.put(" ");
    }
    this.prose.push({ start, end: this.plain.text.length });
    this.put("\n\n..\n\n");
    for (const lines of descriptions) {
      this.put("  Name\n");
      this.addLines(lines, 4);
      this.put("\n");
    }
    for (const lines of sections) {
      this.put(`${" ".repeat(margin)}**Caption**\n\n`);
      this.addLines(lines, margin);
      this.put("\n");
    }
  }

  /** Highlights pause for a literal block, which kernel-doc knows by a rule of thumb. */
  private addLines(lines: TextLine[], margin: number): void {
    let prose: Span | null = null;
    let literal: { indent: number | null } | null = null;
    for (const line of lines) {
      if (hasText(line)) {
        if (literal && line.indent < (literal.indent ??= line.indent)) literal = null;
        this.put(" ".repeat(margin + line.indent));
        const start = this.plain.text.length;
        copyText(this.source, line, this.plain);
        if (!literal) {
          if (!prose) this.prose.push((prose = { start, end: start }));
          prose.end = this.plain.text.length;
          if (this.announcesLiteral(line)) [literal, prose] = [{ indent: null }, null];
        }
      }
      this.put("\n");
    }
  }

  private announcesLiteral({ start, end, indent }: TextLine): boolean {
    const { source } = this;
    if (indent === 0 && source[start] === ".") {
      return /^\.\. +code-block::/.test(source.slice(start, end));
    }
    return source.startsWith("::", end - 2) && indent + end - start > 2;
  }

  private put(text: string): void {
    this.plain.put(text, { start: this.comment.start, end: this.comment.start + 1 });
  }
}
