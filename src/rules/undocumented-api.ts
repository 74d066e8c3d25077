import { endOfLine } from "../base/positions.js";
import { type Declaration, isTag } from "../c/declaration.js";
import { outline } from "../c/outline.js";
import { named } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";

export const undocumentedApi: Rule = {
  id: "undocumented-api",
  seeksName: true,
  group: "--enable",
  summary: "A declaration in a header has no doc comment.",
  explanation:
    "Each function, struct, union, enum and typedef in a header needs a comment in that header. " +
    "Names that start with `_` and types without a body need none, and `.c` files are not " +
    "checked. Where a change is checked, only a new declaration or a deleted comment counts, so " +
    "a library can turn this on before its old declarations are documented.",
  wrong: c`
void ring_reset(void);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void);
`,
  onlyInHeaders: true,
  lacks: "comment",
  alsoInFilesWith: "",
  checkFile({ text, macros, commented }, report) {
    const told = new Set<string>();
    for (const { declarations, start } of outline(text, macros)) {
      // A struct and its typedef, or two readings of one declarator, need only one comment.
      if (declarations.some(({ name }) => name && commented.has(name.text))) continue;
      const declaration = declarations.find(({ kind }) => kind !== "var");
      if (!declaration || !isApi(declaration, declarations)) continue;
      const name = declaration.name!;
      if (told.has(name.text)) continue;
      told.add(name.text);
      report({
        at: name,
        symbol: name.text,
        within: { start, end: endOfLine(text, name.end), identity: name.text },
        problem: `${named(declaration)} has no doc comment`,
        remedy: "add a kernel-doc comment above it",
      });
    }
  },
};

function isApi({ kind, name, parts }: Declaration, readings: Declaration[]): boolean {
  if (!name || name.text.startsWith("_")) return false;
  if (isTag(kind)) return parts !== null;
  // `typedef struct s s_t;` also reads as the struct.
  if (kind === "typedef") return parts !== null || !readings.some((other) => isTag(other.kind));
  return kind === "function" && readings[0]!.kind === "function";
}
