// Reads one hunk of a unified diff.

export interface Hunk {
  /** Its first line up to the second `@@`, for messages. */
  header: string;
  /** The first line of the old side. If that side is empty, it is the line after the insertion. */
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
  /** Each starts with a blank, `-` or `+`. */
  lines: string[];
  /** Which sides end their file without a line feed, as `\ No newline at end of file` says. */
  lacksFinalNewline: { old: boolean; new: boolean };
}

const HEADER = /^@@ -(\d{1,9})(?:,(\d{1,9}))? \+(\d{1,9})(?:,(\d{1,9}))? @@/;

/**
 * hunk = "@@ -" range " +" range " @@" LF { (" " | "-" | "+" | "\") text LF }
 *
 * Null if the lines are not those that the header counts. `end` is where reading stopped.
 */
export function readHunk(all: string[], start: number): { hunk: Hunk | null; end: number } {
  let end = start + 1;
  const [header, oldStart, oldCount = "1", newStart, newCount = "1"] =
    HEADER.exec(all[start]!) ?? [];
  if (header === undefined) return { hunk: null, end };
  const [oldLines, newLines] = [Number(oldCount), Number(newCount)];
  const lines: string[] = [];
  const lacksFinalNewline = { old: false, new: false };
  let [oldLeft, newLeft] = [oldLines, newLines];
  for (; oldLeft > 0 || newLeft > 0 || all[end]?.startsWith("\\"); end++) {
    // Mailers and editors strip the blank from an empty line of context.
    const line = all[end] === "" || all[end] === "\r" ? ` ${all[end]}` : (all[end] ?? "end");
    const isMark = line.startsWith("\\");
    const sign = (isMark ? lines.at(-1) : line)?.[0];
    const [isOld, isNew] = [sign === " " || sign === "-", sign === " " || sign === "+"];
    if (isMark) {
      lacksFinalNewline.old ||= isOld;
      lacksFinalNewline.new ||= isNew;
      continue;
    }
    if (isOld) oldLeft--;
    if (isNew) newLeft--;
    if (!(isOld || isNew) || oldLeft < 0 || newLeft < 0) return { hunk: null, end };
    lines.push(line);
  }
  // An added line beyond the header's count would go unchecked, so the hunk counts as damaged. A
  // mailing list's footer may start with a ruler such as `+---`, which is no added line.
  if (/^\+(?![-=+]{2})/.test(all[end] ?? "")) return { hunk: null, end };
  const hunk = {
    header,
    oldStart: Number(oldStart) + (oldLines === 0 ? 1 : 0),
    oldLines,
    newStart: Number(newStart) + (newLines === 0 ? 1 : 0),
    newLines,
    lines,
    lacksFinalNewline,
  };
  return { hunk, end };
}

const OPPOSITE: Record<string, string> = { " ": " ", "-": "+", "+": "-" };

/** Returns the hunk that undoes the given one. */
export function reversed(hunk: Hunk): Hunk {
  return {
    header: hunk.header,
    oldStart: hunk.newStart,
    oldLines: hunk.newLines,
    newStart: hunk.oldStart,
    newLines: hunk.oldLines,
    lines: hunk.lines.map((line) => OPPOSITE[line[0]!]! + line.slice(1)),
    lacksFinalNewline: { old: hunk.lacksFinalNewline.new, new: hunk.lacksFinalNewline.old },
  };
}
