import { type MappedText, tabWidthAt } from "../../rst/mapped-text.js";
import type { TextLine } from "./text-lines.js";

/** Whether `rewrite` may make anything else of a line's text. */
export function mayChange(text: string): boolean {
  return /[\t%@&]/.test(text);
}

/**
 * Adds a line's text to the output, with blanks for its tabs and, unless it is in a literal block,
 * with the markup that kernel-doc makes of `@x`, `%X` and `&x`.
 */
export function rewrite(
  source: string,
  line: TextLine,
  isProse: boolean,
  output: MappedText,
): void {
  const text = source.slice(line.start, line.end);
  const pattern = isProse
    ? /\t|%[\w*-]+|@\w+(?:->\S{1,200})?\(\)|[!~*]?@(?!\w+(?:->\S{1,200})?\(\))\w*(?:(?:\.|->)\w+){0,50}(?:\.\.\.)?|&\w+(?:\.|->)\w+(?:\(\))?|&(?:(?:struct|enum|union|typedef) +)?\w+/g
    : /\t/g;
  let copied = line.start;
  /** The column of the line's start, plus what its tabs have added so far. */
  let shift = line.column;
  for (let found; (found = pattern.exec(text));) {
    const from = { start: line.start + found.index, end: line.start + pattern.lastIndex };
    output.copy(copied, from.start);
    copied = from.end;
    if (found[0] === "\t") {
      const width = tabWidthAt(shift + found.index);
      shift += width - 1;
      output.put(" ".repeat(width), from);
    } else {
      output.put(markupFor(found[0]), from);
    }
  }
  output.copy(copied, line.end);
}

/** kernel-doc escapes nothing around it, and makes it even inside an inline literal. */
function markupFor(written: string): string {
  if (written.startsWith("%")) return `\`\`${written.slice(1)}\`\``;
  if (written.startsWith("&")) return `:c:type:\`${written.slice(1)}\``;
  return `**${written.replace("@", "").replace("()", "\\(\\)")}**`;
}
