import { CommentLines } from "./comment-lines.js";
import type { Entry } from "./entry.js";

const LEADING_NAME = /(?:(?:struct|union|enum|typedef|var|define)[ \t]+)*([\p{ID_Continue}$]+)/uy;

/** False for Doxygen and plain prose: it has no `@name:` line, nor starts with the next name. */
export function hasSignOfKernelDoc(entry: Entry, text: string): boolean {
  const { comment, discard, code } = entry;
  if (!discard || comment.descriptions.length > 0) return true;
  const following = discard.reason === "not-kernel-doc" ? discard.following : code?.declarations;
  const lines = new CommentLines(text, comment);
  while (lines.next() && lines.isBlank);
  LEADING_NAME.lastIndex = lines.start;
  const first = comment.heading?.name?.text ?? LEADING_NAME.exec(text)?.[1];
  return first !== undefined && (following ?? []).some(({ name }) => name?.text === first);
}
