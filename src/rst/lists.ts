import { type Block, partOf } from "./block.js";
import { enumeratorAt } from "./enumerator.js";
import { markerAt } from "./markers.js";
import type { Reader } from "./reader.js";

/** bullet-list = { bullet body }, all with the same bullet */
export function bulletList(block: Block, reader: Reader): void {
  const bullet = block.line!.text[0]!;
  for (let marker; (marker = markerAt(block, "bullet")) && block.line!.text.startsWith(bullet);) {
    reader.body(block.takeAligned(marker));
  }
  reader.expectBlankLine(block, "bullet list");
}

/** numbered-list = { enumerator body }, in sequence. False if the line starts none. */
export function numberedList(block: Block, reader: Reader): boolean {
  let enumerator = enumeratorAt(block);
  if (!enumerator) return false;
  while (enumerator) {
    reader.body(block.takeAligned(markerAt(block, "enumerator")!));
    enumerator = block.flushLine ? enumeratorAt(block, enumerator) : null;
  }
  reader.expectBlankLine(block, "numbered list");
  return true;
}

/** field-list = { ":" name ":" body } */
export function fieldList(block: Block, reader: Reader): void {
  for (let marker; (marker = markerAt(block, "field"));) {
    const line = block.line!;
    reader.text([partOf(line, 1, line.text.lastIndexOf(":", marker - 1))]);
    reader.body(block.takeAfter(marker));
  }
  reader.expectBlankLine(block, "field list");
}

/** option-list = { options body }. False if the line starts none, as with a lone `-EINVAL`. */
export function optionList(block: Block, reader: Reader): boolean {
  const start = block.at;
  for (let marker; (marker = markerAt(block, "option"));) {
    const { at } = block;
    const description = block.takeAfter(marker);
    if (description.lines.every(({ text }) => text === "")) {
      block.at = at;
      break;
    }
    reader.body(description);
  }
  if (block.at === start) return false;
  reader.expectBlankLine(block, "option list");
  return true;
}

/** definition-list = { term indented-body } */
export function definitionList(block: Block, reader: Reader): void {
  do {
    reader.text([block.lines[block.at++]!]);
    reader.body(block.takeIndented());
  } while (markerAt(block, "text") !== null && block.isIndented(block.next));
  reader.expectBlankLine(block, "definition list");
}

/** line-block = { "|" text { indented-line } } */
export function lineBlock(block: Block, reader: Reader): void {
  for (let marker; (marker = markerAt(block, "line-block"));) {
    const first = partOf(block.lines[block.at++]!, marker);
    reader.text([first, ...block.takeWhile((line) => block.isIndented(line))]);
  }
  reader.expectBlankLine(block, "line block");
}
