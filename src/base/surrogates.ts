// Node 18 lacks the string methods for this.

const LONE_SURROGATE = /[\ud800-\udfff]/u;

export function isWellFormed(text: string): boolean {
  return !LONE_SURROGATE.test(text);
}

/** A part of a text. Half of a character, where the cut goes through one, becomes U+FFFD. */
export function wellFormedSlice(text: string, start: number, end: number): string {
  return text.slice(start, end).replace(/[\ud800-\udfff]/gu, "\ufffd");
}
