import { expect, test } from "vitest";
import { npmEnv, releasedProject } from "../support/project.js";
import { folder, isInstalled, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";

const OLD = entry("old", "", "stale");
const GOOD = entry("f", "a");
const BAD = entry("f", "a", "a flags");

function using(id) {
  const tool = releasedProject();
  const hooks = [{ id, language_version: "system" }];
  const repos = [{ repo: tool.path, rev: tool.git("rev-parse", "HEAD"), hooks }];
  const repo = repository({
    ".pre-commit-config.yaml": JSON.stringify({ repos }),
    "a.c": OLD + GOOD,
    "b.c": "int x;\n",
  });
  const env = npmEnv(folder());
  repo.must("pre-commit", ["install"], { env });
  const outcome = (command, args) => {
    const { status, stdout, stderr } = repo.exec(command, args, { env });
    return [status, ...((stdout + stderr).match(/(?<=parameter ')\w+/g) ?? [])];
  };
  return {
    repo,
    commit: (...args) => outcome("git", ["commit", "-m", "change", ...args]),
    run: (...args) => outcome("pre-commit", ["run", ...args]),
  };
}

test.runIf(isInstalled("pre-commit"))("kdoc-lint reports only what is new", () => {
  const { repo, commit, run } = using("kdoc-lint");
  repo.write({ "a.c": OLD + BAD });
  expect(commit("-a")).toEqual([1, "flags"]);
  repo.stage({ "a.c": null, "-moved.c": GOOD, "b.c": OLD });
  expect(commit()).toEqual([0]);

  repo.commit({ "-moved.c": BAD });
  expect(run("--from-ref", "HEAD~2", "--to-ref", "HEAD")).toEqual([1, "flags"]);
  expect(run("--from-ref", "HEAD~2", "--to-ref", "HEAD~")).toEqual([0]);
});

test.runIf(isInstalled("pre-commit"))("kdoc-lint-files reports whole files", () => {
  const { repo, commit, run } = using("kdoc-lint-files");
  expect(run("--all-files")).toEqual([1, "stale"]);
  repo.stage({ "a.c": `\n${OLD}` });
  expect(commit()).toEqual([1, "stale"]);
  repo.stage({ "a.c": GOOD });
  expect(commit()).toEqual([0]);
});

test.runIf(isInstalled("pre-commit"))("install-hook and the framework share a repository", () => {
  const repo = repository({ ".pre-commit-config.yaml": "repos: []", "a.c": GOOD });
  const env = npmEnv(folder());
  const commit = (text) => repo.stage({ "a.c": text }).exec("git", ["commit", "-m", "x"], { env });
  for (let round = 0; round < 2; round++) {
    repo.must("pre-commit", ["install"], { env });
    expect(repo.run(["install-hook"]).status).toBe(0);
  }
  expect([commit(BAD).status, commit(`\n${GOOD}`).status]).toEqual([1, 0]);
  repo.run(["uninstall-hook"]);
  expect(commit(BAD).status).toBe(0);
});
