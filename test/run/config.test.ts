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
  [null, "must be an object"],
])("%j is refused by the command and by the schema", (settings, message) => {
  const { status, stderr } = folder(config(settings)).run(["."]);
  expect(status).toBe(2);
  expect(stderr).toContain(".kdoc-lint.json: ");
  expect(stderr).toContain(message);
  expect(fitsSchema(settings)).toBe(false);
});

test("broken JSON, and a named file that is missing, are errors", () => {
  expect(folder({ ".kdoc-lint.json": "{,}" }).run(["."]).stderr).toContain("not valid JSON");
  expect(folder().run(["--config", "x.json", "."]).stderr).toContain("x.json: no such file");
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
