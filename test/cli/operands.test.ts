// Ranges of commits, paths that narrow a run, and the values of switches.

import { linkSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { withSlashes } from "../../src/cli/request-from-flags.js";
import { folder, repository } from "../support/sandbox.js";
import { describing, entry } from "../support/source.js";

const GOOD = entry("f", "a");
const BAD = entry("f", "a", "a b");
const FOUND = ["lib/a.c missing-param b"];

describe("a range", () => {
  /** The branch breaks a comment and repairs it again, while `main` moves on. */
  function branched() {
    const repo = repository({ "lib/a.c": GOOD, "other/b.c": "" });
    repo.git("checkout", "-qb", "topic");
    const faulty = repo.commit({ "lib/a.c": BAD });
    repo.commit({ "lib/a.c": entry("f", "a b") });
    repo.git("tag", "v6.12");
    repo.git("checkout", "-q", "main");
    repo.commit({ "other/b.c": BAD });
    repo.git("tag", "v6.11");
    repo.git("checkout", "-q", "topic");
    return { repo, faulty };
  }

  test("is checked commit by commit", () => {
    const { repo, faulty } = branched();
    for (const range of ["main..HEAD", "main..", "v6.11..v6.12", "@~2..@^"])
      expect(repo.json([range]).findings, range).toMatchObject([{ subject: "b", commit: faulty }]);
    expect(repo.findings("..main")).toEqual(["other/b.c missing-param b"]);
    expect(repo.findings("main..", "lib")).toEqual(FOUND);
    expect(repo.findings("main..", "--", "other")).toEqual([]);
  });

  test("yields to a file of its name", () => {
    const repo = branched().repo.write({ "main..": entry("g", "", "x") });
    expect(repo.findings("main..")).toEqual(["main.. missing-param x"]);
  });

  test("is refused where it is unclear, and no path is taken for one", () => {
    const { repo } = branched();
    for (const [args, message] of [
      [["mian.."], "unknown revision 'mian'"],
      [["main...HEAD"], "as in 'main..HEAD'"],
      [["main..", "@~..@"], "second range"],
      [["main..", "--staged"], "the range 'main..' cannot be combined with --staged"],
      [["../gone"], "no such file"],
      [["gone/../x"], "no such file"],
      [["a..c"], "no such file"],
    ]) {
      expect(repo.run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }
  });
});

describe("a path that narrows a run", () => {
  function staged(links) {
    const repo = repository({ "lib/a.c": GOOD, "lib/deep/b.c": "" }).stage({ "lib/a.c": BAD });
    for (const [name, target] of Object.entries(links)) symlinkSync(target, repo.at(name));
    return repo;
  }

  test("may lead through a symbolic link", () => {
    const repo = staged({ link: "lib", "b.c": "lib/a.c", deep: "lib/deep" });
    const outside = folder();
    symlinkSync(repo.path, outside.at("tree"));
    for (const path of ["link/a.c", "link", "b.c", "deep/../a.c", outside.at("tree/lib")]) {
      expect(repo.findings("--staged", path), path).toEqual(FOUND);
      expect(repo.findings("--all", path), path).toEqual(FOUND);
    }
    expect(repo.findings("--staged", "deep")).toEqual([]);
    expect(repo.write({ "lib/a.c": null }).findings("--staged", "link/a.c")).toEqual(FOUND);
  });

  test("is refused if the link leaves the repository, unless the link is what changed", () => {
    const repo = staged({ out: folder({ "a.c": BAD }).path });
    expect(repo.run(["--staged", "out/a.c"]).stderr).toContain("outside the repository");
    expect(repo.stage().findings("--staged", "out", "lib")).toEqual(FOUND);
  });

  test("in another letter case counts only if it opens the same file", () => {
    const repo = staged({});
    expect(repo.run(["--staged", "lib/A.c"]).status).toBe(2);
    // A hard link is what a file system that ignores case looks like from outside.
    linkSync(repo.at("lib/a.c"), repo.at("lib/A.c"));
    expect(repo.findings("--staged", "lib/A.c")).toEqual(FOUND);
    expect(repo.write({ "LIB/a.c": "" }).findings("--staged", "LIB/a.c")).toEqual([]);
  });
});

test("a switch takes the usual words for true and false, and no other", () => {
  const dir = folder({ "a.c": `${describing("f()")}int f(void);\n` });
  const status = (flag) => dir.run([flag, "a.c"]).status;
  expect(["--wall=1", "--strict=yes", "-Wall=ON", "--wall=true"].map(status)).toEqual([1, 1, 1, 1]);
  expect(["--wall=0", "--strict=No", "--wall=off", "--wall=false"].map(status)).toEqual([
    0, 0, 0, 0,
  ]);
  expect(dir.json(["-Wall", "--werror=1", "a.c"]).findings[0].level).toBe("error");
  expect(status("--wall=")).toBe(2);
  expect(dir.run(["--wall=2", "a.c"]).stderr).toContain("--wall cannot be '2'; give true or false");
});

test("a backslash in --exclude is a slash on Windows, and an escape elsewhere", () => {
  expect(withSlashes(String.raw`.\vendor\*.c`, "\\")).toBe("./vendor/*.c");
  const dir = folder({ "[x].c": BAD, "x.c": BAD });
  expect(dir.findings("--exclude", String.raw`\[x\].c`, ".")).toEqual(["x.c missing-param b"]);
});
