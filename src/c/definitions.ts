import { UserError } from "../base/errors.js";
import { macroHead } from "./define.js";
import { Kind, Lexer } from "./lexer.js";
import { parseMacro } from "./macro-table.js";
import { Unreadable } from "./token-list.js";

/** A `#define` in the form of the macro table, on one line and without comments. */
export interface Definition {
  name: string;
  head: string;
  body: string;
  start: number;
}

/** Makes a finder of those definitions of some macros that the macro table can take. */
export function definitionsIn(names: string[]): (text: string) => Definition[] {
  const wanted = new Set(names);
  const mention = new RegExp(
    String.raw`define[ \t]+(?:${names.join("|").replaceAll("$", "\\$")})\b`,
  );
  return (text) => {
    if (!mention.test(text)) return [];
    const found: Definition[] = [];
    const lexer = new Lexer(text);
    for (let kind = lexer.next(); kind !== Kind.End; kind = lexer.next()) {
      if (kind !== Kind.Directive || lexer.directiveName !== "define") continue;
      try {
        const definition = define(lexer);
        if (definition && wanted.has(definition.name)) {
          parseMacro(definition.head, definition.body);
          found.push(definition);
        }
      } catch (error) {
        if (!(error instanceof Unreadable || error instanceof UserError)) throw error;
      }
    }
    return found;
  };
}

/** Null for a macro that mentions itself, which the table would expand without end. */
function define(lexer: Lexer): Definition | null {
  const { start } = lexer;
  const { name, parameters, variadic } = macroHead(lexer);
  const list = parameters?.map(({ text }) => text).concat(variadic === "plain" ? ["..."] : []);
  const head = list
    ? `${name.text}(${list.join(", ")}${variadic === "named" ? "..." : ""})`
    : name.text;
  let body = "";
  for (let end = lexer.end; lexer.nextOnLine() > Kind.Newline; end = lexer.end) {
    if (lexer.spelling === name.text) return null;
    body += (body !== "" && lexer.start > end ? " " : "") + lexer.spelling;
  }
  return { name: name.text, head, body, start };
}
