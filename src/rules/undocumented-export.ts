import { endOfLine } from "../base/positions.js";
import { Code } from "../c/codes.js";
import { EXPORT_PREFIX, exportedNames } from "../c/exports.js";
import { outline } from "../c/outline.js";
import { named } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";

export const undocumentedExport: Rule = {
  id: "undocumented-export",
  seeksName: true,
  group: "--enable",
  summary: "An exported function has no doc comment in its file.",
  explanation:
    "A function that is defined in a file and passed to `EXPORT_SYMBOL*()` there is an interface " +
    "for others. Its comment may stand in a header, which this rule does not see, so enable it " +
    "only where comments are kept with the definitions.",
  wrong: c`
void ring_reset(void) { }
EXPORT_SYMBOL(ring_reset);
`,
  right: c`
/**
 * ring_reset() - forget all items
 */
void ring_reset(void) { }
EXPORT_SYMBOL(ring_reset);
`,
  lacks: "comment",
  alsoInFilesWith: EXPORT_PREFIX,
  checkFile({ text, macros, documented }, report) {
    const isDocumented = (name: string): boolean =>
      documented.has(name) || documented.has(name.replace(/_noprof$/, ""));
    const bare = exportedNames(text).filter((name) => !isDocumented(name.text));
    const pending = new Map(bare.map((name) => [name.text, name]));
    if (pending.size === 0) return;
    for (const { declarations, terminator, start } of outline(text, macros)) {
      const definition = declarations.find(
        ({ kind, name }) => kind === "function" && pending.has(name!.text),
      );
      if (!definition || terminator !== Code.OpenBrace) continue;
      const name = definition.name!;
      report({
        at: name,
        symbol: name.text,
        within: { start, end: endOfLine(text, name.end), identity: name.text },
        problem: `${named(definition)} is exported, but has no doc comment`,
        remedy: "add a kernel-doc comment above it",
        related: { at: pending.get(name.text)!, message: "exported here" },
      });
      pending.delete(name.text);
    }
  },
};
