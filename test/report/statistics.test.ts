import { expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";

const TREE = {
  "top.c": doc("Some plain prose."),
  "lib/a.c": entry("f", "old", "fresh"),
  "lib/b.c": entry("g", "", "a b"),
  "lib/deep/c.c": entry("h", "", "a"),
};
const RULES_TABLE = /^findings {2}fixable {2}rule$/m;

test("the tables take the place of the findings, and the exit code stays", () => {
  const { status, stdout, stderr } = folder(TREE).run(["--statistics", "."]);
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatchInlineSnapshot(`
    "findings  fixable  rule
           4        1  missing-param
           1        1  excess-param
           1        0  not-kernel-doc

    findings  fixable  folder
           4        2  lib
           1        0  .
           1        0  lib/deep

    findings  fixable  file
           2        2  lib/a.c
           2        0  lib/b.c
           1        0  lib/deep/c.c
           1        0  top.c

    6 findings in 4 files (4 comments); 2 fixable with --fix (2 by a guess).
    "
  `);
});

test("past ten folders the rest are added up, and JSON has them all", () => {
  const dir = folder(
    Object.fromEntries([..."abcdefghijkl"].map((x) => [`${x}/x.c`, doc("Some plain prose.")])),
  );
  expect(dir.run(["--statistics", "."]).stdout).toMatch(/ j\n +2 +0 {2}\(2 other folders\)\n/);
  const { statistics, findings } = dir.json(["--statistics", "."]);
  expect(statistics.rules).toEqual([{ rule: "not-kernel-doc", findings: 12, fixable: 0 }]);
  expect(statistics.folders.at(11)).toEqual({ folder: "l", findings: 1, fixable: 0 });
  expect(statistics.files.at(11)).toEqual({ file: "l/x.c", findings: 1, fixable: 0 });
  expect(findings).toHaveLength(12);
  expect(dir.json(["."])).not.toHaveProperty("statistics");
});

test("with a base, they hold what counts", () => {
  const repo = repository(TREE);
  expect(repo.run(["--statistics"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("use --all"),
  });
  repo.write({ "top.c": doc("Some plain prose.") + entry("k", "", "a") });
  const rules = (...args) =>
    repo.json(["--statistics", ...args]).statistics.rules.map(({ rule }) => rule);
  expect(rules()).toEqual(["missing-param"]);
  expect(rules("--show", "all")).toEqual(["missing-param", "not-kernel-doc"]);
  expect(repo.run(["--statistics"]).stdout).toMatch(/^top.c:\d+:\d+: existing: .*\n\nfindings/);
});

test.each(["--format=short", "--format=sarif", "--format=gitlab", "--format=github", "--diff"])(
  "the output of %s stays as it is, and the tables go to standard error",
  (flag) => {
    const dir = folder(TREE);
    const { stdout, stderr } = dir.run(["--statistics", flag, "."]);
    expect(stdout).toBe(dir.run([flag, "."]).stdout);
    expect(stderr).toMatch(RULES_TABLE);
  },
);

test("with --output, the file gets the format and the terminal the tables", () => {
  const dir = folder(TREE);
  const { stdout, stderr } = dir.run(["--statistics", "--format=gitlab", "--output=x.json", "."]);
  expect([stdout, stderr]).toEqual([expect.stringMatching(RULES_TABLE), ""]);
  expect(JSON.parse(dir.read("x.json"))).toHaveLength(6);
});

test("a folder's name does not act on the terminal", () => {
  const { stdout } = folder({ "\x1b[2J/a.c": doc("Some plain prose.") }).run(["--statistics", "."]);
  expect(stdout).toContain("  \\x1b[2J\n");
});
