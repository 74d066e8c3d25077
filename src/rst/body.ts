import { Block, partOf } from "./block.js";
import { explicitMarkup } from "./explicit.js";
import { gridTable } from "./grid-table.js";
import {
  bulletList,
  definitionList,
  fieldList,
  lineBlock,
  numberedList,
  optionList,
} from "./lists.js";
import { markerOf } from "./markers.js";
import { paragraph } from "./paragraph.js";
import type { Reader } from "./reader.js";
import { simpleTable } from "./simple-table.js";
import { overlinedTitle, underlinedTitle } from "./titles.js";

/** body = { blank-line | block-quote | element }. Only the outermost may have titles. */
export function readBody(block: Block, isOutermost: boolean, reader: Reader): void {
  for (block.skipBlankLines(); block.line; block.skipBlankLines()) {
    if (block.isIndented(block.line)) blockQuote(block, reader);
    else element(block, isOutermost, reader);
  }
}

function element(block: Block, isOutermost: boolean, reader: Reader): void {
  switch (markerOf(block.line!.text).kind) {
    case "bullet":
      return bulletList(block, reader);
    case "field":
      return fieldList(block, reader);
    case "line-block":
      return lineBlock(block, reader);
    case "grid-table":
      return gridTable(block, reader);
    case "simple-table":
      return simpleTable(block, reader);
    case "explicit":
      return explicitMarkup(block, reader);
    case "doctest":
      return void block.takeWhile(({ text }) => text !== "");
    case "enumerator":
      if (numberedList(block, reader)) return;
      break;
    case "option":
      if (optionList(block, reader)) return;
      break;
    case "adornment":
      if (overlinedTitle(block, isOutermost, reader)) return;
      break;
  }
  if (block.isIndented(block.next)) definitionList(block, reader);
  else if (!underlinedTitle(block, isOutermost, reader)) paragraph(block, reader);
}

/** block-quote = { indented-body [ blank-line "--" attribution ] } */
function blockQuote(block: Block, reader: Reader): void {
  const quote = block.takeIndented();
  const { lines, margin } = quote;
  let from = 0;
  while (quote.line) {
    const { at } = quote;
    const [first, ...rest] = quote.takeWhile(({ text }) => text !== "");
    const dash =
      at > from && quote.isFlush(first) && /^(?:---?(?!-)|\u2014) *(?=\S)/.exec(first!.text);
    quote.skipBlankLines();
    if (!dash || rest.some(({ indent }) => indent !== rest[0]!.indent)) continue;
    reader.body(new Block(lines.slice(from, at), margin));
    reader.text([partOf(first!, dash[0].length), ...rest]);
    from = quote.at;
  }
  reader.body(new Block(lines.slice(from), margin));
  reader.expectBlankLine(block, "block quote");
}
