import { Block, isAscii, type Line, partOf } from "./block.js";
import { markerOf } from "./markers.js";
import { unexpectedIndent } from "./paragraph.js";
import type { Reader } from "./reader.js";

/** grid-table = border { row border }, where all lines start and end with `+` or `|` */
export function gridTable(block: Block, reader: Reader): void {
  const start = block.at;
  const lines = block.takeWhile((line) => block.isFlush(line) && /^[+|]/.test(line.text));
  if (block.isIndented(block.line)) unexpectedIndent(block.line!, reader);
  const isBorder = (line: Line): boolean => markerOf(line.text).kind === "grid-table";
  const bottom = lines.findLastIndex(isBorder);
  const isOpen = bottom < lines.length - 1 && bottom < 2;
  if (!isOpen) block.at = start + (lines.length = bottom + 1);

  const width = lines[0]!.text.length;
  const isPlain = lines.every(isAscii);
  const ragged = lines.find(({ text }) => text.length !== width || !/[+|]$/.test(text));
  const wrong = isOpen ? lines.at(-1) : isPlain ? ragged : undefined;
  if (wrong) reader.report({ kind: "malformed-table" }, wrong);
  else if (isPlain) gridCells(lines, reader);
  if (!block.isIndented(block.line)) reader.expectBlankLine(block, "table");
}

/** Traces each cell from its top left corner, and gives up at the first that is not a box. */
function gridCells(lines: Line[], reader: Reader): void {
  const at = (row: number, column: number): string | undefined => lines[row]?.text[column];
  const goesRight = (row: number, column: number): boolean =>
    at(row, column) === "+" && (at(row, column + 1) === "-" || at(row, column + 1) === "=");
  const goesDown = (row: number, column: number): boolean =>
    at(row, column) === "+" && at(row + 1, column) === "|";
  const width = lines[0]!.text.length;
  /** For each column, the row at which its last cell ended. */
  const depths = new Array<number>(width).fill(0);
  for (let top = 0; top < lines.length - 1; top++) {
    for (let left = 0; left < width - 1; left++) {
      if (depths[left] !== top) continue;
      let right = left + 1;
      while (right < width && depths[right - 1] === top && !goesDown(top, right)) right++;
      let bottom = top + 1;
      while (bottom < lines.length && !goesRight(bottom, left)) bottom++;
      if (!goesDown(top, right) || at(bottom, right) !== "+") return;
      const cell = lines.slice(top + 1, bottom);
      if (cell.some(({ text }) => !"|+".includes(text[right]!))) return;
      reader.body(new Block(cell.map((line) => partOf(line, left + 1, right))));
      depths.fill(bottom, left, right);
    }
  }
}
