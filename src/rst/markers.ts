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

// The patterns of this folder stand inside functions, so that a run without it builds none.
export function markerOf(text: string): Marker {
  const match = (kind: MarkerKind, pattern: RegExp): Marker | null => {
    const found = pattern.exec(text);
    return found && { kind, length: found[0].length };
  };
  const marker = /^[a-z\d]/i.test(text)
    ? match("enumerator", /^(?:\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+)[.)](?: +|$)/)
    : (match("bullet", /^[-+*•‣⁃](?: +|$)/) ??
      match("enumerator", /^(?:#[.)]|\((?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)\))(?: +|$)/) ??
      match("field", /^:(?![: ])(?:[^:\\]|\\.|:(?![ `]|$))*(?<! ):(?: +|$)/) ??
      optionsMarker(text) ??
      match("doctest", /^>>>(?: +|$)/) ??
      match("line-block", /^\|(?: +|$)/) ??
      match("grid-table", /^\+-[-+]+-\+$/) ??
      match("simple-table", /^=+ [ =]*=$/) ??
      match("explicit", /^(?:\.\.|__)(?: +|$)/));
  return marker ?? { kind: isAdornment(text) ? "adornment" : "text", length: 0 };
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
  if (!/^[!-/:-@[-`{-~]/.test(text)) return false;
  for (let at = 1; at < text.length; at++) if (text[at] !== text[0]) return false;
  return true;
}
