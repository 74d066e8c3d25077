import { linesOf } from "../../src/rst/block.js";
import { Reader } from "../../src/rst/index.js";

export function read(text, place = "document") {
  const reader = new Reader();
  reader.read(linesOf(text), place);
  return reader;
}

/** Each fault of a text: what it is, and what it points at. */
export function faults(text, place) {
  return read(text, place).faults.map(
    ({ kind, after, start, end }) => `${after ?? kind}: ${text.slice(start, end)}`,
  );
}
