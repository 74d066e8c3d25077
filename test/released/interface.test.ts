// answers.json was recorded from the build of commit 9621b1e. It may gain rows, and never change
// one.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import * as library from "../../dist/index.mjs";
import { RULE_IDS } from "../../src/rules/index.js";
import { PROJECT, repository } from "../support/sandbox.js";
import { CHECKS, HISTORY, INPUT, OTHERS } from "./calls.js";

const read = (path) => readFileSync(`${PROJECT}/${path}`, "utf8");
const answers = JSON.parse(read("test/released/answers.json"));

function project() {
  const [first, second, staged, written] = HISTORY;
  const repo = repository(first);
  repo.commit(second);
  return repo.stage(staged).write(written);
}

test("each call ends as it did, with the same JSON fields", () => {
  const repo = project();
  expect(Object.keys(answers.calls)).toEqual([...CHECKS, ...OTHERS]);
  for (const [call, { status, findings, ...json }] of Object.entries(answers.calls)) {
    const args = call.match(/\S+/g) ?? [];
    expect(repo.run(args, { input: INPUT }).status, call).toBe(status);
    if (!findings) continue;
    const expected = findings.map((row) => ({
      ...Object.fromEntries(answers.fields.map((field, at) => [field, row[at]])),
      message: expect.any(String),
      ...(call.includes("--each-commit") && { commit: repo.git("rev-parse", "HEAD") }),
    }));
    expect(repo.json(args, { input: INPUT }), call).toMatchObject({ ...json, findings: expected });
  }
});

test("no name is gone", () => {
  const { inputs, outputs } = parse(read("action.yml"));
  const names = {
    rules: RULE_IDS,
    exports: Object.keys(library),
    hooks: parse(read(".pre-commit-hooks.yaml")).map(({ id }) => id),
    inputs: Object.keys(inputs),
    outputs: Object.keys(outputs),
  };
  for (const [kind, all] of Object.entries(names)) {
    expect(all, kind).toEqual(expect.arrayContaining(answers.names[kind]));
  }
});
