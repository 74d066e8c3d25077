// With `docs`, a finding and the change that caused it may lie in different files.

import { expect, test } from "vitest";
import { lineFingerprints } from "../../src/engine/file/fingerprint.js";
import { repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";
import { pullRequest, push, runAction } from "./runner.js";

const FIRST = entry("first", "a");
const SOURCE = FIRST + entry("second", "b");
const PROJECT = {
  "api.rst": "API\n===\n\n.. kernel-doc:: lib/a.c\n   :identifiers: second\n",
  "lib/a.c": SOURCE,
  Makefile: "all:\n",
};

function placeOf({ physicalLocation: { artifactLocation, region } }) {
  return `${artifactLocation.uri}:${region.startLine}`;
}

/** The one result of a change, as its rule, its place and the related ones. */
async function shown(change, { files, event = pullRequest } = {}) {
  const from = repository({ ...PROJECT, ...files });
  const run = await runAction(event(change, from), { inputs: { enable: "docs" } });
  expect(run, run.log).toMatchObject({ status: 1, outputs: { "new-count": "1" } });
  const [result, ...others] = run.uploads[0].log.runs[0].results;
  expect(others).toEqual([]);
  const places = [...result.locations, ...(result.relatedLocations ?? [])].map(placeOf);
  return { result, run, where: [result.ruleId, ...places].join(" ") };
}

test("a renamed function shows on the C line, and links to the document", async () => {
  const renamed = FIRST + entry("second_try", "b");
  const { where, result, run } = await shown({ "lib/a.c": renamed });
  expect(where).toBe("manual-missing-name lib/a.c:8 api.rst:5");
  expect(result.message.text).toContain("[api.rst:5](1)");
  expect(result.partialFingerprints.primaryLocationLineHash).toBe(
    lineFingerprints(renamed, new Set([8])).get(8),
  );
  expect(run.log).toContain("::warning file=api.rst,line=5,");
});

test("on a branch it stays in the document", async () => {
  const { where } = await shown({ "lib/a.c": FIRST + entry("second_try", "b") }, { event: push });
  expect(where).toBe("manual-missing-name api.rst:5");
});

test("a changed document shows its own fault", async () => {
  const { where } = await shown({ "api.rst": PROJECT["api.rst"].replace("second", "nothing") });
  expect(where).toBe("manual-missing-name api.rst:5");
});

test("a deleted comment shows on the nearest changed line of its file", async () => {
  const source = `${FIRST}void second(int b);\n\nint added;\n`;
  const { where } = await shown({ "lib/a.c": source, "a.c": "int earlier;\n" });
  expect(where).toMatch(/^manual-missing-name lib\/a.c:9 api.rst:5/);
});

test.each([
  ["a C file", { Makefile: "all:\nmore:\n", "z.c": "int z;\n" }, "z.c:1 api.rst:4"],
  ["any text file", { Image: "\0\n", Makefile: "all:\nmore:\n" }, "Makefile:2 api.rst:4"],
  ["none", { Image: "\0\n" }, "api.rst:4"],
])("a deleted file shows on a changed line of %s", async (_, change, places) => {
  const { where } = await shown({ "lib/a.c": null, ...change });
  expect(where).toBe(`manual-missing-file ${places}`);
});

test("a moved file's fix is not offered for the file that the result moves to", async () => {
  const { where, result } = await shown({ "lib/a.c": null, "src/a.c": `${SOURCE}int more;\n` });
  expect(where).toMatch(/^manual-missing-file src\/a.c:13 api.rst:4/);
  expect(result.fixes).toBeUndefined();
});

test("markup that a document pulls in shows on its directive", async () => {
  const files = { "b.c": `${doc("g() - brief", "", "Frees *ptr.")}void g(void);\n` };
  const change = { "api.rst": `${PROJECT["api.rst"]}\n.. kernel-doc:: b.c\n` };
  const { where } = await shown(change, { files });
  expect(where).toMatch(/^markup-\S+ api.rst:7 b.c:4/);
});
