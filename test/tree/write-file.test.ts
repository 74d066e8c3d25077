// What `--fix`, `--output` and `install-hook` keep of a file, also when they cannot write.

import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { CLI, folder, isInstalled, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";

const [WRONG, RIGHT] = [entry("f", "lenght", "length"), entry("f", "length")];

/** A limit on the size of files fails a write halfway, as a full disk does. */
function runWithLittleRoom(dir, args, prefix = []) {
  const command = [...prefix, process.execPath, CLI, ...args];
  return dir.exec("sh", ["-c", 'ulimit -f 1; exec "$@"', "sh", ...command]);
}

describe("with no room to write", () => {
  test.each([{}, { report: "earlier" }])("--output leaves %j as it is", (files) => {
    const dir = folder({ "a.c": WRONG, ...files });
    const run = runWithLittleRoom(dir, ["--format=sarif", "--output=report", "a.c"]);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot write") });
    const left = fs.readdirSync(dir.path).map((name) => [name, dir.read(name)]);
    expect(Object.fromEntries(left)).toEqual({ "a.c": WRONG, ...files });
  });

  test("install-hook leaves nothing behind", () => {
    const repo = repository().write({ ".git/hooks/pre-commit": "#!/bin/sh\n" });
    const before = fs.readdirSync(repo.at(".git/hooks"));
    expect(runWithLittleRoom(repo, ["install-hook"]).status).toBe(2);
    expect(fs.readdirSync(repo.at(".git/hooks"))).toEqual(before);
  });
});

test("--output /dev/stdout writes into the file that the shell holds open", () => {
  const dir = folder({ "a.c": WRONG, log: "" });
  const { ino } = fs.statSync(dir.at("log"));
  const command = [process.execPath, CLI, "--format=json", "--output=/dev/stdout", "a.c"];
  dir.exec("sh", ["-c", '"$@" >>log', "sh", ...command]);
  expect(dir.read("log")).toContain('"findings"');
  expect(fs.statSync(dir.at("log")).ino).toBe(ino);
});

describe.runIf(process.getuid() === 0 && isInstalled("setpriv"))("another user's file", () => {
  /** Without this right, root can no more give a file away than a member of its group can. */
  const AS_MEMBER = ["setpriv", "--bounding-set=-chown"];

  function shared(content) {
    const dir = folder({ "a.c": content });
    fs.chownSync(dir.at("a.c"), 1235, 2000);
    fs.chmodSync(dir.at("a.c"), 0o660);
    return dir;
  }

  const fix = (dir, prefix) => dir.exec("env", [...prefix, process.execPath, CLI, "--fix", "a.c"]);

  test.each([[[]], [AS_MEMBER]])("keeps its owner, group and mode under %j", (prefix) => {
    const dir = shared(WRONG);
    expect(fix(dir, prefix).status).toBe(0);
    expect(fs.statSync(dir.at("a.c"))).toMatchObject({ uid: 1235, gid: 2000, mode: 0o100660 });
    expect([dir.read("a.c"), fs.readdirSync(dir.path)]).toEqual([RIGHT, ["a.c"]]);
  });

  test.runIf(isInstalled("python3")).each([[[]], [AS_MEMBER]])(
    "keeps its extended attributes under %j",
    (prefix) => {
      const dir = shared(WRONG);
      const python = (code) => dir.must("python3", ["-c", `import os; print(os.${code})`]);
      python("setxattr('a.c', 'user.note', b'kept')");
      expect(fix(dir, prefix).status).toBe(0);
      expect(python("getxattr('a.c', 'user.note')")).toBe("b'kept'");
    },
  );

  test("gets its old content back if the new does not fit", () => {
    // The limit is one block of 512 bytes, and the fix adds a star.
    const source = RIGHT.replace(" * @", "@").padEnd(512, "\n");
    const dir = shared(source);
    expect(runWithLittleRoom(dir, ["--fix", "a.c"], AS_MEMBER).stderr).toContain("not fixed");
    expect([dir.read("a.c"), fs.readdirSync(dir.path)]).toEqual([source, ["a.c"]]);
  });

  test("is not written in place if that would change its other hard links", () => {
    const dir = shared(WRONG);
    fs.linkSync(dir.at("a.c"), dir.at("copy"));
    expect(fix(dir, AS_MEMBER).stderr).toContain("its other hard links");
    expect(dir.read("copy")).toBe(WRONG);
  });
});
