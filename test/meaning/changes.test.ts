// These rules look beyond one comment and its declaration, and every way must still agree.

import { describe, expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { brief, doc } from "../support/source.js";
import { verdictEverywhere, verdictOf } from "../support/ways.js";

const findingsIn = (files, ...args) =>
  folder(files)
    .json([...args, "."])
    .findings.map((each) => `${each.path} ${brief(each)}`);

describe("wrong-return", () => {
  const FLAGS = ["--enable", "wrong-return"];
  const comment = (failure, name = "find") =>
    doc(`${name}() - brief`, "", `Return: the ring, or ${failure} if there is none.`);
  const header = (failure, name = "find") =>
    `${comment(failure, name)}struct ring *${name}(void);\n`;
  const body = (failure, name = "find") =>
    `struct ring *${name}(void)\n{\n\treturn count ? &one : ${failure};\n}\n`;
  const ERROR = "ERR_PTR(-ENOENT)";
  const IN_HEADER = ["include/a.h wrong-return Return"];
  const WRONG = { "include/a.h": header("NULL"), "lib/b.c": body(ERROR) };

  test("an edit of the body alone is new, in the hook too", () => {
    const repo = repository({ "a.c": comment("NULL") + body("NULL") });
    expect(verdictOf(repo, { "a.c": comment("NULL") + body(ERROR) }, FLAGS)).toEqual([
      "a.c wrong-return Return",
    ]);
  });

  test("a body can refute a header that the change left alone", async () => {
    const repo = repository({ ...WRONG, "lib/b.c": body("NULL") });
    expect(await verdictEverywhere(repo, { "lib/b.c": body(ERROR) }, FLAGS)).toEqual(IN_HEADER);
  });

  test.each([
    ["a new claim", { "include/a.h": header("an ERR_PTR()") }, WRONG, IN_HEADER],
    [
      "a removed ignore comment",
      { "include/a.h": `/* kdoc-lint-ignore wrong-return */\n${header("NULL")}` },
      WRONG,
      IN_HEADER,
    ],
    ["an old fault", {}, { "include/a.h": header("%NULL"), "lib/b.c": body("ERR_PTR(-EIO)") }, []],
    [
      "a renamed function",
      {},
      { "include/a.h": header("NULL", "seek"), "lib/b.c": body(ERROR, "seek") },
      [],
    ],
    [
      "a comment that moves to the header",
      { "include/a.h": "int a;\n", "lib/b.c": comment("NULL") + body(ERROR) },
      WRONG,
      [],
    ],
  ])("%s", (_, before, change, expected) => {
    expect(verdictOf(repository({ ...WRONG, ...before }), change, FLAGS)).toEqual(expected);
  });

  test.each([
    ["one comment and one definition", {}, IN_HEADER],
    ["a static namesake", { "c.c": `static ${body("NULL")}` }, IN_HEADER],
    ["a type on its own line", { "lib/b.c": body(ERROR).replace("*", "*\n") }, IN_HEADER],
    ["two definitions", { "c.c": body("NULL") }, []],
    ["two comments", { "c.h": header("an ERR_PTR()") }, []],
    ["a comment on the definition", { "lib/b.c": comment("an ERR_PTR()") + body(ERROR) }, []],
    ["other parameters", { "lib/b.c": body(ERROR).replace("void", "int id") }, []],
    ["an excluded header", { ".kdoc-lint.json": '{ "exclude": ["include/**"] }' }, []],
  ])("with %s, a change and the whole tree agree", (_, more, expected) => {
    const files = { ...WRONG, ...more };
    expect(findingsIn(files, ...FLAGS)).toEqual(expected);
    const repo = repository({ ...files, "lib/b.c": "int b;\n" }).write(files);
    expect(repo.json(FLAGS).findings.map((each) => `${each.path} ${brief(each)}`)).toEqual(
      expected,
    );
  });

  test("an ignore comment in a header is not called useless when the body is not read", () => {
    const ignored = `/* kdoc-lint-ignore wrong-return */\n${header("NULL")}`;
    const repo = repository({ ...WRONG, "include/a.h": ignored }).write({
      "include/a.h": `int a;\n${ignored}`,
    });
    const { status, stdout, stderr } = repo.run(FLAGS);
    expect(status).toBe(0);
    expect(stdout + stderr).not.toContain("finds nothing");
  });
});

describe("copied-comment", () => {
  const FLAGS = ["--enable", "copied-comment"];
  const LOCK = `${doc("ring_lock() - lock the ring")}void ring_lock(void);\n\n`;
  const UNLOCK = `${doc("ring_unlock() - lock the ring")}void ring_unlock(void);\n\n`;
  const OTHER = `${doc("ring_size() - brief")}int ring_size(void);\n\n`;

  test.each([
    ["the copy is added", LOCK + OTHER, LOCK + OTHER + UNLOCK, ["a.h copied-comment"]],
    [
      "the twin of an unedited entry is added",
      OTHER + UNLOCK,
      LOCK + OTHER + UNLOCK,
      ["a.h copied-comment"],
    ],
    ["an old copy is edited", LOCK + UNLOCK, LOCK + UNLOCK.replace("void ring", "int ring"), []],
  ])("the hook agrees with a full check when %s", (_, before, after, expected) => {
    expect(verdictOf(repository({ "a.h": before }), { "a.h": after }, FLAGS)).toEqual(expected);
  });
});

describe("undocumented-export", () => {
  const FLAGS = ["--enable", "undocumented-export"];
  const EXPORTED = "void put(void)\n{\n}\nEXPORT_SYMBOL(put);\n";
  const COMMENT = doc("put() - brief");
  const PROTOTYPE = "void put(void);\n";
  const FOUND = ["a.c undocumented-export"];

  test.each([
    ["a header", { "far/b.h": COMMENT + PROTOTYPE }, []],
    ["a stand-in in a header", { "b.h": `${COMMENT}static inline void put(void) { }\n` }, []],
    ["a static namesake", { "b.c": `${COMMENT}static void put(void) { }\n` }, FOUND],
    ["a struct of that name", { "b.h": `${doc("struct put - brief")}struct put;\n` }, FOUND],
    ["a plain comment", { "b.h": `/* put() - brief */\n${PROTOTYPE}` }, FOUND],
  ])("with a comment on %s", (_, other, expected) => {
    expect(findingsIn({ "a.c": EXPORTED, ...other }, ...FLAGS)).toEqual(expected);
  });

  test("a new export that a header documents passes, in the editor too", async () => {
    const repo = repository({ "b.h": COMMENT + PROTOTYPE });
    const change = { "a.c": EXPORTED + EXPORTED.replaceAll("put", "get") };
    expect(await verdictEverywhere(repo, change, FLAGS)).toEqual(FOUND);
  });

  test.each([
    ["is deleted", { "b.h": PROTOTYPE }, FOUND],
    [
      "is deleted, and the function is edited",
      { "b.h": PROTOTYPE, "a.c": `int a;\n${EXPORTED}` },
      FOUND,
    ],
    ["moves to the definition", { "b.h": PROTOTYPE, "a.c": COMMENT + EXPORTED }, []],
  ])("the header's comment %s", (_, change, expected) => {
    const repo = repository({ "a.c": EXPORTED, "b.h": COMMENT + PROTOTYPE });
    expect(verdictOf(repo, change, FLAGS)).toEqual(expected);
  });

  test("an export that never had a comment is old", () => {
    expect(
      verdictOf(repository({ "a.c": EXPORTED }), { "a.c": `int a;\n${EXPORTED}` }, FLAGS),
    ).toEqual([]);
  });
});
