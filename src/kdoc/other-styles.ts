import { CommentLines } from "./comment-lines.js";
import { isDoxygen, partNames } from "./doxygen.js";
import { declarationsUnder, type Entry } from "./entry.js";

const LEADING_NAME = /(?:(?:struct|union|enum|typedef|var|define)[ \t]+)*([\p{ID_Continue}$]+)/uy;

/** False for Doxygen and plain prose: it has no `@name:` line, nor starts with the next name. */
export function hasSignOfKernelDoc(entry: Entry, text: string): boolean {
  const { comment, discard } = entry;
  // Doxygen's prose often starts with the name too, and its `@note:` describes nothing.
  if (discard?.reason === "not-kernel-doc" && isDoxygen(entry, text)) {
    const parts = partNames(entry);
    return comment.descriptions.some(({ name }) => parts.has(name));
  }
  if (!discard || comment.descriptions.length > 0) return true;
  const lines = new CommentLines(text, comment);
  while (lines.next() && lines.isBlank);
  LEADING_NAME.lastIndex = lines.start;
  const first = comment.heading?.name?.text ?? LEADING_NAME.exec(text)?.[1];
  return first !== undefined && declarationsUnder(entry).some(({ name }) => name?.text === first);
}
