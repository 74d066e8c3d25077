// Fixes that keep an author's layout, leave Doxygen alone, and say what they uncover.

import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { folder, repository } from "../support/sandbox.js";
import { doc, fixed } from "../support/source.js";

describe("a renamed tag", () => {
  const source = (tags) =>
    `${doc("f() - brief", ...tags.split("|"))}void f(int buffer_size, int id);`;

  test.each([
    ["@buffer_sizes: text|@id:           text", "@buffer_size:  text|@id:           text"],
    ["@bufer_size:   text|@id:           text", "@buffer_size:  text|@id:           text"],
    ["@bufer_size: text|@id:         text", "@buffer_size: text|@id:         text"],
    ["@buffer_size:\ttext|@identifier_x:\ttext", "@buffer_size:\ttext|@id:\t\t\ttext"],
    [
      "@buffer_sizes: text|               more|@id: text",
      "@buffer_size:  text|               more|@id: text",
    ],
    ["@buffer_size\t: text|@identifier\t: text", "@buffer_size\t: text|@id\t\t: text"],
    ["@bufer_size   : text|@id           : text", "@buffer_size  : text|@id           : text"],
  ])("keeps the column of aligned text: %j", (before, after) => {
    expect(fixed(source(before))).toBe(source(after));
  });

  test.each([
    ["@buffer_sizes: text|@id: text", "@buffer_size: text|@id: text"],
    ["@buffer_sizes:  text|@id:  text", "@buffer_size:  text|@id:  text"],
    ["@buffer_size: text|@identifiers: text", "@buffer_size: text|@id: text"],
  ])("and keeps the gap of other text: %j", (before, after) => {
    expect(fixed(source(before))).toBe(source(after));
  });
});

test("brackets after a name are dropped only if they hold the declared size", () => {
  const source = (tag) => `${doc("struct s - brief", tag)}struct s {\n\tchar label[8];\n};`;
  for (const tag of ["@label[8]; text", "@label[8]: text"])
    expect(fixed(source(tag))).toBe(source("@label: text"));
  expect(fixed(source("@label[0]: its initial"))).toBe(source("@label[0]: its initial"));
});

test("a banner that starts with '@file:' is Doxygen's", () => {
  const banner = `${doc("@file: oven.h", "Copyright 2020 The Oven Works")}\n#include <oven.h>\n`;
  expect(fixed(banner)).toBe(banner);
  expect(folder({ "a.h": banner }).findings("--mixed", "a.h")).toEqual([]);
  const headless = `${doc("@file: the file")}void f(int file);`;
  expect(lint(headless)[0].message).not.toContain("Doxygen");
});

test.each([
  [`${doc("@brief Cools it.")}void cool(void);\n`, true],
  ["/** @file oven.h */\n", true],
  ["/*! Cools it. */\nvoid cool(void);\n", true],
  [`${doc("Cools it.")}void cool(void);\n`, false],
])("beside %j, rewriting @param is a guess: %s", (other, isGuess) => {
  const source = `${doc("heat() - brief", "@param deg target")}void heat(int deg);\n${other}`;
  expect(lint(source).find(({ rule }) => rule === "missing-param").fix.isGuess).toBe(isGuess);
});

describe("a fix that makes a comment readable", () => {
  const OPENER = "/** g() - brief\n * @a: text\n */\nvoid g(int a, int b);\n";
  const ENUM = `${doc("mode - brief", "@OFF: text")}enum mode { OFF, LOW, HIGH };\n`;
  const UNRELATED = `${doc("f() - brief", "@a - text")}void f(int a, int b);\n`;
  const NOTE =
    "a.h: once fixed, 2 comments can be read for the first time, which uncovers 3 findings";

  test.each(["--fix", "--diff"])("says under %s how many findings it uncovers", (flag) => {
    const dir = folder({ "a.h": OPENER + UNRELATED + ENUM, "b.h": UNRELATED });
    expect(dir.run([flag, "--safe-only", "."]).stderr).toBe(`kdoc-lint: note: ${NOTE}\n`);
  });

  test("counts the old findings too, and is silent if there are none", () => {
    const repo = repository({ "a.h": OPENER + ENUM });
    repo.write({ "a.h": (OPENER + ENUM).replaceAll("brief", "summary") });
    expect(repo.run(["--fix", "--show=touched"]).stderr).toContain(NOTE);
    const dir = folder({ "a.h": ENUM.replace(", LOW, HIGH", "") });
    expect(dir.run(["--fix", "a.h"])).toMatchObject({ status: 0, stderr: "" });
  });
});
