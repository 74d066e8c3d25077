// Draws terminal output, with its colour codes, as SVG.

const COLORS = { 31: "#ff7b72", 32: "#7ee787", 33: "#e3b341", 34: "#79c0ff", 36: "#76e3ea" };
const [CELL_WIDTH, LINE_HEIGHT, MARGIN] = [8, 18, 16];

function spans(line) {
  const style = { bold: false, color: undefined };
  let column = 0;
  return line.split("\x1b").flatMap((piece) => {
    const [, code, text] = /^(?:\[(\d+)m)?(.*)/.exec(piece);
    if (code === "1" || code === "22") style.bold = code === "1";
    else if (code) style.color = COLORS[code];
    const x = MARGIN + (column + text.search(/\S/)) * CELL_WIDTH;
    column += text.length;
    const shown = text.trim();
    if (shown === "") return [];
    const paint = `${style.bold ? ' font-weight="bold"' : ""}${style.color ? ` fill="${style.color}"` : ""}`;
    const escaped = shown.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    return `<text x="${x}"${paint}>${escaped}</text>`;
  });
}

export function picture(output, columns) {
  const lines = output.trimEnd().split("\n");
  const [width, height] = [
    columns * CELL_WIDTH + 2 * MARGIN,
    lines.length * LINE_HEIGHT + 2 * MARGIN,
  ];
  const rows = lines.map(
    (line, row) =>
      `<g transform="translate(0 ${MARGIN + 13 + row * LINE_HEIGHT})">${spans(line).join("")}</g>`,
  );
  const font = 'font-family="Menlo, DejaVu Sans Mono, Liberation Mono, monospace" font-size="13.3"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ${font} fill="#e6edf3" xml:space="preserve">`,
    '<rect width="100%" height="100%" rx="8" fill="#0d1117"/>',
    ...rows,
    "</svg>\n",
  ].join("\n");
}
