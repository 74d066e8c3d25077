// An empty `@name:` line for a part that has no description. It is no fix, as it describes nothing.

import type { Replacement } from "../base/fault.js";
import { endOfLine, startOfLine } from "../base/positions.js";
import type { Part } from "../c/declaration.js";
import type { MacroTable } from "../c/macro-table.js";
import { CommentLines } from "../kdoc/comment-lines.js";
import { type Entry, entryAt } from "../kdoc/entry.js";

/** For the undescribed part whose name starts at `offset`. */
export function missingLineAt(
  text: string,
  macros: MacroTable,
  offset: number,
): Replacement | null {
  const entry = entryAt(text, macros, offset);
  const part = entry?.comparison?.missing.find(({ start }) => start === offset);
  return part ? (inlineComment(entry!, part, text) ?? lineInComment(entry!, part, text)) : null;
}

/** Where all other descriptions are inline ones, and the part's line can take one above it. */
function inlineComment(entry: Entry, part: Part, text: string): Replacement | null {
  const { comment, descriptions, code } = entry;
  if (comment.descriptions.length > 0 || descriptions.length === 0) return null;
  const start = startOfLine(text, part.start);
  const isInComment = code!.comments.some((each) => each.start < start && start < each.end);
  if (start <= code!.start || isInComment) return null;
  const [indent] = /^[ \t]*/.exec(text.slice(start, part.start))!;
  return { start, end: start, text: `${indent}/** @${part.text}: */\n` };
}

function lineInComment(entry: Entry, part: Part, text: string): Replacement {
  const { comment, comparison } = entry;
  const places = new Map(comparison!.list.parts.map(({ text }, at) => [text, at]));
  const placeOf = (name: string): number => places.get(name.split(".", 1)[0]!) ?? Infinity;
  // Of those that are declared before the part, the nearest.
  const previous = comment.descriptions
    .filter(({ name }) => placeOf(name) < placeOf(part.text))
    .sort((a, b) => placeOf(a.name) - placeOf(b.name))
    .at(-1);
  const model = previous ?? comment.descriptions[0];
  const lineStart = startOfLine(text, model?.start ?? comment.firstLine.start);
  const margin = (model && /^[ \t]*\*[ \t]*$/.exec(text.slice(lineStart, model.start))) ?? [" * "];
  const textEnd = previous?.textEnd ?? (model ? lineStart - 1 : endOfBrief(entry, text));
  // The last line may end in the closing mark.
  const lineEnd = endOfLine(text, textEnd);
  const start = lineEnd < comment.end ? lineEnd : textEnd;
  return { start, end: start, text: `\n${margin[0]}@${part.text}:` };
}

/** Text that followed the new line with no blank line between would become its description. */
function endOfBrief({ comment }: Entry, text: string): number {
  const firstSection = comment.sections[0]?.start ?? Infinity;
  const lines = new CommentLines(text, comment);
  let { end } = comment.firstLine;
  while (lines.next() && !lines.isBlank && lines.end <= firstSection) ({ end } = lines);
  return end;
}
