import { quoted } from "../kdoc/phrases.js";
import { c, type Rule } from "./rule.js";
import { IF_DRAWING, markupChecks } from "./shared/markup.js";

export const markupTarget: Rule = {
  id: "markup-target",
  seeksName: true,
  group: "--markup",
  summary: "A word in a comment reads as a link or a substitution that nothing defines.",
  explanation:
    "In reStructuredText, a word that ends in `_` is a link, and `|word|` stands for a text that is " +
    "defined elsewhere. Put such a word between double backquotes. A link is fine if the file, a " +
    "document that pulls the file in, or one of that document's other files has its target: a " +
    "label, a title or a `DOC:` block of that name.",
  wrong: c`
/**
 * ring_flags() - get the RING_ bits
 */
void ring_flags(void);
`,
  right: c`
/**
 * ring_flags() - get the \`\`RING_\`\` bits
 */
void ring_flags(void);
`,
  ...markupChecks((fault, text) => {
    if (fault.kind !== "target" && fault.kind !== "substitution") return null;
    const source = text
      .slice(fault.start, fault.end)
      .replace(/\n[ \t]*\**/g, " ")
      .replace(/\s+/g, " ");
    const what = fault.kind === "target" ? "a link" : "a substitution";
    return {
      subject: fault.name,
      problem: `${quoted(source)} reads as ${what}, and nothing defines it`,
      remedy: remedyFor(source),
    };
  }),
};

function remedyFor(source: string): string {
  if (/^[`[]/.test(source)) return "correct the name, or define its target";
  if (source.startsWith("|") && !/^\|\w{1,78}\|$/.test(source)) {
    return `write '\\|' for the first '|'; ${IF_DRAWING}`;
  }
  return source.length > 80 ? "write it as a literal" : `write \`\`${source}\`\` as a literal`;
}
