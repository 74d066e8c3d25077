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

  test("puts each result on a changed line, of its entry if there is one", async () => {
    const from = origin();
    const source = (tag, member, type) =>
      `${entry("g", tag, "a")}${describing("struct s", "a b")}struct s {\n\t${type} a;\n${member}};\n`;
    from.commit({ "b é.c": source("a", "\tint b;\n", "int") + entry("h", "x") });
    const event = pullRequest({ "b é.c": source("", "", "long") + entry("h", "x", "") }, from);
    const { uploads, workspace } = await runAction(event);
    expect(resultsOf(uploads[0].log)).toEqual([
      "b%20%C3%A9.c:12 missing-param a",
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

  test("names all the results that it puts on one line in each", async () => {
    const from = origin();
    from.commit({ "h.c": entry("h", "x y") });
    const { uploads } = await runAction(pullRequest({ "h.c": entry("h", "x y", "") }, from));
    const { log } = uploads[0];
    expect(resultsOf(log)).toEqual(["h.c:6 excess-param x", "h.c:6 excess-param y"]);
    expect(log.runs[0].results[0].message.text).toContain("1 more such finding, for 'y'");
  });

  const record = (members) => `${describing("struct s", "a b")}struct s {\n${members}};\n`;
  const [BOTH, ONE] = [record("\tint a;\n\tint b;\n"), record("\tint a;\n")];

  test.each([
    ["its file", { "s.c": `${ONE}\nint more;\n`, "a.c": "int a;\n" }, "s.c:9"],
    ["another file", { "s.c": ONE, README: "text\n" }, "README:1"],
  ])("shows a deleted member on a changed line of %s", async (_, change, place) => {
    const from = origin();
    from.commit({ "s.c": BOTH });
    const { uploads, log } = await runAction(pullRequest(change, from));
    expect(resultsOf(uploads[0].log)).toEqual([`${place} excess-member b`]);
    expect(log).toContain("::warning file=s.c,line=4,");
  });

  test("that only deletes a member has an annotation for it", async () => {
    const from = origin();
    from.commit({ "s.c": BOTH });
    const run = await runAction(pullRequest({ "s.c": ONE }, from));
    expect(run).toMatchObject({ status: 1, log: expect.stringContaining("file=s.c,line=4,") });
  });

  const FILLER = "int x;\n".repeat(20);
  test.each([
    ["added lines above", { "lib/a.c": FILLER + OLD + GOOD }, "lib/a.c:30"],
    ["deleted lines above", { "lib/a.c": GOOD }, "lib/a.c:5"],
    ["renamed the file", { "lib/a.c": null, "b.c": `int x;\n${OLD}${GOOD}` }, "b.c:11"],
  ])("annotates its head's lines after the base has %s", async (_, onBase, inMerge) => {
    const { uploads, log } = await runAction(pullRequest(BREAK, origin(), onBase));
    expect(resultsOf(uploads[0].log)).toEqual([`${inMerge} missing-param flags`]);
    expect(log).toContain("::warning file=lib/a.c,line=10,endLine=10,");
  });

  test("whose head cannot be fetched is annotated all the same, with a warning", async () => {
    const event = pullRequest(BREAK);
    const workspace = checkout(event.from, event.sha);
    workspace.git("fetch", "-q", "--depth=1", "origin", "main");
    workspace.git("remote", "set-url", "origin", workspace.at("nowhere"));
    const run = await runAction(event, { workspace });
    expect(run).toMatchObject({ ...BLAMED, log: expect.stringContaining("the wrong lines") });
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

  test("past GitHub's limit, the next push uploads the same, and both say what is missing", async () => {
    const from = origin();
    from.commit({ "big/a.c": OLD.repeat(4500), "more/a.c": OLD.repeat(600) });
    const event = push({ "z.c": BAD }, from);
    const run = await runAction(event);
    expect(run).toMatchObject(BLAMED);
    expect(run.summary).toContain("600 in `more/`");
    expect(run.log).toMatch(/leaves out 60\d of 5103 findings, 1 of them new.*1 in 'z.c'/);
    const next = await runAction(push({ "more/a.c": OLD.repeat(599) }, from));
    expect(resultsOf(next.uploads[0].log)).toEqual(resultsOf(run.uploads[0].log));
  });
});

describe("the default category", () => {
  test.each([
    [{}, false],
    [{ paths: "." }, false],
    [{ paths: "lib" }, true],
    [{ matrix: '{\n  "arch": "arm"\n}' }, true],
    [{ paths: "lib", matrix: '{"arch": "arm"}', category: "kdoc-lint" }, false],
    [{ paths: "lib", upload: "false" }, false],
  ])("stays with %j, and warns: %s", async (inputs, warns) => {
    const { status, log, workspace } = await runAction(push({ README: "text" }), { inputs });
    expect([status, /^::warning::.*its own 'category'/m.test(log)]).toEqual([0, warns]);
    const [{ automationDetails }] = JSON.parse(workspace.read("kdoc-lint.sarif")).runs;
    expect(automationDetails).toEqual({ id: "kdoc-lint/" });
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
