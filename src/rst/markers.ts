import type { Block } from "./block.js";

/** What the start of a line makes of it, if the lines after it agree. */
export type MarkerKind =
  | "bullet"
  | "enumerator"
  | "field"
  | "option"
  | "doctest"
  | "line-block"
  | "grid-table"
  | "simple-table"
  | "explicit"
  | "adornment"
  | "text";

export interface Marker {
  kind: MarkerKind;
  /** With the blanks after it. */
  length: number;
}

const PATTERNS: [MarkerKind, RegExp][] = [
  ["bullet", /^[-+*\u2022\u2023\u2043](?: +|$)/],
  ["enumerator", /^(?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)[.)](?: +|$)/],
  ["enumerator", /^\((?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)\)(?: +|$)/],
  ["field", /^:(?![: ])(?:[^:\\]|\\.|:(?![ `]|$)){0,500}(?<! ):(?: +|$)/],
  ["doctest", /^>>>(?: +|$)/],
  ["line-block", /^\|(?: +|$)/],
  ["grid-table", /^\+-[-+]+-\+$/],
  ["simple-table", /^=+ [ =]*=$/],
  ["explicit", /^(?:\.\.|__)(?: +|$)/],
];

export function markerOf(text: string): Marker {
  // Most lines start with a word.
  if (/^[a-z]+ /i.test(text)) return { kind: "text", length: 0 };
  for (const [kind, pattern] of PATTERNS) {
    const found = pattern.exec(text);
    if (found) return { kind, length: found[0].length };
  }
  return optionsMarker(text) ?? { kind: isAdornment(text) ? "adornment" : "text", length: 0 };
}

/** The length of the current line's marker, if it is of that kind. */
export function markerAt({ flushLine }: Block, kind: MarkerKind): number | null {
  const marker = flushLine && markerOf(flushLine.text);
  return marker?.kind === kind ? marker.length : null;
}

/** options = option { ", " option } ( two blanks | end ), as in `-o FILE, --output=FILE` */
function optionsMarker(text: string): Marker | null {
  const option =
    /(?:[-+][a-z\d](?: ?(?:[a-z][\w-]*|<[^<>]+>))?|(?:--|\/)[a-z\d][\w-]*(?:[ =](?:[a-z][\w-]*|<[^<>]+>))?)(, | {2,}|$)/iy;
  for (let found; (found = option.exec(text));) {
    if (found[1] !== ", ") return { kind: "option", length: option.lastIndex };
  }
  return null;
}

/** One punctuation mark, repeated: a title's underline or overline, or a rule across the page. */
export function isAdornment(text: string): boolean {
  for (let at = 1; at < text.length; at++) if (text[at] !== text[0]) return false;
  return startsWithPunctuation(text);
}

export function startsWithPunctuation(text: string): boolean {
  return /^[!-/:-@[-`{-~]/.test(text);
}
