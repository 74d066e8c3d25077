import { type Block, partOf } from "./block.js";
import { enumeratorAt } from "./enumerator.js";
import { type MarkerKind, markerOf } from "./markers.js";
import { expectBlankLine, type Reader } from "./reading.js";

/** The length of the current line's marker, if it is of that kind. */
function markerAt(block: Block, kind: MarkerKind): number | null {
  const marker = block.flushLine && markerOf(block.flushLine.text);
  return marker?.kind === kind ? marker.length : null;
}

/** bullet-list = { bullet body }, all with the same bullet */
export function bulletList(block: Block, reader: Reader): void {
  const bullet = block.line!.text[0]!;
  for (let marker; (marker = markerAt(block, "bullet")) && block.line!.text.startsWith(bullet);) {
    reader.body(block.takeAligned(marker));
  }
  expectBlankLine(block, "bullet list", reader);
}

/** numbered-list = { enumerator body }, in sequence. False if the line starts none. */
export function numberedList(block: Block, reader: Reader): boolean {
  let enumerator = enumeratorAt(block);
  if (!enumerator) return false;
  while (enumerator) {
    reader.body(block.takeAligned(markerOf(block.line!.text).length));
    enumerator = block.flushLine ? enumeratorAt(block, enumerator) : null;
  }
  expectBlankLine(block, "numbered list", reader);
  return true;
}

/** field-list = { ":" name ":" body } */
export function fieldList(block: Block, reader: Reader): void {
  for (let marker; (marker = markerAt(block, "field"));) {
    const line = block.line!;
    reader.text([partOf(line, 1, line.text.lastIndexOf(":", marker - 1))]);
    reader.body(block.takeAfter(marker));
  }
  expectBlankLine(block, "field list", reader);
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
  expectBlankLine(block, "option list", reader);
  return true;
}

/** definition-list = { term indented-body } */
export function definitionList(block: Block, reader: Reader): void {
  do {
    reader.text([block.lines[block.at++]!]);
    reader.body(block.takeIndented());
  } while (markerAt(block, "text") !== null && block.isIndented(block.next));
  expectBlankLine(block, "definition list", reader);
}

/** line-block = { "|" text { indented-line } } */
export function lineBlock(block: Block, reader: Reader): void {
  for (let marker; (marker = markerAt(block, "line-block"));) {
    const first = partOf(block.lines[block.at++]!, marker);
    reader.text([first, ...block.takeWhile((line) => block.isIndented(line))]);
  }
  expectBlankLine(block, "line block", reader);
}
