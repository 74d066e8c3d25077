export type TokenKind = "whitespace" | "newline" | "continuation" | "comment" | "directive" | "identifier" | "number" | "string" | "character" | "punctuator" | "unknown";
export interface Token {
    kind: TokenKind;
    text: string;
    /** In UTF-16 code units, from 0. */
    offset: number;
    /** From 1. */
    line: number;
    /** In UTF-16 code units, from 1. */
    column: number;
    /** How many `(`, `[` and `{` are open around the token. A bracket is not inside itself. */
    depth: number;
}
/** The tokens of any text, on demand. Their texts, joined, are the input. */
export declare function tokenize(source: string): Generator<Token, void, undefined>;
