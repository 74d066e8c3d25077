import type { Region } from "../base/region.js";
/** A note never fails a run. */
export type Level = "note" | "warning" | "error";
export interface Related extends Region {
    message: string;
    /** Set where it lies in another file than the finding. */
    path?: string;
}
/** Replaces a region, which lies on one line, by `text`. */
export interface Edit extends Region {
    text: string;
}
export interface Fix {
    description: string;
    /** Whether it may leave the comment false, so that someone has to read it. Else it is safe. */
    isGuess: boolean;
    edits: Edit[];
}
export interface PatchLabel {
    /** As its subject says, or else its place among the patches that were given. */
    number: number;
    /** The length of its series, where its subject says so. */
    total: number | null;
    /** Without `[PATCH …]`. Null for a bare diff. */
    subject: string | null;
    /** The file that holds it, as it was named. */
    file: string;
}
export interface Finding extends Region {
    rule: string;
    level: Level;
    message: string;
    path: string;
    /** The documented name where it matches the declaration, else the declared one. */
    symbol: string | null;
    /** The parameter, member, value or section at fault; for a mismatch, the documented name. */
    subject: string | null;
    /** Whether the comment could not be matched with its declaration. */
    discarded: boolean;
    status: "new" | "existing";
    related?: Related[];
    fix?: Fix;
    /** With `--each-commit`, the commit that the finding is in. */
    commit?: string;
    /** With `--each-commit`, that commit's subject. */
    commitSubject?: string;
    /** Where patches are checked, the one that the finding is in. */
    patch?: PatchLabel;
    /** GitHub's `primaryLocationLineHash`. */
    fingerprint?: string;
}
