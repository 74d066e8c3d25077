import type { Finding, Level } from "./engine/finding.js";
export { type Token, tokenize, type TokenKind } from "./c/tokenize.js";
export type { Edit, Finding, Fix, Level, PatchLabel, Related } from "./engine/finding.js";
export interface LintOptions {
    /** What the findings name as their file. */
    path?: string;
    /** Turns on the rules of `--strict`. */
    strict?: boolean;
    /** Turns on the rule of `--pedantic`. */
    pedantic?: boolean;
    /** As in `.kdoc-lint.json`. */
    kernelDoc?: "perl" | "python" | "tokenizer";
    /** As in `.kdoc-lint.json`. */
    rules?: Record<string, Level | "off">;
    /** As in `.kdoc-lint.json`. */
    macros?: Record<string, string>;
}
/**
 * The findings in one C source, sorted by position. Throws on an unknown rule or a malformed macro.
 */
export declare function lint(source: string, options?: LintOptions): Finding[];
/** A SARIF 2.1.0 log as JSON text. For GitHub, paths must be relative to the repository's root. */
export declare function formatSarif(findings: Finding[], options?: {
    category?: string;
}): string;
