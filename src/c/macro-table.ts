import { reasonOf, UserError } from "../base/errors.js";
import { BUILTIN_MACROS } from "./builtin-macros.js";
import { type Code, codeOf } from "./codes.js";
import { macroHead } from "./define.js";
import { Kind, Lexer } from "./lexer.js";
import { TokenList, Unreadable } from "./token-list.js";
import { WordTable } from "./word-table.js";

export interface Macro {
  /** Null for an object-like macro. */
  parameters: string[] | null;
  /** Whether the last parameter takes all remaining arguments. */
  variadic: boolean;
  body: { code: Code; text: string }[];
}

/** Each macro is parsed when it is first met, as most runs meet none. */
export type MacroTable = WordTable<() => Macro>;

/** The built-in macros and a project's own, which take precedence and must be well formed. */
export function macroTable(own: Record<string, string> = {}): MacroTable {
  for (const [head, body] of Object.entries(own)) parseMacro(head, body);
  const definitions = [...Object.entries(BUILTIN_MACROS), ...Object.entries(own)];
  return new WordTable(
    definitions.map(([head, body]) => {
      let macro: Macro | undefined;
      return [head.split("(", 1)[0]!.trim(), () => (macro ??= parseMacro(head, body))];
    }),
  );
}

/** Reads `NAME(a, b)` and its body as `#define` would. */
export function parseMacro(head: string, body: string): Macro {
  try {
    const lexer = new Lexer(head);
    const { parameters, variadic } = macroHead(lexer);
    if (lexer.nextOnLine() !== Kind.End) throw new Unreadable("write it as NAME or NAME(a, b)");
    const names = parameters?.map((parameter) => parameter.text) ?? null;
    if (variadic === "plain") names?.push("__VA_ARGS__");
    return { parameters: names, variadic: variadic !== "no", body: bodyTokens(body) };
  } catch (error) {
    throw new UserError(`'${head}' is not a valid macro: ${reasonOf(error)}`);
  }
}

function bodyTokens(body: string): Macro["body"] {
  // The leading word keeps a `#` at the start of the body from being read as a directive.
  const lexer = new Lexer(`_ ${body.replace(/[\r\n]/g, " ")}`);
  const tokens = new TokenList(lexer.text);
  lexer.next();
  for (let kind = lexer.nextOnLine(); kind !== Kind.End; kind = lexer.nextOnLine()) {
    tokens.push(codeOf(kind, lexer.text, lexer.start, lexer.end), lexer.start, lexer.end);
  }
  if (tokens.depth > 0) throw new Unreadable("a bracket in its body is never closed");
  return Array.from({ length: tokens.length }, (_, index) => ({
    code: tokens.code(index),
    text: tokens.text(index),
  }));
}
