import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "../../src/rules/index.js";
import { folder } from "../support/sandbox.js";
import { resultsOf } from "../support/sarif.js";
import { describing, entry } from "../support/source.js";
import { BAD, checkout, OLD, origin, pullRequest, push, runAction } from "./runner.js";

const BREAK = { "lib/a.c": OLD + BAD };

test("paths, show, category, sarif-file and fail", async () => {
  const inputs = {
    paths: "\nlib\n",
    show: "all",
    category: "a/b",
    "sarif-file": "x/y.sarif",
    fail: "False",
  };
  const run = await runAction(push({ ...BREAK, "new.c": BAD }), { inputs });
  expect(run).toMatchObject({ status: 0, annotated: ["stale", "flags"] });
  const log = JSON.parse(run.workspace.read("x/y.sarif"));
  expect(resultsOf(log)).toHaveLength(2);
  expect(log.runs[0].automationDetails.id).toBe("a/b/");
});

test("enable, config, ignore comments and upload", async () => {
  const source = `${describing("f()")}int f(void);\n`;
  const files = {
    "new.c": `${source}/* kdoc-lint-ignore missing-return */\n${source}`,
    "skip.c": BAD,
    "lint.json": '{"exclude": ["skip.c"]}',
  };
  const inputs = { enable: "-Wall, param-order", config: "lint.json", upload: "false", token: "" };
  const run = await runAction(pullRequest(files), { inputs });
  expect(run).toMatchObject({ status: 1, posts: 0, annotated: ["f()"] });
});

test.each([
  ["pedantic", "--pedantic"],
  ["--markup", "--markup"],
  ["strict", "--strict"],
])("enable: %s", async (enable, group) => {
  const { id, wrong } = RULES.find((rule) => rule.group === group);
  const event = pullRequest({ "new.c": wrong });
  const annotation = `title=kdoc-lint (${id})`;
  expect((await runAction(event, { inputs: { enable } })).log).toContain(annotation);
  expect((await runAction(event)).log).not.toContain(annotation);
});

test("preset", async () => {
  const event = pullRequest({ "new.c": `${describing("f()")}void f(int a);\n` });
  expect((await runAction(event, { inputs: { preset: "recommended" } })).status).toBe(0);
  expect((await runAction(event, { inputs: { preset: "linux" } })).status).toBe(1);
  expect((await runAction(event, { inputs: { preset: "bsd" } })).log).toContain("input 'preset'");
});

test("enable: allow-brief", async () => {
  const event = pullRequest({ "new.c": `${describing("f()")}void f(int a);\n` });
  expect((await runAction(event, { inputs: { enable: "allow-brief" } })).status).toBe(0);
  expect((await runAction(event)).status).toBe(1);
});

test.each(["v1", "origin/stable", "HEAD~2"])("base: %s, which the clone lacks", async (base) => {
  const from = origin();
  from.git("tag", "-am", "release", "v1");
  from.git("branch", "stable");
  from.commit(BREAK);
  const event = { ...push({}, from), name: "workflow_dispatch", payload: {} };
  expect(await runAction(event, { inputs: { base } })).toMatchObject({
    status: 1,
    annotated: ["flags"],
  });
});

test("working-directory", async () => {
  const event = push(BREAK);
  const workspace = folder();
  renameSync(checkout(event.from, event.sha).path, workspace.at("code"));
  const run = await runAction(event, { workspace, inputs: { "working-directory": "code" } });
  expect(run.log).toContain("::warning file=lib/a.c,line=10,");
});

test.each([
  ["show", "some"],
  ["fail", "no"],
  ["upload", "1"],
  ["enable", "missing-retrun"],
  ["enable", "--werror"],
  ["paths", "lib nowhere"],
  ["config", "gone.json"],
  ["base", "nowhere"],
  ["base", "--upload-pack=false"],
  ["base", "main:refs/heads/x"],
  ["token", ""],
  ["sarif-file", "other.c/x"],
  ["working-directory", "nowhere"],
])("%s: %j is an error that names the input", async (name, value) => {
  expect(await runAction(push(BREAK), { inputs: { [name]: value } })).toMatchObject({
    status: 1,
    posts: 0,
    log: expect.stringMatching(new RegExp(`^::error::kdoc-lint: input '${name}': .*\\n$`)),
  });
});

test("a changed file that cannot be checked fails the step, even with 'fail: false'", async () => {
  const run = await runAction(push({ "x.h": "\0" }), { inputs: { fail: "false" } });
  expect(run.status).toBe(1);
  expect(run.log.match(/^::\w+::.*x\.h.*/gm)).toEqual([
    expect.stringMatching(/^::error::.*binary/),
  ]);
});

test("ten findings of a level are annotated, and the summary has them all", async () => {
  const source = Array.from({ length: 12 }, (_, n) => entry(`f${n}`, "", `p${n}`)).join("");
  const { annotated, summary } = await runAction(pullRequest({ "new.c": source }));
  expect([annotated.length, summary.match(/^- \[/gm).length]).toEqual([10, 12]);
});

test("source text and file names become no commands and no Markdown", async () => {
  const name = "::add-path::`](x) <img>\n::stop-commands::x ##[group].c";
  const files = { [name]: "/**\n * ::set-env name=A::b ##[error]\n */\n", "<b>*x*.h": "\0" };
  const { log, summary } = await runAction(pullRequest(files));
  expect(new Set(log.match(/(?<=^\s*::)[\w-]+/gm))).toEqual(new Set(["error", "warning"]));
  expect(log).not.toContain("##[");
  expect(summary).toContain("- [`` \\x3a:add-path::`](x) <img>\\x0a::stop-commands::x ");
  expect(summary).toContain("- \\<b\\>\\*x\\*.h");
});
