// Which commits start the check, with --docs and without.

import { describe, expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { commit, GOOD, HOOK, hooked, script } from "./commits.js";

const DIRECTIVE = ".. kernel-doc:: a.c\n";
const FILES = { "a.c": GOOD, "b.c": "int b;\n", "doc/a.rst": DIRECTIVE, "doc/b.rst": "Text\n" };

/** Says of each change whether its commit starts Node. */
function watched(repo) {
  script(repo, ".git/node", `#!/bin/sh\necho started >&2\nexec '${process.execPath}' "$@"\n`);
  repo.write({ [HOOK]: repo.read(HOOK).replace(/^node=.*/m, "node=.git/node") });
  return (change) => {
    const { status, stderr } = commit(repo.stage(change));
    expect(status, stderr).toBe(0);
    return stderr.includes("started");
  };
}

test.each([
  ["no flag", [], false],
  ["--docs", ["-Wall", "--docs"], true],
  ["--preset linux", ["--preset", "linux"], true],
  ["--preset=linux", ["--preset=linux"], true],
])("with %s", (_, flags, startsForDocuments) => {
  const starts = watched(hooked(FILES, ...flags));
  expect(starts({ "notes.txt": "" })).toBe(startsForDocuments);
  expect(starts({ "doc/b.rst": "Other\n" })).toBe(startsForDocuments);
  expect(starts({ "doc/b.rst": null })).toBe(startsForDocuments);
  expect(starts({ "b.c": null, "c.c": FILES["b.c"] })).toBe(true);
  expect(starts({ "c.c": null })).toBe(true);
});

test.each([
  ['{"docs":true}', true],
  ['{\r\n\t"exclude": ["docs"],\r\n\t"docs"\t:\r\n\t\ttrue\r\n}\r\n', true],
  ['{"docs": false}', false],
  ['{\n  "preset": "linux"\n}\n', true],
  ['{"exclude": ["linux"], "preset": "recommended"}', false],
  ['{"exclude": ["docs", "true/*"]}', false],
])("with %j added after the hook", (config, startsForDocuments) => {
  const starts = watched(hooked(FILES));
  expect(starts({ ".kdoc-lint.json": config })).toBe(startsForDocuments);
  expect(starts({ "doc/b.rst": "Other\n" })).toBe(startsForDocuments);
});

test.each([["--config", "my config"], ["--config=my config"]])("with %s", (...flags) => {
  const starts = watched(hooked({ ...FILES, "my config": '{"docs": true}' }, ...flags));
  expect(starts({ "doc/b.rst": "Other\n" })).toBe(true);
  expect(starts({ "doc/b.rst": "Text\n", "my config": "{}" })).toBe(false);
});

describe("install-hook", () => {
  const said = (files, ...flags) =>
    repository({ "x/a.c": "", ...files })
      .sub("x")
      .run(["install-hook", "--", ...flags]).stdout;

  test("mentions --docs where there are directives", () => {
    expect(said(FILES, "-Wall")).toContain("kdoc-lint install-hook -- --docs -Wall\n");
  });

  test.each([
    [FILES, ["--docs"]],
    [{ ...FILES, ".kdoc-lint.json": '{"docs": true}' }, []],
    [{ "a.rst": "In kernel-doc::\n\n.. #kernel-doc:: a.c\n", "a.txt": DIRECTIVE }, []],
  ])("but not where it is on, or there are none (%#)", (files, flags) => {
    expect(said(files, ...flags)).toMatch(/^Installed (?![^]*directives)/);
  });
});
