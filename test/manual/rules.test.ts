// What the manual's rules find in one state of a project.

import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/rules/index.js";
import { folder, repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";
import { functions, overview, pull, RING, saying, struct } from "./support.js";

const found = (files, ...args) => folder(files).findings("--docs", ...args, ".");
const withRing = (document, more) => found({ "lib/ring.c": RING, "a.rst": document, ...more });

const MANUAL_RULES = RULES.filter(({ group }) => group === "--docs");

test.each(MANUAL_RULES)("the examples of $id", ({ id, wrong, right }) => {
  const dir = folder({ "lib/ring.c": RING, "a.rst": wrong });
  expect(dir.json(["--docs", "."]).findings.map(({ rule }) => rule)).toEqual([id]);
  expect(dir.findings("--strict", "--disable", "missing-return", ".")).toEqual([]);
  expect(dir.findings("--enable", id, ".")).toHaveLength(1);
  expect(dir.findings("--docs", "--disable", id, ".")).toEqual([]);
  expect(dir.write({ "a.rst": right }).findings("--docs", ".")).toEqual([]);
});

describe("directives", () => {
  test("examples are none", () => {
    const example = "   .. kernel-doc:: gone.c\n\n";
    const document = `Write::\n\n${example}.. code-block:: rst\n\n${example}..\n${example}`;
    expect(withRing(`${document}.. note::\n\n   .. kernel-doc:: real.c\n`)).toEqual([
      "a.rst manual-missing-file real.c",
    ]);
  });

  test("the place is the name, whatever the line ends and tabs", () => {
    const text = ".. kernel-doc:: lib/ring.c\r\n\t:functions: ring_push\r\n\t\tring_pip ring\r\n";
    const [finding] = folder({ "lib/ring.c": RING, "a.rst": text }).json(["--docs", "."]).findings;
    expect(finding).toMatchObject({ line: 3, column: 3, endColumn: 11, symbol: "ring_pip" });
    expect(finding.message).toContain("did you mean 'ring_pop'?");
  });

  test("stray words are harmless, unless they are all there is", () => {
    expect(withRing(pull("lib/ring.c", ":identifiers: struct ring \\"))).toEqual([]);
    expect(withRing(pull("lib/ring.c", ":identifiers: struct"))).toEqual(["a.rst manual-empty"]);
  });

  test("only the first option that selects holds", () => {
    expect(withRing(pull("lib/ring.c", ":doc: Gone", ":internal:"))).toEqual([]);
  });

  test.each([
    [[":exports:"], "did you mean ':export:'?"],
    [[":identifier: ring_pop"], "did you mean ':identifiers:'?"],
    [[":identifiers: ring", ":identifiers: ring_pop"], "refuses a second ':identifiers:'"],
    [[":doc:"], "without a title"],
  ])("Sphinx refuses %j, which so brings in nothing to collide", (options, advice) => {
    const document = pull("lib/ring.c", ...options) + pull("lib/ring.c");
    const { findings } = folder({ "lib/ring.c": RING, "a.rst": document }).json(["--docs", "."]);
    const message = expect.stringContaining(advice);
    expect(findings).toMatchObject([{ rule: "manual-empty", line: 1 + options.length, message }]);
  });

  test("another extension's option is skipped, and the names are still checked", () => {
    expect(withRing(pull("lib/ring.c", ":man-sect: 9", ":identifiers: gone"))).toEqual([
      "a.rst manual-missing-name gone",
    ]);
  });

  test("a title must be exact", () => {
    const document = pull("a.c", ":doc: Ring buffers") + pull("a.c", ":doc: ring buffers");
    expect(found({ "a.c": overview("Ring buffers", "text"), "a.rst": document })).toEqual([
      "a.rst manual-missing-name ring buffers",
    ]);
  });

  test("a discarded comment does not reach the manual", () => {
    const source = `${doc("old() - brief")}void renamed(void);\n`;
    const document = pull("a.c", ":identifiers: old") + pull("a.c");
    expect(found({ "a.c": source, "a.rst": document })).toEqual([
      "a.c name-mismatch old",
      "a.rst manual-missing-name old",
      "a.rst manual-empty",
    ]);
  });
});

describe("exports", () => {
  const empty = ["a.rst manual-empty"];
  const exported = `${functions("f")}EXPORT_SYMBOL_NS_GPL(f, "NS");\n`;

  test.each([
    [exported, ":export:", []],
    [exported, ":internal:", empty],
    [exported + struct("s"), ":internal:", []],
    [exported + overview("Title"), ":internal:", empty],
    [exported, ":no-identifiers: f", empty],
    [overview("Title"), ":identifiers:", empty],
    [functions("f"), ":export: lib/*.c", []],
    [functions("f"), ":export: *.c", empty],
    // Only the Python kernel-doc takes this for an export of f().
    [`${functions("f")}EXPORT_SYMBOL(f_noprof);\n`, ":export:", []],
  ])("case %#", (source, option, expected) => {
    const files = { "a.h": source, "lib/a.c": "EXPORT_SYMBOL(f);\n" };
    expect(found({ ...files, "a.rst": pull("a.h", option) })).toEqual(expected);
  });

  test("the exported and the internal part do not overlap", () => {
    const document = pull("a.c", ":export:") + pull("a.c", ":internal:");
    expect(found({ "a.c": exported + functions("g"), "a.rst": document })).toEqual([]);
  });
});

describe("duplicates", () => {
  const push = pull("lib/ring.c", ":identifiers: ring_push");

  test("a struct and a function collide, across files and documents", () => {
    const more = { "b.c": functions("ring"), "b.rst": pull("b.c") };
    expect(withRing(pull("lib/ring.c"), more)).toEqual(["b.rst manual-duplicate ring"]);
  });

  test("of two comments in one file, the later is at fault", () => {
    const dir = folder({ "a.c": functions("f f"), "a.rst": pull("a.c") });
    expect(dir.json(["--docs", "."]).findings).toMatchObject([{ path: "a.c", line: 7 }]);
  });

  test("namespaces keep names apart, until they end", () => {
    const pushed = `.. c:namespace-push:: x\n\n${push}.. c:namespace-pop::\n\n`;
    expect(withRing(pushed + push, { "b.rst": `.. c:namespace:: y\n\n${push}` })).toEqual([]);
    for (const other of [pushed + push, `.. c:namespace:: y\n.. c:namespace:: NULL\n\n${push}`]) {
      expect(withRing(push, { "b.rst": other })).toEqual(["b.rst manual-duplicate ring_push"]);
    }
  });

  test("each manual has its own names, and a DOC: block has none", () => {
    const manuals = { "x/conf.py": "", "x/a.rst": push, "y/conf.py": "", "y/a.rst": push };
    expect(withRing("", manuals)).toEqual([]);
    expect(found({ "a.c": overview("Title"), "a.rst": pull("a.c") + pull("a.c") })).toEqual([]);
  });
});

describe("markup", () => {
  const source = saying("f", "*unclosed") + saying("g", "*unclosed") + overview("Title", "*too");

  test("only selected comments count, and each once", () => {
    const dir = folder({ "a.c": source, "a.rst": pull("a.c", ":identifiers: g") });
    const symbols = (...args) => dir.json([...args, "."]).findings.map(({ symbol }) => symbol);
    expect(symbols("--docs")).toEqual(["g"]);
    expect(symbols("--docs", "--markup")).toEqual(["f", "g", "Title"]);
    expect(symbols("--docs", "--disable", "markup-inline")).toEqual([]);
    expect(symbols("--enable", "manual-empty")).toEqual([]);
    dir.write({ "a.rst": pull("a.c", ":doc: Title") });
    expect(symbols("--docs")).toEqual(["Title"]);
  });

  test("overrides hold for selected comments too", () => {
    const overrides = [{ files: ["b.c"], rules: { "markup-inline": "off" } }];
    const files = { "a.c": saying("f", "*open"), "b.c": saying("g", "*open") };
    const dir = { ".kdoc-lint.json": JSON.stringify({ overrides }), ...files };
    expect(found({ ...dir, "a.rst": pull("a.c") + pull("b.c") })).toEqual([
      "a.c markup-inline *open",
    ]);
  });

  test("a member's own comment belongs to its struct", () => {
    const text = `${doc("struct s - brief")}struct s {\n\t/** @a: *unclosed */\n\tint a;\n};\n`;
    expect(found({ "a.h": text, "a.rst": pull("a.h") })).toEqual(["a.h markup-inline *unclosed"]);
  });

  test("a link may lead to the document, to what that includes, or to its other files", () => {
    const files = {
      "a.c": saying("f", "See one_, two_, three_, four_, |five| and |one|."),
      "b.c": overview("Other", ".. _three:", "", "text"),
      "a.rst": `.. _one:\n\n.. include:: more.txt\n\n${pull("a.c")}${pull("b.c")}`,
      "more.txt": ".. _two:\n\n.. |five| replace:: 5\n\n.. include:: more.txt\n",
      "unrelated.rst": `.. _four:\n\n${pull("b.c")}`,
    };
    const left = ["a.c markup-target four", "a.c markup-target one"];
    expect(found(files)).toEqual(left);
    expect(found(files, "--markup")).toEqual(left);
  });
});

describe("paths", () => {
  const files = {
    "lib/ring.c": RING,
    "lib/other.c": functions("other"),
    "docs/conf.py": "",
    "docs/a.rst": pull("lib/ring.c", ":identifiers: gone"),
    "docs/b.rst": pull("./lib//other.c", ":export:"),
  };
  const [inA, inB] = ["docs/a.rst manual-missing-name gone", "docs/b.rst manual-empty"];

  test.each([folder, repository])("they narrow to a document or to its source", (make) => {
    const dir = make(files);
    expect(dir.findings("--docs", "docs")).toEqual([inA, inB]);
    expect(dir.findings("--docs", "docs/b.rst")).toEqual([inB]);
    expect(dir.findings("--docs", "lib/ring.c")).toEqual([inA]);
  });

  test("--all takes the tracked documents that are still there", () => {
    const dir = repository(files).write({ "docs/b.rst": null, "docs/new.rst": pull("gone.c") });
    expect(dir.findings("--docs", "--all")).toEqual([inA]);
  });

  test.each([".", "--all"])("with %s, other threads check the comments meanwhile", (target) => {
    const dir = repository({ ...files, "lib/bad.c": entry("f", "", "a") });
    expect(dir.findings("--docs", "--threads", "3", target)).toEqual([
      inA,
      inB,
      "lib/bad.c missing-param a",
    ]);
  });

  test("a project may lie below or beside the current folder", () => {
    const dir = folder({ "elsewhere/empty": "" });
    dir.sub("project").write(files);
    expect(dir.findings("--docs", ".")).toEqual([`project/${inA}`, `project/${inB}`]);
    expect(dir.sub("elsewhere").findings("--docs", "../project")).toEqual([
      `../project/${inA}`,
      `../project/${inB}`,
    ]);
  });

  test("the configuration turns it on, and excludes documents and sources", () => {
    const dir = repository(files);
    const given = (exclude) =>
      dir.write({ ".kdoc-lint.json": JSON.stringify({ docs: true, exclude }) }).findings("--all");
    expect(given(["b.rst"])).toEqual([inA]);
    expect(given(["ring.c"])).toEqual([inB]);
  });

  test("nothing is read outside the project, or through a link", () => {
    const dir = folder({ "outside.c": functions("secret") });
    const project = dir.sub("project");
    const asking = (path) => pull(path, ":identifiers: secrt");
    project.write({ "a.rst": asking("../outside.c") + asking("link.h") });
    symlinkSync("../outside.c", project.at("link.h"));
    expect(project.findings("--docs", "a.rst")).toEqual([]);
  });

  test("a file that cannot be read is an error", () => {
    const dir = folder({ "a.bin": "\0", "a.rst": pull("a.bin") });
    const { status, stderr } = dir.run(["--docs", "."]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("a.bin: not checked")]);
  });

  test("a document that is named outright is not read as C", () => {
    expect(folder({ "a.rst": entry("f", "x", "y") }).findings("--docs", "a.rst")).toEqual([]);
  });
});
