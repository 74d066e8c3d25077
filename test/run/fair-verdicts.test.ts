// Nobody is blocked for a fault that was there before, and no leniency hides a fault that was not.

import { spawn } from "node:child_process";
import * as fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { commit, hooked } from "../hooks/commits.js";
import { functions, pull } from "../manual/support.js";
import { CLI, ENV, folder, repository } from "../support/sandbox.js";
import { brief, describing, doc, entry } from "../support/source.js";
import { verdictOf } from "../support/ways.js";

/**
 * Takes rows of an old text, a new one and the new findings. One run judges them all, each in its
 * own file.
 */
function judged(rows, ...flags) {
  // Other names in each file keep an entry from seeming to have moved.
  const side = (at) =>
    Object.fromEntries(rows.map((row, n) => [`${n}.h`, row[at].replace(/\b[fsg]\b/g, `$&_${n}`)]));
  const { findings } = repository(side(1))
    .stage(side(2))
    .json(["--staged", ...flags]);
  const newIn = (n) => findings.filter(({ path, status }) => path === `${n}.h` && status === "new");
  expect(
    rows.map(([name], n) => [name, newIn(n).map((each) => brief(each).replace(/_\d+$/, ""))]),
  ).toEqual(rows.map(([name, , , expected]) => [name, expected]));
}

const fn = (described, declared, name = "f") =>
  `${describing(`${name}()`, described)}void ${name}(${declared});\n`;
const type = (kind, described, body) =>
  `${describing(`${kind} s`, described)}${kind} s {\n\t${body}\n};\n`;

test("a gap that is renamed stays old", () => {
  const old = fn("x", "int x, int len");
  const member = (text) => type("struct", "", `${text};`);
  const syscall = (text) => `${describing("sys_x()")}SYSCALL_DEFINE1(x, ${text})\n{\n}\n`;
  const kAndR = (type, name) =>
    `${describing("f()", "x")}void f(${name}, x)\n${type} ${name};\nint x;\n{\n}\n`;
  judged([
    ["a parameter", old, fn("x", "int x, int size"), []],
    ["with its function", old, fn("x", "int x, int size", "g"), []],
    [
      "a member",
      type("struct", "a", "int a; char *b;"),
      type("struct", "a", "int a; char *c;"),
      [],
    ],
    ["a value", type("enum", "A", "A, B"), type("enum", "A", "A, C"), []],
    ["in a K&R definition", kAndR("int", "len"), kAndR("int", "size"), []],
    ["retyped there", kAndR("int", "len"), kAndR("long", "size"), ["missing-param size"]],
    ["in a macro call", member("DECLARE_BITMAP(b, 8)"), member("DECLARE_BITMAP(c, 8)"), []],
    [
      "in another macro",
      member("DECLARE_BITMAP(b, 8)"),
      member("DECLARE_HASHTABLE(c, 8)"),
      ["missing-member c"],
    ],
    ["after a body", member("struct { int x; } b"), member("struct { int x; } c"), []],
    [
      "after another body",
      member("struct { int x; } b"),
      member("union { char *x; } c"),
      ["missing-member c"],
    ],
    ["with its own parameters", member("int (*b)(int len)"), member("int (*c)(int size)"), []],
    [
      "with other parameters",
      member("int (*b)(int len)"),
      member("int (*c)(long len)"),
      ["missing-member c"],
    ],
    ["in a system call", syscall("u32 *, len"), syscall("u32 *, size"), []],
    [
      "retyped in a system call",
      syscall("u32 *, len"),
      syscall("u32, size"),
      ["missing-param size"],
    ],
    ["after a comma", type("struct", "a", "u32 a, *b;"), type("struct", "a", "u32 a, *c;"), []],
    [
      "retyped before the comma",
      type("struct", "a", "u32 a, *b;"),
      type("struct", "a", "u64 a, *c;"),
      ["missing-member c"],
    ],
    ["retyped", old, fn("x", "int x, long size"), ["missing-param size"]],
    ["a pointer now", old, fn("x", "int x, int *size"), ["missing-param size"]],
    ["moved", old, fn("x", "int size, int x"), ["missing-param size"]],
    ["added beside it", old, fn("x", "int x, int size, int len"), ["missing-param size"]],
    [
      "added in the place of one that is described now",
      old,
      fn("x len", "int x, int size, int len"),
      ["missing-param size"],
    ],
    ["two for one", old, fn("x", "int x, int size, int more"), ["missing-param more"]],
    [
      "its description is gone",
      fn("x len", "int x, int len"),
      fn("x", "int x, int size"),
      ["missing-param size"],
    ],
    [
      "a described one takes its place",
      fn("x n", "int x, int len, int n"),
      fn("x", "int x, int n"),
      ["missing-param n"],
    ],
    [
      "in another function",
      old + fn("", "void", "g"),
      fn("x", "int x") + fn("y", "int y, int size", "g"),
      ["missing-param size"],
    ],
  ]);
});

describe("a repaired heading or opener", () => {
  const BODY = "struct s {\n\tint a;\n\tint b;\n};\n";
  const PROTOTYPE = "int f(int a, int b);\n";
  const FIXED = doc("f() - brief", "@a: *open") + PROTOTYPE;
  const DOXYGEN = doc("@brief brief", "@param a text", "@return zero") + PROTOTYPE;
  const PROSE = doc("Does things", "@a: *open") + PROTOTYPE;

  test("uncovers only old faults, whatever their rule", () => {
    const more = (text) => text.replace("int b", "int b, int c");
    judged(
      [
        ["the keyword", doc("s:", "@a: text") + BODY, doc("struct s:", "@a: text") + BODY, []],
        ["prose gets a name", PROSE, PROSE.replace("Does", "f() - Does"), []],
        ["a line goes above prose", PROSE, PROSE.replace("Does", "f() - brief\n *\n * Does"), []],
        ["a line goes above the tags", FIXED.replace(" * f() - brief\n", ""), FIXED, []],
        ["a blank line goes", FIXED.replace("\n", "\n *\n"), FIXED, []],
        ["from Doxygen", DOXYGEN, doc("f() - brief", "@a: text", "Return: zero") + PROTOTYPE, []],
        [
          "losing a parameter",
          DOXYGEN,
          doc("f() - brief", "Return: zero") + PROTOTYPE,
          ["missing-param a"],
        ],
        [
          "losing the return value",
          DOXYGEN,
          doc("f() - brief", "@a: text") + PROTOTYPE,
          ["missing-return"],
        ],
        [
          "a licence was no comment on it",
          `${doc("Copyright the authors")}void f(int a);\n`,
          fn("", "int a"),
          ["missing-param a"],
        ],
        ["a third star", FIXED.replace("/**", "/***"), FIXED, []],
        ["the name", FIXED.replace("f()", "other()"), FIXED, []],
        ["text beside the opener", FIXED.replace("\n *", ""), FIXED, []],
        ["an indented opener", ` ${FIXED}`, FIXED, []],
        ["one line", `/** f() - brief */\n${PROTOTYPE}`, doc("f() - brief") + PROTOTYPE, []],
        [
          "the opener alone",
          `/** s - brief\n * @a: text\n */\n${BODY}`,
          doc("s - brief", "@a: text") + BODY,
          [],
        ],
        [
          "and a new parameter",
          PROSE,
          more(PROSE.replace("Does", "f() - Does")),
          ["missing-param c"],
        ],
        [
          "and a lost description",
          PROSE,
          doc("f() - Does things") + PROTOTYPE,
          ["missing-param a"],
        ],
        ["and a lost brief", ` ${FIXED}`, FIXED.replace(" - brief", ""), ["missing-brief"]],
        ["and new markup", PROSE, PROSE.replace("Does", "f() - `Does"), ["markup-inline `Does"]],
        [
          "to a wrong name",
          doc("Does it.") + "void f(void);\n",
          doc("g() - does it") + "void f(void);\n",
          ["name-mismatch g"],
        ],
        [
          "a plain comment is none",
          `/*\n * f() - brief\n */\nvoid f(int a);\n`,
          fn("", "int a"),
          ["missing-param a"],
        ],
        [
          "nor is a copy",
          `${doc("Does it.")}void f(int a);\n`,
          `${doc("Does it.")}void f(int a);\n${fn("", "int a")}`,
          ["missing-param a"],
        ],
      ],
      ...["-Wall", "--markup"],
    );
  });

  test("uncovers only old faults when its entry is renamed or moved too", () => {
    const old = doc("This will add an item", "@a: text") + PROTOTYPE;
    const repaired = doc("f() - add an item", "@a: text") + PROTOTYPE;
    const renamed = repaired.replaceAll("f(", "g(");
    const typedef = (keyword, more = "") =>
      `${describing(`${keyword} s`, "a")}typedef struct s {\n\tint a;\n\tint b;${more}\n} s;\n`;
    judged([
      ["renamed", old, renamed, []],
      ["renamed and grown", old, renamed.replace("int b", "int b, int c"), ["missing-param c"]],
      [
        "replaced",
        old,
        fn("", "int b, int c, int d", "g"),
        ["missing-param b", "missing-param c", "missing-param d"],
      ],
      ["another keyword", typedef("typedef"), typedef("struct"), []],
      [
        "and a new member",
        typedef("typedef"),
        typedef("struct", "\n\tint c;"),
        ["missing-member c"],
      ],
      [
        "and no ignore comment",
        `/* kdoc-lint-ignore missing-param */\n${old}`,
        repaired,
        ["missing-param b"],
      ],
    ]);
    for (const moved of [repaired, renamed]) {
      const repo = repository({ "a.h": `${old}int x;\n`, "b.h": "int y;\n" });
      expect(verdictOf(repo, { "a.h": "int x;\n", "b.h": `int y;\n${moved}` })).toEqual([]);
    }
  });

  test("does not excuse a directive that the change adds", () => {
    const repo = repository({ "a.h": PROSE, "a.rst": pull("a.h") });
    repo.write({ "a.h": FIXED, "a.rst": pull("a.h") + pull("a.h") });
    expect(repo.findings("--docs")).toContain("a.rst manual-duplicate f");
  });

  test("is touched, and is old in the manual and in every way", () => {
    const files = { "a.h": PROSE, "b.h": functions("f"), "a.rst": pull("a.h") + pull("b.h") };
    const repo = repository(files).write({ "a.h": FIXED });
    expect(repo.findings("--show", "touched")).toEqual(["a.h missing-param b (existing)"]);
    expect(verdictOf(repository(files), { "a.h": FIXED }, ["--docs"])).toEqual([]);
  });
});

test.each([[["-Wall"]], [["--strict", "--pedantic", "--markup"]]])(
  "the hook never blocks the safe fixes of %j",
  (flags) => {
    const opener = fc.constantFrom("/**\n * ", "/** ", "  /**\n * ", "/**\n *\n * ");
    const heading = fc.constantFrom(
      "N() - brief",
      "N - brief",
      "N",
      "struct N - brief",
      "union N: brief",
      "Nn() - brief",
      "N() brief",
      "N:",
      "typedef N - brief",
      "Prose.",
    );
    const line = fc.constantFrom(
      "@a: text",
      "@a - text",
      "@param b text",
      "@gone: text",
      "Returns zero.",
      "Return: one",
      "",
      "text",
    );
    const code = fc.constantFrom(
      "int N(int a, int b);",
      "struct N {\n\tint a;\n\tint b;\n};",
      "typedef int N(int a);",
      "enum N { a, b };",
      "typedef struct N {\n\tint a;\n\tint b;\n} N;",
      "typedef struct N_tag {\n\tint a;\n} N;",
      "#define N(a) a",
    );
    const pieces = fc.sample(fc.tuple(opener, heading, fc.array(line, { maxLength: 3 }), code), {
      seed: 19,
      numRuns: 1500,
    });
    const texts = pieces.map(([start, first, lines, declaration], n) =>
      `${start}${[first, ...lines].join("\n * ")}\n */\n${declaration}\n\n`.replace(
        /\bN/g,
        `ring_name_${n}_x`,
      ),
    );
    const repo = hooked(
      Object.fromEntries(
        [0, 1, 2].map((n) => [`${n}.h`, texts.slice(500 * n, 500 * n + 500).join("")]),
      ),
      ...flags,
      "--quiet",
    );
    expect(
      Number(/(\d+) fixed/.exec(repo.run(["--fix", "--safe-only", ...flags, "."]).stdout)[1]),
    ).toBeGreaterThan(300);
    expect(commit(repo.stage())).toMatchObject({ status: 0, stderr: "" });
  },
);

test("what a safe fix uncovers is old, and what else the change does to that entry is not", () => {
  const text = (...lines) => `${doc("f() - brief", ...lines)}void f(int a, int b);\n`;
  const old = text("@b: text", "@a - text");
  judged(
    [
      ["the fix", old, text("@b: text", "@a: text"), []],
      ["and a lost text", old, text("@b:", "@a: text"), ["empty-description b"]],
      ["and a lost description", old, text("@a: text"), ["missing-param b"]],
    ],
    "--strict",
  );
});

describe("--allow-brief", () => {
  const BRIEF = fn("", "int a");

  test("drops the gaps of an entry that describes no part, and never did", () => {
    const inline = (comment) => type("struct", "", `${comment}\n\tint a;\n\tint b;`);
    const twins = (second) => `#if A\n${fn("a", "int a")}#else\n${fn("", second)}#endif\n`;
    judged(
      [
        [
          "new",
          "",
          BRIEF + type("struct", "", "int a;") + type("enum", "", "A").replaceAll(" s", " g"),
          [],
        ],
        ["a further parameter", BRIEF, fn("", "int a, int b"), []],
        ["a first parameter", fn("", "void"), BRIEF, []],
        ["beside a namesake that describes", twins("int a"), twins("int a, int b"), []],
        ["one is described", "", fn("a", "int a, int b"), ["missing-param b"]],
        ["one is, inline", "", inline("/** @a: text */"), ["missing-member b"]],
        [
          "one is, nearly",
          "",
          `${doc("f() - brief", "@a - text")}void f(int a, int b);\n`,
          ["missing-param a", "missing-param b"],
        ],
        [
          "one is, nearly and inline",
          "",
          inline("/* @a: text */"),
          ["missing-member a", "missing-member b"],
        ],
        [
          "one is, in loose words",
          "",
          `${doc("f() - does it", "@a the first")}void f(int a);\n`,
          ["missing-param a"],
        ],
        [
          "one was, for Doxygen",
          `${doc("@brief Brief", "@param a text")}void f(int a);\n`,
          BRIEF,
          ["missing-param a"],
        ],
        ["one was", fn("a", "int a"), BRIEF, ["missing-param a"]],
        [
          "one was, under another name",
          fn("a", "int a", "g").replace("brief", "short"),
          BRIEF.replace("brief", "short"),
          ["missing-param a"],
        ],
        ["other rules hold", "", BRIEF.replace("void f", "void g"), ["name-mismatch f"]],
      ],
      "--allow-brief",
    );
  });

  test("is off by default, and can be configured, also for some files", () => {
    const dir = folder({ "a.c": BRIEF, "lib/b.c": BRIEF });
    const found = (config, ...flags) =>
      dir
        .write({ ".kdoc-lint.json": JSON.stringify(config) })
        .json([...flags, "."])
        .findings.map(({ path }) => path);
    const inLib = (allowBrief) => [{ files: ["lib"], allowBrief }];
    expect(found({})).toEqual(["a.c", "lib/b.c"]);
    expect(found({ allowBrief: true })).toEqual([]);
    expect(found({ overrides: inLib(true) })).toEqual(["a.c"]);
    expect(found({ allowBrief: true, overrides: inLib(false) })).toEqual(["lib/b.c"]);
    expect(found({ overrides: inLib(false) }, "--allow-brief")).toEqual([]);
  });

  test("hides no loss in a source that only the manual names", () => {
    const repo = repository({ "a.rst": pull("a.inc"), "a.inc": fn("a", "int a") }).stage({
      "a.inc": BRIEF,
    });
    expect(repo.findings("--docs", "--allow-brief")).toEqual(["a.inc missing-param a"]);
  });

  test("holds in every way", () => {
    const change = { "a.c": BRIEF + entry("g", "", "b") };
    expect(verdictOf(repository({ "a.c": fn("a", "int a") }), change, ["--allow-brief"])).toEqual([
      "a.c missing-param a",
    ]);
  });
});

describe("a rename that the old version refutes is not applied", () => {
  test("though the gap is an old one", () => {
    const repo = repository({ "a.c": fn("buf", "char *buf, int count") }).write({
      "a.c": fn("buf", "int count"),
    });
    for (const show of ["touched", "all"])
      expect(repo.run(["--diff", "--show", show]).stdout).toBe("");
  });

  test("though only a configured macro shows it", () => {
    const macros = { "API(name)": "void name(void)" };
    const text = `${describing("ring_init()")}API(ring_init);\nAPI(ring_exit);\n`;
    const repo = repository({ ".kdoc-lint.json": JSON.stringify({ macros }), "a.c": text });
    repo.write({ "a.c": text.replace("API(ring_init);\n", "") });
    expect(repo.run(["--diff"]).stdout).toBe("");
    repo.write({ "a.c": text.replace("API(ring_init)", "API(ring_start)") });
    expect(repo.run(["--diff"]).stdout).toContain("+ * ring_start()");
  });
});

test("Ctrl-C during --fix leaves each file as it was or fixed, and no other", async () => {
  const [before, after] = ["@a - text", "@a: text"].map(
    (line) => `${doc("f() - brief", line)}void f(int a);\n`,
  );
  const names = Array.from({ length: 1500 }, (_, n) => `${n}.c`);
  const dir = folder(Object.fromEntries(names.map((name) => [name, before])));
  const child = spawn(process.execPath, [CLI, "--fix", "."], {
    cwd: dir.path,
    env: ENV,
    stdio: "ignore",
  });
  const watcher = fs.watch(dir.path, () => child.kill("SIGINT"));
  const [, signal] = await new Promise((resolve) => child.on("exit", (...end) => resolve(end)));
  watcher.close();
  expect(signal).toBe("SIGINT");
  expect(fs.readdirSync(dir.path).sort()).toEqual(names.sort());
  expect(new Set(names.map((name) => dir.read(name)))).toEqual(new Set([before, after]));
});
