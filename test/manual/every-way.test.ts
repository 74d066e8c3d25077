// The kinds of change whose verdict could depend on how they are given.

import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { commit, hooked } from "../hooks/commits.js";
import { mailOf, unpacked } from "../patches/support.js";
import { folder, repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";
import { verdictOf } from "../support/ways.js";
import { functions, pull, saying } from "./support.js";

const PAGE = pull("lib/a.c", ":identifiers: put get");
const MANUAL = { "doc/conf.py": "", "doc/a.rst": PAGE, "lib/a.c": functions("put get") };
const RENAME = { "lib/a.c": functions("put take") };
const LOST = ["doc/a.rst manual-missing-name get"];
const TWO = {
  "a.rst": pull("a.c"),
  "b.rst": pull("b.c"),
  "a.c": functions("f"),
  "b.c": functions("g"),
};
const PROSE = `${doc("This empties it.")}void clear(void);\n`;

const config = (settings) => ({ ".kdoc-lint.json": JSON.stringify(settings) });
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const ignore = (rule) => `/* kdoc-lint-ignore ${rule} */\n`;
const staged = (before, change, ...flags) =>
  repository(before)
    .stage(change)
    .findings("--docs", "--staged", ...flags);

describe("every way agrees", () => {
  const nested = { "doc/a.rst": ".. include:: one.txt\n", "doc/one.txt": ".. include:: two.inc\n" };
  test.each([
    [
      "a directive two includes deep",
      { ...MANUAL, ...nested, "doc/two.inc": PAGE },
      { "doc/two.inc": PAGE.replace("get", "got") },
      ["doc/two.inc manual-missing-name got"],
    ],
    [
      "a link target two includes deep",
      {
        ...MANUAL,
        ...nested,
        "doc/a.rst": PAGE + nested["doc/a.rst"],
        "doc/two.inc": ".. _t:\n",
        "lib/a.c": saying("put", "See t_.") + functions("get"),
      },
      { "doc/two.inc": "Text.\n" },
      ["lib/a.c markup-target t"],
    ],
    [
      "a source with another ending",
      { "a.rst": pull("a.inc"), "a.inc": entry("f", "a") },
      { "a.inc": entry("f", "a", "a b") },
      ["a.inc missing-param b"],
    ],
    ["a document in UTF-16", { ...MANUAL, "doc/a.rst": utf16(PAGE) }, RENAME, LOST],
    [
      "a source with CR line ends",
      { ...TWO, "a.c": functions("f").replaceAll("\n", "\r") },
      { "b.c": functions("g f") },
      ["b.rst manual-duplicate f"],
    ],
    [
      "a file that becomes C",
      { "a.cpp": entry("f", "", "a") },
      { "a.cpp": null, "a.c": entry("f", "", "a") },
      [],
    ],
  ])("%s", (_, before, change, expected) => {
    expect(verdictOf(repository(before), change, ["--docs"])).toEqual(expected);
  });

  test("a submodule that comes with a directive into it", () => {
    const repo = repository(MANUAL);
    repo.commit();
    repo.write({ "doc/b.rst": pull("ext/s.c") }).git("add", "-A");
    repo.git("update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},ext`);
    repo.git("commit", "-qm", "add");
    const input = `${repo.git("format-patch", "-1", "--stdout")}\n`;
    expect(repo.json(["--docs", "-"], { input }).findings).toEqual([]);
    expect(repo.findings("--docs", "--base", "HEAD~2", "--each-commit")).toEqual([]);
    const note =
      "kdoc-lint: note: ext/s.c: not read: it lies in a submodule or behind a symbolic link\n";
    for (const way of [["-"], ["--base", "HEAD~", "--head", "HEAD"], ["--all"]])
      expect(repo.run(["--docs", ...way], { input })).toMatchObject({ status: 0, stderr: note });
  });

  test("a mail, though the manual has followed since", () => {
    const later = { "doc/a.rst": PAGE.replace("get", "take") };
    expect(verdictOf(repository(MANUAL), RENAME, ["--docs"], later)).toEqual(LOST);
  });
});

describe("what a document includes", () => {
  test("counts only while it is included, and not as a literal", () => {
    const files = { ...MANUAL, "doc/a.rst": "Text.\n", "doc/a.inc": pull("gone.c") };
    const including = (more) => staged(files, { "doc/a.rst": `.. include:: a.inc\n${more}` });
    expect(including("")).toEqual(["doc/a.inc manual-missing-file gone.c"]);
    expect(including("   :literal:\n")).toEqual([]);
    expect(staged(files, { "doc/a.inc": pull("other.c") })).toEqual([]);
  });

  test("is in the namespace of that place", () => {
    const files = (lead) => ({
      ...TWO,
      "b.rst": `${lead}.. include:: b.inc\n`,
      "b.inc": pull("b.c"),
    });
    const twin = { "b.c": functions("f") };
    expect(staged(files(".. c:namespace:: own\n\n"), twin)).toEqual([]);
    expect(staged(files(""), twin)).toEqual(["b.inc manual-duplicate f"]);
  });
});

describe("ignore comments", () => {
  const twin = { "b.c": functions("g f") };
  test("silence a duplicate from either comment, and only the rule that they name", () => {
    expect(staged(TWO, { "b.c": ignore("manual-duplicate") + functions("f") })).toEqual([]);
    const ignored = { ...TWO, "a.c": ignore("manual-duplicate") + functions("f") };
    expect(staged(ignored, twin)).toEqual([]);
    expect(staged({ ...ignored, ...twin }, { "a.c": functions("f") })).toEqual([
      "b.rst manual-duplicate f",
    ]);
    expect(staged(TWO, { "b.c": ignore("manual-empty") + functions("f") })).toHaveLength(1);
  });

  test("may stand above a directive", () => {
    const page = `.. kdoc-lint-ignore manual-missing-file -- generated\n\n${pull("made.h")}${pull("gone.h")}`;
    expect(staged(TWO, { "c.rst": page })).toEqual(["c.rst manual-missing-file gone.h"]);
  });

  test("may stand above a declaration that has no comment", () => {
    const dir = folder({ "a.h": `${ignore("undocumented-api")}void f(void);\nvoid g(void);\n` });
    const { stdout, stderr } = dir.run([
      "--enable",
      "undocumented-api",
      "--format",
      "short",
      "a.h",
    ]);
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^a\.h:3:.*\n$/), ""]);
  });
});

describe("include", () => {
  test.each([".", "./", "lib"])(
    "%j takes the sources in, and never narrows the documents",
    (pattern) => {
      const change = { "lib/a.c": functions("put") + entry("take", "", "a") };
      expect(staged({ ...MANUAL, ...config({ include: [pattern] }) }, change)).toEqual([
        ...LOST,
        "lib/a.c missing-param a",
      ]);
    },
  );

  test("leaves a source out for every rule, and still reads its exports", () => {
    const narrow = { ...MANUAL, ...config({ include: ["src"] }), "src/a.h": functions("put") };
    expect(staged(narrow, { "lib/a.c": saying("put", "*open") })).toEqual([]);
    const exporting = {
      ...narrow,
      "doc/b.rst": pull("src/a.h", ":export: lib/b.c"),
      "lib/b.c": "EXPORT_SYMBOL(put);\n",
    };
    expect(staged(exporting, { "src/a.h": saying("put", "*open") })).toEqual([
      "src/a.h markup-inline *open",
    ]);
  });
});

test("--mixed hides prose only where the manual does not select it", () => {
  const found = (...options) =>
    staged(
      { ...TWO, "b.rst": pull("b.c", ...options) },
      { "b.c": functions("g") + PROSE },
      "--mixed",
    );
  expect(found()).toEqual(["b.c not-kernel-doc"]);
  expect(found(":identifiers: g")).toEqual([]);
  expect(found(":no-identifiers: clear")).toEqual([]);
  expect(
    staged(
      { ...TWO, "b.c": functions("g") + PROSE },
      { "b.c": functions("g h") + PROSE },
      "--mixed",
      "--quiet",
    ),
  ).toEqual([]);
});

describe("--docs works", () => {
  const named = (report) => report.findings.map(({ subject }) => subject);

  test("for standard input", () => {
    const dir = repository(MANUAL);
    const piped = (name, input) =>
      named(dir.json(["--docs", "--stdin-filename", name, "-"], { input }));
    expect(piped("lib/a.c", RENAME["lib/a.c"])).toEqual(["get"]);
    expect(piped("doc/a.rst", PAGE.replace("get", "got"))).toEqual(["got"]);
    const door = folder().at("door");
    fs.symlinkSync(dir.path, door);
    expect(piped(`${door}/lib/a.c`, RENAME["lib/a.c"])).toEqual(["get"]);
    expect(piped("lib/other.c", "")).toEqual([]);
  });

  test("for a file that is named beside a patch", () => {
    const dir = repository({ ...MANUAL, ...RENAME });
    dir.write({ "x.patch": mailOf(dir, { "b.c": entry("f", "", "b") }) });
    expect(named(dir.json(["--docs", "x.patch", "lib/a.c"]))).toEqual(["b", "get"]);
  });

  test.each([[[]], [["--staged"]], [["--all"]], [["."]], [["lib/a.c"]]])(
    "in a sparse checkout, with %j",
    (args) => {
      const dir = repository(MANUAL);
      dir.git("sparse-checkout", "set", "lib");
      expect(dir.stage(RENAME).findings("--docs", ...args)).toEqual(LOST);
    },
  );
});

describe("a mail that names no commit", () => {
  function mailed() {
    const repo = repository(MANUAL);
    const mail = mailOf(repo, RENAME).replace(/^From \w+/, "From mboxrd@z");
    repo.commit({ "doc/a.rst": PAGE.replace("get", "take") });
    repo.commit({ "lib/a.c": functions("take") });
    return { repo, mail };
  }
  const found = (dir, input) => dir.json(["--docs", "-"], { input }).findings;

  test("is judged in the latest commit that has its blobs, or that its hunks apply to", () => {
    const { repo, mail } = mailed();
    for (const text of [mail, mail.replace(/^index .*\n/gm, "")]) {
      expect(found(repo, text)).toMatchObject([{ subject: "get", level: "warning" }]);
    }
  });

  test("gives only a note where no tree has them and an untouched file is involved", () => {
    const repo = repository(MANUAL);
    const mail = mailOf(repo, { "lib/a.c": functions("put") + entry("take", "", "a") });
    const dir = unpacked(repo);
    expect(found(dir, mail)).toMatchObject([
      {
        subject: "get",
        level: "note",
        message: expect.stringContaining("doc/a.rst was taken from the checkout"),
      },
      { subject: "a", level: "warning" },
    ]);
    expect(found(folder(MANUAL), mail)).toMatchObject([{ level: "warning" }, { level: "warning" }]);
    const both = mailOf(repo, {
      "lib/a.c": functions("set take"),
      "doc/a.rst": `Text.\n\n${PAGE}`,
    });
    expect(found(unpacked(repo), both)).toMatchObject([{ subject: "put", level: "warning" }]);
  });
});

describe("it says when it could not look", () => {
  const EDIT = { "lib/a.c": `${MANUAL["lib/a.c"]}int spare;\n` };
  const linked = (target) => (repo) => {
    fs.symlinkSync(target, repo.at("doc/link.rst"));
    repo.commit({ "notes.txt": PAGE });
  };

  test.each([
    [{ "doc/a.rst": "Text.\n" }, null, /--docs found no kernel-doc directive/],
    [
      config({ include: ["lib", "scr/**"] }),
      null,
      /the pattern 'scr\/\*\*' under 'include' matches no file/,
    ],
    [{ "doc/blob.rst": "\0" }, null, /doc\/blob.rst: not read: it is binary/],
    [{}, linked("../notes.txt"), /doc\/link.rst: not read: it is a symbolic link/],
  ])("in one line that fails no commit, and that --quiet drops (%#)", (more, prepare, line) => {
    const repo = hooked({ ...MANUAL, ...more }, "--docs");
    prepare?.(repo);
    repo.stage(EDIT);
    const told = {
      status: 0,
      stderr: expect.stringMatching(new RegExp(`^kdoc-lint: note: .*${line.source}.*\n$`)),
    };
    expect(repo.run(["--docs"])).toMatchObject(told);
    expect(repo.run(["--docs", "--quiet"])).toMatchObject({ status: 0, stderr: "" });
    expect(commit(repo)).toMatchObject(told);
  });

  test("but not of a link to a document that is read anyway", () => {
    const repo = repository(MANUAL);
    linked("a.rst")(repo);
    expect(repo.run(["--docs", "--all"])).toMatchObject({ status: 0, stderr: "" });
  });

  test("and fails the commit that made a document unreadable", () => {
    const { status, stderr } = repository(MANUAL)
      .stage({ "doc/a.rst": "\0" })
      .run(["--docs", "--staged"]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("doc/a.rst: not checked: it is binary"),
    ]);
  });
});

test("10,000 missing names of one directive are reported within a small heap", () => {
  const names = Array.from({ length: 10_000 }, (_, n) => `missing_name_${n}`).join(" ");
  const repo = repository(MANUAL).stage({ "doc/a.rst": pull("lib/a.c", `:identifiers: ${names}`) });
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  expect(repo.json(["--docs", "--staged"], { env }).summary.new).toBe(10_000);
  repo.commit();
  repo.stage({ "doc/a.rst": `Text.\n\n${repo.read("doc/a.rst")}` });
  expect(repo.json(["--docs", "--staged"], { env }).summary).toMatchObject({
    new: 0,
    existing: 10_000,
  });
});
