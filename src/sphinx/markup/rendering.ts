import { type Line, type Position, Reader } from "../../rst/index.js";
import { SourceMap } from "../../rst/source-map.js";
import { rewrite } from "./highlights.js";
import { hasText, type TextLine } from "./text-lines.js";

/** Writes the parts of a comment as kernel-doc does, and has them read as reStructuredText. */
export class Rendering {
  readonly reader = new Reader();
  /** The reader sees the written lines as one text. This maps its offsets back to the C source. */
  readonly map = new SourceMap();

  constructor(private readonly source: string) {}

  /**
   * Writes and reads one piece of a comment. kernel-doc leaves `@name` and its like alone in a
   * literal block, which it takes to start after a line that ends in `::`. `hasCaptionAfter` says
   * that another section follows.
   */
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
    // These lines announce a literal block and end without one. Sphinx then takes the next
    // section's caption for that block and does not warn, so the caption is written here too.
    if (hasCaptionAfter && last.endsWith("::")) {
      const caption = "**Caption**";
      this.map.add(caption.length, lines[0]!);
      rendered.push(this.lineFor("", 0), this.lineFor(caption, 0));
    }
    this.reader.read(rendered, place);
  }

  /** Writes and reads a brief, whose lines kernel-doc joins into one. */
  addJoined(lines: readonly TextLine[]): void {
    const texts = lines.filter(hasText).map((line, at) => {
      if (at > 0) this.map.add(" ".length, line);
      return rewrite(this.source, line, true, this.map);
    });
    this.reader.read([this.lineFor(texts.join(" "), 0)], "container");
  }

  /** Makes a line for the reader out of the text that was last added to the map. */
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
