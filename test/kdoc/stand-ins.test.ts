// What has the documented name, or stands where its declaration should, and is not that.

import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { describing, faults, fixed } from "../support/source.js";

const FUNCTION = "void f(int a)\n{\n}\n";

function expectDiscarded(source) {
  expect(lint(source)).toMatchObject([{ rule: "name-mismatch", discarded: true }]);
  expect(fixed(source)).toBe(source);
}

describe("a mention", () => {
  test.each([
    "EXPORT_SYMBOL(f);",
    'EXPORT_SYMBOL_NS_GPL(f, "X");',
    "EXPORT_SYMBOL(f_noprof);",
    "IWL_EXPORT_SYMBOL(f);",
    "EXPORT_IPV6_MOD(f);",
    "module_init(f)",
    "late_initcall(f);",
    "module_platform_driver(f);",
    "static DECLARE_WORK(later, f);",
  ])("by %s never declares", (line) => expectDiscarded(describing("f()", "a") + line));

  test.each(["REGISTER(f);", "static HOOK(other, f);", "TEST(f)\n{\n}", "void OLD(f)(int b);"])(
    "by %s does not if the file declares the name",
    (line) => {
      const comment = describing("f()", line.startsWith("void") ? "b" : "a");
      expect(faults(comment + line)).toEqual([]);
      expectDiscarded(`${comment}${line}\n${FUNCTION}`);
      expectDiscarded(`${FUNCTION}${comment}${line}`);
    },
  );

  test("by an attribute of another function does not declare", () => {
    expect(faults(`${describing("f()", "a")}int g(int a) ALIAS(f);`)).toEqual(["name-mismatch f"]);
    expect(faults(`${describing("f()", "a")}__holds(struct s) int PROGRAM(f, int a);`)).toEqual([]);
  });

  test.each(["static LIST_HEAD(s);", "DEFINE_FREE(s, struct s *, put(_T))"])(
    "by %s makes no type",
    (line) => expectDiscarded(describing("struct s", "a") + line),
  );

  test("points at the real declaration", () => {
    const [finding] = lint(`${FUNCTION}${describing("f()", "a")}EXPORT_SYMBOL(f);`);
    expect(finding.related).toMatchObject([{ line: 1, column: 6 }]);
  });

  test.each([
    ["var later", "static DECLARE_WORK(later, f);"],
    ["var stats", "DEFINE_PER_CPU(struct stats, stats);\nstruct stats { int a; };"],
    ["h()", "DEFINE_HANDLER(h)\n{\n}\nEXPORT_SYMBOL(h);\nvoid g(void) { h(); }"],
    ["struct s", "DEFINE_QUEUE_TYPE(s);\nstruct s;"],
  ])("is not what %s gets from %j", (heading, code) => {
    expect(faults(describing(heading) + code)).toEqual([]);
  });

  test.each([
    "void GLUE(fry)(int a);",
    "void GLUE(oven_, fry)(int a);",
    "int __init (bake)(int a);",
  ])("%s builds another name", (code) =>
    expect(faults(describing("oven_bake()", "a") + code)).toEqual(["name-mismatch oven_bake"]),
  );
});

describe("a call without a semicolon", () => {
  test.each([
    "DEFINE_FREE(jar, struct jar *, put(_T))\n",
    "DEFINE_FREE(f, void *, put(_T)) ",
    "DEFINE_LOCK_GUARD_0(irq, off(), on())\n",
    "__DEFINE_GUARD(irq, off(), on())\n",
    "MY_CLEANUP(jar, struct jar *)\n",
    "MAKE_GETTER(size)\n\n",
    "make_getter(size)\n\n",
    "static MAKE_GETTER(size)\n\nstatic ",
    "FIRST(a)\n\nSECOND(b)\n\n",
  ])("%j has come between", (line) => {
    const source = describing("f()", "a") + line + FUNCTION;
    expectDiscarded(source);
    expect(lint(source)[0].related[0].message).toBe("'f' is declared here");
  });

  test.each([
    "__printf(1, 2)\n\nvoid f(int a);",
    'DEPRECATED("use g()")\nvoid f(int a);',
    "REQUIRES(lock)\nstatic u32 *f(int a);",
    "DECLARE_API(struct jar *)\nf(int a);",
    "DECLARE_API(int)\nMY_CALL f(int a);",
    "DECLARE_PURE(x) int f(int a);",
  ])("in %j is part of the declaration", (code) => {
    expect(faults(describing("f()") + code)).toEqual(["missing-param a"]);
  });

  test("the configuration can say that it is an attribute", () => {
    const source = `${describing("f()", "a")}DECLARE_PURE(x)\n\n${FUNCTION}`;
    expect(faults(source, { macros: { "DECLARE_PURE(x)": "" } })).toEqual([]);
  });

  test("may be what the comment documents", () => {
    expect(faults(`${describing("size()")}MAKE_GETTER(size)\n\n${FUNCTION}`)).toEqual([]);
  });
});

describe.each([
  ["struct s", "struct s;", "struct s { int a; };"],
  ["union s", "union s;", "union s { int a; };"],
  ["enum s", "enum s;", "enum s { a };"],
  ["struct s", "typedef struct s s_t;", "struct s { int a; };"],
  ["struct s_t", "typedef struct s s_t;", "struct s { int a; };"],
])("%s on %s", (heading, bodiless, body) => {
  test("is right for an opaque type", () => {
    expect(faults(describing(heading) + bodiless)).toEqual([]);
  });
  test("is wrong if it describes members", () => {
    expectDiscarded(describing(heading, "a") + bodiless);
  });
  test("is wrong if the file has the body", () => {
    expectDiscarded(`${describing(heading)}${bodiless}\n${body}`);
    expectDiscarded(`${body}\n${describing(heading)}${bodiless}`);
  });
});

test("a typedef is defined without its struct's body, but has no members to describe then", () => {
  const code = "typedef struct s s_t;\nstruct s { int a; };";
  expect(faults(describing("typedef s_t") + code)).toEqual([]);
  expectDiscarded(describing("typedef s_t", "a") + code);
});
