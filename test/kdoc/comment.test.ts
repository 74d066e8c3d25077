import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { describing, doc, faults } from "../support/source.js";

const WALL = { rules: { "missing-brief": "warning", "missing-return": "warning" } };

describe("what opens a doc comment", () => {
  const body = "\n * f() - brief\n */\nvoid f(int a);";
  test.each(["/**", "/** \t", "\f/**", 'char *s = "/*";\n/**', "#if 0\nit's\n/**", "// /*\n/**"])(
    "%j does",
    (opener) => expect(faults(opener + body)).toEqual(["missing-param a"]),
  );
  test.each([" /**", "/***", "/** text", "/*", "x /**", "/*\n/**", '"a\\\n/**', "// a\\\n/**"])(
    "%j does not",
    (opener) => expect(faults(opener + body)).toEqual([]),
  );
});

describe("the first line", () => {
  test.each([
    "f() - brief",
    "f - brief",
    "f: brief",
    "f () : brief",
    "f(a) - brief",
    "void *f() - brief",
    "define f - brief",
    "f-brief",
    "void*f() - brief",
    "f()",
    "f",
  ])("%j names a function", (line) => {
    expect(faults(`${doc(line)}void f(int a);`)).toEqual(["missing-param a"]);
  });

  test.each(["", "Does a thing.", "f does a thing", "struct f brief", "@a: text", "struct - x"])(
    "%j is not kernel-doc",
    (line) => expect(faults(`${doc(line, "more")}void f(int a);`)).toEqual(["not-kernel-doc"]),
  );

  test.each([
    "Low-level routines",
    "oven_*_heat() - brief",
    "struct oven-door - brief",
    "a->b - x",
  ])("%j is prose", (line) =>
    expect(faults(`${doc(line)}void f(int a);`)).toEqual(["not-kernel-doc"]),
  );

  test.each(["g- brief", "g -brief", "g()-brief", "g--brief", "void *g() - brief"])(
    "%j is a name, although a wrong one",
    (line) => expect(faults(`${doc(line)}void f(void);`)).toEqual(["name-mismatch g"]),
  );

  test("DOC: is free text", () => {
    expect(faults(`${doc("DOC: title", "Note: a", "Note: b")}void f(int a);`)).toEqual([]);
  });

  test.each([
    [["f() -", "brief"], []],
    [["f() -", "", "text"], ["missing-brief"]],
    [["f()", "text"], ["missing-brief"]],
    [["f()", " - brief"], []],
    [["f()", ": brief"], []],
    [["f()", "-EINVAL is an error"], ["missing-brief"]],
    [["f()", "-----"], ["missing-brief"]],
    [["f()", "", "- an item"], ["missing-brief"]],
    [["f() -", "Context: any"], ["missing-brief"]],
  ])("the brief of %j", (lines, expected) => {
    expect(faults(`${doc(...lines)}void f(void);`, WALL)).toEqual(expected);
  });
});

describe("sections", () => {
  test.each([
    [["Return: 0"], []],
    [["RETURNS : 0"], []],
    [["Return:", "", "0"], []],
    [["* Return: 0"], []],
    [["@return: 0"], []],
    [["Return:"], ["missing-return"]],
    [["Return:: 0"], ["missing-return"]],
    [["Returns 0"], ["missing-return"]],
    [["Return: 0", "@returns: 1"], ["duplicate-section Return"]],
    [["Return: 0", "Note: a", "NOTES: b"], ["duplicate-section Note"]],
    [["Return: 0", "Description: a", "Description: b"], []],
  ])("%j", (lines, expected) => {
    expect(faults(`${doc("f() - brief", ...lines)}int f(void);`, WALL)).toEqual(expected);
  });

  test.each([
    ["void f(void);", []],
    ["API(void) f(void);", []],
    ["API(void *) f(void);", ["missing-return"]],
    ["void *f(void);", ["missing-return"]],
    ["void (*f(void))(void);", ["missing-return"]],
    ["typedef int (*f)(void);", ["missing-return"]],
    ["typedef void (*f)(void);", []],
    ["#define f() 1", []],
  ])("the return value of %s", (code, expected) => {
    expect(faults(describing("f()") + code, WALL)).toEqual(expected);
  });

  test.each([
    [["@a : text", "@b:", "text"], []],
    [["@a, @b: text"], ["missing-param a", "missing-param b"]],
    [
      ["@a - text", "@b:: text"],
      ["missing-param a", "missing-param b"],
    ],
  ])("the descriptions in %j", (lines, expected) => {
    expect(faults(`${doc("f() - brief", ...lines)}void f(int a, int b);`)).toEqual(expected);
  });
});

describe("bad lines", () => {
  test.each([
    ["   text\n */", "no leading '*'"],
    ["\n */", "no leading '*'"],
    ["x * text\n */", "stands before"],
    [" * text*/", "runs into"],
  ])("%j", (tail, problem) => {
    const found = lint(`/**\n * f() - brief\n${tail}\nvoid f(void);`);
    expect(found).toMatchObject([{ rule: "bad-line", line: 3 }]);
    expect(found[0].message).toContain(problem);
  });

  test.each([" * text */", " **/", "\t*\ttext\n*/"])("%j is fine", (tail) => {
    expect(faults(`/**\n * f() - brief\n${tail}\nvoid f(void);`)).toEqual([]);
  });

  test("a description without its star sets off no other finding", () => {
    expect(faults("/**\n * f() - brief\n @a: text\n */\nvoid f(int a);")).toEqual(["bad-line"]);
  });
});

describe("inline comments", () => {
  const struct = (body) => `${describing("struct s")}struct s {\n${body}\n};`;
  test.each([
    "\t/** @a: text */\n\tint a;",
    "\t/**\n\t * @a: text\n\t *\n\t * @x: its own text\n\t */\n\tint a;",
    "/**\n * @a: text\n */\nint a;",
    "\t/**\n\n\t * @a: text\n\t */\n\tint a;",
  ])("%j describes", (body) => expect(faults(struct(body))).toEqual([]));

  test.each(["\t *\n\t * @a: text", "\t@a: text", "\t *"])(
    "one that starts %j is not read",
    (lines) => {
      const found = faults(struct(`\t/**\n${lines}\n\t */\n\tint a;`));
      expect(found).toEqual(["bad-inline-comment", "missing-member a"]);
    },
  );

  test.each([
    ["\t/* @a: text */\n\tint a;", "opens with '/**'"],
    ["\tint a; /** @a: text */", "no code shares its line"],
    ["\t/** @a: text\n\t * more */\n\tint a;", "alone on the first"],
    ["\t/** @a text */\n\tint a;", "needs a colon after the name, so write '@a:'"],
  ])("%j does not, and the message says why", (body, why) => {
    expect(lint(struct(body)).map(({ message }) => message)).toEqual([
      expect.stringContaining(why),
    ]);
  });
});

describe("ignore comments", () => {
  const faulty = `${describing("f()", "x")}void f(int a, int b);\n`;
  test.each([
    ["/* kdoc-lint-ignore missing-param */\n", ["excess-param x"]],
    ["/* kdoc-lint-ignore missing-param, excess-param */\n", []],
    ["// kdoc-lint-ignore missing-param -- excess-param is wanted\n", ["excess-param x"]],
  ])("%j", (line, expected) => expect(faults(line + faulty)).toEqual(expected));

  test("one holds only for the entry directly below it", () => {
    const line = "/* kdoc-lint-ignore missing-param, excess-param */\n";
    expect(faults(`${line}\n${faulty}`)).toHaveLength(3);
    expect(faults(line + faulty + faulty)).toHaveLength(3);
  });
});
