// Compares what a comment says is returned with the function's type, and with its body.

import type { Fault } from "../base/fault.js";
import type { Span } from "../base/positions.js";
import type { Name } from "../c/declaration.js";
import type { Parsed } from "../c/parser.js";
import { startsWithValue, tellsOfValue } from "../fixes/return-wording.js";
import type { Entry } from "../kdoc/entry.js";
import { named, quoted } from "../kdoc/phrases.js";
import { Body } from "./body.js";
import { type ClaimedValue, claimOf } from "./claimed-values.js";
import { type ReturnStatement, returnStatements } from "./return-statements.js";
import { type ResultType, returnTypeOf } from "./return-type.js";
import { type Failure, returnedValues } from "./returned-values.js";

/**
 * The comment names one way to fail, and does not mention the other. Only the body can refute it.
 */
export interface FailureClaim {
  at: Name;
  claimed: Failure;
}

export interface ReturnVerdict {
  /** Set if the function's type already refutes the comment. */
  fault?: Fault | undefined;
  claim?: FailureClaim | undefined;
}

const RIVALS: Record<Failure, Failure> = {
  null: "error-pointer",
  "error-pointer": "null",
  "minus-one": "errno",
  errno: "minus-one",
};
const FAILURE_NAMES: Record<Failure, string> = {
  null: "NULL",
  "error-pointer": "an ERR_PTR()",
  "minus-one": "-1",
  errno: "a negative error code",
};

const MENTIONS_ERROR =
  /ERR_PTR|PTR_ERR|IS_ERR|-%?E[A-Z]{2}|\bE[A-Z]{4,}\b|\b(?:[Ee]rr(?:or|no)?[-\s*]+(?:[Pp]ointer|ptr|code|value|number)|errno|[Nn]egative|encoded)/;
const MENTIONS_NULL = /\bnull\b|_OR_NULL/i;
const MENTIONS_POINTER = /pointer|ptr|\bnull\b|address|handle/i;
const MENTIONS_TRUE = /\b(?:1|one|true|false|non-?\s?zero)\b/i;
/** "the ring in @out", "*@len is set to 0" */
const THROUGH_PARAMETER =
  /\b(?:through|via|in|into)\s+(?:the\s+)?(?:\*?@|\*\w|(?:\w+\s+){0,2}(?:argument|param))|\*@|@\*|\b(?:set|stored|written|filled)\s+(?:to|in|with)\b/;
const FAILS_WITH_NUMBER =
  /negative|errno|-%?E[A-Z]|-1\b|<\s*0|non-?\s?zero|\b(?:an|or|else)\s+error|error\s+(?:code|value|number)/i;
const NO_RESULT = /\b(?:nothing|void|none|callback)\b/i;
/** "Returns EEPROM contents" and "Returns error counters" only look like `EIO` and "an error". */
const STARTS_WITH_NOUN =
  /^(?:an? )?(?:E[A-Z]{2,}|errors?|zero|NULL|negative)[- ](?!(?:on|upon|if|when|for|in|or|and|otherwise|always|code|value|number|errno|error)s?\b|-)/;
/** In "Returns -EAGAIN to all waiters", it is not the caller who gets the value. */
const GOES_TO_OTHERS = /^%?-?%?E[A-Z]+ to (?:all|any|each|every|the(?! caller))\b/;
const NAMES_RESULT = /^(?:(?:an?|the) )?(?:pointer|number of)\b/i;

/** Most comments have none of the words that could conflict with a kind of type. */
const MAY_CONFLICT: Record<ResultType["kind"], RegExp> = {
  void: /return/i,
  pointer: /NULL|ERR_PTR|pointer|success|\bok\b/i,
  bool: /NULL|ERR_PTR|ointer|egative|-%?[E1e]|<|uccess|SUCCESS|OK|ok/,
  integer: /NULL|ERR_PTR|ointer|-1/,
  "wide-integer": /-1/,
};

/** A quick test of a comment's text. If it is false, `verdictOn` gives no claim. */
export function mayClaimFailure(comment: string): boolean {
  if (!/return/i.test(comment)) return false;
  if (!MENTIONS_ERROR.test(comment)) return /NULL|-1\b/.test(comment);
  return /ERR_PTR|error[\s*]+pointer/.test(comment);
}

export function verdictOn(entry: Entry, text: string): ReturnVerdict {
  const { declaration, code, comment } = entry;
  if (entry.discard || !entry.isComparable || declaration?.kind !== "function") return {};
  const said = text.slice(comment.start, comment.end);
  if (!/return/i.test(said)) return {};
  const type = returnTypeOf(text, code!.start, declaration);
  if (!type || !MAY_CONFLICT[type.kind].test(said)) return {};
  const statements = returnStatements(entry, text);
  const fault = (at: Span, claim: string, actual: string): Fault => ({
    at,
    subject: "Return",
    problem: `the comment says that ${named(declaration)} returns ${claim}, but it returns ${actual}`,
    remedy: type.kind === "void" ? "remove the sentence" : "describe what it returns",
    related: { at: type, message: `this returns ${actual}` },
  });

  if (type.kind === "void") {
    const statement = statements.find((each) => promisesValue(each, entry, text));
    return { fault: statement && fault(statement.at, "a value", "void") };
  }
  const impossible = impossibleClaim(statements, type);
  if (!impossible) return { claim: failureClaim(statements, type, said) };
  const actual = type.kind === "integer" ? "an integer" : `a ${type.kind}`;
  const claim = /^pointer$/i.test(impossible.text) ? "a pointer" : quoted(impossible.text);
  return { fault: fault(impossible, claim, actual) };
}

/** A `Return:` section on a void function is left to `excess-return`. */
function promisesValue({ words, isSection }: ReturnStatement, entry: Entry, text: string): boolean {
  const paragraph = words.replace(/\s+/g, " ").replace(/^ ?(?:[-*] )?/, "");
  const [sentence = ""] = paragraph.split(/\.(?: |$)/, 1);
  if (isSection || THROUGH_PARAMETER.test(sentence) || NO_RESULT.test(sentence)) return false;
  if (startsWithValue(sentence))
    return !STARTS_WITH_NOUN.test(sentence) && !GOES_TO_OTHERS.test(sentence);
  return NAMES_RESULT.test(sentence) && tellsOfValue(sentence, entry, text);
}

/** Returns the words that claim a value which a function of some type cannot return. */
function impossibleClaim(statements: ReturnStatement[], { kind }: ResultType): Name | null {
  const words = statements.map((each) => each.words).join("\n");
  const firstOf = (...values: ClaimedValue[]): Name | null =>
    values.map((value) => claimOf(statements, value)).find(Boolean) ?? null;
  if (kind === "wide-integer") return null;
  const zero = firstOf("zero-on-success");
  if (kind === "pointer") {
    // "A pointer, or -ENOMEM" is a loose way to say ERR_PTR(). And in "0 on success, or the ring
    // that is in the way", the 0 is NULL.
    const failsWithNumber = FAILS_WITH_NUMBER.test(words) || /\bsuccess\w*\W*$/i.test(words);
    return failsWithNumber && !MENTIONS_POINTER.test(words) ? zero : null;
  }
  // Beside "0 on success", a pointer is a second result that goes through a parameter.
  const asPointer = zero ? firstOf("error-pointer") : firstOf("pointer", "null", "error-pointer");
  if (asPointer && !THROUGH_PARAMETER.test(words)) return asPointer;
  if (kind === "integer") return null;
  // "0 on success, 1 on failure" is a fair account of a bool.
  return firstOf("errno", "minus-one") ?? (MENTIONS_TRUE.test(words) ? null : zero);
}

function failureClaim(
  statements: ReturnStatement[],
  { kind }: ResultType,
  comment: string,
): FailureClaim | undefined {
  const claim = (claimed: Failure): FailureClaim | undefined => {
    const at = claimOf(statements, claimed);
    return at ? { at, claimed } : undefined;
  };
  if (kind === "bool" || !mayClaimFailure(comment)) return undefined;
  if (!MENTIONS_ERROR.test(comment)) return claim(kind === "pointer" ? "null" : "minus-one");
  if (kind !== "pointer" || statements.some(({ words }) => MENTIONS_NULL.test(words)))
    return undefined;
  return claim("error-pointer");
}

/** For each claim that a body refutes, the code that does. It is empty for a prototype. */
export function refutationsBy(text: string, code: Parsed): Map<Failure, Span> {
  const body = Body.of(text, code);
  const values = body && returnedValues(body);
  const refuted = new Map<Failure, Span>();
  for (const [failure, at] of values?.certain ?? [])
    if (!values!.possible.has(RIVALS[failure])) refuted.set(RIVALS[failure], at);
  return refuted;
}

/** Puts a refuted claim into words. `evidence` is the message for the code that refutes it. */
export function describeRefuted(
  { at, claimed }: FailureClaim,
  entry: Entry,
): { fault: Omit<Fault, "related">; evidence: string } {
  const actual = FAILURE_NAMES[RIVALS[claimed]];
  const fault = {
    at,
    subject: "Return",
    problem: `the comment says that ${named(entry.declaration!)} returns ${quoted(at.text)}, but it fails with ${actual}`,
    remedy: "correct the comment or the code",
  };
  return { fault, evidence: `this is ${actual}` };
}
