import { linkSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { refuseToOverwrite } from "../../src/cli/output-file.js";
import { folder } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { broken } from "./support.js";

const DIFF = "--- a/x\n+++ b/x\n@@ -1 +1 @@\n-a\n+b\n";
const MAIL = `Subject: [PATCH 0/1] cover\n\nHello.\n`;

test("--output with its name forgotten keeps the first patch", () => {
  const { repo, mail } = broken();
  repo.write({ "1.patch": mail, "2.patch": DIFF });
  expect(repo.run(["--output", "1.patch", "2.patch"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would overwrite the mail 1.patch"),
  });
  expect(repo.read("1.patch")).toBe(mail);
});

test.each([
  ["a", MAIL, "the mail"],
  ["a.gz", gzipSync(MAIL), "the mail"],
  ["a", `commit 1234567\nAuthor: a\n\n${DIFF}`, "the patch"],
  ["a.inc", entry("f", ""), "the source file"],
  ["a.rst", "Title\n", "the document"],
  ["a.txt", ".. kernel-doc:: a.c\n", "the document"],
  [".kdoc-lint.json", "{}", "the input"],
])("%s is kept, with or without --diff (%#)", (name, content, what) => {
  const path = folder({ [name]: content }).at(name);
  for (const diff of [false, true])
    expect(() => refuseToOverwrite(path, { diff }, [])).toThrow(what);
});

test("a file that the run reads is kept under any name", () => {
  const dir = folder({ input: "int a;\n", "a.c": "int a;\n" });
  linkSync(dir.at("input"), dir.at("hard"));
  symlinkSync("a.c", dir.at("soft"));
  const [input, hard] = [dir.at("input"), dir.at("hard")];
  expect(() => refuseToOverwrite(hard, {}, [input])).toThrow("the input");
  expect(() => refuseToOverwrite(hard, { config: input }, [])).toThrow("the input");
  expect(() => refuseToOverwrite(hard, { "export-file": [input] }, [])).toThrow("the input");
  expect(() => refuseToOverwrite(dir.at("soft"), {}, [])).toThrow("the source file");
});

test("a report may replace a report, and only --diff a bare diff", () => {
  const dir = folder({ "a.c": entry("f", "lenght", "length") });
  for (const format of ["text", "short", "sarif", "gitlab"]) {
    expect(dir.run(["--format", format, "--output", "out", "a.c"]).status).toBe(1);
  }
  const { stdout } = dir.run(["--diff", "a.c"]);
  expect(stdout).toContain("+ * @length");
  for (const replaced of ["a report", "its own result"]) {
    expect(dir.run(["--diff", "--output", "out", "a.c"]).stderr, replaced).toBe("");
    expect(dir.read("out")).toBe(stdout);
  }
  expect(dir.run(["--output", "out", "a.c"]).stderr).toContain("would overwrite the patch out");
});
