// Finds the functions that a file defines for other files to call.

import type { Span } from "../base/positions.js";
import { Code } from "../c/codes.js";
import type { Declaration } from "../c/declaration.js";
import type { MacroTable } from "../c/macro-table.js";
import { outline } from "../c/outline.js";
import type { Parsed } from "../c/parser.js";

export interface FunctionDefinition {
  name: string;
  declaration: Declaration;
  code: Parsed;
}

/** `code` is the span of the declaration. */
export function isStatic(text: string, code: Span, { name }: Declaration): boolean {
  return /\bstatic\b/.test(text.slice(code.start, name?.start));
}

/**
 * With `places`, which are ascending offsets, the functions far from all of them may be left out.
 */
export function functionsDefinedIn(
  text: string,
  macros: MacroTable,
  places?: number[],
): FunctionDefinition[] {
  return [...outline(text, macros, places)].flatMap((code) => {
    const declaration = code.declarations.find(({ kind }) => kind === "function");
    if (!declaration || code.terminator !== Code.OpenBrace) return [];
    return { name: declaration.name!.text, declaration, code };
  });
}
