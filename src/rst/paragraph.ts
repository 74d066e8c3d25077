import { type Block, type Line, partOf } from "./block.js";
import { markerOf, startsWithPunctuation } from "./markers.js";
import type { Reader } from "./reader.js";

/** paragraph = { line } [ "::" literal-block ] */
export function paragraph(block: Block, reader: Reader): void {
  const lines = block.takeWhile((line) => block.isFlush(line));
  const last = lines[lines.length - 1]!;
  reader.text(lines);
  if (block.abruptLine) unexpectedIndent(block.abruptLine, reader, lines);
  if (announcesLiteral(last.text)) literalBlock(block, partOf(last, last.text.length - 2), reader);
}

export function unexpectedIndent(line: Line, reader: Reader, above: Line[] = []): void {
  // A list that lacks its blank line is part of the paragraph, until an item runs over a line.
  const list = above.slice(1).some(isItem) ? "above" : isItem(line) ? "here" : null;
  reader.report({ kind: "unexpected-indent", list }, line);
}

function isItem({ text }: Line): boolean {
  const { kind } = markerOf(text);
  return kind === "bullet" || kind === "enumerator";
}

function announcesLiteral(text: string): boolean {
  if (!text.endsWith("::")) return false;
  let escapes = 0;
  while (text[text.length - 3 - escapes] === "\\") escapes++;
  return escapes % 2 === 0;
}

/** literal-block = indented-lines | lines that all start with the same punctuation mark */
function literalBlock(block: Block, colons: Line, reader: Reader): void {
  block.skipBlankLines();
  if (block.isIndented(block.line)) {
    block.takeIndented();
    return reader.expectBlankLine(block, "literal block");
  }
  const quote = block.line?.text[0] ?? "";
  if (!startsWithPunctuation(quote)) return reader.report({ kind: "no-literal-block" }, colons);
  block.takeWhile((line) => block.isFlush(line) && line.text.startsWith(quote));
  const line = block.abruptLine;
  if (block.isIndented(line)) unexpectedIndent(line!, reader);
  else if (line) reader.report({ kind: "uneven-quoting" }, line);
}
