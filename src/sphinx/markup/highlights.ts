// kernel-doc turns `@name`, `%CONSTANT` and `&type` into reStructuredText markup, and calls these
// "highlights". Some of Sphinx's warnings arise only from that markup, so we must write it too.

import { tabWidthAt } from "../../base/positions.js";
import type { SourceMap } from "../../rst/source-map.js";
import type { TextLine } from "./text-lines.js";

/**
 * Returns a line with its tabs expanded and, if it is prose and not in a literal block, with its
 * highlights turned into markup. `map` records where each piece came from.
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

/** Returns the markup for one highlight. As in kernel-doc, nothing around it is escaped. */
function markupFor(written: string): string {
  if (written.startsWith("%")) return `\`\`${written.slice(1)}\`\``;
  if (written.startsWith("&")) return `:c:type:\`${written.slice(1)}\``;
  return `**${written.replace("@", "").replace("()", "\\(\\)")}**`;
}
