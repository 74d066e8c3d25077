import type { Block } from "./block.js";
import { markerOf } from "./markers.js";

type Sequence = "1" | "a" | "A" | "i" | "I" | "#";

/** `2.`, `b)` or `(iv)` */
export interface Enumerator {
  /** Its punctuation: `.`, `)` or `()`. */
  format: string;
  sequence: Sequence;
  ordinal: number;
}

/** The enumerator of the current line, if it starts an item. Otherwise "A. Name" would. */
export function enumeratorAt(block: Block, previous?: Enumerator): Enumerator | null {
  const enumerator = parse(block.line!.text, previous?.sequence);
  if (!enumerator || (previous && !follows(enumerator, previous))) return null;
  if (!block.isFlush(block.next)) return enumerator;
  const { text } = block.next!;
  const next = text.includes(" ") ? parse(text, enumerator.sequence) : null;
  return next && follows(next, enumerator) ? enumerator : null;
}

function follows(next: Enumerator, { format, sequence, ordinal }: Enumerator): boolean {
  if (next.format !== format) return false;
  return next.sequence === "#" || (next.sequence === sequence && next.ordinal === ordinal + 1);
}

function parse(text: string, expected?: Sequence): Enumerator | null {
  const { kind, length } = markerOf(text);
  if (kind !== "enumerator") return null;
  const marker = text.slice(0, length).trimEnd();
  const label = marker.replace(/[().]/g, "");
  const format = marker.replace(label, "");
  if (label === "#") return { format, sequence: "#", ordinal: 1 };
  if (/\d/.test(label)) return { format, sequence: "1", ordinal: Number(label) };

  const lower = label.toLowerCase();
  const [letters, numerals] = label === lower ? (["a", "i"] as const) : (["A", "I"] as const);
  const roman = romanValue(lower);
  const isRoman =
    label.length > 1 ||
    (expected === numerals ? roman !== null : expected !== letters && lower === "i");
  if (!isRoman) return { format, sequence: letters, ordinal: parseInt(lower, 36) - 9 };
  return roman === null ? null : { format, sequence: numerals, ordinal: roman };
}

function romanValue(numeral: string): number | null {
  if (!/^m{0,4}(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})$/.test(numeral)) return null;
  const values = [...numeral].map(
    (digit) => [1, 5, 10, 50, 100, 500, 1000]["ivxlcdm".indexOf(digit)]!,
  );
  return values.reduce(
    (sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value),
    0,
  );
}
