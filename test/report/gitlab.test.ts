import { expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";

const report = (dir, ...args) => JSON.parse(dir.run(["--format", "gitlab", ...args]).stdout);
const fingerprints = (files) => report(folder(files), ".").map(({ fingerprint }) => fingerprint);

test("an item has GitLab's fields, and its path from the root", () => {
  const repo = repository({ "lib/a.c": entry("f", "", "a") });
  expect(report(repo.sub("lib"), "--all")).toEqual([
    {
      description: "parameter 'a' of 'f()' is not described; add a line '@a: ...' to the comment",
      check_name: "missing-param",
      fingerprint: expect.stringMatching(/^[\da-f]{64}$/),
      severity: "minor",
      location: { path: "lib/a.c", lines: { begin: 4, end: 4 } },
    },
  ]);
  expect(report(repo, "--all", "-Werror")[0].severity).toBe("major");
  expect(report(repo)).toEqual([]);
});

test("what does not fail the run is only information", () => {
  const repo = repository({
    "a.c": doc("Prose"),
    ".kdoc-lint.json": '{ "rules": { "missing-param": "note" } }',
  }).write({ "a.c": doc("Prose") + entry("f", "", "a") });
  expect(report(repo).map(({ severity }) => severity)).toEqual(["info", "info"]);
});

test("no two findings share a fingerprint", () => {
  const source = entry("f", "", "a b").repeat(2) + doc("Prose").repeat(2);
  expect(new Set(fingerprints({ "a.c": source, "b.c": source })).size).toBe(12);
});

test("a fingerprint survives shifted lines, an edit, and the fixing of its neighbours", () => {
  const before = fingerprints({ "a.c": entry("f", "", "a b") + doc("One") + doc("Two") });
  const after = fingerprints({ "a.c": `\n\n${entry("f", "a c", "c a b")}${doc("Two")}` });
  expect(after).toEqual([before[1], before[3]]);
});
