import type { Span } from "../base/positions.js";
import type { Name } from "../c/declaration.js";

/** Not the `@` of an address, an escaped one, or one of two. */
const MENTION = /(?<![\w\\@])@([A-Za-z_]\w*)/g;

/** Each `@name` in a comment. A span covers the name without its `@`. */
export function mentionsIn(text: string, comment: Span): Name[] {
  return [...text.slice(comment.start, comment.end).matchAll(MENTION)].map((match) => {
    const start = comment.start + match.index + 1;
    return { text: match[1]!, start, end: start + match[1]!.length };
  });
}
