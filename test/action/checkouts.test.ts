// Checkouts that are not the usual one.

import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { resultsOf } from "../support/sarif.js";
import { entry } from "../support/source.js";
import { BAD, checkout, OLD, origin, pullRequest, push, runAction } from "./runner.js";

const BREAK = { "lib/a.c": OLD + BAD };
const BLAMED = { status: 1, annotated: ["flags"] };
const NOT_UPLOADED = { status: 0, posts: 0, log: expect.stringMatching(/^::warning::.*not upl/m) };

describe("of another repository", () => {
  const manual = (event) => ({ ...event, name: "workflow_dispatch", payload: {} });
  function onBranch(from, branch = "main") {
    const workspace = checkout(from, from.git("rev-parse", branch));
    workspace.git("switch", "-qC", branch);
    return workspace;
  }

  test("is not uploaded, and is compared only with a base that is given", async () => {
    const other = push(BREAK, repository({ "lib/a.c": OLD }));
    const options = () => ({ workspace: onBranch(other.from) });
    expect(await runAction(manual(push({})), options())).toMatchObject(NOT_UPLOADED);
    expect(await runAction(push({}), options())).toMatchObject(NOT_UPLOADED);
    expect(await runAction(push({}), { ...options(), inputs: { base: "HEAD~" } })).toMatchObject({
      ...BLAMED,
      posts: 0,
    });
  });

  test.each([
    ["https://github.example/someone/ring", 0],
    ["git@github.example:octo/ring-fork.git", 0],
    ["https://github.example/Octo/Ring", 1],
    ["git@github.example:octo/ring.git", 1],
    ["ssh://git@github.example:22/octo/ring.git/", 1],
    ["https://mirror.example/cache/ring", 1],
  ])("is told by its address, as a fork has the same commits: %s", async (url, posts) => {
    const event = manual(push({}));
    event.from.git("switch", "-qc", "stable");
    event.from.commit(BREAK);
    const workspace = onBranch(event.from, "stable");
    workspace.git("remote", "set-url", "origin", url);
    workspace.git("config", `url.file://${event.from.path}.insteadOf`, url);
    const run = await runAction(event, { workspace });
    expect(run).toMatchObject({ status: 0, posts });
    if (posts > 0) expect(run.uploads[0].ref).toBe("refs/heads/stable");
  });
});

describe("a sparse one", () => {
  const MANY = Object.fromEntries(
    Array.from({ length: 20 }, (_, n) => [`more/${n}.c`, entry(`m${n}`, "", "a")]),
  );

  function sparse(event, pattern = "/lib/") {
    event.from.git("config", "uploadpack.allowFilter", "true");
    const workspace = folder();
    const how = ["--depth=2", "--filter=blob:none", "--no-checkout"];
    workspace.git("clone", "-q", ...how, `file://${event.from.path}`, ".");
    workspace.git("sparse-checkout", "set", "--no-cone", pattern);
    workspace.git("checkout", "-q", "--detach", event.sha);
    return workspace;
  }

  function after(files, change) {
    const from = origin();
    from.commit(files);
    return push(change, from);
  }

  function fetchCounter() {
    const trace = folder({ trace: "" });
    const count = () => trace.read("trace").match(/built-in: git upload-pack/g)?.length ?? 0;
    return { env: { GIT_TRACE: trace.at("trace") }, count };
  }

  test("uploads the whole tree, with one fetch for the change and one for the rest", async () => {
    const event = after(MANY, BREAK);
    const { env, count } = fetchCounter();
    const run = await runAction(event, { workspace: sparse(event), env });
    expect(run).toMatchObject(BLAMED);
    expect(resultsOf(run.uploads[0].log)).toHaveLength(23);
    expect(count()).toBe(2);
  });

  test("costs the command one fetch too, also in a linked work tree", () => {
    const linked = folder();
    sparse(after(MANY, BREAK)).git("worktree", "add", "-q", "--detach", linked.path);
    const { env, count } = fetchCounter();
    expect(linked.sub("lib").json(["--all"], { env }).summary.new).toBe(23);
    expect(linked.json(["--all"], { env }).summary.new).toBe(23);
    expect(count()).toBe(1);
  });

  test("that cannot fetch uploads nothing, and says how to fix it", async () => {
    const event = { ...after(MANY, BREAK), name: "schedule", payload: {} };
    const workspace = sparse(event);
    workspace.git("remote", "set-url", "origin", workspace.at("nowhere"));
    expect(await runAction(event, { workspace })).toMatchObject({
      status: 1,
      posts: 0,
      log: expect.stringMatching(/lacks 21 files.*keep the credentials/),
    });
  });

  test("still has its configuration, and paths that it left out", async () => {
    const event = after(
      {
        ...MANY,
        ".kdoc-lint.json": '{ "exclude": ["more/**"] }',
        "ci/lint.json": '{ "exclude": ["more/1*"] }',
      },
      { "more/1.c": BAD },
    );
    const workspace = sparse(event);
    expect(workspace.sub("lib").json(["--all"]).summary.files).toBe(2);
    expect(workspace.sub("lib").json(["--all", "--config", "../ci/lint.json"]).summary.files).toBe(
      11,
    );
    const run = await runAction(event, { workspace });
    expect([run.status, resultsOf(run.uploads[0].log).length]).toEqual([0, 2]);

    const inputs = { config: "ci/lint.json", paths: "more\nother.c" };
    const named = await runAction(event, { workspace, inputs });
    expect([named.status, resultsOf(named.uploads[0].log).length]).toEqual([0, 10]);
  });

  test("does not bring back a configuration that was deleted", () => {
    const workspace = sparse(after({ ".kdoc-lint.json": '{ "exclude": ["**"] }' }, {}), "/*");
    workspace.write({ ".kdoc-lint.json": null });
    expect(workspace.json(["--all"]).summary.files).toBe(2);
  });
});

test("an ordinary clone is not asked what it lacks", () => {
  const trace = folder({ trace: "" });
  const repo = push(BREAK).from;
  repo.run(["--base", "HEAD~", "--head", "HEAD"], { env: { GIT_TRACE: trace.at("trace") } });
  expect(trace.read("trace")).toContain("git cat-file --batch ");
  expect(trace.read("trace")).not.toMatch(/git (?:rev-list|config|ls-files)/);
});

test("one that has lost C files is no whole tree, unless they are out of scope", async () => {
  const event = push({ README: "text", "skip.json": '{ "include": ["lib/**"] }' });
  const workspace = checkout(event.from, event.sha).write({ "other.c": null, README: null });
  const run = await runAction(event, { workspace });
  expect(run).toMatchObject(NOT_UPLOADED);
  expect(run.log).toContain("'other.c'");
  for (const inputs of [{ paths: "lib" }, { config: "skip.json" }]) {
    expect(await runAction(event, { workspace, inputs })).toMatchObject({ status: 0, posts: 1 });
  }

  const empty = folder();
  empty.git("clone", "-q", "--no-checkout", event.from.path, ".");
  expect(await runAction(event, { workspace: empty })).toMatchObject(NOT_UPLOADED);
});

describe("another user's, as in a container", () => {
  /** Before 2.38, git takes `safe.directory` from its files alone. */
  function oldGit() {
    const bin = folder();
    const real = bin.must("sh", ["-c", "command -v git"]);
    bin.write({ git: `#!/bin/sh\nunset GIT_CONFIG_COUNT\nexec '${real}' "$@"\n` });
    fs.chmodSync(bin.at("git"), 0o755);
    return `${bin.path}:${process.env.PATH}`;
  }

  test.each([
    [".gitconfig", (home) => ({ GIT_CONFIG_GLOBAL: undefined, HOME: home.path })],
    [".config/git/config", (home) => ({ GIT_CONFIG_GLOBAL: undefined, HOME: home.path })],
    ['a "b"', (home) => ({ GIT_CONFIG_GLOBAL: home.at('a "b"') })],
  ])("works, and the settings in %s still hold", async (file, variables) => {
    const event = pullRequest(BREAK);
    const workspace = checkout(event.from, event.sha);
    workspace.git("remote", "set-url", "origin", workspace.at("alias"));
    const settings = `[url "file://${event.from.path}"]\n\tinsteadOf = ${workspace.at("alias")}\n`;
    const [home, temp] = [folder({ [file]: settings }), folder()];
    // Only root can give a folder away. For anyone else, git has a switch that pretends so.
    const owner =
      process.getuid() === 0
        ? fs.chownSync(workspace.path, 1001, 1001)
        : { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
    const env = { ...variables(home), ...owner, PATH: oldGit(), RUNNER_TEMP: temp.path };
    expect(await runAction(event, { workspace, env })).toMatchObject({ ...BLAMED, posts: 1 });
    expect([home.read(file), fs.readdirSync(temp.path)]).toEqual([settings, []]);
  });
});
