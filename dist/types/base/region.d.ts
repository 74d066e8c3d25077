/**
 * Lines and columns start at 1. Columns count UTF-16 code units; `endColumn` is one past the end.
 */
export interface Region {
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
}
