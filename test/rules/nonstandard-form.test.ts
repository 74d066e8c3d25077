import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { describing, doc, faults, fixed } from "../support/source.js";

const PEDANTIC = { rules: { "nonstandard-form": "warning" } };
const FUNCTION = "int f(int a);";
const struct = (names, body) => `${describing("struct s", names)}struct s { ${body} };`;

function expectOnlyPedantic(source) {
  expect(faults(source)).toEqual([]);
  expect(new Set(lint(source, PEDANTIC).map(({ rule }) => rule))).toEqual(
    new Set(["nonstandard-form"]),
  );
}

function expectFixed(source, standard) {
  expectOnlyPedantic(source);
  expect(fixed(source, PEDANTIC)).toBe(standard);
  expect(faults(standard, PEDANTIC)).toEqual([]);
}

describe("the standard spelling is written where it is certain", () => {
  test.each([
    ["f_noprof()", "a", "int f_noprof(int a);", "f()", "a"],
    ["f()", "a", "typedef int (*f)(int a);", "typedef f", "a"],
    ["trace_t", "a", "TRACE_EVENT(t, TP_PROTO(int a), TP_ARGS(a));", "t", "a"],
    ["struct s_t", "a", "typedef struct s { int a; } s_t;", "struct s", "a"],
    ["typedef s", "", "typedef struct s { int a; } s_t;", "typedef s_t", ""],
    ["enum", "A", "typedef enum { A } e_t;", "enum e_t", "A"],
    ["struct s_t", "", "typedef struct s s_t;", "typedef s_t", ""],
    ["f()", "a args", "int f(int a, ...);", "f()", "a ..."],
    ["f()", "a values...", "#define f(a, ...)", "f()", "a ..."],
    ["f()", "a rest...", "#define f(a, rest...)", "f()", "a rest"],
    ["f()", "a ...", "#define f(a, rest...)", "f()", "a rest"],
  ])("%s with %j on %s", (heading, names, code, newHeading, newNames) => {
    expectFixed(describing(heading, names) + code, describing(newHeading, newNames) + code);
  });

  test.each([
    "/**\n * f() - brief\n * @a: text\n * @returns: 0\n */\n",
    "/**\n * f() - brief\n * @a: text\n * @Return: 0\n */\n",
    "/**\n * f() - brief\n * @a: text\n * Return: 0 */\n",
    "/**\n * f() - brief\n * @a: text\n * Return: 0\n */ ",
    "/**\n** f() - brief\n * @a: text\n * Return: 0\n */\n",
  ])("%j", (comment) => {
    expectFixed(comment + FUNCTION, doc("f() - brief", "@a: text", "Return: 0") + FUNCTION);
  });

  test("GLib's labels", () => {
    expectFixed(
      struct("b", "/*< private >*/ int a; /*< public >*/ int b;"),
      struct("b", "/* private: */ int a; /* public: */ int b;"),
    );
  });
});

test.each([
  ["an unnamed parameter", `${describing("f()")}void f(struct s *);`],
  ["a described one", `${describing("f()", "a")}void f(int);`],
  ["a name that may be stale", `${describing("f()", "a flags")}void f(int a, ...);`],
  ["a name that is mentioned", `${doc("f() - uses @args", "@args: text")}#define f(...)`],
  ["dots after a plain parameter", describing("f()", "a...") + FUNCTION],
  ["a function pointer", `${describing("f()", "a")}static int (*f)(int a);`],
  ["a variable from a macro", `${describing("lock")}static DEFINE_MUTEX(lock);`],
  ["one with parameters", `${describing("size", "dev")}static DEVICE_ATTR_RO(size);`],
  ["a cleanup macro", `${describing("put", "a")}DEFINE_FREE(put, int, put(_T))\n\nint b;`],
  ["a type without a body", `${describing("struct s")}struct s;`],
  ["the tag of a bodiless typedef", `${describing("struct s")}typedef struct s s_t;`],
  ["a struct by its variable", `${describing("struct v", "a")}static struct { int a; } v;`],
  ["a member of another type", struct("o o.i", "struct other o;")],
  ["a member of a parameter", `${describing("f()", "a a.b")}void f(struct s a);`],
  ["a described group", struct("g a", "struct_group(g, int a;);")],
  ["an undescribed tagged group", struct("a", "struct_group_tagged(t, g, int a;);")],
  ["a label left open", struct("a c", "union { int a; /* private: */ int b; }; int c;")],
  ["an empty inline description", struct("", "\n/**\n * @a:\n */\nint a;")],
  ["a marker", `${describing("f()", "a")}#define f f\n${FUNCTION}`],
  ["a directive above a type", `${describing("struct s", "a")}#if X\nstruct s { int a; };`],
  ["a marker above a type", `${describing("typedef t")}#define t t\ntypedef int t;`],
  ["an underlying type", `${describing("enum e", "A")}enum e : u8 { A };`],
  ["a linkage block", `${describing("f()", "a")}#if X\nextern "C" {\n#endif\n${FUNCTION}`],
  ["a linkage without a brace", `${describing("f()", "a")}#if X\nextern "C"\n#endif\n${FUNCTION}`],
  ["a linkage on the same line", `${describing("f()", "a")}extern "C++" ${FUNCTION}`],
  ["a linkage before a typedef", `${describing("typedef t")}extern "C" typedef int t;`],
  ["a late brief", doc("f() -", "brief", "@a: text") + FUNCTION],
  ["a late dash", doc("f()", "- brief", "@a: text") + FUNCTION],
  ["text after @returns:", doc("f() - brief", "@a: x", "@returns: 0", "", "More.") + FUNCTION],
])("%s is reported and left as it is", (_, source) => {
  expectOnlyPedantic(source);
  expect(fixed(source, PEDANTIC)).toBe(source);
});

test.each([
  `${describing("f()", "a return")}int f_noprof(int a);`,
  `${describing("f()", "u32")}void f(u32);`,
  `${describing("f()", "a")}void f(int a, ...);`,
  `${describing("f()", "returns")}void f(int returns);`,
  `${describing("f()")}#define f f\nvoid f(void);`,
  `${describing("h()")}DEFINE_HANDLER(h)\n{\n}`,
  `${describing("h()", "a")}DECLARE_HANDLER(h);`,
  `${describing("var lock")}static DEFINE_MUTEX(lock);`,
  `${describing("struct s_t", "a")}typedef struct { int a; } s_t;`,
  `${describing("struct s", "a")}typedef struct s { int a; } s;`,
  `${describing("typedef s")}typedef struct s { int a; } s;`,
  `${describing("typedef s_t")}typedef struct s s_t;`,
  `${describing("struct s", "a")}extern "C" struct s { int a; };`,
  `${describing("enum", "A")}enum { A };`,
  `struct ops {\n${describing("f()", "a")}\tint (*f)(int a);\n};`,
  `/**\n * f() - brief\n * @a: text,\n * and more */\n${FUNCTION}`,
  `${describing("f()", "a")}#if X /* extern "C" { */\n${FUNCTION}`,
  `${describing("struct s", "a")}/*\n#if X\n*/\nstruct s {\n#if X\nint a;\n#endif\n};`,
  `${describing("enum e", "A")}enum e /* a: b */ { A = B ? 1 : 2 };`,
  `${describing("typedef e")}typedef enum : u8 { A } e;`,
  `${describing("f()", "rows")}void f(int (*const rows)[4]);`,
  struct("id", "COMMON_FIELDS;"),
  struct("o o.i", "struct { int i; } o;"),
  struct("g a", "struct_group_tagged(t, g, int a;);"),
  struct("a", "/*< public >*/ int a;"),
  struct("a c", "union { int a; /* private: */ int b; /* public: */ }; int c;"),
])("%j is standard", (source) => expect(faults(source, PEDANTIC)).toEqual([]));

test.each([
  [`${doc("struct s holds things")}struct s { int a; };`, "not-kernel-doc"],
  [struct("o", "struct {\n/** @o.gone: text */\nint i; } o;"), "excess-member"],
  [`${describing("typedef count_fn")}typedef int (*count_fn)(void);`, "missing-return"],
])("%j is reported, though kernel-doc is silent", (source, rule) => {
  const findings = lint(source, { rules: { "missing-return": "warning" } });
  expect(findings).toMatchObject([{ rule }]);
});

test("a discarded entry has its own finding only", () => {
  expect(faults(`${describing("g()")}void f(int);`, PEDANTIC)).toEqual(["name-mismatch g"]);
});
