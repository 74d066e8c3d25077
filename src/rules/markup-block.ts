import type { Construct } from "../rst/index.js";
import type { MarkupFault } from "../sphinx/markup/file-markup.js";
import { c, type Rule } from "./rule.js";
import { IF_DRAWING, markupChecks } from "./shared/markup.js";

type Wording = [problem: string, remedy: string];

export const markupBlock: Rule = {
  id: "markup-block",
  group: "--markup",
  summary: "Sphinx would warn of a comment's indentation, or of a list, title or table in it.",
  explanation:
    "Sphinx reads a comment's text as reStructuredText, where indentation has a meaning. The lines " +
    "of a paragraph start in one column, and a list or an indented part needs a blank line before " +
    "and after it. To keep code or a drawing as it is, end the text above it with `::`, leave a " +
    "blank line and indent it.",
  wrong: c`
/**
 * ring_drain() - drop all items
 *
 * The caller must make sure of two things
 * before it drains the ring:
 *  - no reader is left
 *  - the lock is held
 */
void ring_drain(void);
`,
  right: c`
/**
 * ring_drain() - drop all items
 *
 * The caller must make sure of two things
 * before it drains the ring:
 *
 *  - no reader is left
 *  - the lock is held
 */
void ring_drain(void);
`,
  ...markupChecks((fault) => {
    const words = wordsFor(fault);
    return words && { problem: words[0], remedy: words[1] };
  }),
};

const WORDS: Partial<Record<MarkupFault["kind"], Wording>> = {
  "no-literal-block": [
    "'::' announces a literal block, and nothing indented follows",
    "indent the block, or write one colon",
  ],
  "uneven-quoting": [
    "the literal block that '::' announces is not indented, and breaks off at this line",
    "indent the whole block",
  ],
  "code-as-argument": [
    "this code stands right under its directive, so it reads as the language's name",
    "leave a blank line before it",
  ],
  "misplaced-title": [
    "this line makes a title of the one above, and no title may stand here",
    "remove the line, and write the title as **bold** text",
  ],
  "misplaced-rule": ["a line of punctuation marks may not stand here", `remove it; ${IF_DRAWING}`],
  "short-underline": ["this line is shorter than its title", "make it as long as the title"],
  "unmatched-overline": [
    "this line reads as the top of a title, and no line like it stands under the title",
    `add that line or remove this one; ${IF_DRAWING}`,
  ],
  "malformed-table": [
    "this line reads as part of a table, whose borders do not fit",
    `line the borders up with the columns; ${IF_DRAWING}`,
  ],
};

function wordsFor(fault: MarkupFault): Wording | null {
  if (fault.kind === "unexpected-indent") return unexpectedIndent(fault.list);
  if (fault.kind === "no-blank-line") return noBlankLine(fault.after);
  return WORDS[fault.kind] ?? null;
}

function unexpectedIndent(list: "here" | "above" | null): Wording {
  if (list === "here") {
    return ["this list starts right under a paragraph", "leave a blank line before this list"];
  }
  if (list === "above") {
    return [
      "this line is indented, and the list above it reads as part of a paragraph",
      "leave a blank line before the list's first item",
    ];
  }
  return [
    "this line is indented further than the paragraph above it",
    "align it with the line above, or leave a blank line before it",
  ];
}

function noBlankLine(after: Construct): Wording {
  const orBlankLine = "or leave a blank line before it";
  switch (after) {
    case "block quote":
    case "definition list":
      return [
        "this line is indented less than the one above it, with no blank line between",
        "align the two lines, or leave a blank line between them",
      ];
    case "bullet list":
    case "numbered list":
      return [
        `this line follows a ${after}, and is neither its next item nor part of the last one`,
        `align it with the text of the item above, ${orBlankLine}`,
      ];
    case "line block":
      return [
        "this line comes right under one that starts with '|', and does not start so itself",
        `leave a blank line before it; ${IF_DRAWING}`,
      ];
    case "option list":
    case "field list":
      return [
        `the lines above read as ${after === "option list" ? "a list of command options" : "a list of ':name:' fields"}, and this one is not part of it`,
        `indent it further, ${orBlankLine}`,
      ];
    case "explicit markup":
      return [
        "this line comes right under a block that starts with '..' or '__'",
        `indent it, ${orBlankLine}`,
      ];
    case "literal block":
    case "table":
      return [`this line comes right under a ${after}`, "leave a blank line before it"];
  }
}
