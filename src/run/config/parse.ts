// Parses `.kdoc-lint.json`. Most of this file turns a mistake in it into a message that says how to
// correct it.

import * as v from "valibot";
import { textOf } from "../../base/encoding.js";
import { reasonOf, UserError } from "../../base/errors.js";
import { LineIndex } from "../../base/positions.js";
import { didYouMean } from "../../base/spelling.js";
import { macroTable } from "../../c/macro-table.js";
import { unknownRule } from "../../rules/index.js";
import { type Config, NO_CONFIG } from "./config.js";
import { pathMatcher } from "./patterns.js";
import { AN_OBJECT, CONFIG_SCHEMA, OVERRIDE } from "./schema.js";

export async function parseConfig(bytes: Buffer): Promise<Config> {
  const json = await parseJson(textOf(bytes));
  refuseLists(json);
  const parsed = v.safeParse(CONFIG_SCHEMA, json, { abortEarly: true });
  if (!parsed.success) throw new UserError(describe(parsed.issues[0]));

  const { include, exclude = [], overrides = [], ...plain } = parsed.output;
  // The table is built here only to find a malformed macro, while the error can still name this
  // file.
  macroTable(plain.macros);
  const idle = overrides.findIndex((each) => !each.rules && each.allowBrief === undefined);
  if (idle >= 0) throw new UserError(`'overrides.${idle}' needs 'rules' or 'allowBrief'`);
  return {
    ...NO_CONFIG,
    ...plain,
    ...(include && { include, isIncluded: await pathMatcher(include) }),
    isExcluded: await pathMatcher(exclude),
    overrides: await Promise.all(
      overrides.map(async ({ files, ...own }) => ({ ...own, matches: await pathMatcher(files) })),
    ),
  };
}

async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Node's own message often lacks the position, so a second parser is asked where the mistake
    // is.
    const { visit, printParseErrorCode } = await import("jsonc-parser");
    let fault: string | undefined;
    const onError = (code: Parameters<typeof printParseErrorCode>[0], start: number): void => {
      if (fault !== undefined) return;
      const { line, column } = new LineIndex(text).region({ start, end: start });
      fault = ` at line ${line}, column ${column}: ${inWords(printParseErrorCode(code), text, start)}`;
    };
    visit(text, { onError }, { disallowComments: true });
    throw new UserError(
      `it is not valid JSON${fault ?? `: ${reasonOf(error).replace(/\s+/g, " ")}`}`,
    );
  }
}

/** Turns one of the second parser's codes, such as `CommaExpected`, into words for the user. */
function inWords(code: string, text: string, offset: number): string {
  if (code === "InvalidCommentToken") return "JSON has no comments";
  const closer = /[}\]]/.exec(text.charAt(offset))?.[0];
  if (closer && text.slice(0, offset).trimEnd().endsWith(","))
    return `remove the comma before '${closer}'`;
  return code.replace(/\B[A-Z]/g, " $&").toLowerCase();
}

/** valibot would accept a list where an object is wanted, as an object with numbers for keys. */
function refuseLists(json: unknown): void {
  if (Array.isArray(json)) throw new UserError(`its content ${AN_OBJECT}`);
  const { rules, macros, overrides } = (json ?? {}) as Record<string, unknown>;
  const objects = Object.entries({ rules, macros });
  for (const [index, each] of (Array.isArray(overrides) ? overrides : []).entries()) {
    objects.push([`overrides.${index}.rules`, (each as { rules?: unknown } | null)?.rules]);
  }
  for (const [key, value] of objects) {
    if (Array.isArray(value)) throw new UserError(`'${key}' ${AN_OBJECT}, not a list`);
  }
}

/** Puts the first problem that valibot found into words, with the path of its key. */
function describe(issue: v.BaseIssue<unknown>): string {
  const keys = issue.path?.map(({ key }) => String(key)) ?? [];
  const last = keys.at(-1);
  if (last === undefined) return `its content ${issue.message}`;
  const parent = keys.slice(0, -1).join(".");
  if (issue.input === undefined) return `'${parent}' needs '${last}'`;
  if (issue.type === "min_length") return `'${keys.join(".")}' ${issue.message}`;
  if (issue.expected !== "never")
    return `'${keys.join(".")}' ${issue.message}, not ${issue.received}`;
  if (parent.endsWith("rules")) return `in '${parent}': ${unknownRule(last)}`;
  const known = Object.keys((parent ? OVERRIDE : CONFIG_SCHEMA).entries).filter(
    (key) => key !== "$schema",
  );
  const listed = known.map((key) => `'${key}'`).join(", ");
  const advice = didYouMean(last, known, `the keys are ${listed}`);
  return `${parent && `in '${parent}': `}unknown key '${last}'; ${advice}`;
}
