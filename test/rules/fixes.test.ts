import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { describing, doc, faults, fixed } from "../support/source.js";

const NESTED = "struct s { struct { int i; } o; };";

describe("what has one answer is fixed", () => {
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

  test.each([
    ["ring_add", "__ring_add", true],
    ["__ring_add", "_ring_add", true],
    ["__ringadd", "__ring_add", false],
  ])("%s() above %s() is a guess: %s", (written, declared, isGuess) => {
    const [{ fix }] = lint(`${describing(`${written}()`)}void ${declared}(void);`);
    expect(fix.isGuess).toBe(isGuess);
  });

  test("the advice for a variable allows for an older kernel-doc", () => {
    const [{ message }] = lint(`${describing("v")}int v;`);
    expect(message).toContain("'var v' if your kernel-doc knows 'var', or else open it with '/*'");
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

describe("what something speaks against is left", () => {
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
    ["a tag of another style", "f()", "note", "void f(int tray);"],
    ["one that is spelt like the parameter", "f()", "param", "void f(int params);"],
    ["Doxygen's word for the return value", "f()", "result", "int f(int tray);"],
    ["a word in capitals", "oven_PART_heat()", "a", "void oven_top_heat(int a);"],
    ["a pattern", "oven_*_heat()", "a", "void oven_top_heat(int a);"],
    ["a placeholder", "sliceN", "l", "#define slice8(l) l"],
    ["a family", "cut_loaf()", "l", "#define cut_loaf_8(l) l\n#define cut_loaf_4(l) l"],
    ["part of a heading", "oven_door:open()", "a", "void door_open(int a);"],
    ["members of a variable", "v", "a", "struct t { int a, b; } v;"],
    ["members of something else", "struct f", "x y", "void f(int a);"],
    ["a local's description", "f()", "oven", "void f(int dev)\n{\n\tstruct o *oven = of(dev);\n}"],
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

test.each([
  ["a description that mentions the new name", doc("f() - a", "@len: size of @buf"), "int buf"],
  ["a comment that refers to the function", doc("old_f() - like f()"), "void"],
  ["a starless Doxygen example", "/**\n * Use it thus\n   f();\n */\n", "void"],
  ["starless prose", "/**\n * Note: use it thus\n   g();\n */\n", "void"],
  ["an example under a heading", "/**\n * f() - a\n * @code\n   f();\n * @endcode\n */\n", "void"],
  ["a licence under a heading", "/**\n * oven_core - a\n   Copyright 2020 Us\n */\n", "int a"],
  ["a directive in a comment", "/**\n * f() - a\n#ifdef X\n */\n", "void"],
])("%s is left", (_, comment, parameters) => {
  const source = `${comment}void f(${parameters});`;
  expect(faults(source)).not.toEqual([]);
  expect(fixed(source)).toBe(source);
});

test.each([
  ["lenght", "length", false],
  ["mac_addr", "macAddr", false],
  ["num_page", "num_pages", false],
  ["page", "pages", true],
  ["hsync", "vsync", true],
  ["addr", "paddr", true],
  ["maxtxlen", "maxrxlen", true],
  ["ring_do_locking", "ring_do_unlocking", true],
  ["old_name", "fresh", true],
])("from %s to %s is a guess: %s", (old, now, isGuess) => {
  for (const source of [
    `${describing("f()", old)}void f(int ${now});`,
    `${describing(`${old}()`, "a")}void ${now}(int a);`,
  ]) {
    expect(lint(source)[0].fix).toMatchObject({ isGuess });
  }
});

test.each([
  ["Oven", "a", "typedef struct Oven { int a, b; } Oven;", "struct Oven"],
  ["Oven", "a", "typedef struct { int a, b; } Oven;", "struct Oven"],
  ["oven_t", "a", "typedef union oven { int a, b; } oven_t;", "union oven"],
  ["struct Heat", "a", "typedef enum { a, b } Heat;", "enum Heat"],
])("%s with %j on %s keeps its members checked", (heading, names, code, after) => {
  expect(fixed(describing(heading, names) + code)).toBe(describing(after, names) + code);
  expect(faults(describing(after, names) + code)).toEqual([
    expect.stringMatching(/^missing-.* b$/),
  ]);
});

test.each([
  [["@a - text"], "int a, b;"],
  [["a: text"], "int a, b;"],
  [[], "\n/** @a text */\nint a;\nint b;"],
  [[], "int a; /**< text */\nint b;"],
])("members that %j nearly describes in %j stay checked", (lines, members) => {
  const comment = doc("oven - brief", ...lines);
  const after = fixed(`${comment}typedef struct oven { ${members} } oven;`);
  expect(after).toContain("struct oven - brief");
  expect(faults(after)).toContain("missing-member b");
  const variable = `${comment}struct t { ${members} } oven;`;
  expect(fixed(variable)).not.toContain("var oven");
});

test("a typedef whose members nobody describes stays a typedef", () => {
  const source = (heading) => `${describing(heading, "")}typedef struct o { int a; /* b */ } o_t;`;
  expect(fixed(source("o_t"))).toBe(source("typedef o_t"));
});

test("@result follows a rename where it cannot be the return value", () => {
  const source = (name, type, ...more) =>
    `${doc("f() - a", `@${name}: b`, ...more)}${type} f(int n);`;
  expect(fixed(source("result", "void"))).toBe(source("n", "void"));
  expect(fixed(source("result", "int", "Return: 0"))).toBe(source("n", "int", "Return: 0"));
});

describe("a comment that is not kernel-doc", () => {
  const GUARD = "\n#ifndef OVEN_H\n#define OVEN_H\n";

  test.each([
    [doc("Copyright 2020 The Oven Works"), "void f(void);"],
    [doc("SPDX-License-Identifier: MIT"), "\n#include <a.h>\n"],
    [doc("oven - a driver", "", "Copyright (C) 2020"), GUARD],
    [doc("What all ovens share."), GUARD],
    ["/**\nOven driver\n(C) 2020 The Oven Works\n*/\n", "\nint a;"],
  ])("%j is a banner", (comment, code) => {
    expect(fixed(comment + code)).toBe(comment.replace("/**", "/*") + code);
  });

  test.each([
    [doc("Warms the oven."), "void f(void);"],
    [doc("Prints the copyright notice."), "\nvoid f(void);"],
    [doc("Warms the oven.", "Copyright 2020 The Oven Works"), "void f(void);"],
    [doc("Copyright 2020 The Oven Works", "@param a heat"), "void f(int a);"],
    [doc("The default heat."), "#ifndef HEAT\n#define HEAT 200\n"],
    [`int a;\n${doc("Further parts follow.")}`, "#include <a.h>\n"],
  ])("%j is somebody's documentation", (comment, code) => {
    expect(faults(comment + code)).toEqual(["not-kernel-doc"]);
    expect(fixed(comment + code)).toBe(comment + code);
  });
});

describe("no fix makes kernel-doc warn where it misreads a declarator", () => {
  const isFixed = (source) => fixed(source) !== source;

  test.each(["@done - text", "@status: text", "@doen: text"])("%s for a function type", (line) => {
    const taking = (parameter) => `${doc("f() - brief", line)}void f(${parameter});`;
    expect(isFixed(taking("void done(int status)"))).toBe(false);
    expect(isFixed(taking("void (*done)(int status)"))).toBe(true);
  });

  test("an inner member with a call in its size", () => {
    const sized = (size) =>
      `${doc("struct s - brief", "@o: text", "@rows: text")}struct s { struct { int rows[${size}]; } o; };`;
    expect(isFixed(sized("N / sizeof(int)"))).toBe(false);
    expect(isFixed(sized("N / 4"))).toBe(true);
  });
});
