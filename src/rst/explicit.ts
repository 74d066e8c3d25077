import { Block, type Line, partOf } from "./block.js";
import { markerOf } from "./markers.js";
import {
  ANONYMOUS,
  type DirectiveOption,
  expectBlankLine,
  type Listener,
  normalizeName,
  type Reader,
  type Word,
} from "./reading.js";

/** explicit-markup = { footnote | target | substitution | directive | comment } */
export function explicitMarkup(block: Block, reader: Reader): void {
  for (let line; (line = block.flushLine);) {
    const { kind, length } = markerOf(line.text);
    if (kind !== "explicit") break;
    construct(block, length, reader);
  }
  expectBlankLine(block, "explicit markup", reader);
}

function construct(block: Block, marker: number, reader: Reader): void {
  const { listener } = reader;
  const line = block.line!;
  const text = line.text.slice(marker);
  if (line.text.startsWith("__") || text.startsWith("_")) {
    block.at++;
    const lines = [text, ...block.takeWhile((each) => block.isIndented(each)).map(textOf)];
    if (line.text.startsWith("__") || text.startsWith("__:")) listener.define("target", ANONYMOUS);
    else target(lines.join(" "), listener);
    return;
  }
  const label = /^\[#?([^\s\]]*)\](?: +|$)/.exec(text);
  if (label) {
    listener.define("target", normalizeName(label[1]!));
    return reader.body(block.takeAfter(marker + label[0].length));
  }
  const name = /^([^\W_](?:[-.+:_]?[^\W_]){0,100}) ?::(?= |$)/.exec(text);
  if (name) return directive(block, name[1]!.toLowerCase(), marker + name[0].length, reader);
  const substitution = /^\|([^\s|][^|]*)\|(?: |$)/.exec(text);
  if (substitution) listener.define("substitution", normalizeName(substitution[1]!));
  // A lone `..` before a blank line takes nothing with it.
  if (text === "" && block.next?.text === "") block.at++;
  else block.takeAfter(marker);
}

function textOf(line: Line): string {
  return line.text;
}

/** target = "_" ( name | "`" name "`" ) ":" [ link ] */
function target(text: string, listener: Listener): void {
  const found = /^_(?:`([^`]+)`|((?:\\.|[^\\]){1,500}?)) ?:(?: |$)/.exec(text);
  const name = found?.[1] ?? found?.[2];
  if (name) listener.define("target", normalizeName(name.replace(/\\(.)/g, "$1")));
}

/** directive = name "::" [ argument ] { option } [ blank-line content ] */
function directive(block: Block, name: string, marker: number, reader: Reader): void {
  const { listener } = reader;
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
  listener.directive({ name, start, end: start + marker, argument, options });
  // These take one word, the language, and all up to the first blank line counts as that.
  const below = opening.find((line) => line.start >= first.end);
  if (below && /^(?:code|code-block|sourcecode)$/.test(name) && /\s/.test(argument!.text)) {
    listener.flaw({ kind: "code-as-argument" }, below);
  }
  if (content === "verbatim") return;
  const lines = rest.lines.slice(rest.at);
  reader.body(
    new Block(content === "text" ? [...opening, ...lines] : lines, rest.margin),
    content === "unknown" ? unsure(listener) : undefined,
  );
}

/** What an extension's directive holds may not be reStructuredText, so it cannot be wrong. */
function unsure(listener: Listener): Listener {
  return {
    directive: (found) => listener.directive(found),
    define: (kind, name) => listener.define(kind, name),
    wantsInline: listener.wantsInline,
    flaw() {},
    refer() {},
  };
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
