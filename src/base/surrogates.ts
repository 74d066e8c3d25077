// JavaScript stores a character such as an emoji as two code units, a surrogate pair. Half of a
// pair is not valid text. Node 18 lacks the string methods that deal with this, so they are written
// here.

const LONE_SURROGATE = /[\ud800-\udfff]/u;

export function isWellFormed(text: string): boolean {
  return !LONE_SURROGATE.test(text);
}

/** Slices a text. If the cut goes through a character, the half that is left becomes U+FFFD. */
export function wellFormedSlice(text: string, start: number, end: number): string {
  return text.slice(start, end).replace(/[\ud800-\udfff]/gu, "\ufffd");
}
