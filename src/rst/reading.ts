import type { Span } from "../base/positions.js";

export interface Word extends Span {
  text: string;
}

/** `:name: value`. The span is that of `:name:`. */
export interface DirectiveOption extends Span {
  name: string;
  /** Its lines, joined by line feeds. Null if there is none. */
  value: Word | null;
  /** The value, split at blanks. */
  words: Word[];
}

/** `.. name:: argument`. The span is that of `.. name::`. */
export interface RstDirective extends Span {
  /** In lower case. */
  name: string;
  /** Its lines, joined by line feeds. Null if there is none. */
  argument: Word | null;
  options: DirectiveOption[];
}

/** What a link (`name_`) and a substitution (`|name|`) refer to. */
export type NameKind = "target" | "substitution";

/** The name of every link and target that has none, as `word__`. They pair up by their order. */
export const ANONYMOUS = "__";

/** `word_` or `|word|`, with its marks. */
export interface RstReference extends Span {
  kind: NameKind;
  /** Normalised. */
  name: string;
}

/** What must be followed by a blank line. */
export type Construct =
  | "block quote"
  | "definition list"
  | "bullet list"
  | "numbered list"
  | "field list"
  | "option list"
  | "line block"
  | "literal block"
  | "explicit markup"
  | "table";

export type Opener = "*" | "**" | "`" | "``" | "_`" | "|";

/** Something that docutils warns of. */
export type RstFault =
  | { kind: "unexpected-indent"; list: "here" | "above" | null }
  | { kind: "no-blank-line"; after: Construct }
  | { kind: "no-literal-block" }
  | { kind: "uneven-quoting" }
  | { kind: "code-as-argument" }
  | { kind: "misplaced-title" }
  | { kind: "misplaced-rule" }
  | { kind: "short-underline" }
  | { kind: "unmatched-overline" }
  | { kind: "malformed-table" }
  | { kind: "unclosed"; opener: Opener };

/** Names are equal whatever their case and their runs of blanks. */
export function normalizeName(name: string): string {
  return name.trim().replace(/\s+/g, " ").toLowerCase();
}
