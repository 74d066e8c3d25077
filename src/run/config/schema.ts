// Checks the file's content, and is the source of the JSON schema for editors.

import * as v from "valibot";
import { MUST_BE_A_LEVEL, RULE_SETTINGS } from "../../engine/levels.js";
import { KERNEL_DOC_VERSIONS } from "../../kdoc/kernel-doc-version.js";
import { RULES } from "../../rules/index.js";

export const AN_OBJECT = "must be an object";

const SWITCH = v.boolean("must be true or false");
const PATTERNS = v.array(
  v.pipe(v.string("must be a string"), v.regex(/[^!/]/, "must not be empty")),
  "must be a list of patterns",
);
const SOME_PATTERNS = v.pipe(PATTERNS, v.minLength(1, "must hold a pattern"));

const RULE_SETTING = v.picklist(RULE_SETTINGS, MUST_BE_A_LEVEL);
const RULE_LEVELS = v.pipe(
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
);

const ALLOW_BRIEF = v.optional(
  v.pipe(SWITCH, v.description("Accept a comment that describes no part, as --allow-brief does.")),
);

export const OVERRIDE = v.strictObject(
  { files: SOME_PATTERNS, rules: v.optional(RULE_LEVELS), allowBrief: ALLOW_BRIEF },
  AN_OBJECT,
);

export const CONFIG_SCHEMA = v.strictObject(
  {
    $schema: v.optional(v.string("must be a string")),
    include: v.optional(
      v.pipe(
        SOME_PATTERNS,
        v.description("The only C files to check, as globs from the repository's root."),
      ),
    ),
    exclude: v.optional(
      v.pipe(
        PATTERNS,
        v.description("Files and folders to leave out, as globs from the repository's root."),
      ),
    ),
    rules: v.optional(RULE_LEVELS),
    overrides: v.optional(
      v.pipe(
        v.array(OVERRIDE, "must be a list"),
        v.description("Other settings for some files. A later item wins."),
      ),
    ),
    mixed: v.optional(
      v.pipe(SWITCH, v.description("Skip comments of other styles, as --mixed does.")),
    ),
    allowBrief: ALLOW_BRIEF,
    docs: v.optional(v.pipe(SWITCH, v.description("Check the manual too, as --docs does."))),
    kernelDoc: v.optional(
      v.pipe(
        v.picklist(KERNEL_DOC_VERSIONS, 'must be "perl", "python" or "tokenizer"'),
        v.description("The version of kernel-doc to follow, in place of the one in the tree."),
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
