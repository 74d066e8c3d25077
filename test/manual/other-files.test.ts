// An edit of a file that is neither C nor a document is skipped, unless the manual may use that
// file.

import { expect, test } from "vitest";
import { editMayAffectManual } from "../../src/sphinx/manual/other-files.js";
import { repository } from "../support/sandbox.js";
import { verdictEverywhere, verdictOf } from "../support/ways.js";
import { functions, pull, saying } from "./support.js";

test("a new line in a Makefile cannot affect the manual", () => {
  const makefile = "#\n# The ring\n#\n\nobj-y += ring.o\n";
  expect(
    editMayAffectManual({
      path: "Makefile",
      before: makefile,
      after: `${makefile}obj-y += oven.o\n`,
    }),
  ).toBe(false);
});

test.each([
  ["doc/tool.py", false],
  ["doc/conf.py", true],
])("whether a new, empty %s can affect it", (path, expected) => {
  expect(editMayAffectManual({ path, before: "", after: "" })).toBe(expected);
});

test("a directive's missing file arrives without comments, and no way blocks that", async () => {
  const repo = repository({ "a.rst": pull("a.inc") });
  expect(await verdictEverywhere(repo, { "a.inc": "int a;\n" }, ["--docs"])).toEqual([]);
});

test.each([
  ["a title", "Here\n====\n\nText.\n", "There\n=====\n\nText.\n", "a.c markup-target here"],
  ["a target", ".. _here:\n\nText.\n", "Text.\n", "a.c markup-target here"],
  ["an inline target", "Some _`here`.\n", "Text.\n", "a.c markup-target here"],
])("an included file loses %s", (_, before, after, expected) => {
  const page = `.. include:: part.txt\n\n${pull("a.c")}`;
  const repo = repository({ "a.rst": page, "part.txt": before, "a.c": saying("f", "See here_.") });
  const [found] = verdictOf(repo, { "part.txt": after }, ["--docs"]);
  expect(found).toContain(expected);
});

test("a source with another ending loses its last comment", () => {
  const repo = repository({ "a.rst": pull("a.inc"), "a.inc": functions("f") });
  expect(verdictOf(repo, { "a.inc": "int a;\n" }, ["--docs"])).toEqual(["a.rst manual-empty"]);
});
