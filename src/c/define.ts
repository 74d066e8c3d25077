import type { Name } from "./declaration.js";
import { Kind, type Lexer } from "./lexer.js";
import { Unreadable } from "./token-list.js";

export interface MacroHead {
  name: Name;
  /** Null for an object-like macro. A plain `...` is not in the list; `rest...` is. */
  parameters: Name[] | null;
  variadic: "no" | "plain" | "named";
}

/** macro-head = identifier [ "(" [ identifier { "," identifier } ] [ "..." ] ")" ] */
export function macroHead(lexer: Lexer): MacroHead {
  if (lexer.nextOnLine() !== Kind.Identifier) throw new Unreadable("the macro has no name");
  const { name } = lexer;
  if (!lexer.text.startsWith("(", lexer.end)) return { name, parameters: null, variadic: "no" };

  lexer.next();
  const parameters: Name[] = [];
  let variadic: MacroHead["variadic"] = "no";
  for (let afterName = false; ;) {
    const kind = lexer.nextOnLine();
    const { spelling } = lexer;
    if (spelling === ")") return { name, parameters, variadic };
    if (variadic !== "no") break;
    if (spelling === "...") variadic = afterName ? "named" : "plain";
    else if (kind === Kind.Identifier && !afterName) parameters.push(lexer.name);
    else if (spelling !== "," || !afterName) break;
    afterName = kind === Kind.Identifier;
  }
  throw new Unreadable("the macro's parameter list is malformed");
}
