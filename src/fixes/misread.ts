// Declarators in which kernel-doc finds another name than C does. A right description of such a
// part draws a warning from it that a wrong one does not, so no fix writes one.

import type { Part } from "../c/declaration.js";

/** In `void done(int status)` as a parameter, it finds `status`. */
export function isFunctionTyped(part: Part, text: string): boolean {
  return text.startsWith("(", part.end);
}

/** It takes `int rows[N / sizeof(int)]` in a named inner struct for a member of the outer one. */
export function hasCallInSize(part: Part, text: string): boolean {
  const size = /\[[^\];(]*\(\w*\)/y;
  size.lastIndex = part.end;
  return size.test(text);
}
