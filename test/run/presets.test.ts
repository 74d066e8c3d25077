import { expect, test } from "vitest";
import { RULES } from "../../src/rules/index.js";
import { folder, repository } from "../support/sandbox.js";
import { describing, doc, entry } from "../support/source.js";

const FILES = {
  "brief.c": entry("brief", "", "a"),
  "prose.c": doc("Some plain prose."),
  "return.c": `${describing("count()")}int count(void);\n`,
  "skeleton.c": `${doc("skeleton() - brief", "@a:")}void skeleton(int a);\n`,
};

function rulesFound(config, ...flags) {
  const dir = folder({ ...FILES, ".kdoc-lint.json": JSON.stringify(config) });
  return dir.json([...flags, "."]).findings.map(({ rule }) => rule);
}

const PLAIN = ["missing-param", "not-kernel-doc"];
const LINUX = [...PLAIN, "missing-return", "empty-description"];

test.each([
  [{}, [], PLAIN],
  [{ preset: "recommended" }, [], ["empty-description"]],
  [{}, ["--preset", "recommended"], ["empty-description"]],
  [{ preset: "linux" }, [], LINUX],
  [{ preset: "recommended" }, ["--preset=linux"], LINUX],
])("%j with %j", (config, flags, expected) => {
  expect(rulesFound(config, ...flags)).toEqual(expected);
});

test.each([
  [{ preset: "recommended", mixed: false }, [], ["not-kernel-doc", "empty-description"]],
  [{ allowBrief: false }, ["--preset=recommended"], ["missing-param", "empty-description"]],
  [{ preset: "recommended", rules: { "empty-description": "off" } }, [], []],
  [{ preset: "recommended" }, ["--disable=empty-description"], []],
  [{ preset: "recommended" }, ["--mixed=no", "--allow-brief=0"], [...PLAIN, "empty-description"]],
  [{ preset: "linux", wall: false }, [], [...PLAIN, "empty-description"]],
  [{ preset: "linux", wall: false }, ["-Wall"], LINUX],
  [
    { preset: "recommended", overrides: [{ files: ["brief.c"], allowBrief: false }] },
    [],
    ["missing-param", "empty-description"],
  ],
])("the user's keys and flags win: %j with %j", (config, flags, expected) => {
  expect(rulesFound(config, ...flags)).toEqual(expected);
});

test.each([
  ["wall", "-Wall"],
  ["strict", "--strict"],
  ["pedantic", "--pedantic"],
  ["markup", "--markup"],
])("the key %s does what %s does", (key, flag) => {
  const { id, wrong } = RULES.find(({ group }) => group === flag);
  const dir = folder({ "a.c": wrong });
  const byFlag = dir.findings(flag, "a.c");
  expect(byFlag.join()).toContain(id);
  expect(dir.write({ ".kdoc-lint.json": `{"${key}": true}` }).findings("a.c")).toEqual(byFlag);
});

test("the rules that judge a change run where there is one, and are silent elsewhere", () => {
  const user = `${doc("ring_pop() - undo ring_push()")}void ring_pop(void);\n`;
  const repo = repository({
    "a.c": entry("ring_push", ""),
    "b.c": user + entry("ring_peek", ""),
    "doc.rst": ".. kernel-doc:: b.c\n",
  });
  repo.write({
    "a.c": entry("ring_append", ""),
    "b.c": user + entry("ring_peek", "").replace("/**", "/*"),
  });
  const rules = (...flags) => repo.json(flags).findings.map(({ rule }) => rule);
  expect(rules("--preset=recommended")).toEqual(["stale-reference"]);
  expect(rules("--preset=linux")).toEqual(["stale-reference", "manual-dropped"]);
  expect(rules("--preset=linux", "--docs=false")).toEqual(["stale-reference"]);
  expect(repo.run(["--preset=linux", "--all"]).stderr).toBe("");
});

test("an old name in a document counts only if the user asks for documents or for the rule", () => {
  const repo = repository({
    "a.c": entry("ring_push", ""),
    "doc.rst": "Call ring_push() first.\n",
  });
  repo.write({ "a.c": entry("ring_append", "") });
  const count = (config, ...flags) =>
    repo
      .write({ ".kdoc-lint.json": JSON.stringify({ preset: "recommended", ...config }) })
      .findings(...flags).length;
  expect(count({})).toBe(0);
  expect(count({ docs: true })).toBe(1);
  expect(count({ rules: { "stale-reference": "error" } })).toBe(1);
  expect(count({}, "--enable=stale-reference")).toBe(1);
});

test("an unknown preset is refused", () => {
  const dir = folder({ "a.c": "" });
  expect(dir.run(["--preset=bsd", "a.c"]).stderr).toContain("choose one of recommended, linux");
  expect(dir.write({ ".kdoc-lint.json": '{"preset": "bsd"}' }).run(["a.c"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`'preset' must be "recommended" or "linux"`),
  });
});

test("a configuration with every key from before the presets means what it meant", () => {
  const config = {
    $schema: "config.schema.json",
    include: ["*.c"],
    exclude: ["skeleton.c"],
    rules: { "missing-return": "error" },
    overrides: [{ files: ["brief.c"], allowBrief: false, rules: { "missing-brief": "note" } }],
    mixed: true,
    allowBrief: true,
    docs: false,
    kernelDoc: "perl",
    macros: { API: "" },
  };
  expect(rulesFound(config)).toEqual(["missing-param", "missing-return"]);
});

test.each([
  [
    ["--select", "missing-return"],
    ["not-kernel-doc", "missing-return"],
  ],
  [
    ["--select=missing-param,missing-return", "--disable=not-kernel-doc"],
    ["missing-param", "missing-return"],
  ],
  [
    ["--select=missing-param", "--enable=empty-description"],
    [...PLAIN, "empty-description"],
  ],
])("%j runs only those rules, and still reports a discarded entry", (flags, expected) => {
  const config = { preset: "linux", rules: { "missing-return": "off" } };
  expect(rulesFound(config, ...flags)).toEqual(expected);
});

test("--select fixes only its own rules, and refuses an unknown one", () => {
  const source = (tag) =>
    `${doc("ring_psuh() - brief")}void ring_push(void);\n${doc("f() - brief", tag)}void f(int a);\n`;
  const dir = folder({ "a.c": source("@a - text") });
  expect(dir.run(["--select=missing-param", "--fix", "a.c"]).stdout).toContain("name-mismatch");
  expect(dir.read("a.c")).toBe(source("@a: text"));
  expect(dir.run(["--select=missing-parm", "a.c"]).stderr).toContain("'missing-param'");
});
