import { linesOf } from "../../src/rst/block.js";
import { Markup } from "../../src/rst/index.js";

export function read(text, place = "document") {
  const markup = new Markup();
  markup.read(linesOf(text), place);
  return markup;
}

/** Each flaw of a text: what it is, and what it points at. */
export function flaws(text, place) {
  return read(text, place).flaws.map(
    ({ kind, after, start, end }) => `${after ?? kind}: ${text.slice(start, end)}`,
  );
}
