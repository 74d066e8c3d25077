// Each command that a report names is run as it is printed.

import { expect, test } from "vitest";
import { commit, hooked } from "../hooks/commits.js";
import { commandOnPath, repository } from "../support/sandbox.js";
import { doc } from "../support/source.js";

const source = (line) => `${doc("f() - brief", "", line)}int f(void);\n`;
const [FAULTY, FIXED] = [source("Returns 0 if so."), source("Returns: 0 if so.")];

function follow(repo, report, pattern = /fixable with (['"])(kdoc-lint .*?)\1(?: once|\.$)/m) {
  expect(report).toMatch(pattern);
  return repo.exec("sh", ["-c", pattern.exec(report)[2]], { env: commandOnPath() });
}

test("the hook's fix has the hook's flags", () => {
  const repo = hooked({ "my lib/a.c": "" }, "-Wreturn", "--exclude=-x", "my lib");
  const { stderr } = commit(repo.stage({ "my lib/a.c": FAULTY, "b.c": FAULTY }));
  expect(follow(repo, stderr).status).toBe(0);
  expect([repo.read("my lib/a.c"), repo.read("b.c")]).toEqual([FIXED, FAULTY]);
});

test("after 'git commit -a', which leaves nothing staged, the fix is for the work tree", () => {
  const repo = hooked({ "a.c": "" }, "-Wreturn").write({ "a.c": FAULTY });
  const { stderr } = commit(repo, "-a");
  expect(follow(repo, stderr).status).toBe(0);
  expect(repo.read("a.c")).toBe(FIXED);
});

test("the hook says how to list the discarded entries that it folds", () => {
  const prose = [1, 2, 3, 4, 5].map((n) => doc(`Some plain prose, part ${n}.`)).join("\n");
  const repo = hooked({ "a.c": prose }).stage({ "a.c": `int x;\n${prose}` });
  const { stdout } = follow(repo, repo.run(["--hook"]).stdout, /; (')(.*)' lists them/);
  expect(stdout.match(/not-kernel-doc/g)).toHaveLength(5);
});

test.each([["@~.."], ["--base=@~", "--head=main"], ["--base=@~", "--each-commit"]])(
  "%s %s names the command that fixes the work tree",
  (...flags) => {
    const repo = repository({ "a.c": "" });
    repo.commit({ "a.c": FAULTY });
    expect(follow(repo, repo.run(["-Wall", ...flags]).stdout).status).toBe(0);
    expect(repo.read("a.c")).toBe(FIXED);
  },
);

test("a patch and standard input cannot be fixed, so the hint is for their files", () => {
  const repo = repository({ "a.c": "\n" }).write({ "a.c": FAULTY });
  const input = `${repo.git("diff")}\n`;
  expect(follow(repo, repo.run(["-Wall", "--base=HEAD", "-"], { input }).stdout).status).toBe(0);
  expect(repo.read("a.c")).toBe(FIXED);

  const piped = repo.run(["-Wall", "--stdin-filename=a.c", "-"], { input: FAULTY });
  expect(follow(repo.write({ "a.c": FAULTY }), piped.stdout).status).toBe(0);
  expect(repo.read("a.c")).toBe(FIXED);
});
