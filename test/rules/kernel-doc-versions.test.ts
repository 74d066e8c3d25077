import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { DIFFERENCES, KERNEL_DOC_VERSIONS } from "../../src/kdoc/kernel-doc-version.js";
import { PROJECT } from "../support/sandbox.js";
import { describing, doc, faults, fixed } from "../support/source.js";

const VERSIONS = [...KERNEL_DOC_VERSIONS, undefined];
const pedantic = (kernelDoc) => ({ rules: { "nonstandard-form": "warning" }, kernelDoc });
const struct = (names, body) => `${describing("struct s", names)}struct s { ${body} };`;

const BOTH = ["perl", "python", "tokenizer", undefined];
const OLDER = ["perl", "python", undefined];
const NEWEST = ["tokenizer"];
const NOPROF = "#define f_noprof(a) g(a)";
const VARIADIC = "#define f(a, rest...)";
const FEATURES = "VIRTIO_DECLARE_FEATURES(x);";
const TAGGED_ENUM = "typedef enum e { A } e_t;";

test.each([
  [describing("f()", "a") + NOPROF, NEWEST],
  [describing("f_noprof()", "a") + NOPROF, OLDER],
  [`${describing("f_noprof()", "a")}int f_noprof(int a);`, BOTH],
  [`${describing("f()", "a")}int f_noprof(int a);`, []],
  [`${describing("var v")}int v;`, ["perl"]],
  [`${describing("var v")}static DEFINE_MUTEX(v);`, ["perl"]],
  [`${describing("var v")}LIST_HEAD(v);`, ["perl"]],
  [`${describing("var v")}DECLARE_PER_CPU(int, v);`, ["perl"]],
  [`${describing("var v")}DEFINE_PER_CPU(int, v);`, ["perl", "tokenizer"]],
  [`${describing("var v")}DECLARE_STATIC_KEY_FALSE(v);`, ["perl", "tokenizer"]],
  [`${describing("var v")}DECLARE_BITMAP(v, 3);`, ["perl", "tokenizer"]],
  [`${describing("var v")}int (*v)(void);`, ["perl", "tokenizer"]],
  [describing("enum e", "A") + TAGGED_ENUM, NEWEST],
  [`${describing("enum e", "A")}/* note */\nenum e { A };`, NEWEST],
  [`${describing("enum e", "A")}/* note */\ntypedef enum { A } e;`, []],
  ["/**\n** f() - brief\n */\nvoid f(void);", OLDER],
  ["/**\n** typedef t - brief\n */\ntypedef int t;", BOTH],
  [describing("f()", "a") + VARIADIC, NEWEST],
  [describing("f()", "a rest") + VARIADIC, []],
  [describing("f()", "a rest...") + VARIADIC, OLDER],
  [describing("f()", "a ...") + VARIADIC, BOTH],
  [`${describing("f()", "a")}#define f(a, ...)`, []],
  [`${describing("f()", "a rest...")}#define f(a, ...)`, BOTH],
  [`${describing("f()", "a...")}#define f(a)`, BOTH],
  [`${doc("f() - brief", "@returns: 0")}int f(void);`, OLDER],
  [struct("", "\n/** @a: */\nint a;"), OLDER],
  [struct("a c", "union { int a; /* private: */ int b; }; int c;"), OLDER],
  [struct("a", "int a; /* Private: keep out */ int b;"), NEWEST],
  [struct("b", "/* private: */ int a; /* PUBLIC: */ int b;"), NEWEST],
  [struct("a", "/* Public: */ int a;"), []],
  [struct("a", "struct_group_tagged(t, g, int a;);"), OLDER],
  [struct("g a", "struct_group_tagged(t, g, int a;);"), []],
  [struct("g a", "struct_group(g, int a;);"), BOTH],
  [struct("x", FEATURES), NEWEST],
  [struct("x x_array", FEATURES), []],
  [struct("x x_array x_ex", FEATURES), NEWEST],
  [struct("", `/* private: */ ${FEATURES}`), []],
])("%j is nonstandard under %j", (source, versions) => {
  for (const kernelDoc of VERSIONS) {
    const rules = lint(source, pedantic(kernelDoc)).map(({ rule }) => rule);
    expect(rules, kernelDoc).toEqual(versions.includes(kernelDoc) ? ["nonstandard-form"] : []);
  }
});

describe("advice and fixes", () => {
  test.each([
    ["f()", "tokenizer", "f_noprof()"],
    ["f_noprof()", "perl", "f()"],
    ["g()", "tokenizer", "f_noprof()"],
    ["g()", "perl", "f()"],
    ["struct f_noprof", "tokenizer", "f_noprof()"],
    ["struct f_noprof", "perl", "f()"],
  ])("%s above a _noprof macro under %s becomes %s", (heading, kernelDoc, standard) => {
    const source = describing(heading, "a") + NOPROF;
    expect(lint(source, pedantic(kernelDoc))[0].message).toContain(`with '${standard}'`);
    expect(fixed(source, pedantic(kernelDoc))).toBe(describing(standard, "a") + NOPROF);
  });

  test("a label loses only its capital", () => {
    expect(fixed(struct("", "/* Private: Keep out */ int b;"), pedantic("tokenizer"))).toBe(
      struct("", "/* private: Keep out */ int b;"),
    );
  });

  test.each([
    ["level", "int level;", true],
    ["struct level", "int level;", true],
    ["other_level", "int level;", true],
    ["level", "static DEFINE_MUTEX(level);", true],
    ["level", "static DEFINE_PER_CPU(int, level);", false],
    ["level()", "static int (*level)(void);", false],
    ["other()", "static int (*level)(void);", false],
  ])("%s above %s is told of 'var' only where that works", (heading, code, isFound) => {
    const source = describing(heading) + code;
    for (const kernelDoc of VERSIONS) {
      const advises = lint(source, pedantic(kernelDoc))[0].message.includes("'var level'");
      expect(advises, kernelDoc).toBe(!kernelDoc || (kernelDoc === "tokenizer" && isFound));
      if (!advises) expect(fixed(source, pedantic(kernelDoc))).not.toContain("var ");
      expect(faults(source, { kernelDoc })).toEqual(faults(source));
    }
  });

  test.each(["tokenizer", undefined])("under %s the fix writes 'var'", (kernelDoc) => {
    expect(fixed(`${describing("v")}int v;`, { kernelDoc })).toBe(`${describing("var v")}int v;`);
  });

  test.each(["e_t", "enum e_t"])("%s gets no tag that the tokenizer cannot read", (heading) => {
    const source = describing(heading, "A") + TAGGED_ENUM;
    expect(fixed(source, pedantic("perl"))).toBe(describing("enum e", "A") + TAGGED_ENUM);
    expect(fixed(source, pedantic("tokenizer"))).toBe(source);
    expect(lint(source, pedantic("tokenizer"))[0].message).toContain("put the typedef after");
  });
});

test("the manual has the table of differences", () => {
  const page = readFileSync(join(PROJECT, "docs/kernel-doc.md"), "utf8");
  const rows = page
    .match(/^\| kernel-doc… .*\n.*\n((?:\|.*\n)+)/m)[1]
    .trim()
    .split("\n");
  expect(
    rows.map((row) =>
      row
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    ),
  ).toEqual(
    Object.entries(DIFFERENCES).map(([what, versions]) => [
      what,
      ...KERNEL_DOC_VERSIONS.map((version) => (versions.includes(version) ? "yes" : "")),
    ]),
  );
});
