// What is new in the manual after a change.

import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { sarifMistakes } from "../support/sarif.js";
import { functions, overview, pull, saying, struct } from "./support.js";

const SOURCE = overview("Rings", "text") + functions("push pop peek");
const PAGE = pull("lib/a.c", ":doc: Rings") + pull("lib/a.c", ":identifiers: push pop old");
const FILES = { "lib/a.c": SOURCE, "docs/a.rst": PAGE };

const staged = (base, change) => repository(base).stage(change);
const news = (base, change) => staged(base, change).findings("--docs", "--staged");
const first = (dir, ...args) => dir.json(["--docs", ...args]).findings[0];

describe("a change to a source", () => {
  const renamed = { "lib/a.c": SOURCE.replaceAll("pop", "take") };

  test("is found in every mode", () => {
    const dir = repository(FILES).write(renamed);
    const expected = ["docs/a.rst manual-missing-name pop"];
    expect(dir.findings("--docs")).toEqual(expected);
    expect(dir.findings("--docs", "--staged")).toEqual([]);
    expect(dir.stage().findings("--docs", "--staged")).toEqual(expected);
    dir.commit();
    expect(dir.findings("--docs", "--base", "HEAD~")).toEqual(expected);
    dir.write({ "docs/a.rst": null });
    expect(dir.findings("--docs", "--base", "HEAD~", "--head", "HEAD")).toEqual(expected);
    expect(dir.findings("--base", "HEAD~", "--head", "HEAD")).toEqual([]);
  });

  test("a fix that is not staged does not count", () => {
    const dir = staged(FILES, renamed).write({ "docs/a.rst": PAGE.replace("pop", "take") });
    expect(dir.findings("--docs", "--staged")).toHaveLength(1);
    expect(dir.findings("--docs")).toEqual([]);
  });

  test("a document that only the index has is read", () => {
    const dir = staged(FILES, renamed).write({ "docs/a.rst": "No directive.\n" });
    expect(dir.findings("--docs", "--staged")).toHaveLength(1);
  });

  test.each([
    ["renamed", renamed, "write 'take'", "lib/a.c", 13],
    ["retitled", { "lib/a.c": SOURCE.replace("Rings", "Loops") }, "write 'Loops'", "lib/a.c", 2],
    ["unmarked", { "lib/a.c": SOURCE.replace("/**\n * pop", "/*\n * pop") }, "back", "lib/a.c", 12],
    [
      "moved",
      { "lib/a.c": SOURCE.replace(functions("pop"), ""), "lib/b.c": functions("pop") },
      "now in lib/b.c",
      "lib/b.c",
      2,
    ],
  ])("a comment that was %s is pointed at", (_, change, advice, path, line) => {
    const finding = first(staged(FILES, change), "--staged");
    expect(finding.message).toContain(advice);
    expect(finding.related).toMatchObject([{ path, line }]);
  });

  test("the other file is shown in text and SARIF, and from a subfolder", () => {
    const dir = repository(FILES).write(renamed);
    expect(dir.sub("docs").run(["--docs"]).stdout).toMatchInlineSnapshot(`
      "warning[manual-missing-name]: the manual asks for 'pop', but lib/a.c has no such comment
        --> a.rst:5:23
         |
       5 |    :identifiers: push pop old
         |                       ^^^
         |
        ::: ../lib/a.c:13:4
         |
      13 |  * take() - brief
         |    ---- this stands in its place
         = help: if it was renamed, write 'take'

      1 new finding in 1 changed file (3 comments).
      "
    `);
    const log = JSON.parse(dir.run(["--docs", "--format", "sarif"]).stdout);
    expect(sarifMistakes(log)).toEqual([]);
    const [{ physicalLocation }] = log.runs[0].results[0].relatedLocations;
    expect(physicalLocation.artifactLocation.uri).toBe("lib/a.c");
  });

  test("a deleted file", () => {
    const dir = staged(FILES, { "lib/a.c": null });
    const { status, stdout } = dir.run(["--docs", "--staged"]);
    expect([status, stdout]).toEqual([1, expect.stringContaining("2 new findings in 1 changed")]);
  });

  test("the last export goes from a file that a glob matches", () => {
    const base = { "a.h": functions("f"), "a.rst": pull("a.h", ":export: lib/*.c") };
    const dir = staged({ ...base, "lib/a.c": "EXPORT_SYMBOL(f);\n" }, { "lib/a.c": "int x;\n" });
    const expected = { rule: "manual-empty", related: [{ path: "lib/a.c" }] };
    expect(first(dir, "--staged")).toMatchObject(expected);
  });

  test("a new or expected comment collides with one in an untouched file", () => {
    const base = { "a.c": functions("f"), "b.h": struct("g"), "a.rst": pull("a.c") };
    const files = { ...base, "b.rst": pull("b.h") };
    const change = { "a.c": functions("f g") };
    const finding = first(staged(files, change), "--staged");
    expect(finding).toMatchObject({ rule: "manual-duplicate", path: "b.rst" });
    expect(finding.related[0]).toMatchObject({ path: "a.c", line: 7 });
    const discarded = change["a.c"].replace("void g", "void h");
    expect(news({ ...files, "a.c": discarded }, change)).toEqual(["b.rst manual-duplicate g"]);
  });
});

describe("old faults stay quiet", () => {
  test("when lines shift, and --show all lists those of changed files", () => {
    const dir = staged(FILES, { "lib/a.c": `\n${SOURCE}` });
    expect(dir.findings("--docs", "--show", "all")).toEqual([]);
    dir.write({ "docs/a.rst": `Text.\n\n${PAGE}` });
    expect(dir.findings("--docs", "--show", "touched")).toEqual([]);
    const old = ["docs/a.rst manual-missing-name old (existing)"];
    expect(dir.findings("--docs", "--show", "all")).toEqual(old);
    dir.write({ "docs/a.rst": PAGE.replace("pop", "pop peek") });
    expect(dir.findings("--docs", "--show", "touched")).toEqual(old);
  });

  test("when the document and the source move, while a second copy is new", () => {
    const moved = PAGE.replaceAll("lib/a.c", "lib/b.c");
    const change = { "lib/a.c": null, "lib/b.c": SOURCE, "docs/a.rst": null, "b.rst": moved };
    expect(news(FILES, change)).toEqual([]);
    expect(news(FILES, { "docs/0.rst": pull("lib/a.c", ":identifiers: old") })).toEqual([
      "docs/0.rst manual-missing-name old",
    ]);
  });

  test("when two duplicates change their order", () => {
    const base = {
      "a.c": functions("f"),
      "a.rst": pull("a.c"),
      "b.rst": `Text.\n\n${pull("a.c")}`,
    };
    expect(news(base, { "a.rst": null, "c.rst": pull("a.c") })).toEqual([]);
  });

  test("in a merge, whichever parent has them", () => {
    const dir = repository({ ...FILES, "docs/b.rst": "Text.\n" });
    dir.git("checkout", "-qb", "side");
    dir.commit({ "docs/b.rst": pull("gone.c") + pull("lib/a.c", ":identifiers: peek") });
    dir.git("checkout", "-q", "main");
    dir.commit({ "lib/a.c": SOURCE.replaceAll("peek", "look") });
    dir.git("merge", "-q", "--no-commit", "side");
    expect(dir.findings("--docs", "--staged")).toEqual(["docs/b.rst manual-missing-name peek"]);
  });
});

describe("markup", () => {
  const faulty = { "a.c": saying("f", "*unclosed") + functions("g") };
  const fault = ["a.c markup-inline *unclosed"];

  test("is new when a directive, or an export, brings the comment in", () => {
    const dir = staged(faulty, { "a.rst": pull("a.c") });
    expect(first(dir, "--staged")).toMatchObject({ path: "a.c", related: [{ path: "a.rst" }] });
    expect(dir.findings("--docs", "--markup", "--staged")).toEqual(fault);
    const exporting = (name) => ({ "a.c": `${faulty["a.c"]}EXPORT_SYMBOL(${name});\n` });
    expect(news({ ...exporting("g"), "a.rst": pull("a.c", ":export:") }, exporting("f"))).toEqual(
      fault,
    );
  });

  test("stays old when the comment shifts, or moves within the manual", () => {
    const base = { ...faulty, "b.c": functions("h"), "a.rst": pull("a.c") + pull("b.c") };
    expect(news(base, { "a.c": `\n${faulty["a.c"]}` })).toEqual([]);
    const moved = { "a.c": functions("g"), "b.c": functions("h") + saying("f", "*unclosed") };
    expect(news(base, moved)).toEqual([]);
    expect(news(base, { "b.c": saying("h", "*unclosed") })).toEqual([
      "b.c markup-inline *unclosed",
    ]);
  });

  test.each([
    ["one", { "a.rst": `.. include:: b.rst\n\n${pull("a.c")}${pull("b.c")}` }],
    ["two", { "b.rst": "Text.\n" }],
    ["three", { "b.c": overview("Other", "text") }],
  ])("the link %s_ breaks when its target goes", (name, change) => {
    const base = {
      "a.c": saying("f", "See one_, two_ and three_."),
      "b.c": overview("Other", ".. _three:", "", "text"),
      "a.rst": `.. _one:\n\n.. include:: b.rst\n\n${pull("a.c")}${pull("b.c")}`,
      "b.rst": ".. _two:\n",
    };
    const { findings } = staged(base, change).json(["--docs", "--staged"]);
    expect(findings).toMatchObject([{ path: "a.c", subject: name }]);
    expect(findings[0].related[0].path).toBe(Object.keys(change)[0]);
  });
});

test("each commit of a series is held against its own documents", () => {
  const dir = repository(FILES);
  dir.git("checkout", "-qb", "side");
  const onSide = dir.commit({ "docs/b.rst": pull("gone.c") });
  dir.git("checkout", "-qb", "topic", "main");
  const breaking = dir.commit({ "lib/a.c": SOURCE.replaceAll("pop", "take") });
  dir.commit({ "docs/a.rst": PAGE.replace("pop", "take") });
  dir.git("merge", "-q", "--no-edit", "side");
  const { findings } = dir.json(["--docs", "--base", "main", "--each-commit"]);
  expect(findings.map(({ subject, commit }) => [subject, commit])).toEqual([
    ["pop", breaking],
    ["gone.c", onSide],
  ]);
});

test("each patch of a series is held against the documents that the earlier ones leave", () => {
  const dir = repository(FILES);
  dir.commit({ "lib/a.c": SOURCE.replaceAll("pop", "take") });
  dir.commit({ "docs/a.rst": PAGE.replace("pop", "take peek") });
  dir.commit({ "lib/a.c": SOURCE.replaceAll("pop", "take").replaceAll("peek", "look") });
  const mail = folder({ "series.mbox": `${dir.git("format-patch", "--stdout", "-3")}\n` });
  const told = (where) =>
    where.json(["--docs", mail.at("series.mbox")]).findings.map((f) => [f.subject, f.patch.number]);
  const expected = [
    ["pop", 1],
    ["peek", 3],
  ];
  expect(told(dir)).toEqual(expected);
  expect(told(folder(FILES))).toEqual(expected);
});

describe("a moved file", () => {
  const move = { "lib/a.c": null, "src/ring.c": SOURCE };

  test("--diff and --fix follow git's rename", () => {
    const dir = staged({ ...FILES, "docs/a.rst": PAGE.replaceAll("\n", "\r\n") }, move);
    expect(dir.run(["--docs", "--diff"]).stdout).toContain("+.. kernel-doc:: src/ring.c\r\n");
    const { status, stdout } = dir.run(["--docs", "--staged", "--fix"]);
    expect([status, stdout]).toEqual([0, expect.stringContaining("2 fixed")]);
    const expected = PAGE.replaceAll("lib/a.c", "src/ring.c").replaceAll("\n", "\r\n");
    expect(dir.read("docs/a.rst")).toBe(expected);
  });

  test("a move that git does not report is only suggested", () => {
    const finding = first(repository(FILES).write(move));
    expect(finding.message).toContain("did you mean 'src/ring.c'?");
    expect(finding.fix).toBeUndefined();
  });

  test("a document with unstaged edits is left alone", () => {
    const dir = staged(FILES, move).write({ "docs/a.rst": `Text.\n\n${PAGE}` });
    expect(dir.run(["--docs", "--staged", "--fix"]).status).toBe(1);
    expect(dir.read("docs/a.rst")).toBe(`Text.\n\n${PAGE}`);
  });
});

test.each([
  ["its file", pull("a.c")],
  ["a file that it searches for exports", pull("b.c", ":internal: a.c")],
])("a directive gets a note when %s becomes a symbolic link", (_, page) => {
  const repo = repository({ "a.rst": page, "a.c": SOURCE, "b.c": SOURCE }).write({ "a.c": null });
  symlinkSync("b.c", repo.at("a.c"));
  repo.stage();
  for (const args of [[], ["--staged"], ["--all"]])
    expect(repo.run(["--docs", ...args]).stderr).toContain("a.c: not read: it is a symbolic link");
});

test("a file that is included without end is refused before its duplicates are listed", () => {
  const names = Array.from({ length: 3000 }, (_, n) => `f${n}`).join(" ");
  const repo = staged({ "a.c": functions(names) }, { "a.rst": pull("a.c").repeat(300) });
  expect(repo.run(["--docs", "--staged"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.rst: not checked: the manual repeats comments of a.c"),
  });
  repo.commit();
  expect(repo.stage({ "a.c": functions(`${names} g`) }).run(["--docs"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("a.rst: not read: the manual repeats"),
  });
});
