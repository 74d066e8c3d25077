import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { folder, PROJECT, repository } from "../support/sandbox.js";
import { describing, entry } from "../support/source.js";

const BAD = entry("f", "a", "a b");
const config = (settings) => ({ ".kdoc-lint.json": JSON.stringify(settings) });
const schema = JSON.parse(readFileSync(`${PROJECT}/dist/config.schema.json`, "utf8"));
const fitsSchema = new Ajv().compile(schema);

test("every mode obeys the file at the root, from any folder", () => {
  const settings = {
    exclude: ["vendor/**", "*.gen.c", "!keep.gen.c"],
    rules: { "missing-return": "error", "missing-param": "off" },
    macros: { "RING(name, size)": "int name[size]" },
  };
  const source = `${describing("f()")}int f(int a);\n${describing("struct s")}struct s { RING(r, 2); };`;
  const repo = repository({ ".kdoc-lint.json": `\ufeff${JSON.stringify(settings)}` });
  repo.stage({ "vendor/x/a.c": source, "lib/a.gen.c": source, "lib/keep.gen.c": source });
  for (const args of [[], ["--staged"], ["--all"], [".."], ["a.gen.c", "keep.gen.c"]]) {
    expect(repo.sub("lib").json(args).findings).toMatchObject([
      { path: "keep.gen.c", rule: "missing-return", level: "error" },
      { path: "keep.gen.c", rule: "missing-member", subject: "r" },
    ]);
  }
  expect(fitsSchema(settings)).toBe(true);
});

test("a note never fails a run, and a flag beats the file", () => {
  const dir = folder({
    "a.c": BAD,
    ...config({ rules: { "missing-param": "note" } }),
    "b.json": "{}",
  });
  expect(dir.run(["-Werror", "a.c"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^note/),
  });
  expect(dir.findings("--disable", "missing-param", "a.c")).toEqual([]);
  expect(dir.run(["--config", "b.json", "a.c"]).status).toBe(1);
});

test.each([
  [{ exlude: [] }, "unknown key 'exlude'; did you mean 'exclude'?"],
  [
    { rules: { "missing-parm": "off" } },
    "unknown rule 'missing-parm'; did you mean 'missing-param'?",
  ],
  [
    { rules: { "bad-line": "warn" } },
    `'rules.bad-line' must be "off", "note", "warning" or "error"`,
  ],
  [{ exclude: "vendor" }, "'exclude' must be a list"],
  [{ macros: { A: 1 } }, "'macros.A' must be a string"],
  [{ macros: [] }, "'macros' must be an object"],
  [{ include: [] }, "'include' must hold a pattern"],
  [{ mixed: "yes" }, "'mixed' must be true or false"],
  [{ overrides: {} }, "'overrides' must be a list"],
  [{ overrides: [{ rules: {} }] }, "'overrides.0' needs 'files'"],
  [{ overrides: [{ files: ["a"], rules: [] }] }, "'overrides.0.rules' must be an object"],
  [
    { overrides: [{ files: ["a"], rules: {}, file: 1 }] },
    "unknown key 'file'; did you mean 'files'?",
  ],
  [
    { overrides: [{ files: ["a"], rules: { "bad-lin": "off" } }] },
    "in 'overrides.0.rules': unknown rule",
  ],
  [null, "must be an object"],
])("%j is refused by the command and by the schema", (settings, message) => {
  const { status, stderr } = folder(config(settings)).run(["."]);
  expect(status).toBe(2);
  expect(stderr).toContain(".kdoc-lint.json: ");
  expect(stderr).toContain(message);
  expect(fitsSchema(settings)).toBe(false);
});

test.each([
  ['{\n  "exclude": ["a",]\n}', "line 2, column 19: remove the comma before ']'"],
  ['{\r\n  "a": 1\r\n  "b": 2\r\n}', "line 3, column 3: comma expected"],
  ["{\n  // why\n}", "line 2, column 3: JSON has no comments"],
  ["", "line 1, column 1: value expected"],
])("the broken JSON %j is placed", (text, place) => {
  expect(folder({ ".kdoc-lint.json": text }).run(["."])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`it is not valid JSON at ${place}`),
  });
});

test("a named file that is missing is an error", () => {
  expect(folder().run(["--config", "x.json", "."]).stderr).toContain("x.json: no such file");
});

test("include narrows every mode, and exclude and --exclude beat it", () => {
  const repo = repository(config({ include: ["lib", "*.h"], exclude: ["old*", "!old-kept.c"] }));
  const names = ["a.c", "x/a.h", "lib/a.c", "lib/old.c", "lib/old-kept.c", "lib/notes.txt"];
  repo.stage(Object.fromEntries(names.map((name) => [name, BAD])));
  const paths = (...args) => repo.json(args).findings.map(({ path }) => path);
  for (const mode of [[], ["--staged"], ["--all"], ["."]]) {
    expect(paths(...mode)).toEqual(["lib/a.c", "lib/old-kept.c", "x/a.h"]);
    expect(paths(...mode, "--exclude", "x", "--exclude", "*-kept.c")).toEqual(["lib/a.c"]);
  }
});

test("a run in which every named file is left out says so", () => {
  const repo = repository(config({ exclude: ["vendor", "*.gen.c"] }));
  repo.stage({ "vendor/a.c": BAD, "lib/a.gen.c": BAD, "b.c": "" });
  const isSaid = (...args) =>
    repo.run(args, { input: BAD }).stderr.includes("leaves out every file");
  expect(isSaid("vendor/a.c", "lib")).toBe(true);
  expect(isSaid("--staged", "vendor", "lib/a.gen.c")).toBe(true);
  expect(isSaid("--stdin-filename", "vendor/new.c", "-")).toBe(true);
  expect(isSaid("vendor/a.c", "b.c")).toBe(false);
  expect(isSaid("--staged")).toBe(false);
});

test("overrides set levels by path; later ones win, and flags beat them", () => {
  const overrides = [
    { files: ["lib"], rules: { "missing-return": "error", "missing-param": "off" } },
    { files: ["lib/old"], rules: { "missing-return": "note" } },
  ];
  const source = `${describing("f()")}int f(int a);\n`;
  const repo = repository(config({ overrides }));
  repo.stage({ "a.c": source, "lib/a.c": source, "lib/old/a.c": source });
  const levels = (...args) => repo.json(args).findings.map((f) => `${f.path} ${f.rule} ${f.level}`);
  for (const mode of [["--staged"], ["."]]) {
    expect(levels(...mode)).toEqual([
      "a.c missing-param warning",
      "lib/a.c missing-return error",
      "lib/old/a.c missing-return note",
    ]);
  }
  expect(repo.json(["."]).summary.new).toBe(3);
  expect(levels("lib/a.c", "--disable", "missing-return", "--enable", "missing-param")).toEqual([
    "lib/a.c missing-param warning",
  ]);
  expect(
    repo.sub("lib").json(["--stdin-filename", "new.c", "-"], { input: source }).findings,
  ).toMatchObject([{ path: "new.c", rule: "missing-return", level: "error" }]);
  expect(fitsSchema({ overrides })).toBe(true);
});

test.each([
  [
    `/* kdoc-lint-ignore missing-param */\n\n${BAD}`,
    "a.c:1: kdoc-lint-ignore: it applies to nothing",
  ],
  [`int x; /* kdoc-lint-ignore missing-param */\n${BAD}`, "it applies to nothing"],
  [
    "\n// kdoc-lint-ignore missing-param\nint f(void);\n",
    "a.c:2: kdoc-lint-ignore: it applies to nothing",
  ],
  [`/* kdoc-lint-ignore missing-param, bad-line */\n${BAD}`, "'bad-line' finds nothing here"],
])("the idle ignore comment in %j gets a note", (source, note) => {
  const { stderr } = folder({ "a.c": source }).run(["a.c"]);
  expect(stderr).toContain(note);
  expect(stderr.trimEnd().split("\n")).toHaveLength(1);
});

test.each([
  `/* kdoc-lint-ignore missing-param */\n${BAD}`,
  `/* kdoc-lint-ignore missing-param, missing-return -- for -Wall */\n${BAD}`,
  'char *help = "/* kdoc-lint-ignore RULE */";\n/* see kdoc-lint-ignore */\n',
])("%j gets none", (source) => {
  expect(folder({ "a.c": source }).run(["a.c"])).toMatchObject({ status: 0, stderr: "" });
});

test("a mistake in an ignore comment is told", () => {
  const dir = folder({ "a.c": `/* kdoc-lint-ignore missing-parm */\n${BAD}` });
  expect(dir.run(["a.c"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a.c:1: kdoc-lint-ignore: unknown rule 'missing-parm'"),
  });
});

test.each([
  ["/* kdoc-lint-ignore missing-param */\n", ""],
  ["/* kdoc-lint-ignore missing-param */\n", "/* other */\n"],
  ["// kdoc-lint-ignore missing-param\n", ""],
  ["/* an open comment\n\n", "\n"],
])("an entry that %j no longer hides has new findings", (before, after) => {
  for (const head of ["", "\n/* head */\n"]) {
    const repo = repository({ "a.c": head + before + BAD }).stage({ "a.c": head + after + BAD });
    expect(repo.run(["--hook"]).status).toBe(1);
  }
});
