import type { Span } from "../base/positions.js";
import type { Opener } from "../rst/index.js";
import { markupChecks } from "./markup-check.js";
import { quoted } from "./phrases.js";
import { c, type Fault, type Rule } from "./rule.js";

const MAX_WORD_LENGTH = 80;

export const markupInline: Rule = {
  id: "markup-inline",
  group: "--markup",
  summary: "A star, a backquote or a bar in a comment opens markup that nothing closes.",
  explanation:
    "In reStructuredText, `*`, `**`, a backquote or `|` at the start of a word opens markup, which " +
    "must close in the same paragraph, before a blank or punctuation. kernel-doc makes such markup " +
    "of `@name`, `%NAME` and `&name` too, so `@buf[0]` and `%MAX+1` never close. Put C " +
    "expressions between double backquotes.",
  wrong: c`
/**
 * ring_peek() - copy the next item to *item
 * @item: where it goes
 */
void ring_peek(int *item);
`,
  right: c`
/**
 * ring_peek() - copy the next item to \`\`*item\`\`
 * @item: where it goes
 */
void ring_peek(int *item);
`,
  ...markupChecks((fault, text) => {
    if (fault.kind !== "unclosed") return null;
    // An opener that the source does not spell is one that kernel-doc made.
    const isWritten = text.slice(fault.start, fault.end) === fault.opener;
    return isWritten ? written(fault.opener, wordAt(text, fault)) : highlighted(text, fault);
  }),
};

function written(opener: Opener, word: string): Omit<Fault, "at"> {
  const problem = (what: string): string => `${quoted(word)} opens ${what} that nothing closes`;
  if (opener === "``") {
    return {
      problem: problem("a literal"),
      remedy: "close it with `` right after its text, and put a blank or punctuation after that",
    };
  }
  if (opener === "`" || opener === "_`") {
    return {
      problem: problem(opener === "`" ? "a quotation in backquotes" : "a link target"),
      remedy: "close it with a backquote before a blank or punctuation, or use plain quotes",
    };
  }
  return {
    problem: problem(opener === "|" ? "a substitution" : opener === "*" ? "emphasis" : "bold text"),
    remedy: word.includes("`")
      ? `put a backslash before the ${quoted(opener)}`
      : `write ${asLiteral(word)} as a literal`,
  };
}

function highlighted(text: string, at: Span): Omit<Fault, "at"> {
  const source = text.slice(at.start, at.end);
  const problem = `kernel-doc makes markup of ${quoted(source)}, which does not close`;
  if (!/\w/.test(source)) {
    return { problem, remedy: `drop the ${quoted(source)}, or put a name right after it` };
  }
  const next = text[at.end]!;
  return {
    problem: /\S/.test(next) ? `${problem} with ${quoted(next)} right after it` : problem,
    remedy: `write ${asLiteral(wordAt(text, at))} as a literal`,
  };
}

/** kernel-doc would highlight a name even there, so its mark has to go. */
function asLiteral(word: string): string {
  return `\`\`${word.replace(/[@%](?=[\w-])|^&/g, "")}\`\``;
}

/** From an opener up to a blank, or to a bracket or quote that was opened before it. */
function wordAt(text: string, { start }: Span): string {
  const word = /^[^\s"']*/u.exec(text.slice(start, start + MAX_WORD_LENGTH))![0];
  let end = 0;
  for (let depth = 0; end < word.length; end++) {
    if ("([{".includes(word[end]!)) depth++;
    else if (")]}".includes(word[end]!) && --depth < 0) break;
  }
  return word.slice(0, end).replace(/[.,;:]+$/, "");
}
