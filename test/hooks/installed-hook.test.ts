import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { folder, PROJECT, repository } from "../support/sandbox.js";
import { describing, doc, entry } from "../support/source.js";
import { BAD, BETTER, BLOCKED, commit, GOOD, HOOK, hooked, PASSED, script } from "./commits.js";

describe("it checks what is being committed", () => {
  test("git commit, with partial staging", () => {
    const repo = hooked({ "a.c": GOOD });
    expect(commit(repo.stage({ "a.c": BAD }).write({ "a.c": GOOD }))).toMatchObject(BLOCKED);
    expect(commit(repo.stage({ "a.c": BETTER }).write({ "a.c": BAD }))).toEqual(PASSED);
  });

  test("git commit -a, from a subfolder", () => {
    const sub = hooked({ "x/a.c": GOOD }).sub("x");
    expect(commit(sub.write({ "a.c": BAD }), "-a")).toMatchObject(BLOCKED);
    expect(commit(sub.write({ "a.c": BETTER }), "-a")).toEqual(PASSED);
  });

  test("git commit PATH", () => {
    const repo = hooked({ "a.c": GOOD, "b.c": GOOD, "c.c": GOOD });
    repo.stage({ "a.c": BAD }).write({ "b.c": BETTER, "c.c": BAD });
    expect(commit(repo, "b.c")).toEqual(PASSED);
    expect(
      commit(repo.stage({ "a.c": GOOD, "c.c": GOOD }).write({ "c.c": BAD }), "c.c"),
    ).toMatchObject(BLOCKED);
  });

  test("git commit --amend", () => {
    const repo = hooked({ "a.c": GOOD });
    expect(commit(repo.stage({ "a.c": BAD }), "--amend")).toMatchObject(BLOCKED);
    expect(commit(repo.stage({ "a.c": BETTER }), "--amend")).toEqual(PASSED);
  });

  test("the first commit", () => {
    const repo = hooked();
    expect(commit(repo.stage({ "x/a.h": BAD }))).toMatchObject(BLOCKED);
    expect(commit(repo.stage({ "x/a.h": entry("f", "a") }))).toEqual(PASSED);
  });

  test("a linked worktree", () => {
    const linked = folder();
    hooked({ "x/a.c": GOOD }).git("worktree", "add", "-q", linked.path);
    expect(commit(linked.sub("x").write({ "a.c": BAD }), "-a")).toMatchObject(BLOCKED);
    expect(commit(linked.sub("x").stage({ "a.c": BETTER }))).toEqual(PASSED);
  });

  test("the end of a conflicted merge", () => {
    const repo = hooked({ "a.c": GOOD });
    const theirs = entry("theirs", "", "t");
    repo.git("switch", "-qc", "side");
    repo.commit({ "a.c": GOOD + theirs, "b.c": theirs });
    repo.git("switch", "-q", "main");
    repo.commit({ "a.c": BETTER });
    expect(repo.exec("git", ["merge", "side"]).status).toBe(1);
    expect(commit(repo.stage({ "a.c": BAD + theirs }))).toMatchObject(BLOCKED);
    expect(commit(repo.stage({ "a.c": BETTER + theirs }))).toEqual(PASSED);
  });

  test("with the flags that it was installed with, and the configuration", () => {
    const repo = hooked({ ".kdoc-lint.json": '{"exclude": ["b.c"]}' }, "-Wreturn", "-n", "it's $x");
    expect(commit(repo.stage({ "b.c": BAD }))).toEqual(PASSED);
    repo.stage({ "a.c": `${describing("f()")}int f(void);` });
    expect(commit(repo).stderr).toContain("missing-return");
  });
});

describe("what the hook reads ahead", () => {
  /** The git commands of a commit that must pass. */
  function commandsOf(repo) {
    const log = folder();
    const env = { GIT_TRACE: log.at("trace") };
    expect(repo.exec("git", ["commit", "-qm", "change"], { env })).toEqual(PASSED);
    return log.read("trace").match(/(?<=built-in: git )(?:diff|cat-file|rev-parse)\S*/g);
  }

  test("is all that a clean commit needs", () => {
    const files = { "a.c": GOOD, "gone.c": GOOD, "x/b c.h": GOOD, "x/skipped.c": GOOD };
    const repo = hooked({ ...files, ".kdoc-lint.json": '{"exclude": ["skipped.c"]}' });
    const large = BETTER + "int y;\n".repeat(700_000);
    repo.stage({ "a.c": large, "new.c": entry("g", "a") });
    repo.stage({ "x/b c.h": BETTER, "x/skipped.c": BAD, "x/z.c": "" });
    expect(commandsOf(repo)).toEqual(["diff", "cat-file"]);
    expect(commandsOf(repo.stage({ "a.c": GOOD, "gone.c": null }))).toEqual(["diff", "cat-file"]);
  });

  test("does not make the findings of a renamed file new", () => {
    const repo = hooked({ "a.c": GOOD }).stage({ "a.c": null, "b.c": GOOD });
    expect(commandsOf(repo)).toContain("diff-index");
  });

  test.each([
    ["é.c", "true"],
    ["é.c", "false"],
    ['a"b.c', "false"],
    ["a\tb\n.c", "false"],
  ])("does not hide %j, with core.quotePath %s", (name, quotePath) => {
    const repo = hooked({ "a.c": GOOD, [name]: GOOD });
    repo.git("config", "core.quotePath", quotePath);
    expect(commit(repo.stage({ "a.c": BETTER, [name]: BAD }))).toMatchObject(BLOCKED);
    expect(commit(repo.stage({ [name]: BETTER }))).toEqual(PASSED);
  });

  test("may be left unread, even under pipefail", () => {
    const repo = hooked({ ".kdoc-lint.json": '{"exclude": ["a.c"]}' });
    repo.stage({ "a.c": "int x;\n".repeat(100_000) });
    expect(repo.exec("bash", ["-eo", "pipefail", ".git/hooks/pre-commit"])).toEqual(PASSED);
  });

  test("may break off anywhere", () => {
    const repo = repository({ "a.c": GOOD, "b.c": GOOD }).stage({ "a.c": BETTER, "b.c": BAD });
    const diff = repo.git("diff", "--cached", "--raw", "--no-abbrev");
    const ids = `${diff.match(/\w{40}/g).join("\n")}\n`;
    const blobs = repo.exec("git", ["cat-file", "--batch"], { input: ids }).stdout;
    const whole = `${diff}\0${blobs}`;
    for (const end of [0, diff.indexOf("\n"), diff.length + 1, diff.length + 60, -20]) {
      const options = { env: { KDOC_LINT_READ_AHEAD: "1" }, input: whole.slice(0, end) };
      expect(repo.run(["--hook"], options).status).toBe(1);
    }
  });

  test("is not trusted for a file that is no C file by its name", () => {
    const repo = hooked({ "a.c": GOOD, "lib/b.c": GOOD }, "a.c", "lib");
    fs.rmSync(repo.at("lib"), { recursive: true });
    expect(commit(repo.stage({ "a.c": BETTER, lib: BAD }))).toMatchObject(BLOCKED);
  });
});

test("an edit of a function's body can break its comment under --strict", () => {
  const source = (name) =>
    `\n/* x */\n${doc("f() - up to @max")}void f(void)\n{\n\t${name}++;\n}\n`;
  const repo = hooked({ "a.c": source("max") }, "--strict");
  expect(commit(repo.stage({ "a.c": source("top") })).stderr).toContain("unknown-reference");
});

test("a branch may lack the hook's paths, and a failure says how to go on", () => {
  const repo = hooked({ "lib/a.c": GOOD }, "lib");
  repo.git("rm", "-q", "lib/a.c");
  repo.commit();
  expect(commit(repo.stage({ "b.c": BAD }))).toEqual(PASSED);
  repo.stage({ "b.c": GOOD, ".kdoc-lint.json": "{" });
  expect(commit(repo).stderr).toMatch(/not valid JSON[^]+--no-verify/);
});

describe("installing", () => {
  test.each([
    [
      "a shell script",
      '#!/bin/sh\necho "ran as ${0##*/}" >&2\ntest ! -e veto\n',
      "ran as pre-commit\n",
    ],
    [
      "another program",
      '#!/usr/bin/env node\nconsole.error("ran");\nprocess.exitCode = +require("fs").existsSync("veto");\n',
      "ran\n",
    ],
  ])("keeps %s running, twice over, and can be undone", (_, earlier, said) => {
    const repo = repository({ "a.c": GOOD });
    script(repo, HOOK, earlier);
    const before = fs.readdirSync(repo.at(".git/hooks"));
    repo.run(["install-hook"]);
    repo.run(["install-hook"]);
    expect(commit(repo.stage({ "a.c": BAD }))).toMatchObject(BLOCKED);
    expect(commit(repo.stage({ "a.c": BETTER, veto: "" }))).toMatchObject({
      status: 1,
      stderr: said,
    });
    expect(commit(repo.stage({ veto: null }))).toMatchObject({ status: 0, stderr: said });

    repo.run(["uninstall-hook"]);
    repo.run(["uninstall-hook"]);
    expect(repo.read(HOOK)).toBe(earlier);
    expect(fs.statSync(repo.at(HOOK)).mode & 0o777).toBe(0o755);
    expect(fs.readdirSync(repo.at(".git/hooks"))).toEqual(before);
  });

  test.each([
    ['#!/bin/sh -e\ncase $(basename "$0") in pre-commit) false;; esac\nexit 0'],
    ['#!/bin/bash\n(return 0 2>/dev/null) || "${BASH_SOURCE[0]}.d/check"'],
    ['#!/bin/sh\n! test -f "$(dirname "$0")/../../a.c"'],
  ])("an earlier hook that looks at its own path still blocks: %j", (earlier) => {
    const repo = repository({ "a.c": GOOD });
    script(repo, HOOK, earlier);
    script(repo, `${HOOK}.d/check`, "#!/bin/sh\nexit 1");
    repo.run(["install-hook"]);
    const before = fs.readdirSync(repo.at(".git"));
    expect(commit(repo.stage({ "a.c": BETTER }))).toMatchObject({ status: 1, stderr: "" });
    expect(fs.readdirSync(repo.at(".git"))).toEqual(before);
  });

  test("honours core.hooksPath, and takes the folders that it made away again", () => {
    const repo = repository({ "x/a.c": GOOD });
    repo.git("config", "core.hooksPath", "tools/hooks");
    expect(repo.sub("x").run(["install-hook"]).stdout).toContain("do not commit it");
    expect(commit(repo.write({ "x/a.c": BAD }), "-a")).toMatchObject(BLOCKED);
    repo.run(["uninstall-hook"]);
    expect(fs.existsSync(repo.at("tools"))).toBe(false);
  });

  test.each(["--wal", "--fix", "--all", "nowhere"])("refuses %s at once", (flag) => {
    const repo = repository({});
    expect(repo.run(["install-hook", "--", flag]).status).toBe(2);
    expect(fs.existsSync(repo.at(HOOK))).toBe(false);
  });

  test("needs only git on PATH, and says so when the tool is gone", () => {
    const repo = repository({ "a.c": GOOD });
    const tool = folder().sub("it's here");
    for (const part of ["dist", "hooks"]) {
      fs.cpSync(`${PROJECT}/${part}`, tool.at(part), { recursive: true });
    }
    repo.must(process.execPath, [tool.at("dist/cli.js"), "install-hook"]);
    const bin = folder();
    fs.symlinkSync(repo.must("sh", ["-c", "command -v git"]), bin.at("git"));
    const commitBare = () => repo.exec("git", ["commit", "-qm", "x"], { env: { PATH: bin.path } });
    repo.stage({ "a.c": BAD });
    expect(commitBare()).toMatchObject(BLOCKED);

    fs.rmSync(tool.path, { recursive: true });
    expect(commitBare()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no longer installed"),
    });
    repo.stage({ "a.c": GOOD, "notes.txt": "no C file, so no need of the tool" });
    expect(commitBare()).toEqual(PASSED);
  });
});

test("the cache of compiled code is kept while it is sound, and replaced when it is not", () => {
  const repo = repository({ "a.c": GOOD }).stage({ "a.c": BAD });
  const home = folder();
  const check = () => repo.run(["--hook"], { env: { HOME: home.path } });
  const cache = `.cache/kdoc-lint/hook-${process.version}.bin`;
  expect(check()).toMatchObject({ status: 1, stdout: expect.stringContaining("'flags'") });
  const sound = home.read(cache, null);
  const { ino } = fs.statSync(home.at(cache));
  expect(check()).toEqual(repo.run(["--hook"]));
  expect(fs.statSync(home.at(cache)).ino).toBe(ino);

  for (const damaged of [sound.subarray(0, 500), Buffer.from(sound).fill("0", 0, 8)]) {
    home.write({ [cache]: damaged });
    expect(check().status).toBe(1);
    expect(home.read(cache, null).equals(damaged)).toBe(false);
  }
});
