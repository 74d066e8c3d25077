import type { Span } from "../base/positions.js";
import type { Line } from "./block.js";
import { ESCAPE, isAlphanumeric, isPair, isSpace, mayFollow, mayPrecede } from "./boundaries.js";
import type { Collector } from "./collector.js";
import { ANONYMOUS, type NameKind, normalizeName, type Opener } from "./reading.js";
import { SourceMap } from "./source-map.js";

/** Reads the inline markup of one paragraph. */
export function readInline(lines: readonly Line[], collector: Collector): void {
  if (lines.some(mayHaveMarkup)) new InlineReader(lines, collector).read();
}

function mayHaveMarkup({ text }: Line): boolean {
  return /[*`|]|_(?![^\W_])/.test(text);
}

class InlineReader {
  private readonly text: string;
  /** The end of the last construct. What follows is read as if the text began there. */
  private from = 0;
  /** Once the rest of the text has no closer for one opener, no later one needs to look. */
  private readonly neverClosed: Opener[] = [];
  private map: SourceMap | undefined;

  constructor(
    private readonly lines: readonly Line[],
    private readonly collector: Collector,
  ) {
    const text = lines.length === 1 ? lines[0]!.text : lines.map((line) => line.text).join("\n");
    this.text = text.includes("\\") ? text.replace(/\\([^]?)/g, `${ESCAPE}$1`) : text;
  }

  read(): void {
    const marks = /\*\*?|``?|_`|\|(?!\|)|__?/g;
    for (let found; (found = marks.exec(this.text));) {
      const { 0: mark, index } = found;
      if (mark === "_" || mark === "__") this.reference(index, mark);
      else if (this.mayStartAt(index)) this.construct(index, mark as Opener);
      marks.lastIndex = Math.max(this.from, index + 1);
    }
  }

  private mayStartAt(start: number): boolean {
    return start === this.from || mayPrecede(this.text[start - 1]!);
  }

  /** construct = opener text closer */
  private construct(start: number, opener: Opener): void {
    const { text } = this;
    const inner = start + opener.length;
    const first = text[inner];
    if (isSpace(first)) return;
    const isQuoted = start > this.from && (!first || isPair(text[start - 1]!, first));
    this.from = inner;
    if (isQuoted) return;
    const closer = this.closerOf(opener, inner);
    if (!closer || closer.start === inner) {
      return this.collector.report({ kind: "unclosed", opener }, this.spanFrom(start));
    }
    this.from = closer.end;
    if (opener.startsWith("*") || opener === "``") return;
    const content = text.slice(inner, closer.start);
    const suffix = text.slice(closer.start + 1, closer.end);
    if (opener === "_`") this.collector.define("target", nameOf(content));
    if (opener === "|") this.refer("substitution", content, start);
    if (opener === "|" && suffix === "_") this.refer("target", content, start);
    if (opener === "`" && (suffix === "_" || suffix === "__")) this.link(content, suffix, start);
  }

  private closerOf(opener: Opener, from: number): Span | null {
    if (this.neverClosed.includes(opener)) return null;
    const { text } = this;
    const mark = opener === "_`" ? "`" : opener;
    for (let start = text.indexOf(mark, from); start >= 0; start = text.indexOf(mark, start + 1)) {
      const before = text[start - 1];
      const isEscapedSpace = opener === "`" && text[start - 2] === ESCAPE;
      if (isSpace(before) ? !isEscapedSpace : before === ESCAPE && opener !== "``") continue;
      const end = this.endOfCloser(opener, start + mark.length);
      if (end !== null) return { start, end };
    }
    this.neverClosed.push(opener);
    return null;
  }

  /** A closing `|` or backquote may have underscores after it, and a backquote a `:role:`. */
  private endOfCloser(opener: Opener, end: number): number | null {
    const { text } = this;
    if (opener === "`") {
      const role = /:[a-z\d][\w.+:-]{0,80}:/iy;
      role.lastIndex = end;
      if (role.test(text) && mayFollow(text[role.lastIndex])) return role.lastIndex;
    }
    const limit = opener === "`" || opener === "|" ? end + 2 : end;
    while (end < limit && text[end] === "_") end++;
    return mayFollow(text[end]) ? end : null;
  }

  /** link = "`" ( name | [ name ] "<" ( address | name "_" ) ">" ) "`" ( "_" | "__" ) */
  private link(content: string, suffix: string, start: number): void {
    const embedded = /(?:^|\s)<([^\s<>][^<>]*)>$/.exec(content);
    if (!embedded) return this.refer("target", suffix === "_" ? content : ANONYMOUS, start);
    const address = embedded[1]!;
    const isName = address.endsWith("_") && !/\0_$|[:@]/.test(address);
    if (isName) this.refer("target", address.slice(0, -1), start);
    const name = content.slice(0, embedded.index) || address;
    if (suffix === "_") this.collector.define("target", nameOf(name));
  }

  /** reference = name ( "_" | "__" ) | "[" label "]_". It is found by its end, to stay linear. */
  private reference(end: number, mark: string): void {
    const { text } = this;
    if (!mayFollow(text[end + mark.length])) return;
    const isFootnote = mark === "_" && text[end - 1] === "]";
    const start = isFootnote ? this.startOfFootnote(end - 1) : this.startOfName(end);
    if (start === null) return;
    this.from = end + mark.length;
    const name = isFootnote ? text.slice(start + 1, end - 1) : text.slice(start, end);
    this.refer("target", mark === "_" ? name : ANONYMOUS, start);
  }

  /** Only a numbered one: a citation's label may be defined anywhere in the manual. */
  private startOfFootnote(bracket: number): number | null {
    let start = bracket;
    while (start > this.from && /\d/.test(this.text[start - 1]!)) start--;
    const isLabel = start < bracket && this.text[start - 1] === "[";
    return isLabel && this.mayStartAt(start - 1) ? start - 1 : null;
  }

  /** name = word { ( "-" | "." | "_" | "+" | ":" ) word }, from the first word that may start it */
  private startOfName(end: number): number | null {
    const { text, from } = this;
    let start: number | null = null;
    for (let at = end; at > from && isAlphanumeric(text[at - 1]); at--) {
      while (at > from && isAlphanumeric(text[at - 1])) at--;
      if (this.mayStartAt(at)) start = at;
      if (at === from || !"-._+:".includes(text[at - 1]!)) break;
    }
    return start;
  }

  private refer(kind: NameKind, name: string, start: number): void {
    this.collector.references.push({ kind, name: nameOf(name), ...this.spanFrom(start) });
  }

  /** Where the text from `start` to the end of the last construct lies in the lines. */
  private spanFrom(start: number): Span {
    if (!this.map) {
      this.map = new SourceMap();
      for (const line of this.lines) this.map.addCopy(line.start, line.end + "\n".length);
    }
    return this.map.sourceOf({ start, end: this.from });
  }
}

function nameOf(escaped: string): string {
  return normalizeName(escaped.replace(/\0\s?/g, ""));
}
