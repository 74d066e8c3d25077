import { Block, type Line, partOf } from "./block.js";
import { explicitMarkup } from "./explicit.js";
import { gridTable } from "./grid-table.js";
import { readInline } from "./inline.js";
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
import { expectBlankLine, type Listener, type Reader } from "./reading.js";
import { simpleTable } from "./simple-table.js";
import { overlinedTitle, underlinedTitle } from "./titles.js";

/** Each level reads its lines once, so this bound keeps the work linear. */
const MAX_DEPTH = 32;

/** Reads a block's structure. Only one at the depth 0 may have titles. */
export class BodyReader implements Reader {
  constructor(
    readonly listener: Listener,
    private depth = 0,
  ) {}

  /** body = { blank-line | block-quote | element } */
  body(block: Block, listener?: Listener): void {
    if (listener) return new BodyReader(listener, this.depth).body(block);
    if (this.depth > MAX_DEPTH) return;
    const isOutermost = this.depth++ === 0;
    for (block.skipBlankLines(); block.line; block.skipBlankLines()) {
      if (block.isIndented(block.line)) blockQuote(block, this);
      else element(block, isOutermost, this);
    }
    this.depth--;
  }

  text(lines: readonly Line[]): void {
    if (this.listener.wantsInline) readInline(lines, this.listener);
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
    const dash = at > from && quote.isFlush(first) && /^(?:---?(?!-)|—) *(?=\S)/.exec(first!.text);
    quote.skipBlankLines();
    if (!dash || rest.some(({ indent }) => indent !== rest[0]!.indent)) continue;
    reader.body(new Block(lines.slice(from, at), margin));
    reader.text([partOf(first!, dash[0].length), ...rest]);
    from = quote.at;
  }
  reader.body(new Block(lines.slice(from), margin));
  expectBlankLine(block, "block quote", reader);
}
