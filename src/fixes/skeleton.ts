// An empty comment for a declaration that has none.

import type { Replacement } from "../base/fault.js";
import { endOfLine } from "../base/positions.js";
import { skipBlanksBack } from "../c/characters.js";
import { type Declaration, isTag } from "../c/declaration.js";
import type { MacroTable } from "../c/macro-table.js";
import { outline } from "../c/outline.js";
import { type Parsed, parseNext } from "../c/parser.js";
import { entriesOf, type Entry } from "../kdoc/entry.js";
import { startsLine } from "../kdoc/finder.js";
import { labelsFor } from "../kdoc/labels.js";
import { headingFor } from "../kdoc/phrases.js";

/**
 * For the declaration on the line that starts at `lineStart`. A function's body is no part of it.
 */
export function skeletonAt(
  text: string,
  macros: MacroTable,
  lineStart: number,
): { declaration: Declaration; insertion: Replacement } | null {
  const code = codeOnLine(text, macros, lineStart);
  const declaration = code && toDocument(code.declarations);
  if (!declaration || isDocumented(text, macros, code)) return null;
  const lines = [
    `${headingFor(declaration)} -`,
    ...labelsFor(declaration).map((label) => `@${label}:`),
    ...(declaration.returns === "value" ? ["", "Return:"] : []),
  ];
  const start = skipBlanksBack(text, code.start);
  const body = lines.map((line) => `${` * ${line}`.trimEnd()}\n`).join("");
  return { declaration, insertion: { start, end: start, text: `/**\n${body} */\n` } };
}

function codeOnLine(text: string, macros: MacroTable, lineStart: number): Parsed | null {
  const lineEnd = endOfLine(text, lineStart);
  for (const code of outline(text, macros, [lineStart])) {
    if (code.start >= lineEnd) break;
    if (code.end <= lineStart) continue;
    const own = pastLoneCalls(text, macros, code);
    return own && own.start < lineEnd && startsLine(text, own.start) ? own : null;
  }
  return null;
}

/** A comment above a macro call without a `;` would be about that call. */
function pastLoneCalls(text: string, macros: MacroTable, code: Parsed): Parsed | null {
  while (code.loneCall) {
    const next = parseNext(text, code.loneCall.end, macros, () => false);
    if (next.outcome !== "parsed") return null;
    code = next;
  }
  return code;
}

/**
 * The likeliest reading, unless it is a variable, an unknown macro or a type that is only
 * announced.
 */
function toDocument([first]: Declaration[]): Declaration | null {
  const { kind, parts, pieces } = first!;
  if (kind === "var" || kind === "macro-call" || pieces) return null;
  return isTag(kind) && !parts ? null : first!;
}

/** Whether a comment stands above it, however faulty, or above another declaration of its name. */
function isDocumented(text: string, macros: MacroTable, code: Parsed): boolean {
  const headings = new Set(code.declarations.filter(({ name }) => name).map(headingFor));
  const isOurs = (declaration: Declaration | null): boolean =>
    declaration !== null && headings.has(headingFor(declaration));
  const covers = ({ start, end, discard, declaration }: Entry): boolean =>
    (start < code.start && code.start < end) ||
    (discard?.reason === "not-kernel-doc" ? discard.following : [declaration]).some(isOurs);
  const unread: Entry[] = [];
  const entries = [...entriesOf(text, macros, undefined, (entry) => unread.push(entry))];
  return entries.concat(unread).some(covers);
}
