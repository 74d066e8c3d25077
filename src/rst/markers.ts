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

const TEXT: Marker = { kind: "text", length: 0 };

// The patterns of this folder stand inside functions, so that a run without it builds none.
export function markerOf(text: string): Marker {
  return (
    markerByFirstCharacter(text) ?? (isAdornment(text) ? { kind: "adornment", length: 0 } : TEXT)
  );
}

function markerByFirstCharacter(text: string): Marker | null {
  switch (text[0]) {
    case "*":
    case "•":
    case "‣":
    case "⁃":
      return bullet(text);
    case "-":
    case "+":
      return bullet(text) ?? optionsMarker(text) ?? match(text, "grid-table", /^\+-[-+]+-\+$/);
    case "/":
      return optionsMarker(text);
    case ":":
      return match(text, "field", /^:(?![: ])(?:[^:\\]|\\.|:(?![ `]|$)){0,500}(?<! ):(?: +|$)/);
    case ">":
      return match(text, "doctest", /^>>>(?: +|$)/);
    case "|":
      return match(text, "line-block", /^\|(?: +|$)/);
    case "=":
      return match(text, "simple-table", /^=+ [ =]*=$/);
    case ".":
    case "_":
      return match(text, "explicit", /^(?:\.\.|__)(?: +|$)/);
    case "(":
      return match(text, "enumerator", /^\((?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)\)(?: +|$)/);
    default:
      return match(text, "enumerator", /^(?:\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)[.)](?: +|$)/);
  }
}

function match(text: string, kind: MarkerKind, pattern: RegExp): Marker | null {
  const found = pattern.exec(text);
  return found && { kind, length: found[0].length };
}

function bullet(text: string): Marker | null {
  return match(text, "bullet", /^.(?: +|$)/);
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
