import { describe, expect, test } from "vitest";
import { describing, doc, faults, fixed } from "../support/source.js";

const NESTED = "struct s { struct { int i; } o; };";

describe("what is certain is mended", () => {
  test.each([
    ["f()", "a old c", "void f(int a, int b, int c);", "f()", "a b c"],
    ["f()", "lenght cuont", "void f(int count, int length);", "f()", "length count"],
    ["old_name()", "a", "void f(int a);", "f()", "a"],
    ["old_name()", "a", "void f_noprof(int a);", "f()", "a"],
    ["s", "a", "struct s { int a; };", "struct s", "a"],
    ["struct u", "a", "union u { int a; };", "union u", "a"],
    ["struct e", "A", "enum e { A };", "enum e", "A"],
    ["t", "", "typedef int t;", "typedef t", ""],
    ["v", "", "int v;", "var v", ""],
    ["struct s", "o i", NESTED, "struct s", "o o.i"],
  ])("%s with %j on %s", (heading, names, code, newHeading, newNames) => {
    expect(fixed(describing(heading, names) + code)).toBe(describing(newHeading, newNames) + code);
  });

  test("mentions follow a renamed parameter, in its comment only", () => {
    const source = (name) =>
      `${doc(`f() - use @${name}`, `@${name}: not @old_one or a@old`)}void f(int n); /* @old */`;
    expect(fixed(source("old"))).toBe(source("n"));
  });

  test("a star is added without moving the text", () => {
    expect(fixed("/**\n * f() - a\n   b\n\n\tc\n */\nvoid f(void);")).toBe(
      "/**\n * f() - a\n * b\n *\n *\tc\n */\nvoid f(void);",
    );
  });
});

describe("what is not is left", () => {
  test.each([
    ["another position", "f()", "old a", "void f(int a, int b);"],
    ["two for two", "f()", "one two", "void f(int first, int second);"],
    ["numbered names", "f()", "reg1 reg2", "void f(int reg3, int reg4);"],
    ["nothing to rename", "f()", "a gone", "void f(int a);"],
    ["no description", "f()", "", "void f(int a);"],
    ["declared elsewhere", "old_name()", "a", "void f(int a);\nvoid old_name(int a);"],
    ["other parameters", "old_name()", "x y", "void f(int a);"],
    ["a macro may declare it", "old_name()", "a", "void f(int a);\nDEFINE_FN(old_name);"],
    ["two short words", "f()", "a tx_bytes", "void f(int rx_bytes, int a);"],
    ["an include guard", "ring_buf", "", "#ifndef RING_BUF_H\n#define RING_BUF_H"],
    ["a remark", "TODO", "", "void todo(void);"],
    ["parameters of a variable", "v()", "a", "int v;"],
    ["prose", "Warning", "", "void f(void);"],
    ["two inner members", "struct s", "o p i", "struct s { struct { int i; } o, p; };"],
    ["a private member", "struct s", "a", "struct s { int b; /* private: */ int a; };"],
  ])("%s", (_, heading, names, code) => {
    const source = describing(heading, names) + code;
    expect(faults(source)).not.toEqual([]);
    expect(fixed(source)).toBe(source);
  });

  test("code that an unclosed comment has swallowed", () => {
    const source = "/**\n * f() - a\nvoid f(void);\n/* b */\nvoid f(void);";
    expect(faults(source)).toContain("bad-line");
    expect(fixed(source)).toBe(source);
  });
});
