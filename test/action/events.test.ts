import { describe, expect, test } from "vitest";
import { lineFingerprints } from "../../src/engine/file/fingerprint.js";
import { folder } from "../support/sandbox.js";
import { resultsOf } from "../support/sarif.js";
import { describing, entry } from "../support/source.js";
import {
  BAD,
  checkout,
  GOOD,
  MANIFEST,
  OLD,
  origin,
  pullRequest,
  push,
  runAction,
} from "./runner.js";

const BREAK = { "lib/a.c": OLD + BAD };
const FLAGS = "lib/a.c:10 missing-param flags";
const TREE = ["lib/a.c:4 missing-param stale", FLAGS, "other.c:4 missing-param other"];
const BLAMED = { status: 1, annotated: ["flags"] };

describe("a pull request", () => {
  test("uploads the change's findings for the merge commit", async () => {
    const event = pullRequest(BREAK);
    const run = await runAction(event);
    expect(run).toMatchObject({ ...BLAMED, uploads: [{ commit: event.sha, ref: event.ref }] });
    const { log } = run.uploads[0];
    expect(resultsOf(log)).toEqual([FLAGS]);
    expect(log.runs[0].automationDetails).toEqual({ id: "kdoc-lint/" });
    expect(JSON.parse(run.workspace.read("kdoc-lint.sarif"))).toEqual(log);
    expect(run.outputs).toEqual({
      "sarif-file": run.workspace.at("kdoc-lint.sarif"),
      "new-count": "1",
      "existing-count": "1",
      "sarif-id": "upload-1",
    });
    expect(Object.keys(run.outputs)).toEqual(Object.keys(MANIFEST.outputs));
    expect(run.summary).toContain(
      `[\`lib/a.c:10\`](https://github.example/octo/ring/blob/${event.sha}/lib/a.c#L10)`,
    );
  });

  test("uploads even when there is none", async () => {
    const run = await runAction(pullRequest({ README: "text" }));
    expect(run.status).toBe(0);
    expect(resultsOf(run.uploads[0].log)).toEqual([]);
  });

  test("whose head is checked out is compared with the merge base", async () => {
    const event = pullRequest(BREAK);
    const { head, base } = event.payload.pull_request;
    base.sha = event.from.git("rev-parse", "main");
    expect(await runAction(event, { workspace: checkout(event.from, head.sha) })).toMatchObject({
      ...BLAMED,
      uploads: [{ commit: head.sha, ref: "refs/pull/7/head" }],
    });
  });

  test("puts each result on a changed line of its entry, where there is one", async () => {
    const from = origin();
    const source = (tag, member, type) =>
      `${entry("g", tag, "a")}${describing("struct s", "a b")}struct s {\n\t${type} a;\n${member}};\n`;
    from.commit({ "b é.c": source("a", "\tint b;\n", "int") + entry("h", "x") });
    const event = pullRequest({ "b é.c": source("", "", "long") + entry("h", "x", "") }, from);
    const { uploads, workspace } = await runAction(event);
    expect(resultsOf(uploads[0].log)).toEqual([
      "b%20%C3%A9.c:4 missing-param a",
      "b%20%C3%A9.c:12 excess-member b",
      "b%20%C3%A9.c:18 excess-param x",
    ]);

    const moved = uploads[0].log.runs[0].results[2];
    expect(moved.relatedLocations[0].physicalLocation.region.startLine).toBe(16);
    expect(moved.partialFingerprints.primaryLocationLineHash).toBe(
      lineFingerprints(workspace.read("b é.c"), new Set([18])).get(18),
    );
  });

  test("does so too where git is told not to diff C files", async () => {
    const from = origin();
    from.commit({ ".gitattributes": "*.c -diff\n", "h.c": entry("h", "x") });
    const { uploads } = await runAction(pullRequest({ "h.c": entry("h", "x", "") }, from));
    expect(resultsOf(uploads[0].log)).toEqual(["h.c:5 excess-param x"]);
  });

  test("tells apart the results that it puts on one line", async () => {
    const from = origin();
    from.commit({ "h.c": entry("h", "x y") });
    const { uploads } = await runAction(pullRequest({ "h.c": entry("h", "x y", "") }, from));
    const { log } = uploads[0];
    expect(resultsOf(log)).toEqual(["h.c:6 excess-param x", "h.c:6 excess-param y"]);
    const [x, y] = log.runs[0].results.map(({ partialFingerprints }) => partialFingerprints);
    expect(x).not.toEqual(y);
  });

  test("on pull_request_target, does not pass by looking at the base branch", async () => {
    const event = pullRequest(BREAK);
    const sha = event.from.git("rev-parse", "main");
    const run = await runAction({
      ...event,
      name: "pull_request_target",
      ref: "refs/heads/main",
      sha,
    });
    expect(run).toMatchObject({ status: 1, posts: 0, log: expect.stringContaining("base branch") });
  });
});

describe("a branch uploads the whole tree, and the diff decides the outcome", () => {
  test("a push", async () => {
    const event = push(BREAK);
    const run = await runAction(event);
    expect(run).toMatchObject({
      ...BLAMED,
      uploads: [{ commit: event.sha, ref: "refs/heads/main" }],
    });
    expect(resultsOf(run.uploads[0].log)).toEqual(TREE);

    const next = await runAction(push({ README: "text" }, event.from));
    expect(next).toMatchObject({ status: 0, annotated: [] });
    expect(resultsOf(next.uploads[0].log)).toEqual(TREE);
  });

  test.each([
    ["a new branch", () => ({ before: "0".repeat(40), created: true })],
    ["a lost 'before'", () => ({ before: "1".repeat(40), forced: true })],
    ["a rebase", (first) => ({ before: first, forced: true })],
  ])("%s, far from the tip of the default branch", async (_, payload) => {
    const from = origin();
    const first = from.git("rev-parse", "HEAD");
    from.commit({ "trunk.c": entry("t", "", "trunk") });
    from.git("branch", "topic");
    for (let n = 0; n < 40; n++) from.git("commit", "-q", "--allow-empty", "-m", "more");
    from.commit({ "trunk.c": entry("t", "trunk") });
    from.git("switch", "-q", "topic");
    from.commit(BREAK);
    const event = { ...push({ README: "text" }, from), payload: payload(first) };
    expect(await runAction(event)).toMatchObject({
      ...BLAMED,
      uploads: [{ ref: "refs/heads/topic" }],
    });
  });

  test("a new branch, where a side branch offers an older common ancestor first", async () => {
    const from = origin();
    from.git("switch", "-qc", "side");
    from.commit({ "side.txt": "" });
    from.git("switch", "-q", "main");
    from.commit({ "trunk.c": BAD });
    from.git("branch", "topic");
    for (let n = 0; n < 40; n++) from.git("commit", "-q", "--allow-empty", "-m", "more");
    from.git("merge", "-qm", "merge", "side");
    from.git("switch", "-q", "topic");
    const event = { ...push({ README: "text" }, from), payload: { before: "0".repeat(40) } };
    expect(await runAction(event)).toMatchObject({ status: 0, posts: 1 });
  });

  test("a force push to the default branch, with a lost 'before'", async () => {
    const event = push(BREAK);
    event.payload = { before: "1".repeat(40), forced: true, commits: [{ id: event.sha }] };
    expect(await runAction(event)).toMatchObject(BLAMED);
    event.payload.commits = [];
    expect(await runAction(event)).toMatchObject({
      status: 0,
      posts: 1,
      log: expect.stringContaining("no earlier state"),
    });
  });

  test.each(["schedule", "workflow_dispatch"])("%s has no base, and passes", async (name) => {
    const run = await runAction({ ...push(BREAK), name, payload: {} });
    expect(run).toMatchObject({ status: 0, outputs: { "new-count": "0", "existing-count": "3" } });
    expect(resultsOf(run.uploads[0].log)).toEqual(TREE);
    expect(run.summary).toContain("`flags`");
  });

  test("past GitHub's limit, the new findings are kept", async () => {
    const from = origin();
    from.commit({ "big.c": OLD.repeat(5000) });
    const run = await runAction(push({ "z.c": BAD }, from));
    const results = resultsOf(run.uploads[0].log);
    expect([results.length, results.at(-1)]).toEqual([5000, "z.c:5 missing-param flags"]);
    expect(run.log).toContain("leaves out 3 of 5003 findings, none of them new");
  });
});

describe("what has no alerts of its own is not uploaded", () => {
  test.each(["merge_group", "push"])("a merge queue, on %s", async (name) => {
    const event = { ...push(BREAK), name, ref: "refs/heads/gh-readonly-queue/main/pr-7-1a2b" };
    if (name !== "push") event.payload = { merge_group: { base_sha: event.payload.before } };
    const run = await runAction(event);
    expect(run).toMatchObject({ ...BLAMED, posts: 0, outputs: { "sarif-id": "" } });
    expect(run.log).not.toContain("::warning::");
    expect(resultsOf(JSON.parse(run.workspace.read("kdoc-lint.sarif")))).toEqual(TREE);
  });

  test.each([{}, { base: "HEAD~" }])(
    "a deleted branch, where nothing is new: %j",
    async (inputs) => {
      // The commit and the ref are the default branch's, which has a finding that `before` lacks.
      const event = push(BREAK);
      Object.assign(event.payload, {
        deleted: true,
        after: "0".repeat(40),
        ref: "refs/heads/topic",
      });
      expect(await runAction(event, { inputs })).toMatchObject({
        status: 0,
        posts: 0,
        annotated: [],
        outputs: { "new-count": "0" },
      });
    },
  );
});

describe("the checkout", () => {
  test("a full clone stays full", async () => {
    const event = push(BREAK);
    const workspace = folder();
    workspace.git("clone", "-q", event.from.path, ".");
    event.from.git("branch", "later", event.payload.before);
    expect(await runAction(event, { workspace, inputs: { base: "later" } })).toMatchObject(BLAMED);
    expect(workspace.git("rev-parse", "--is-shallow-repository")).toBe("false");
  });

  test("one that cannot fetch its base fails, and says how to fix it", async () => {
    const event = push(BREAK);
    const workspace = checkout(event.from, event.sha);
    workspace.git("remote", "set-url", "origin", workspace.at("nowhere"));
    expect(await runAction(event, { workspace })).toMatchObject({
      status: 1,
      log: expect.stringContaining("fetch-depth: 0"),
    });
  });

  test("another commit's findings are not filed under the event's ref", async () => {
    const event = pullRequest(BREAK);
    const main = event.from.git("rev-parse", "main");
    expect(await runAction(event, { workspace: checkout(event.from, main) })).toMatchObject({
      status: 1,
      posts: 0,
    });
    const manual = {
      ...event,
      name: "workflow_dispatch",
      ref: "refs/heads/main",
      sha: main,
      payload: {},
    };
    expect(await runAction(manual, { workspace: checkout(event.from, event.sha) })).toMatchObject({
      status: 0,
      posts: 0,
      log: expect.stringContaining("not uploaded"),
    });
  });

  test("none at all", async () => {
    const run = await runAction(push({ "lib/a.c": GOOD }), { workspace: folder() });
    expect(run).toMatchObject({ status: 1, log: expect.stringContaining("run actions/checkout") });
  });
});
