import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { CLI, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { BEFORE, BROKEN, broken, mailOf, piped, refusal } from "./support.js";

function withPatchFile() {
  const { repo, mail } = broken(undefined, ["--numbered"]);
  return repo.write({ "x.patch": mail });
}

test("each format names the patch", () => {
  const repo = withPatchFile();
  const output = (...flags) => repo.run([...flags, "x.patch"]);
  const name = '(patch 1/1 "ring: add b")';
  expect(output()).toMatchObject({ status: 1, stderr: "" });
  expect(output().stdout).toContain(`lib/ring.c:18:22 ${name}`);
  expect(output("--format", "short").stdout).toContain(`[missing-param] ${name}`);
  expect(output("--format", "github").stdout).toContain(name);
  expect(output("-none")).toMatchObject({ status: 0, stderr: expect.stringContaining(name) });
  const patch = { number: 1, total: 1, subject: "ring: add b", file: "x.patch" };
  const [finding] = repo.json(["x.patch"]).findings;
  expect(finding).toMatchObject({ subject: "b", patch });
  expect(finding).not.toHaveProperty("commit");
  expect(JSON.parse(output("--format", "sarif").stdout).runs[0].results).toMatchObject([
    { baselineState: "new", properties: { patch } },
  ]);
});

test("a bare diff is named by its place and its file", () => {
  const repo = withPatchFile();
  repo.write({ change: `${repo.git("diff", "HEAD^")}\n` });
  expect(repo.run(["change"]).stdout).toContain("(patch 1 in change)");
});

test("--each-commit gives the subject", () => {
  const { repo } = broken();
  const args = ["--base", "HEAD^", "--each-commit"];
  const commit = repo.git("rev-parse", "HEAD");
  expect(repo.json(args).findings).toMatchObject([{ commit, commitSubject: "ring: add b" }]);
  expect(repo.run(args).stdout).toContain(`(commit ${commit.slice(0, 12)} "ring: add b")`);
});

test("--show all adds the old findings", () => {
  expect(withPatchFile().findings("--show", "all", "x.patch")).toEqual([
    "lib/ring.c missing-param x (existing)",
    ...BROKEN,
  ]);
});

test("a C file beside a patch is checked whole", () => {
  const repo = withPatchFile().write({ "a.c": entry("f", "", "c") });
  expect(repo.findings("a.c", "x.patch")).toEqual(["a.c missing-param c", ...BROKEN]);
});

test("a pipe may bring a patch or C", () => {
  const repo = withPatchFile();
  const run = (file) =>
    repo.exec("bash", ["-c", `"$0" "$1" <(cat ${file})`, process.execPath, CLI]).stdout;
  expect(run("x.patch")).toContain("1 new finding in");
  expect(run("lib/ring.c")).toContain("2 findings in");
});

test.each([
  ["--fix", "cannot be fixed"],
  ["--diff", "cannot be fixed"],
  ["--staged", "only --base"],
  ["--all", "only --base"],
  ["--base HEAD^ --each-commit", "only --base"],
  ["--base HEAD^ lib", "'lib' needs a run of its own"],
])("%s is refused", (flags, reason) => {
  const { status, stderr } = withPatchFile().run([...flags.split(" "), "x.patch"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
});

test("--base does not take C on standard input", () => {
  expect(refusal(withPatchFile(), "int a;\n", "--base", "HEAD")).toContain("cannot be compared");
});

test("a cover letter, a patch with no C file and an empty one pass without a word", () => {
  const repo = repository(BEFORE);
  repo.write({ "make.patch": mailOf(repo, { Makefile: "all:\n" }), "empty.diff": "" });
  const [cover] = repo.git("format-patch", "-1", "--cover-letter").split("\n");
  for (const file of [cover, "make.patch", "empty.diff"]) {
    expect(repo.run(["--quiet", file])).toEqual({ status: 0, stdout: "", stderr: "" });
  }
  expect(piped(repo, repo.read(cover)).summary.files).toBe(0);
});

test("patches over the size limit are refused", () => {
  const repo = withPatchFile().write({ "y.patch": "" });
  const refused = { status: 2, stderr: expect.stringContaining("limit of 64 MiB") };
  truncateSync(repo.at("y.patch"), 2 ** 26);
  expect(repo.run(["x.patch", "y.patch"])).toMatchObject(refused);
  truncateSync(repo.at("y.patch"), 2 ** 26 + 1);
  expect(repo.run(["y.patch"])).toMatchObject(refused);
  const diff = "--- a\n+++ a\n@@ -1 +1 @@\n-a\n+b\n";
  expect(refusal(repo, diff.repeat(10_001))).toContain("limit of 10,000");
});
