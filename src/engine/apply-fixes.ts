// Applies fixes to text. `--fix`, the editor's "fix all" and the comparison all use the loop here.

import { getOrInsert, groupBy } from "../base/collections.js";
import { byteOrderMarkLength } from "../base/encoding.js";
import type { Edit, Finding, Fix } from "./finding.js";

/**
 * One fix can make another possible, but such chains are short. The limit guards against a cycle.
 */
const MAX_ROUNDS = 8;

type Fixable = Pick<Finding, "path" | "fix">;

export interface FixJob<F> {
  /** Whether the fix of a finding is to be applied. */
  isWanted: (finding: F) => boolean;
  /** Returns a file's exact text before any fix, or undefined to leave the file alone. */
  textOf: (path: string) => string | undefined;
  /** Returns the findings that remain when the files have these texts. */
  check: (texts: ReadonlyMap<string, string>) => F[] | Promise<F[]>;
  /**
   * Is called in each round for each file that was edited, with the fixed findings and the new
   * text.
   */
  onApplied?: (path: string, findings: F[], text: string) => void;
}

/**
 * Fixes and checks in turn until no wanted fix is left. Returns the edited texts and what remains.
 */
export async function applyFixesRepeatedly<F extends Fixable>(
  findings: F[],
  { isWanted, textOf, check, onApplied }: FixJob<F>,
): Promise<{ texts: Map<string, string>; findings: F[] }> {
  const texts = new Map<string, string>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const wanted = findings.filter((finding) => finding.fix && isWanted(finding));
    let hasEdited = false;
    for (const [path, inFile] of groupBy(wanted, (finding) => finding.path)) {
      const text = texts.get(path) ?? textOf(path);
      if (text === undefined) continue;
      const fixes = withoutOverlaps(inFile.map(({ fix }) => fix!));
      const fixed = applyFixes(text, fixes);
      texts.set(path, fixed);
      const applied = new Set(fixes);
      onApplied?.(
        path,
        inFile.filter(({ fix }) => applied.has(fix!)),
        fixed,
      );
      hasEdited = true;
    }
    if (!hasEdited) break;
    findings = await check(texts);
  }
  return { texts, findings };
}

/** Applies fixes to a file's exact text, keeping its byte-order mark and every line end. */
export function applyFixes(text: string, fixes: Fix[]): string {
  const edits = withoutOverlaps(fixes).flatMap((fix) => fix.edits);
  const mark = text.slice(0, byteOrderMarkLength(text));
  // Each line keeps its own line end.
  const lines = text.slice(mark.length).split(/(?<=\n|\r(?!\n))/);
  for (const [number, onLine] of groupBy(edits, (edit) => edit.line)) {
    const line = lines[number - 1]!;
    const lineEnd = /\r\n?$/.exec(line)?.[0] ?? "\n";
    let edited = "";
    let kept = 0;
    for (const edit of onLine.sort((a, b) => a.column - b.column)) {
      edited += line.slice(kept, edit.column - 1) + edit.text.replaceAll("\n", lineEnd);
      kept = edit.endColumn - 1;
    }
    lines[number - 1] = edited + line.slice(kept);
  }
  return mark + lines.join("");
}

/**
 * Leaves out each fix that overlaps an earlier one. The next round finds it again if it still
 * applies.
 */
function withoutOverlaps(fixes: Fix[]): Fix[] {
  const takenByLine = new Map<number, Edit[]>();
  const overlaps = (edit: Edit): boolean =>
    (takenByLine.get(edit.line) ?? []).some(
      (other) => other.column <= edit.endColumn && edit.column <= other.endColumn,
    );
  return fixes.filter(({ edits }) => {
    if (edits.some(overlaps)) return false;
    for (const edit of edits) getOrInsert(takenByLine, edit.line, () => []).push(edit);
    return true;
  });
}
