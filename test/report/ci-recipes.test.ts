// Runs the scripts of docs/ci.md as they are written.

import { cpSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { commandOnPath, Folder, PROJECT, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";

const PAGE = new Folder(PROJECT).read("docs/ci.md");
const [FOR_MERGE_REQUESTS, FOR_PUSHES, JOBS] = PAGE.match(/(?<=```(?:sh|yaml)\n)[^`]*/g);
const NO_COMMIT = "0".repeat(40);
const faulty = (name) => ({ [`${name}.c`]: entry(name, "", name) });

/** `topic` left `main`, which has moved on. Each has a fault of its own, and both an older one. */
function project() {
  const server = repository(faulty("old"));
  const fork = server.git("rev-parse", "HEAD");
  server.git("switch", "-qc", "topic");
  const topic = server.commit(faulty("topic"));
  server.git("switch", "-q", "main");
  return { server, fork, topic, main: server.commit(faulty("trunk")) };
}

/** Runs a script in a clone that has only one commit's history, and says whom it blamed. */
function job(server, commit, script, env) {
  const clone = repository();
  clone.git("remote", "add", "origin", `file://${server.path}`);
  clone.git("fetch", "-q", "origin", commit);
  clone.git("checkout", "-q", "--detach", commit);
  const user = commandOnPath();
  const { status, stdout } = clone.exec("sh", ["-ec", script], {
    env: { ...env, ...user, TMPDIR: user.HOME },
  });
  return { status, blamed: stdout.match(/(?<=--> )\w+/g) ?? [], clone };
}

const blames = (...blamed) => ({ status: blamed.length > 0 ? 1 : 0, blamed });

test("a merge request, on any system", () => {
  const { server, topic } = project();
  const env = { TARGET_BRANCH: "main" };
  expect(job(server, topic, FOR_MERGE_REQUESTS, env)).toMatchObject(blames("topic"));
});

test("pushes, on any system", () => {
  const { server, fork, topic, main } = project();
  const push = (BRANCH, BEFORE, commit) => job(server, commit, FOR_PUSHES, { BRANCH, BEFORE });
  expect(push("main", fork, main)).toMatchObject(blames("trunk"));
  expect(push("topic", NO_COMMIT, topic)).toMatchObject(blames("topic"));
  expect(push("main", NO_COMMIT, main)).toMatchObject(blames());

  server.git("rebase", "-q", "main", "topic");
  const rebased = server.git("rev-parse", "HEAD");
  expect(push("topic", topic, rebased)).toMatchObject(blames("topic"));
  expect(push("topic", rebased, server.commit({ README: "text" }))).toMatchObject(blames());

  server.git("switch", "-qC", "main", fork);
  expect(push("main", main, server.commit(faulty("forced")))).toMatchObject(blames("forced"));
});

describe("GitLab", () => {
  const { stage, before_script, script, artifacts } = parse(JOBS)["kdoc-lint"];

  function runner(server, fixed) {
    const tool = repository();
    cpSync(`${PROJECT}/dist`, tool.at("dist"), { recursive: true });
    tool.commit();
    return (commit, variables) => {
      const env = {
        KDOC_LINT_REPOSITORY: `file://${tool.path}`,
        CI_DEFAULT_BRANCH: "main",
        ...fixed,
        ...variables,
      };
      const run = job(server, commit, [...before_script, ...script].join("\n"), env);
      const report = JSON.parse(run.clone.read(artifacts.reports.codequality));
      return { ...run, reported: report.map(({ location }) => location.path) };
    };
  }

  test("a merge request, by itself and as a merged result", () => {
    const { server, fork, topic, main } = project();
    const run = runner(server, { CI_MERGE_REQUEST_IID: "1" });
    const variables = {
      CI_MERGE_REQUEST_DIFF_BASE_SHA: fork,
      CI_MERGE_REQUEST_TARGET_BRANCH_SHA: "",
    };
    expect(run(topic, variables)).toMatchObject({
      ...blames("topic"),
      reported: ["old.c", "topic.c"],
    });

    server.git("switch", "-q", "--detach");
    server.git("merge", "-qm", "merge", "topic");
    const merged = { ...variables, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: main };
    expect(run(server.git("rev-parse", "HEAD"), merged)).toMatchObject(blames("topic"));
  });

  test("the job starts no pipeline of its own, which would decide the merge alone", () => {
    expect([Object.keys(parse(JOBS)), stage]).toEqual([["kdoc-lint"], ".post"]);
  });

  test("a branch pipeline keeps failing after a further push, unless the branch is protected", () => {
    const { server, topic } = project();
    server.git("switch", "-q", "topic");
    const tip = server.commit({ README: "text" });
    const run = runner(server, { CI_COMMIT_BRANCH: "topic", CI_COMMIT_BEFORE_SHA: topic });
    expect(run(tip, { CI_COMMIT_REF_PROTECTED: "false" })).toMatchObject(blames("topic"));
    expect(run(tip, { CI_COMMIT_REF_PROTECTED: "true" })).toMatchObject(blames());
  });

  test("pushes to the default branch", () => {
    const { server, fork, main } = project();
    const run = runner(server, { CI_COMMIT_BRANCH: "main" });
    const push = (CI_COMMIT_BEFORE_SHA, commit) => run(commit, { CI_COMMIT_BEFORE_SHA });
    expect(push(fork, main)).toMatchObject({ ...blames("trunk"), reported: ["old.c", "trunk.c"] });
    expect(push(NO_COMMIT, main)).toMatchObject({ ...blames(), reported: ["old.c", "trunk.c"] });

    const binary = server.commit({ "binary.h": "\0" });
    expect(push(main, binary).status).toBe(2);
    expect(push(binary, server.commit({ README: "text" }))).toMatchObject(blames());

    server.git("reset", "-q", "--hard", fork);
    expect(push(main, server.commit(faulty("forced")))).toMatchObject(blames("forced"));
  });
});
