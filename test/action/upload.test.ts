import { describe, expect, test } from "vitest";
import { pack } from "../../action/sarif-file.js";
import { stableCut } from "../../action/stable-cut.js";
import { lint } from "../../src/index.js";
import { entry } from "../support/source.js";
import { BAD, OLD, pullRequest, push, runAction } from "./runner.js";
import { TOKEN } from "./server.js";

const CLEAN = { README: "text" };
const WEAK = [403, { message: "Resource not accessible by integration" }];
const OFF = [403, { message: "Code Security must be enabled for this repository" }];
const BUSY = [503, { message: "Service unavailable" }];
const PENDING = [200, { processing_status: "pending" }];
const says = (command, text) => expect.stringMatching(new RegExp(`^::${command}::.*${text}`, "m"));

describe("what may pass is tried again", () => {
  test.each([
    ["503", [BUSY, BUSY], [1, 4]],
    ["a dropped connection", [[0]], [1]],
    ["retry-after", [[429, { message: "slow down" }, { "retry-after": "17" }]], [17]],
    ["a secondary rate limit", [[403, { message: "a secondary rate limit" }]], [60]],
  ])("%s", async (_, posts, waits) => {
    const run = await runAction(push(CLEAN), { answers: { posts } });
    expect(run).toMatchObject({ status: 0, uploads: [{}], waits: [...waits, 1] });
  });

  const spentFor = (seconds) => {
    const reset = String(Math.round(Date.now() / 1000) + seconds);
    const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": reset };
    return { posts: [[403, { message: "API rate limit exceeded" }, headers]] };
  };

  test("a spent rate limit, at its reset", async () => {
    const { status, waits } = await runAction(push(CLEAN), { answers: spentFor(280) });
    expect(status).toBe(0);
    expect(waits[0]).toBeGreaterThan(150);
  });

  test("but within a bound", async () => {
    expect(await runAction(push(CLEAN), { answers: spentFor(3000) })).toMatchObject({
      status: 1,
      waits: [],
      log: says("error", "rate limit exceeded"),
    });
    expect(await runAction(push(CLEAN), { answers: { posts: Array(9).fill(BUSY) } })).toMatchObject(
      {
        status: 1,
        posts: 4,
        log: says("error", "Service unavailable"),
      },
    );
  });
});

describe("a failed upload fails the step, with GitHub's reason", () => {
  test.each([
    [{ posts: [[413, { message: "Payload too large" }]] }, "Payload too large.*narrow 'paths'"],
    [{ posts: [[400, { message: "Bad sarif" }]] }, "Bad sarif"],
    [{ posts: [WEAK] }, "security-events: write"],
    [{ posts: [[202, {}]] }, "no id"],
    [
      { polls: [PENDING, BUSY, [200, { processing_status: "failed", errors: ["one", "two"] }]] },
      "rejected the upload: one; two",
    ],
  ])("%j", async (answers, reason) => {
    const run = await runAction(push(CLEAN), { answers, inputs: { fail: "false" } });
    expect(run).toMatchObject({ status: 1, posts: 1, log: says("error", reason) });
    expect(run.workspace.read("kdoc-lint.sarif")).toContain("2.1.0");
  });
});

test("a ref that is gone is not tried again, and fails nothing", async () => {
  const gone = [404, { message: "ref 'refs/heads/main' not found in this repository" }];
  const run = await runAction(push(CLEAN), { answers: { posts: [gone] } });
  expect(run).toMatchObject({ status: 0, posts: 1, waits: [], log: says("warning", "no longer") });
  expect(run.log).not.toContain("security-events");
});

test("a commit that GitHub lacks is not blamed on the token", async () => {
  const posts = Array(4).fill([404, { message: "commit not found" }]);
  const run = await runAction(push(CLEAN), { answers: { posts } });
  expect(run).toMatchObject({ status: 1, posts: 4, log: says("error", "has been pushed") });
});

test("processing that does not end is only a warning", async () => {
  const run = await runAction(push(CLEAN), { answers: { polls: Array(99).fill(PENDING) } });
  expect(run).toMatchObject({ status: 0, polls: 8, log: says("warning", "still processing") });
});

describe("where no upload is possible, the findings alone decide", () => {
  const fork = (files) => {
    const event = pullRequest(files);
    event.payload.pull_request.head.repo.full_name = "someone/ring";
    return event;
  };

  test.each([
    ["a fork", fork, {}, WEAK, "upload-sarif"],
    ["Dependabot", push, { GITHUB_ACTOR: "dependabot[bot]" }, WEAK, "Dependabot"],
    ["code scanning off", pullRequest, {}, OFF, "turn it on"],
  ])("%s", async (_, event, env, answer, advice) => {
    const options = { env, answers: { posts: [answer] } };
    expect(await runAction(event(CLEAN), options)).toMatchObject({
      status: 0,
      posts: 1,
      log: says("warning", advice),
      outputs: { "sarif-id": "" },
    });
    expect(await runAction(event({ "lib/a.c": OLD + BAD }), options)).toMatchObject({
      status: 1,
      annotated: ["flags"],
    });
  });
});

test("the token is never logged, and an answer cannot give commands", async () => {
  const answers = { posts: [[400, { message: `bad ${TOKEN}\n::add-path::x ##[group]` }]] };
  const { log, summary } = await runAction(push(CLEAN), { answers });
  expect(log).toContain("bad ***");
  expect(log + summary).not.toContain(TOKEN);
  expect(log).not.toMatch(/^::add-path|##\[/m);
});

test("a file over the size limit sheds old findings first", () => {
  const source = Array.from({ length: 400 }, (_, n) => entry(`f${n}`, "", "a")).join("");
  const findings = lint(source).map((each, n) => ({
    ...each,
    status: n < 390 ? "existing" : "new",
  }));
  const limit = pack(findings, {}).gzipped.length / 2;
  const { gzipped, leftOut } = pack(findings, {}, limit);
  expect(gzipped.length).toBeLessThanOrEqual(limit);
  expect(new Set(leftOut.map(({ status }) => status))).toEqual(new Set(["existing"]));
});

test.each([
  ["many folders", (n) => `d${Math.floor(n / 70)}/f${n}.c`],
  ["one folder", (n) => `f${n}.c`],
  ["one file", () => "a.c"],
])("the cut through %s seldom moves as findings before it are fixed", (_, pathOf) => {
  const findings = Array.from({ length: 9000 }, (_, n) => ({
    path: pathOf(n),
    fingerprint: `${n}`,
  }));
  const firstLeftOut = new Set();
  for (let fixed = 0; fixed < 100; fixed++) {
    const rest = findings.slice(fixed);
    const count = stableCut(rest, 5000);
    expect(count >= 4000 && count <= 5000).toBe(true);
    firstLeftOut.add(rest[count]);
  }
  expect(firstLeftOut.size).toBeLessThanOrEqual(2);
});
