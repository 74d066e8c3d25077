// Right entries are generated, broken as a careless edit would break them, and must not pass.

import fc from "fast-check";
import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { describing, faults } from "../support/source.js";

const DECLARATORS = [
  "int N",
  "const char *const N",
  "unsigned long N[SIZE(1, 2)]",
  "bool __maybe_unused N",
  "struct ring __rcu *N",
  "int (*N)(int x, void *y)",
];
const SCALAR = /^(?:int N|const char|unsigned|bool)/;
const ATTRIBUTES = ["", "static inline ", "__printf(1, 2)\n", "MY_EXPORT ", "HOLDS(lock)\n"];
const record = (keyword) => (e) => `${keyword} ${e.name} {\n\t${e.parts.join(";\n\t")};\n};\n`;
const head = (e) => `${e.attribute}u32 ${e.name}(${e.parts.join(", ")})`;

const KINDS = {
  definition: { keyword: "", declare: (e) => `${head(e)}\n{\n\treturn 0;\n}\n` },
  prototype: { keyword: "", declare: (e) => `${head(e)};\n` },
  macro: { keyword: "", declare: (e) => `#define ${e.name}(${e.names.join(", ")}) 0\n` },
  typedef: {
    keyword: "typedef ",
    declare: (e) => `typedef void (*${e.name})(${e.parts.join(", ")});\n`,
  },
  struct: { keyword: "struct ", declare: record("struct") },
  union: { keyword: "union ", declare: record("union") },
  enum: { keyword: "enum ", declare: (e) => `enum ${e.name} {\n\t${e.names.join(",\n\t")}\n};\n` },
};
const ALL = Object.keys(KINDS);
const FUNCTIONS = ["definition", "prototype"];
const RECORDS = ["struct", "union"];
const NEIGHBOURS = ["", "int other;\n", "void other(void)\n{\n}\n", "#define OTHER 4\n"];

function entries(kinds) {
  return fc
    .record({
      kind: fc.constantFrom(...kinds),
      name: fc.constantFrom("ring_push", "jar", "__oven_on", "Kiln2"),
      shapes: fc.array(fc.constantFrom(...DECLARATORS), { minLength: 1, maxLength: 4 }),
      attribute: fc.constantFrom(...ATTRIBUTES),
      before: fc.constantFrom(...NEIGHBOURS),
      after: fc.constantFrom(...NEIGHBOURS),
      choice: fc.nat(),
    })
    .map((drawn) => {
      const names = drawn.shapes.map((_, index) => `part${index}`);
      const parts = drawn.shapes.map((shape, index) => shape.replace("N", names[index]));
      const { keyword, declare } = KINDS[drawn.kind];
      const entry = { ...drawn, keyword, names, parts };
      const pick = (...options) => options[drawn.choice % options.length];
      const comment = describing(keyword + drawn.name, names.join(" "));
      const code = (changes = {}) => declare({ ...entry, ...changes });
      return { ...entry, pick, comment, code };
    });
}

const between = (lines) => (e) => `${e.comment}${e.pick(...lines(e))}\n${e.code()}`;
const inComment = (from, to) => (e) => e.comment.replace(from(e), to(e)) + e.code();
const someTag = (e) => `@${e.pick(...e.names)}:`;

/** Each edit gives the broken entry, or null where it does not apply. */
const EDITS = [
  ["the declaration goes", ALL, /^(?:no-declaration|name-mismatch)$/, (e) => e.comment],
  ["it is renamed", ALL, /^name-mismatch$/, (e) => e.comment + e.code({ name: `${e.name}_v2` })],
  [
    "only its export is left",
    FUNCTIONS,
    /^name-mismatch$/,
    (e) => `${e.comment}EXPORT_SYMBOL_GPL(${e.name});\n`,
  ],
  [
    "a mention comes between",
    [...FUNCTIONS, "macro"],
    /^name-mismatch$/,
    between(({ name }) => [
      `EXPORT_SYMBOL(${name});`,
      `static DECLARE_WORK(later, ${name});`,
      `MY_REGISTER(${name});`,
    ]),
  ],
  [
    "a forward declaration comes between",
    [...RECORDS, "enum"],
    /^name-mismatch$/,
    between((e) => [`${e.keyword}${e.name};`, `typedef ${e.keyword}${e.name} ${e.name}_t;`]),
  ],
  [
    "something else comes between",
    ALL,
    /^name-mismatch$/,
    between(() => ["DEFINE_FREE(p, void *, put(_T))", "GETTER(p)\n", "static LIST_HEAD(p);"]),
  ],
  [
    "a part is added",
    ALL,
    /^missing-/,
    (e) => e.comment + e.code({ names: ["more", ...e.names], parts: ["int more", ...e.parts] }),
  ],
  [
    "a member is added in an overlap",
    RECORDS,
    /^missing-member$/,
    (e) => {
      const overlap = "TRAILING_OVERLAP(struct x, part0, data, int more;)";
      return e.comment + e.code({ parts: [overlap, ...e.parts.slice(1)] });
    },
  ],
  [
    "a macro loses its parameters",
    ["macro"],
    /^excess-param$/,
    (e) => `${e.comment}#define ${e.name} 4\n`,
  ],
  [
    "an inner struct becomes a scalar",
    RECORDS,
    /^excess-member$/,
    (e) =>
      SCALAR.test(e.shapes[0])
        ? e.comment.replace(" */", " * @part0.low: x\n */") + e.code()
        : null,
  ],
  ["a colon is lost", ALL, /^missing-/, inComment(someTag, (e) => someTag(e).replace(":", " -"))],
  ["a name is misspelt", ALL, /^excess-/, inComment(someTag, () => "@other:")],
  [
    "the keyword is lost",
    [...RECORDS, "enum"],
    /^kind-mismatch$/,
    inComment(
      (e) => e.keyword,
      () => "",
    ),
  ],
  [
    "the opener is damaged",
    ALL,
    /^bad-opener$/,
    inComment(
      () => "/**\n * ",
      (e) => e.pick("/** ", " /**\n * ", "\t/** * "),
    ),
  ],
  [
    "an inline comment starts with an empty line",
    RECORDS,
    /^bad-inline-comment$/,
    (e) =>
      e.comment.replace(" * @part0: text\n", "") +
      e.code().replace("{\n", "{\n\t/**\n\t *\n\t * @part0: text\n\t */\n"),
  ],
  [
    "a parameter without a name is added",
    [...FUNCTIONS, "typedef"],
    /^nonstandard-form$/,
    (e) => e.comment + e.code({ parts: [e.pick("struct thing *", "int", "u32"), ...e.parts] }),
  ],
  [
    "'typedef' is lost",
    ["typedef"],
    /^nonstandard-form$/,
    inComment(
      (e) => e.keyword,
      () => "",
    ),
  ],
];

test.each(EDITS)("%s", (_, kinds, rule, edit) => {
  const options = { pedantic: rule.test("nonstandard-form") };
  const property = fc.property(entries(kinds), (entry) => {
    const inFile = (source) => `${entry.before}\n${source}\n${entry.after}`;
    const broken = edit(entry);
    fc.pre(broken !== null);
    expect(faults(inFile(entry.comment + entry.code()), { pedantic: true })).toEqual([]);
    const rules = lint(inFile(broken), options).map((finding) => finding.rule);
    expect(rules).toContainEqual(expect.stringMatching(rule));
  });
  fc.assert(property, { seed: 11, numRuns: 100 });
});
