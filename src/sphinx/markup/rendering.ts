import { type Line, type Position, Reader } from "../../rst/index.js";
import { SourceMap } from "../../rst/source-map.js";
import { rewrite } from "./highlights.js";
import { hasText, type TextLine } from "./text-lines.js";

/** Writes the parts of a comment as kernel-doc does, and has them read as reStructuredText. */
export class Rendering {
  readonly reader = new Reader();
  /** The reader's offsets are those of all lines that were written, end to end. */
  readonly map = new SourceMap();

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
      rendered.push(this.lineFor(rewrite(this.source, line, !literal, this.map), line.indent));
      if (!literal && announcesLiteral(text, line.indent)) literal = { indent: null };
      last = rendered[rendered.length - 1]!.text || last;
    }
    // The next section's bold caption passes for the literal block that these lines still owe.
    if (hasCaptionAfter && last.endsWith("::")) {
      const caption = "**Caption**";
      this.map.add(caption.length, lines[0]!);
      rendered.push(this.lineFor("", 0), this.lineFor(caption, 0));
    }
    this.reader.read(rendered, place);
  }

  /** The lines of a brief become one. */
  addJoined(lines: readonly TextLine[]): void {
    const texts = lines.filter(hasText).map((line, at) => {
      if (at > 0) this.map.add(" ".length, line);
      return rewrite(this.source, line, true, this.map);
    });
    this.reader.read([this.lineFor(texts.join(" "), 0)], "container");
  }

  /** The line for the text that the map got last. */
  private lineFor(whole: string, indent: number): Line {
    const text = whole.trimEnd();
    const start = this.map.length - whole.length;
    return { text, start, end: start + text.length, indent };
  }
}

function announcesLiteral(text: string, indent: number): boolean {
  if (indent === 0 && text.startsWith(".")) return /^\.\. +code-block::/.test(text);
  return text.endsWith("::") && indent + text.length > 2;
}
