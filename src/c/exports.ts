import type { Name } from "./declaration.js";
import { Kind, Lexer } from "./lexer.js";

export const EXPORT_PREFIX = "EXPORT_SYMBOL";

/** The first argument of each `EXPORT_SYMBOL*()`, outside comments, strings and directives. */
export function exportedNames(text: string): Name[] {
  const names: Name[] = [];
  const last = text.lastIndexOf(EXPORT_PREFIX);
  const lexer = new Lexer(text);
  const next = (): Kind => {
    let kind = lexer.nextOnLine();
    while (kind === Kind.Newline) kind = lexer.nextOnLine();
    return kind;
  };
  while (lexer.end <= last) {
    const kind = next();
    if (kind === Kind.Directive) lexer.skipLine();
    if (kind !== Kind.Identifier || !text.startsWith(EXPORT_PREFIX, lexer.start)) continue;
    if (next() === Kind.Punctuator && lexer.spelling === "(" && next() === Kind.Identifier) {
      names.push(lexer.name);
    }
  }
  return names;
}
