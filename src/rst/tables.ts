import { Block, type Line, partOf } from "./block.js";
import { markerOf } from "./markers.js";
import { unexpectedIndent } from "./paragraph.js";
import { expectBlankLine, type Reader } from "./reading.js";

/** What a line holds between two columns of a table. */
function between(line: Line, from: number, to: number): Line {
  return partOf(line, Math.max(from - line.indent, 0), Math.max(to - line.indent, 0));
}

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
  // Wide characters take two columns, which is not modelled.
  const isPlain = lines.every(({ text }) => /^[ -~]*$/.test(text));
  const ragged = lines.find(({ text }) => text.length !== width || !/[+|]$/.test(text));
  const wrong = isOpen ? lines.at(-1) : isPlain ? ragged : undefined;
  if (wrong) reader.listener.flaw({ kind: "malformed-table" }, wrong);
  else if (isPlain) gridCells(lines, reader);
  if (!block.isIndented(block.line)) expectBlankLine(block, "table", reader);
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

/** simple-table = border { row } [ border { row } ] border, where a border is runs of `=` */
export function simpleTable(block: Block, reader: Reader): void {
  const start = block.at++;
  const top = block.lines[start]!;
  const malformed = (line: Line): void => reader.listener.flaw({ kind: "malformed-table" }, line);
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
  const lines = block.lines.slice(start + 1, block.at - 1);
  if (lines.every(({ text }) => /^[ -~]*$/.test(text))) {
    const wrong = simpleCells(top, lines, reader);
    if (wrong) malformed(wrong);
  }
  expectBlankLine(block, "table", reader);
}

/** Returns the first line that has text between two columns, if one has. */
function simpleCells(top: Line, lines: Line[], reader: Reader): Line | undefined {
  const columnsOf = ({ text, indent }: Line): [number, number][] =>
    [...text.matchAll(/\S+/g)].map(({ 0: run, index }) => [
      indent + index,
      indent + index + run.length,
    ]);
  const columns = columnsOf(top);
  const rows: { lines: Line[]; columns: [number, number][] }[] = [];
  let row: (typeof rows)[number] | undefined;
  for (const line of lines) {
    if (line.indent === top.indent && /^(?:-[- ]*|=[= ]*)$/.test(line.text)) {
      // An underline joins the columns of the row above it.
      if (row) row.columns = columnsOf(line);
      row = undefined;
    } else if (line.text !== "" && line.indent < columns[0]![1]) {
      rows.push((row = { lines: [line], columns }));
    } else {
      row?.lines.push(line);
    }
  }

  const cells: Line[][] = [];
  for (const { lines: rowLines, columns: spans } of rows) {
    const rowCells: Line[][] = [];
    for (const line of rowLines) {
      if (line.text === "") {
        if (rowLines.length * spans.length < 10_000) for (const cell of rowCells) cell.push(line);
        continue;
      }
      const lineEnd = line.indent + line.text.length;
      for (let at = 0; at < spans.length && spans[at]![0] < lineEnd; at++) {
        const [from, to] = spans[at]!;
        const next = spans[at + 1]?.[0];
        if (next !== undefined && between(line, to, next).text !== "") return line;
        (rowCells[at] ??= []).push(between(line, from, next ?? lineEnd));
      }
    }
    for (const cell of rowCells) cells.push(cell);
  }
  for (const cell of cells) reader.body(new Block(cell));
  return undefined;
}
