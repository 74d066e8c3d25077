export const enum Char {
  Tab = 9,
  LineFeed = 10,
  VerticalTab = 11,
  FormFeed = 12,
  Return = 13,
  Space = 32,
  DoubleQuote = 34,
  Hash = 35,
  Quote = 39,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Less = 60,
  Equals = 61,
  Greater = 62,
  At = 64,
  Backslash = 92,
  FirstNonAscii = 128,
  ByteOrderMark = 0xfeff,
}

const ASCII_WORD = new Uint8Array(Char.FirstNonAscii).map((_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

/** The code unit at `offset`, or 0 past the end: V8 slows down a `charCodeAt` that once missed. */
export function charAt(text: string, offset: number): Char {
  return offset < text.length ? text.charCodeAt(offset) : (0 as Char);
}

export function isBlank(char: Char): boolean {
  return (
    char === Char.Space || char === Char.Tab || char === Char.FormFeed || char === Char.VerticalTab
  );
}

export function isDigit(char: Char): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

export function isLineEnd(char: Char): boolean {
  return char === Char.LineFeed || char === Char.Return;
}

export function skipBlanks(text: string, offset: number): number {
  for (; offset < text.length; offset++) {
    const char: Char = text.charCodeAt(offset);
    if (char !== Char.Space && char !== Char.Tab && (char > Char.Space || !isBlank(char))) break;
  }
  return offset;
}

/** The start of the run of blanks that ends at `offset`. */
export function skipBlanksBack(text: string, offset: number): number {
  while (offset > 0 && isBlank(charAt(text, offset - 1))) offset--;
  return offset;
}

/** Past the letters, digits, `_` and `$` at `offset`. */
export function skipWord(text: string, offset: number): number {
  while (offset < text.length) {
    const char: Char = text.charCodeAt(offset);
    if (char < Char.FirstNonAscii) {
      if (ASCII_WORD[char] === 0) return offset;
      offset++;
    } else {
      // Made here, as Unicode's tables take long to load and few files need them.
      const letter = /^\p{ID_Continue}/u.exec(text.slice(offset, offset + 2));
      if (!letter) return offset;
      offset += letter[0].length;
    }
  }
  return offset;
}

/** Past the LF, CR or CRLF at `offset`. */
export function skipLineEnd(text: string, offset: number): number {
  const isPair = charAt(text, offset) === Char.Return && charAt(text, offset + 1) === Char.LineFeed;
  return offset + (isPair ? 2 : 1);
}
