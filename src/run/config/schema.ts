// The shape of `.kdoc-lint.json`. It validates the file, and the build also turns it into the JSON
// schema that editors use for completion.

import * as v from "valibot";
import { MUST_BE_A_LEVEL, RULE_SETTINGS } from "../../engine/levels.js";
import { KERNEL_DOC_VERSIONS } from "../../kdoc/kernel-doc-version.js";
import { RULES } from "../../rules/index.js";
import type { RuleSettings } from "./config.js";
import { PRESET_NAMES } from "./presets.js";

export const AN_OBJECT = "must be an object";

const SWITCH = v.boolean("must be true or false");
const PATTERNS = v.array(
  v.pipe(v.string("must be a string"), v.regex(/[^!/]/, "must not be empty")),
  "must be a list of patterns",
);
const SOME_PATTERNS = v.pipe(PATTERNS, v.minLength(1, "must hold a pattern"));

/** Declares an optional key, with the description that an editor shows for it. */
function setting<Value>(
  schema: v.GenericSchema<Value>,
  description: string,
): v.OptionalSchema<v.GenericSchema<Value>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

const LEVEL = v.picklist(RULE_SETTINGS, MUST_BE_A_LEVEL);
const LEVELS = Object.fromEntries(RULES.map(({ id, summary }) => [id, setting(LEVEL, summary)]));
const RULE_LEVELS = setting(
  v.strictObject(LEVELS, AN_OBJECT) as v.GenericSchema<RuleSettings>,
  "The level of each rule.",
);
const ALLOW_BRIEF = setting(
  SWITCH,
  "Accept a comment that describes no part, as --allow-brief does.",
);

export const OVERRIDE = v.strictObject(
  { files: SOME_PATTERNS, rules: RULE_LEVELS, allowBrief: ALLOW_BRIEF },
  AN_OBJECT,
);

export const CONFIG_SCHEMA = v.strictObject(
  {
    $schema: v.optional(v.string("must be a string")),
    preset: setting(
      v.picklist(PRESET_NAMES, 'must be "recommended" or "linux"'),
      "The rules and switches to start from. The other keys win over it.",
    ),
    include: setting(
      SOME_PATTERNS,
      "The only C files to check, as globs from the repository's root.",
    ),
    exclude: setting(
      PATTERNS,
      "Files and folders to leave out, as globs from the repository's root.",
    ),
    rules: RULE_LEVELS,
    overrides: setting(
      v.array(OVERRIDE, "must be a list"),
      "Other settings for some files. A later item wins.",
    ),
    mixed: setting(SWITCH, "Skip comments of other styles, as --mixed does."),
    allowBrief: ALLOW_BRIEF,
    wall: setting(SWITCH, "Ask for a summary and for 'Return:', as -Wall does."),
    strict: setting(SWITCH, "Turn on -Wall and the stricter rules, as --strict does."),
    pedantic: setting(SWITCH, "Report true comments that kernel-doc warns of, as --pedantic does."),
    markup: setting(SWITCH, "Check the markup of every comment, as --markup does."),
    docs: setting(SWITCH, "Check the manual too, as --docs does."),
    kernelDoc: setting(
      v.picklist(KERNEL_DOC_VERSIONS, 'must be "perl", "python" or "tokenizer"'),
      "The version of kernel-doc to follow, in place of the one in the tree.",
    ),
    macros: setting(
      v.record(v.string(), v.string("must be a string"), AN_OBJECT),
      'What macros stand for, like #define: "RING(name, n)": "int name[n]".',
    ),
  },
  AN_OBJECT,
);
