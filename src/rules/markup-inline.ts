import type { Fault } from "../base/fault.js";
import type { Span } from "../base/positions.js";
import { wellFormedSlice } from "../base/surrogates.js";
import { quoted } from "../kdoc/phrases.js";
import type { Opener } from "../rst/index.js";
import { c, type Rule } from "./rule.js";
import { IF_DRAWING, markupChecks } from "./shared/markup.js";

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
    const source = text.slice(fault.start, fault.end);
    const word = wordAt(text, fault);
    if (source !== fault.opener) return { subject: source, ...highlighted(text, fault, word) };
    // With the name in the subject, to fix one fault does not excuse another.
    return { subject: /^.[*`]?\w*/.exec(word)![0], ...written(fault.opener, word) };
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
  // In a literal, a backquote could close it early, and kernel-doc would garble an `&name`.
  const remedy =
    /\w/.test(word) && !/`|&\w/.test(word)
      ? `write ${asLiteral(word)} as a literal`
      : `write ${quoted(opener.replace(/./g, "\\$&"))} for ${quoted(opener)}`;
  return opener === "|"
    ? { problem: problem("a substitution"), remedy: `${remedy}; ${IF_DRAWING}` }
    : { problem: problem(opener === "*" ? "emphasis" : "bold text"), remedy };
}

function highlighted(text: string, at: Span, word: string): Omit<Fault, "at"> {
  const source = text.slice(at.start, at.end);
  const after = text.slice(at.end, at.end + MAX_WORD_LENGTH);
  const problem = `kernel-doc makes markup of ${quoted(source)}, which does not close`;
  if (!/\w/.test(source)) {
    const orReword = `reword the text without the ${quoted(source)}`;
    return {
      problem,
      remedy: /^[ \t]+\w/.test(after)
        ? `remove the blank between it and the name, or ${orReword}`
        : orReword,
    };
  }
  const asCode = `write ${asLiteral(word)} as a literal`;
  const isLabel = source.startsWith("@") && startsLine(text, at) && /^[[(].*:/.test(after);
  return {
    problem: /^\S/.test(after)
      ? `${problem} with ${quoted([...after][0]!)} right after it`
      : problem,
    remedy: isLabel
      ? `to describe it, leave out the brackets before the ':'; else ${asCode}`
      : asCode,
  };
}

function startsLine(text: string, { start }: Span): boolean {
  return /\n[ \t]*\*[ \t]*$/.test(text.slice(Math.max(start - MAX_WORD_LENGTH, 0), start));
}

/** kernel-doc would highlight a name even there, so its mark has to go. */
function asLiteral(word: string): string {
  return `\`\`${word.replace(/@(?=\w)|%(?=[\w*-])|^&/g, "")}\`\``;
}

/**
 * From an opener up to a blank, or to a bracket or quote that was opened before it. Brackets that
 * open in it may hold blanks, if they close in the line.
 */
function wordAt(text: string, { start }: Span): string {
  const rest = /^[^\n"']*/.exec(wellFormedSlice(text, start, start + MAX_WORD_LENGTH))![0];
  let end = 0;
  let depth = 0;
  for (; end < rest.length && (depth > 0 || /\S/.test(rest[end]!)); end++) {
    if ("([{".includes(rest[end]!)) depth++;
    else if (")]}".includes(rest[end]!) && --depth < 0) break;
  }
  const word = depth > 0 ? /^\S*/.exec(rest)![0] : rest.slice(0, end);
  return word.replace(/[.,;:]+$/, "");
}
