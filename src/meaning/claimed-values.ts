// Picks the values out of a statement such as "0 on success, or NULL if there is none". A value
// counts only where it starts a clause, so "true if @ring is NULL" claims no NULL.

import type { Name } from "../c/declaration.js";
import type { ReturnStatement } from "./return-statements.js";
import type { Failure } from "./returned-values.js";

export type ClaimedValue = Failure | "pointer" | "zero-on-success";

/** A blank in these patterns stands for any white space, as a claim may wrap. */
function pattern(source: string): RegExp {
  return new RegExp(source.replaceAll(" ", String.raw`\s+`), "d");
}

const START = String.raw`^\s*(?:[-*] )?(?:[Ee]ither )?`;
const LEAD = String.raw`(?:[,;.]|\n\s*[-*]|\b(?:or|and|else|[Oo]therwise|[Rr]eturns?)) `;
const CONDITION = String.raw`\s*(?:[-:]\s|\(?(?:on|upon|if|when|for|in case|in the (?:case|event)|otherwise)\b)`;
const ARTICLE = String.raw`(?:(?:[Aa]n?|[Tt]he) )?`;
/** Without a condition after it, a value must not stand in one: "0 if @name is empty or NULL". */
const NOT_IN_CONDITION = String.raw`(?<!\b(?:if|when|whether|unless|is|be|are)\b[^.;]*)`;
const END = String.raw`\s*(?:[.,;]|$)`;

function clause(value: string): RegExp {
  return pattern(
    `${START}${ARTICLE}(${value})|(?:${LEAD}|\\n\\s*)${ARTICLE}(${value})(?=${CONDITION})|` +
      `\\b(?:otherwise|else),? ${ARTICLE}(${value})(?=${END})|\\bor${NOT_IN_CONDITION} ${ARTICLE}(${value})(?=${END})`,
  );
}

const SUCCESS = String.raw`(?:(?:on|upon|for|if|in case of|when) |[-:=]\s*)(?:[Ss]uccess(?:ful)?|SUCCESS|OK|ok)\b`;
const CLAUSES: Record<ClaimedValue, RegExp> = {
  null: clause(String.raw`%?NULL\b(?![-\s]*terminat)`),
  "error-pointer": clause(String.raw`(?:%?ERR_PTR\b(?:\([-%\w]*\))?|error pointer\b)`),
  "minus-one": clause(String.raw`%?-1\b(?![.,]\d)`),
  errno: clause(
    String.raw`(?:%?-%?E[A-Z]{2,}\b|-errno\b|[Nn]egative (?:errno|error|value|number)(?: (?:code|value|number))?\b|<\s*0\b)`,
  ),
  pointer: pattern(String.raw`${START}${ARTICLE}(?:valid )?([Pp]ointer) to\b`),
  "zero-on-success": pattern(
    String.raw`(?:${START}|${LEAD}|: )(%?(?:0|[Zz]ero) (?:${SUCCESS}|if (?:\w+ ){1,3}succeed\w*))`,
  ),
};

/** Returns the words that claim a value, if some statement has them. */
export function claimOf(statements: ReturnStatement[], value: ClaimedValue): Name | null {
  for (const { words, offset } of statements) {
    const [start, end] = CLAUSES[value].exec(words)?.indices!.slice(1).find(Boolean) ?? [];
    if (start === undefined || end === undefined) continue;
    return {
      text: words.slice(start, end).replace(/\s+/g, " "),
      start: offset + start,
      end: offset + end,
    };
  }
  return null;
}
