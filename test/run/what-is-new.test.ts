import { expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { describing, doc, entry } from "../support/source.js";

const OLD = entry("old", "a", "a stale");
const GOOD = entry("good", "a");
const PROSE = `${doc("Just some prose.")}int x;\n`;

test.each([
  [
    "a prototype changed under an untouched comment",
    { "a.c": OLD + entry("good", "a", "a flags") },
    ["a.c missing-param flags"],
  ],
  ["a deleted @line", { "a.c": OLD + entry("good", "", "a") }, ["a.c missing-param a"]],
  [
    "a second fault in an old entry",
    { "a.c": entry("old", "a", "a stale b") },
    ["a.c missing-param b"],
  ],
  ["shifted lines", { "a.c": `\n\n${GOOD}\n\n${OLD}` }, []],
  ["a renamed file", { "a.c": null, "lib/b.c": OLD + GOOD }, []],
  ["a renamed symbol", { "a.c": entry("fresh", "a", "a stale") + GOOD }, []],
  ["an entry moved to another file", { "a.c": GOOD, "b.h": OLD }, []],
  ["an entry moved out of a deleted file", { "a.c": null, "b.h": "int x;\n".repeat(99) + OLD }, []],
  ["a copy in another file", { "b.h": OLD }, ["b.h missing-param stale"]],
  ["a copy in the same file", { "a.c": OLD + GOOD + OLD }, ["a.c missing-param stale"]],
  [
    "a fault traded for another symbol's",
    { "a.c": entry("old", "a stale") + entry("good", "a", "a stale") },
    ["a.c missing-param stale"],
  ],
  ["a deleted file", { "a.c": null }, []],
  ["a file that is not C", { "a.txt": OLD }, []],
])("%s", (_, files, expected) => {
  const repo = repository({ "a.c": OLD + GOOD }).write(files);
  expect(repo.findings()).toEqual(expected);
  repo.stage();
  expect(repo.findings("--staged")).toEqual(expected);
  expect(repo.run(["--hook"]).status).toBe(expected.length > 0 ? 1 : 0);
  repo.commit();
  expect(repo.findings("--base", "HEAD~", "--head", "HEAD")).toEqual(expected);
});

const BANNER =
  "/**\n * Copyright (c) 2019 The ring authors\n Licensed as the rest is.\n */\n#include <a.h>\n";
const DOXYGEN = `${doc("@brief Fres the ring")}void ring_free(int a);\n`;
const faulty = (name, brief, parts = "a b") =>
  `${doc(`${name}() - ${brief}`)}int ${name}(${parts.replace(/\w+/g, "int $&,").slice(0, -1) || "void"});\n`.replace(
    " */",
    `${parts.replace(/(\w+) ?/g, " * @$1:\n")} */`,
  );
const unread = (name, brief) => ` ${faulty(name, brief)}`;

test.each([
  ["a banner's year", BANNER, BANNER.replace("2019", "2026"), 0],
  ["the year in a short banner", doc("Copyright 2019"), doc("Copyright 2019-2026"), 0],
  ["a short banner without its old year", doc("Copyright 2019"), doc("Copyright 2026"), 0],
  ["another short text", doc("Copyright 2019"), doc("Helper routines"), 1],
  ["a rename under a damaged opener", unread("f", "count items"), unread("g", "say how many"), 0],
  [
    "a damaged opener traded for another",
    unread("f", "count items") + faulty("g", "count items"),
    faulty("f", "count items") + unread("g", "count items"),
    1,
  ],
  ["a typo in prose", DOXYGEN, DOXYGEN.replace("Fres", "Frees"), 0],
  [
    "prose rewritten above one declaration",
    DOXYGEN,
    DOXYGEN.replace("@brief Fres the ring", "Gives back memory"),
    0,
  ],
  [
    "prose kept above a renamed declaration",
    DOXYGEN,
    DOXYGEN.replace("Fres", "Frees").replace("_free", "_put"),
    0,
  ],
  ["other prose above another declaration", DOXYGEN, `${doc("Counts all items")}int g(void);\n`, 1],
  ["a second piece of prose", DOXYGEN, DOXYGEN + DOXYGEN.replace("Fres", "Frees"), 1],
  ["a rename with a new brief", faulty("f", "count items"), faulty("g", "say how many"), 0],
  [
    "a rename with other parts",
    faulty("f", "count all the items of one ring"),
    faulty("g", "count all the items of one ring now", "c"),
    0,
  ],
  [
    "another function in the same place",
    faulty("f", "count items"),
    faulty("g", "open a door", "a door"),
    1,
  ],
  [
    "another function without parts",
    faulty("f", "count items", ""),
    faulty("g", "open a door", ""),
    1,
  ],
  [
    "a like function somewhere else",
    faulty("f", "count items") + GOOD,
    GOOD + faulty("g", "say how many"),
    1,
  ],
])("%s", (_, before, after, count) => {
  const repo = repository({ "a.c": before }).stage({ "a.c": after });
  expect(repo.json(["--staged", "-Wreturn"]).summary.new).toBe(count);
});

test("a deleted file's finding does not excuse a namesake that another file had", () => {
  const repo = repository({ "a.c": entry("probe", "a", "a b"), "b.c": entry("probe", "a") + GOOD });
  repo.stage({ "a.c": null, "b.c": entry("probe", "a", "a b") + GOOD });
  expect(repo.findings("--staged")).toEqual(["b.c missing-param b"]);
});

test("a base that holds the head is said, as nothing is checked", () => {
  const repo = repository({ "a.c": GOOD });
  repo.commit({ "a.c": OLD });
  const said = (...args) => repo.run(["--base", ...args]).stderr;
  expect(said("main", "--head", "HEAD")).toContain("note: 'main' and 'HEAD' are the same commit");
  expect(said("main", "--each-commit")).toContain("are the same commit");
  expect(said("main", "--head", "HEAD~")).toContain("'main' holds all of 'HEAD~'");
  expect(said("HEAD~", "--head", "HEAD")).toBe("");
});

test("--show widens what counts", () => {
  const other = entry("other", "", "b");
  const repo = repository({ "a.c": OLD + other, "untouched.c": OLD });
  repo.write({ "a.c": OLD.replace("brief", "reworded") + other });
  expect(repo.json().summary).toEqual({ files: 1, entries: 2, new: 0, existing: 2 });
  expect(repo.run().status).toBe(0);
  expect(repo.findings("--show", "touched")).toEqual(["a.c missing-param stale (existing)"]);
  expect(repo.run(["--show", "touched"]).status).toBe(1);
  expect(repo.findings("--show", "all")).toHaveLength(2);
});

test("an old discarded entry is printed, and does not fail the run", () => {
  const misnamed = `${describing("was()")}void is(int a);\n`;
  const repo = repository({ "a.c": misnamed + GOOD }).stage({ "a.c": `${misnamed + GOOD}\n` });
  expect(repo.findings()).toEqual(["a.c name-mismatch was (existing)"]);
  for (const args of [[], ["--hook"], ["--symbol", "good"]]) {
    expect(repo.run(args)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("a.c:2:4: existing: the comment documents 'was()'"),
    });
  }
  expect(repo.run(["--quiet"]).stdout).toBe("");
});

test("text folds the old discarded entries of a file to one line", () => {
  const repo = repository({ "a.c": PROSE.repeat(5) }).write({ "a.c": `\n${PROSE.repeat(5)}` });
  expect(repo.run().stdout).toMatch(
    /^a.c: existing: 5 discarded entries, at lines 3(, \d+){4}; --format short lists them\n\nNo new/,
  );
  expect(repo.findings()).toHaveLength(5);
});

test("during a merge, a finding in either parent is old", () => {
  const repo = repository({ "a.c": GOOD });
  repo.git("switch", "-qc", "side");
  repo.commit({ "a.c": GOOD + entry("theirs", "", "t"), "b.c": OLD });
  repo.git("switch", "-q", "main");
  repo.commit({ "a.c": GOOD + entry("ours", "", "o") });
  expect(repo.exec("git", ["merge", "side"]).status).toBe(1);
  expect(repo.run(["--staged"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.c: not checked: it has a merge conflict"),
  });

  repo.write({
    "a.c": entry("good", "a", "a n") + entry("ours", "", "o") + entry("theirs", "", "t"),
  });
  expect(repo.findings()).toEqual(["a.c missing-param n"]);
  expect(repo.stage().findings("--staged")).toEqual(["a.c missing-param n"]);
  repo.commit();
  expect(repo.findings("--base", "side", "--each-commit")).toEqual([
    "a.c missing-param n",
    "a.c missing-param o",
  ]);
});
