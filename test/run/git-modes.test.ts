import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { ENV, folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";

const GOOD = entry("f", "a");
const BAD = entry("f", "a", "a b");
const refusal = (text) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });

describe("what is checked", () => {
  test("no argument: staged, unstaged and untracked files, but no ignored one", () => {
    const repo = repository({ "1.c": GOOD, "2.c": GOOD, ".gitignore": "4.c" });
    repo.stage({ "1.c": BAD }).write({ "2.c": BAD, "3.h": BAD, "4.c": BAD });
    expect(repo.findings()).toEqual(["1.c", "2.c", "3.h"].map((f) => `${f} missing-param b`));
  });

  test("--staged reads the index, never the work tree, and writes neither", () => {
    const repo = repository({ "1.c": GOOD, "2.c": GOOD });
    repo.stage({ "1.c": BAD }).write({ "1.c": GOOD, "2.c": BAD });
    const index = repo.read(".git/index", "latin1");
    expect(repo.findings("--staged")).toEqual(["1.c missing-param b"]);
    expect(repo.findings()).toEqual(["2.c missing-param b"]);
    expect(repo.read(".git/index", "latin1")).toBe(index);
  });

  test("before the first commit, all is new", () => {
    const repo = repository().stage({ "a.c": BAD });
    expect(repo.findings("--staged")).toEqual(["a.c missing-param b"]);
    expect(repo.findings()).toEqual(["a.c missing-param b"]);
  });

  test("--base compares with the merge base, and --head needs no checkout", () => {
    const repo = repository({ "a.c": BAD, "b.c": GOOD });
    repo.git("branch", "topic");
    repo.commit({ "a.c": entry("f", "a b") });
    repo.git("switch", "-q", "topic");
    repo.commit({ "b.c": BAD });
    repo.write({ "c.c": BAD });
    expect(repo.findings("--base", "main")).toEqual(["b.c missing-param b", "c.c missing-param b"]);

    const bare = folder();
    bare.git("clone", "-q", "--bare", repo.path, ".");
    expect(bare.findings("--base", "main", "--head", "topic")).toEqual(["b.c missing-param b"]);
    expect(bare.run()).toMatchObject(refusal("no work tree"));
  });

  test("--each-commit names the commit of a fault, even one that a later commit fixes", () => {
    const repo = repository({ "a.c": GOOD });
    const broken = repo.commit({ "a.c": BAD });
    repo.commit({ "a.c": `\n${BAD}` });
    repo.commit();
    repo.commit({ "a.c": GOOD });
    expect(repo.findings("--base", "HEAD~4")).toEqual([]);
    expect(repo.json(["--base", "HEAD~4", "--each-commit"]).findings).toMatchObject([
      { subject: "b", commit: broken },
    ]);
  });

  test("--all takes every tracked file that is there", () => {
    const repo = repository({ "a.c": BAD, "gone.c": BAD }).write({ "b.c": BAD, "gone.c": null });
    expect(repo.findings("--all")).toEqual(["a.c missing-param b"]);
  });

  test("paths narrow a git mode, and an entry that moves into them stays old", () => {
    const repo = repository({ "x/a.c": entry("old", "", "a") });
    repo.stage({ "x/a.c": BAD, "y/a.c": entry("old", "", "a") + entry("g", "", "c") });
    expect(repo.findings("--staged", "y")).toEqual(["y/a.c missing-param c"]);
    expect(repo.run(["--staged", "z"])).toMatchObject(refusal("'z' is no file or folder"));
  });

  test("a deleted folder may narrow a git mode, even if its name is like a command's", () => {
    const repo = repository({ "token/a.c": GOOD });
    repo.git("rm", "-rq", "token");
    for (const mode of ["--staged", "--hook"]) expect(repo.run([mode, "token"]).status).toBe(0);
  });

  test("from a subfolder, the whole change is checked, and paths start there", () => {
    const repo = repository({ "x/a.c": GOOD, "b.c": GOOD }).write({ "x/a.c": BAD, "b.c": BAD });
    const expected = ["../b.c missing-param b", "a.c missing-param b"];
    expect(repo.sub("x").findings()).toEqual(expected);
    expect(repo.sub("x").findings("--all")).toEqual(expected);
    expect(repo.sub("x").run(["--format", "sarif"]).stdout).toContain('"uri": "x/a.c"');
  });

  test("a file that was only touched has not changed", () => {
    const repo = repository({ "a.c": BAD });
    fs.utimesSync(repo.at("a.c"), 1, 1);
    expect(repo.run(["--show", "all"])).toMatchObject({
      status: 0,
      stdout: "No C file changed.\n",
    });
  });
});

describe("repositories as people have them", () => {
  test("odd file names", () => {
    const names = ["-x.c", ":(top)*.c", 'a "b".c', "new\nline.c", "tab\t\\.c", "é😀.h"];
    const repo = repository({}).write(Object.fromEntries(names.map((name) => [name, BAD])));
    const paths = (...args) => repo.json(args).findings.map(({ path }) => path);
    expect(paths()).toEqual(names);
    repo.stage();
    for (const mode of ["--staged", "--all", "."]) expect(paths(mode)).toEqual(names);
    expect(paths("--staged", "--", names[0], names[1])).toEqual(names.slice(0, 2));
  });

  test.runIf(process.platform === "linux")("a name that is not UTF-8", () => {
    const repo = repository({});
    fs.writeFileSync(Buffer.from(repo.at("caf\xe9.c"), "latin1"), BAD);
    const output = (...args) => repo.run(["--format", "short", ...args]).stdout;
    expect(output()).toContain("caf\\xe9.c:5:");
    repo.stage();
    for (const mode of ["--staged", "--all", "."]) expect(output(mode)).toContain("caf\\xe9.c:5:");
    expect(repo.run(["--format", "sarif"]).stdout).toContain('"uri": "caf%E9.c"');
  });

  test("submodules and symbolic links are skipped", () => {
    const inner = repository({ "inner.c": BAD });
    const repo = repository({ "target.txt": BAD });
    repo.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", inner.path, "sub.c");
    fs.symlinkSync("target.txt", repo.at("link.c"));
    const clean = { status: 0, stderr: "" };
    expect(repo.run()).toMatchObject(clean);
    repo.stage();
    for (const mode of ["--staged", "--all"]) expect(repo.run([mode])).toMatchObject(clean);
  });

  test("a sparse checkout", () => {
    const repo = repository({ "in/a.c": GOOD, "out/b.c": GOOD, "out/old.c": BAD });
    repo.commit({ "out/b.c": BAD });
    repo.git("sparse-checkout", "set", "--sparse-index", "in");
    repo.write({ "in/a.c": BAD });
    expect(repo.findings()).toEqual(["in/a.c missing-param b"]);
    expect(repo.findings("--base", "HEAD~")).toHaveLength(2);
    expect(repo.findings("--all")).toHaveLength(3);
  });

  test("SHA-256 object ids", () => {
    const repo = folder();
    repo.git("init", "-q", "--object-format=sha256");
    expect(repo.stage({ "a.c": BAD }).findings("--staged")).toEqual(["a.c missing-param b"]);
  });

  test("a user's own diff settings and environment", () => {
    const repo = repository({ "x/a.c": BAD + entry("g", ""), ".gitattributes": "*.c diff=mine" });
    const settings = {
      "diff.renames": "false",
      "diff.noprefix": "true",
      "diff.relative": "true",
      "diff.external": "false",
      "diff.mine.textconv": "false",
      "color.ui": "always",
      "log.showSignature": "true",
    };
    for (const setting of Object.entries(settings)) repo.git("config", ...setting);
    repo.stage({ "x/a.c": null, "x/b.c": BAD + entry("g", "", "n") });
    const env = {
      ...{ GIT_EXTERNAL_DIFF: "false", GIT_LITERAL_PATHSPECS: "1", GIT_PAGER: "false" },
      ...{ GIT_ASKPASS: "false", GIT_SSH_COMMAND: "false", GIT_EDITOR: "false", EDITOR: "false" },
      ...{ GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "core.pager", GIT_CONFIG_VALUE_0: "false" },
    };
    for (const args of [[], ["--staged"]]) {
      expect(repo.sub("x").json(args, { env }).findings).toMatchObject([{ subject: "n" }]);
    }
  });

  test("core.autocrlf makes no finding look new", () => {
    const repo = repository({ "a.c": BAD });
    repo.git("config", "core.autocrlf", "true");
    repo.write({ "a.c": `${BAD}int x;\n`.replaceAll("\n", "\r\n") });
    expect(repo.json(["--show", "touched"])).toMatchObject({
      findings: [],
      summary: { existing: 1 },
    });
  });
});

test("the number of git processes does not grow with the change", () => {
  const processes = (count, args) => {
    const repo = repository({});
    for (let n = 0; n < count; n++) repo.commit({ [`${n}.c`]: entry(`f${n}`, "", "a") });
    repo.git("tag", "first", `HEAD~${count}`);
    const env = { GIT_TRACE: repo.at(".git/trace") };
    expect(repo.json(["--base", "first", ...args], { env }).findings).toHaveLength(count);
    return repo.read(".git/trace").match(/built-in: git/g).length;
  };
  for (const args of [[], ["--staged"], ["--each-commit"]]) {
    expect(processes(12, args)).toBe(processes(1, args));
  }
});

describe("it exits with 2 and says how to go on", () => {
  test.each(["nowhere", "--output=x", "main..HEAD"])("for the revision %s", (revision) => {
    expect(repository({}).run([`--base=${revision}`])).toMatchObject(
      refusal(`unknown revision '${revision}'; `),
    );
  });

  test("outside a repository", () => {
    expect(folder().run()).toMatchObject(refusal("not a git repository; run it in one"));
  });

  test("without git, which paths do not need", () => {
    const repo = repository({ "a.c": BAD });
    const env = { ...ENV, PATH: repo.path };
    expect(repo.run([], { env })).toMatchObject(refusal("git is not on PATH"));
    expect(repo.run(["."], { env }).status).toBe(1);
  });

  test("in a shallow clone without the merge base", () => {
    const origin = repository({ "a.c": GOOD });
    origin.git("branch", "topic");
    origin.commit({ "a.c": BAD });
    const clone = folder();
    clone.git("clone", "-q", "--depth=1", "--no-single-branch", `file://${origin.path}`, ".");
    expect(clone.run(["--base", "origin/topic"])).toMatchObject(refusal("git fetch --unshallow"));
  });
});
