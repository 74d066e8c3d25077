import type { Span } from "../base/positions.js";
import type { MappedText } from "../rst/mapped-text.js";

/** Adds a span of a text to the output, with the markup that kernel-doc makes of `@x`, `%X`, `&x`. */
export function highlight(text: string, { start, end }: Span, output: MappedText): void {
  const part = text.slice(start, end);
  const marked =
    /%[\w*-]+|@\w+(?:->\S{1,200})?\(\)|[!~*]?@(?!\w+(?:->\S{1,200})?\(\))\w*(?:(?:\.|->)\w+)*(?:\.\.\.)?|&\w+(?:\.|->)\w+(?:\(\))?|&(?:(?:struct|enum|union|typedef)\s+)?\w+/g;
  let copied = start;
  for (let found; (found = marked.exec(part));) {
    const from = { start: start + found.index, end: start + marked.lastIndex };
    output.copy(copied, from.start);
    output.put(markupFor(found[0]), from);
    copied = from.end;
  }
  output.copy(copied, end);
}

/** It escapes nothing around it, and is made even inside a literal. */
function markupFor(written: string): string {
  if (written.startsWith("%")) return `\`\`${written.slice(1)}\`\``;
  if (written.startsWith("&")) return `:c:type:\`${written.slice(1)}\``;
  return `**${written.replace("@", "").replace("()", "\\(\\)")}**`;
}
