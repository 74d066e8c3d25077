/** Stands for a backslash that escapes the character after it. */
export const ESCAPE = "\0";

/** Whether inline markup may start after this character. */
export function mayPrecede(char: string): boolean {
  return char < "\x80"
    ? " \n\"'(<[{-/:".includes(char)
    : /[\s\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u.test(char);
}

/** Whether inline markup may end before this character, or before the end of the text. */
export function mayFollow(char: string | undefined): boolean {
  if (char === undefined) return true;
  return char < "\x80"
    ? " \n\0\"')>]}-/:\\.,;!?".includes(char)
    : /[\s\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u.test(char);
}

/** Whether two characters are a pair of quotes or brackets, which make `(*)` plain text. */
export function isPair(before: string, after: string): boolean {
  if (before >= "\x80") {
    // Languages pair quotation marks in many ways, but none repeats an opening one.
    return (
      after >= "\x80" &&
      /^(?!(\p{Pi})\1)[\p{Ps}\p{Pi}\p{Pf}][\p{Pe}\p{Pi}\p{Pf}]/u.test(before + after)
    );
  }
  const at = "\"'(<[{".indexOf(before);
  return at >= 0 && "\"')>]}"[at] === after;
}

export function isSpace(char: string | undefined): boolean {
  return char !== undefined && char.trim() === "";
}

export function isAlphanumeric(char: string | undefined): boolean {
  if (char === undefined) return false;
  return char < "\x80" ? /[a-z\d]/i.test(char) : /[\p{L}\p{N}]/u.test(char);
}
