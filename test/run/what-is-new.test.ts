import { expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { describing, doc, entry } from "../support/source.js";

const OLD = entry("old", "a", "a stale");
const GOOD = entry("good", "a");
const PROSE = `${doc("Just some prose.")}int x;\n`;

test.each([
  [
    "a prototype changed under an untouched comment",
    { "a.c": OLD + entry("good", "a", "a flags") },
    ["a.c missing-param flags"],
  ],
  ["a deleted @line", { "a.c": OLD + entry("good", "", "a") }, ["a.c missing-param a"]],
  [
    "a second fault in an old entry",
    { "a.c": entry("old", "a", "a stale b") },
    ["a.c missing-param b"],
  ],
  ["shifted lines", { "a.c": `\n\n${GOOD}\n\n${OLD}` }, []],
  ["a renamed file", { "a.c": null, "lib/b.c": OLD + GOOD }, []],
  ["a renamed symbol", { "a.c": entry("fresh", "a", "a stale") + GOOD }, []],
  ["an entry moved to another file", { "a.c": GOOD, "b.h": OLD }, []],
  ["an entry moved out of a deleted file", { "a.c": null, "b.h": "int x;\n".repeat(99) + OLD }, []],
  ["a copy in another file", { "b.h": OLD }, ["b.h missing-param stale"]],
  ["a copy in the same file", { "a.c": OLD + GOOD + OLD }, ["a.c missing-param stale"]],
  [
    "a fault traded for another symbol's",
    { "a.c": entry("old", "a stale") + entry("good", "a", "a stale") },
    ["a.c missing-param stale"],
  ],
  ["a deleted file", { "a.c": null }, []],
  ["a file that is not C", { "a.txt": OLD }, []],
])("%s", (_, files, expected) => {
  const repo = repository({ "a.c": OLD + GOOD }).write(files);
  expect(repo.findings()).toEqual(expected);
  repo.stage();
  expect(repo.findings("--staged")).toEqual(expected);
  expect(repo.run(["--hook"]).status).toBe(expected.length > 0 ? 1 : 0);
  repo.commit();
  expect(repo.findings("--base", "HEAD~", "--head", "HEAD")).toEqual(expected);
});

test("--show widens what counts", () => {
  const other = entry("other", "", "b");
  const repo = repository({ "a.c": OLD + other, "untouched.c": OLD });
  repo.write({ "a.c": OLD.replace("brief", "reworded") + other });
  expect(repo.json().summary).toEqual({ files: 1, entries: 2, new: 0, existing: 2 });
  expect(repo.run().status).toBe(0);
  expect(repo.findings("--show", "touched")).toEqual(["a.c missing-param stale (existing)"]);
  expect(repo.run(["--show", "touched"]).status).toBe(1);
  expect(repo.findings("--show", "all")).toHaveLength(2);
});

test("an old discarded entry is printed, and does not fail the run", () => {
  const misnamed = `${describing("was()")}void is(int a);\n`;
  const repo = repository({ "a.c": misnamed + GOOD }).stage({ "a.c": `${misnamed + GOOD}\n` });
  expect(repo.findings()).toEqual(["a.c name-mismatch was (existing)"]);
  for (const args of [[], ["--hook"], ["--symbol", "good"]]) {
    expect(repo.run(args)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("a.c:2:4: existing: the comment documents 'was()'"),
    });
  }
  expect(repo.run(["--quiet"]).stdout).toBe("");
});

test("text gives the count of old discarded entries past three", () => {
  const repo = repository({ "a.c": PROSE.repeat(5) }).write({ "a.c": `\n${PROSE.repeat(5)}` });
  const { stdout } = repo.run();
  expect(stdout.match(/\[not-kernel-doc\]/g)).toHaveLength(3);
  expect(stdout).toContain("a.c: existing: 2 more discarded entries, 5 in all");
  expect(repo.findings()).toHaveLength(5);
});

test("during a merge, a finding in either parent is old", () => {
  const repo = repository({ "a.c": GOOD });
  repo.git("switch", "-qc", "side");
  repo.commit({ "a.c": GOOD + entry("theirs", "", "t"), "b.c": OLD });
  repo.git("switch", "-q", "main");
  repo.commit({ "a.c": GOOD + entry("ours", "", "o") });
  expect(repo.exec("git", ["merge", "side"]).status).toBe(1);
  expect(repo.run(["--staged"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.c: not checked: it has a merge conflict"),
  });

  repo.write({
    "a.c": entry("good", "a", "a n") + entry("ours", "", "o") + entry("theirs", "", "t"),
  });
  expect(repo.findings()).toEqual(["a.c missing-param n"]);
  expect(repo.stage().findings("--staged")).toEqual(["a.c missing-param n"]);
  repo.commit();
  expect(repo.findings("--base", "side", "--each-commit")).toEqual([
    "a.c missing-param n",
    "a.c missing-param o",
  ]);
});
