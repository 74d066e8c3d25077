import { tabWidthAt } from "../../base/positions.js";
import type { SourceMap } from "../../rst/source-map.js";
import type { TextLine } from "./text-lines.js";

/**
 * A line's text with blanks for its tabs and, unless it is in a literal block, with the markup that
 * kernel-doc makes of `@x`, `%X` and `&x`.
 */
export function rewrite(source: string, line: TextLine, isProse: boolean, map: SourceMap): string {
  const pattern = isProse
    ? /\t|%[\w*-]+|@\w+(?:->\S{1,200})?\(\)|[!~*]?@(?!\w+(?:->\S{1,200})?\(\))\w*(?:(?:\.|->)\w+){0,50}(?:\.\.\.)?|&\w+(?:\.|->)\w+(?:\(\))?|&(?:(?:struct|enum|union|typedef) +)?\w+/g
    : /\t/g;
  let tabStop = line.start - line.column;
  return map.addReplaced(source, line, pattern, (found, offset) => {
    if (found !== "\t") return markupFor(found);
    const width = tabWidthAt(offset - tabStop);
    tabStop = offset + 1;
    return " ".repeat(width);
  });
}

/** kernel-doc escapes nothing around it, and makes it even inside an inline literal. */
function markupFor(written: string): string {
  if (written.startsWith("%")) return `\`\`${written.slice(1)}\`\``;
  if (written.startsWith("&")) return `:c:type:\`${written.slice(1)}\``;
  return `**${written.replace("@", "").replace("()", "\\(\\)")}**`;
}
