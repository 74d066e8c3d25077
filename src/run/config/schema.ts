import * as v from "valibot";
import { decode, normalize } from "../../base/encoding.js";
import { reasonOf, UserError } from "../../base/errors.js";
import { didYouMean } from "../../base/spelling.js";
import { macroTable } from "../../c/macro-table.js";
import { MUST_BE_A_LEVEL, RULE_SETTINGS } from "../../check/levels.js";
import { RULES, unknownRule } from "../../rules/index.js";
import type { Config } from "./config.js";

const RULE_SETTING = v.picklist(RULE_SETTINGS, MUST_BE_A_LEVEL);
const AN_OBJECT = "must be an object";

/** Checks the file, and is the source of the JSON schema for editors. */
export const CONFIG_SCHEMA = v.strictObject(
  {
    $schema: v.optional(v.string("must be a string")),
    exclude: v.optional(
      v.pipe(
        v.array(
          v.pipe(v.string("must be a string"), v.regex(/[^!/]/, "must not be empty")),
          "must be a list of patterns",
        ),
        v.description("Files and folders to leave out, as globs from the repository's root."),
      ),
    ),
    rules: v.optional(
      v.pipe(
        v.strictObject(
          Object.fromEntries(
            RULES.map(({ id, summary }) => [
              id,
              v.optional(v.pipe(RULE_SETTING, v.description(summary))),
            ]),
          ),
          AN_OBJECT,
        ),
        v.description("The level of each rule."),
      ),
    ),
    docs: v.optional(
      v.pipe(
        v.boolean("must be true or false"),
        v.description("Check the manual too, as --docs does."),
      ),
    ),
    macros: v.optional(
      v.pipe(
        v.record(v.string(), v.string("must be a string"), AN_OBJECT),
        v.description('What macros stand for, like #define: "RING(name, n)": "int name[n]".'),
      ),
    ),
  },
  AN_OBJECT,
);

export async function parseConfig(bytes: Buffer): Promise<Config> {
  let json: unknown;
  try {
    json = JSON.parse(normalize(decode(bytes).text));
  } catch (error) {
    throw new UserError(`it is not valid JSON: ${reasonOf(error).replace(/\s+/g, " ")}`);
  }
  refuseLists(json);
  const parsed = v.safeParse(CONFIG_SCHEMA, json, { abortEarly: true });
  if (!parsed.success) throw new UserError(describe(parsed.issues[0]));

  const { exclude = [], rules = {}, macros = {}, docs = false } = parsed.output;
  // A malformed macro is better reported here, where the error can name the file.
  macroTable(macros);
  const isExcluded =
    exclude.length > 0
      ? (await import("./patterns.js")).pathMatcher(exclude)
      : (): boolean => false;
  return { rules: rules as Config["rules"], macros, docs, isExcluded };
}

/** valibot takes a list for an object whose keys are numbers. */
function refuseLists(json: unknown): void {
  if (Array.isArray(json)) throw new UserError(`its content ${AN_OBJECT}`);
  for (const key of ["rules", "macros"]) {
    const value = (json as Record<string, unknown> | null)?.[key];
    if (Array.isArray(value)) throw new UserError(`'${key}' ${AN_OBJECT}, not a list`);
  }
}

function describe(issue: v.BaseIssue<unknown>): string {
  const keys = issue.path?.map(({ key }) => String(key)) ?? [];
  const last = keys.at(-1);
  if (last === undefined) return `its content ${issue.message}`;
  if (issue.expected !== "never")
    return `'${keys.join(".")}' ${issue.message}, not ${issue.received}`;
  if (keys.length > 1) return `in 'rules': ${unknownRule(last)}`;
  const known = Object.keys(CONFIG_SCHEMA.entries);
  return `unknown key '${last}'; ${didYouMean(last, known, "the keys are 'exclude', 'rules', 'docs' and 'macros'")}`;
}
