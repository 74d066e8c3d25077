// The git commands that make commits without the pre-commit hook, and the manual's recipes for
// them.

import { expect, test } from "vitest";
import { BAD, BETTER, GOOD, hooked } from "./commits.js";
import { recipe } from "../support/recipes.js";
import { userEnv } from "./tools.js";

/** `side` has a sound commit, a faulty one, and a sound one. `main` has moved on. */
function withSeries() {
  const repo = hooked({ "a.c": GOOD, "b.c": GOOD });
  repo.git("switch", "-qc", "side");
  for (const files of [{ "b.c": BETTER }, { "a.c": BAD }, { "c.c": "int c;\n" }])
    repo.commit(files);
  repo.git("switch", "-q", "main");
  repo.commit({ "d.c": "int d;\n" });
  const env = { ...userEnv(), GIT_EDITOR: "true" };
  const sh = (line) => {
    const { status, stdout, stderr } = repo.exec("sh", ["-ec", line], { env });
    return { status, output: stdout + stderr };
  };
  return { repo, sh, commits: () => Number(repo.git("rev-list", "--count", "main..HEAD")) };
}

const STOPPED = { status: 1, output: expect.stringContaining("'flags'") };
const APPLY = "git switch -qc new; git format-patch --stdout main..side | git am";

test.each([
  APPLY,
  "git rebase main side",
  "git switch -qc new; git cherry-pick side~",
  "git switch -qc new; git merge side",
])("%s skips the hook, and the check afterwards finds the fault", (line) => {
  const { sh } = withSeries();
  expect(sh(line).status).toBe(0);
  expect(sh(recipe("Which commits are checked"))).toEqual(STOPPED);
});

test("git revert skips it too", () => {
  const { repo, sh } = withSeries();
  repo.commit({ "a.c": BAD });
  repo.commit({ "a.c": GOOD });
  expect(sh("git switch -qc new; git revert HEAD").status).toBe(0);
  expect(sh(recipe("Which commits are checked"))).toEqual(STOPPED);
});

test("the recipe for git am stops at the faulty patch", () => {
  const { repo, sh, commits } = withSeries();
  expect(sh(recipe("git am")).status).toBe(0);
  expect([sh(APPLY), commits()]).toEqual([STOPPED, 1]);
  expect([sh("git am --continue"), commits()]).toEqual([STOPPED, 1]);
  repo.stage({ "a.c": BETTER });
  expect([sh("git am --continue").status, commits()]).toEqual([0, 3]);
});

test("the recipe for git rebase stops at the faulty commit", () => {
  const { repo, sh, commits } = withSeries();
  repo.git("switch", "-q", "side");
  expect([sh(recipe("git rebase")), commits()]).toEqual([STOPPED, 2]);
  repo.write({ "a.c": BETTER });
  expect([sh("git commit -a --amend; git rebase --continue").status, commits()]).toEqual([0, 3]);
});
