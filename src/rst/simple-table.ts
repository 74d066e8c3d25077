import { Block, isAscii, type Line, partOf } from "./block.js";
import type { Reader } from "./reader.js";

/** The columns at which one column of a table starts and ends. */
type Column = [from: number, to: number];

interface Row {
  lines: Line[];
  columns: Column[];
}

/** simple-table = border { row } [ border { row } ] border, where a border is runs of `=` */
export function simpleTable(block: Block, reader: Reader): void {
  const start = block.at++;
  const top = block.lines[start]!;
  const malformed = (line: Line): void => reader.report({ kind: "malformed-table" }, line);
  const isBorder = (line: Line): boolean => block.isFlush(line) && /^=[ =]*$/.test(line.text);
  for (let borders = 1; ; borders++) {
    const afterBorder = block.at;
    block.takeWhile((line) => !isBorder(line));
    const border = block.line;
    if (!border) {
      if (borders > 1) block.at = afterBorder;
      return malformed(block.lines[afterBorder - 1]!);
    }
    block.at++;
    if (border.text.length !== top.text.length) return malformed(border);
    if (borders === 2 || !block.abruptLine) break;
  }
  const lines = block.lines.slice(start + 1, block.at);
  if (lines.every(isAscii)) {
    const rows = rowsOf(top, lines);
    const wrong = rows.flatMap((row) => row.lines.filter((line) => overflows(line, row.columns)));
    if (wrong[0]) malformed(wrong[0]);
    else for (const cell of rows.flatMap(cellsOf)) reader.body(new Block(cell));
  }
  reader.expectBlankLine(block, "table");
}

/** A row starts where the first column has text. */
function rowsOf(top: Line, lines: Line[]): Row[] {
  const columns = columnsOf(top);
  const rows: Row[] = [];
  let row: Row | undefined;
  for (const line of lines) {
    if (line.indent === top.indent && /^(?:-[- ]*|=[= ]*)$/.test(line.text)) {
      // An underline or a border joins the columns of the row above it.
      if (row) row.columns = columnsOf(line);
      row = undefined;
    } else if (line.text !== "" && line.indent < columns[0]![1]) {
      rows.push((row = { lines: [line], columns }));
    } else {
      row?.lines.push(line);
    }
  }
  return rows;
}

function columnsOf({ text, indent }: Line): Column[] {
  return [...text.matchAll(/\S+/g)].map(({ 0: run, index }) => [
    indent + index,
    indent + index + run.length,
  ]);
}

/** How many columns a line reaches into. Going no further keeps a wide table linear. */
function reach({ text, indent }: Line, columns: Column[]): number {
  const beyond = columns.findIndex(([from]) => from >= indent + text.length);
  return beyond < 0 ? columns.length : beyond;
}

function between(line: Line, from: number, to = Infinity): Line {
  return partOf(line, Math.max(from - line.indent, 0), Math.max(to - line.indent, 0));
}

/** Whether a line has text between two columns. The last one has no end. */
function overflows(line: Line, columns: Column[]): boolean {
  return columns
    .slice(0, Math.min(reach(line, columns), columns.length - 1))
    .some(([, to], at) => between(line, to, columns[at + 1]![0]).text !== "");
}

function cellsOf({ lines, columns }: Row): Line[][] {
  const cells: { lines: Line[]; next: number }[] = [];
  lines.forEach((line, number) => {
    columns.slice(0, reach(line, columns)).forEach(([from], at) => {
      const cell = (cells[at] ??= { lines: [], next: number });
      // The lines that stopped short of this cell are blank in it.
      if (cell.next < number) cell.lines.push(partOf(line, 0, 0));
      cell.lines.push(between(line, from, columns[at + 1]?.[0]));
      cell.next = number + 1;
    });
  });
  return cells.map((cell) => cell.lines);
}
