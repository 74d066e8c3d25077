import type { Span } from "../base/positions.js";
import { wellFormedSlice } from "../base/surrogates.js";
import type { Declaration } from "../c/declaration.js";
import type { Entry } from "./entry.js";
import type { Keyword } from "./heading.js";

const MAX_QUOTED_LENGTH = 200;

/** Source text in plain quotes, which GitHub shows as they are. */
export function quoted(text: string): string {
  const cut = text.length > MAX_QUOTED_LENGTH;
  return `'${cut ? `${wellFormedSlice(text, 0, MAX_QUOTED_LENGTH)}...` : text}'`;
}

/** The keyword that a comment on a declaration starts with. */
function keywordFor({ kind }: Declaration): Keyword | null {
  return kind === "function" || kind === "macro" || kind === "macro-call" ? null : kind;
}

/** How the first line of a comment on a declaration starts: `struct ring`, `ring_push()`. */
export function headingFor(declaration: Declaration): string {
  const { kind, name, parts } = declaration;
  const keyword = keywordFor(declaration);
  if (!name) return kind;
  return keyword ? `${keyword} ${name.text}` : parts ? `${name.text}()` : name.text;
}

/** A declaration, as a message names it. */
export function named(declaration: Declaration): string {
  const { kind, name } = declaration;
  if (!name) return `an anonymous ${kind}`;
  return kind === "var" ? `the variable ${quoted(name.text)}` : quoted(headingFor(declaration));
}

/** The name in a comment's first line, or what stands for it. */
export function nameInComment({ comment }: Entry): Span {
  return comment.heading?.name ?? comment.heading ?? comment.firstLine;
}

/** What a comment says that it documents, as it is written there. */
export function documented({ comment }: Entry, text: string): string {
  const { start, end } = comment.heading ?? comment.firstLine;
  return quoted(text.slice(start, end));
}
