import { Block, type Line, partOf } from "./block.js";
import { markerAt, markerOf } from "./markers.js";
import type { Reader } from "./reader.js";
import { ANONYMOUS, type DirectiveOption, normalizeName, type Word } from "./reading.js";

/** explicit-markup = { footnote | target | substitution | directive | comment } */
export function explicitMarkup(block: Block, reader: Reader): void {
  for (let marker; (marker = markerAt(block, "explicit"));) construct(block, marker, reader);
  reader.expectBlankLine(block, "explicit markup");
}

function construct(block: Block, marker: number, reader: Reader): void {
  const line = block.line!;
  const text = line.text.slice(marker);
  if (line.text.startsWith("__") || text.startsWith("_")) {
    block.at++;
    const lines = [text, ...block.takeWhile((each) => block.isIndented(each)).map(textOf)];
    if (line.text.startsWith("__") || text.startsWith("__:")) reader.define("target", ANONYMOUS);
    else target(lines.join(" "), reader);
    return;
  }
  const label = /^\[#?([^\s\]]*)\](?: +|$)/.exec(text);
  if (label) {
    reader.define("target", normalizeName(label[1]!));
    return reader.body(block.takeAfter(marker + label[0].length));
  }
  const name = /^([^\W_](?:[-.+:_]?[^\W_]){0,100}) ?::(?= |$)/.exec(text);
  if (name) return directive(block, name[1]!.toLowerCase(), marker + name[0].length, reader);
  const substitution = /^\|([^\s|][^|]*)\|(?: |$)/.exec(text);
  if (substitution) reader.define("substitution", normalizeName(substitution[1]!));
  // A lone `..` before a blank line takes nothing with it.
  if (text === "" && block.next?.text === "") block.at++;
  else block.takeAfter(marker);
}

function textOf(line: Line): string {
  return line.text;
}

/** target = "_" ( name | "`" name "`" ) ":" [ link ] */
function target(text: string, reader: Reader): void {
  const found = /^_(?:`([^`]+)`|((?:\\.|[^\\]){1,500}?)) ?:(?: |$)/.exec(text);
  const name = found?.[1] ?? found?.[2];
  if (name) reader.define("target", normalizeName(name.replace(/\\(.)/g, "$1")));
}

/** directive = name "::" [ argument ] { option } [ blank-line content ] */
function directive(block: Block, name: string, marker: number, reader: Reader): void {
  const first = block.line!;
  const { start } = first;
  const rest = block.takeAfter(marker);
  const isOption = (line: Line): boolean =>
    rest.isFlush(line) && markerOf(line.text).kind === "field";
  if (rest.line!.text === "") rest.at++;
  const opening = rest.takeWhile((line) => line.text !== "" && !isOption(line));
  const head = new Block(
    rest.takeWhile((line) => line.text !== ""),
    rest.margin,
  );
  const options: DirectiveOption[] = [];
  while (head.line && isOption(head.line)) options.push(option(head));
  const content = contentOf(name);
  const argument = content === "text" ? null : joined(opening);
  reader.directives.push({ name, start, end: start + marker, argument, options });
  // These take one word, the language, and all up to the first blank line counts as that.
  const below = opening.find((line) => line.start >= first.end);
  if (below && /^(?:code|code-block|sourcecode)$/.test(name) && /\s/.test(argument!.text)) {
    reader.report({ kind: "code-as-argument" }, below);
  }
  if (content === "verbatim") return;
  const lines = rest.lines.slice(rest.at);
  const body = new Block(content === "text" ? [...opening, ...lines] : lines, rest.margin);
  // An extension's directive may hold anything.
  if (content === "unknown") reader.unsureBody(body);
  else reader.body(body);
}

/** How a directive is read. `text` starts right after the `::`, and `body` after an argument. */
function contentOf(name: string): "text" | "body" | "verbatim" | "unknown" {
  if (/^(?:attention|caution|danger|error|hint|important|note|tip|warning|seealso)$/.test(name)) {
    return "text";
  }
  if (/^(?:c:\w+|container|admonition|topic|table|flat-table|list-table)$/.test(name))
    return "body";
  return /^(?:code|code-block|sourcecode|parsed-literal|raw|math|csv-table|toctree|graphviz|kernel-render|doctest|testcode)$/.test(
    name,
  )
    ? "verbatim"
    : "unknown";
}

/** option = ":" name ":" [ value ] */
function option(head: Block): DirectiveOption {
  const line = head.line!;
  const { length } = markerOf(line.text);
  const { text, start, end } = partOf(line, 0, length);
  const lines = head.takeAfter(length).lines.filter(textOf);
  const words = lines.flatMap((each) =>
    [...each.text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
      text: word,
      start: each.start + index,
      end: each.start + index + word.length,
    })),
  );
  return { name: text.slice(1, -1).toLowerCase(), start, end, value: joined(lines), words };
}

function joined(lines: readonly Line[]): Word | null {
  if (lines.length === 0) return null;
  return { text: lines.map(textOf).join("\n"), start: lines[0]!.start, end: lines.at(-1)!.end };
}
