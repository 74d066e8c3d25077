// The version of kernel-doc is told by the tree that is being checked.

import { expect, test } from "vitest";
import { commit, hooked } from "../hooks/commits.js";
import { mailOf } from "../patches/support.js";
import { folder, repository } from "../support/sandbox.js";

const PERL = { "scripts/kernel-doc": "" };
const PYTHON = { ...PERL, "scripts/lib/kdoc/kdoc_parser.py": "" };
const TOKENIZER = {
  "tools/lib/python/kdoc/kdoc_parser.py": "",
  "tools/lib/python/kdoc/c_lex.py": "",
};

const versionsIn = ({ stderr }) => stderr.match(/(?<=following the ')\w+/g) ?? [];
const told = (dir, args, options) =>
  versionsIn(dir.run(["--verbose", "--pedantic", ...args], options));

test.each([
  [{}, []],
  [PERL, ["perl"]],
  [PYTHON, ["python"]],
  [{ "tools/lib/python/kdoc/kdoc_parser.py": "" }, ["python"]],
  [TOKENIZER, ["tokenizer"]],
])("in a tarball with %j", (files, expected) => {
  expect(told(folder({ ...files, "a.c": "" }), ["a.c"])).toEqual(expected);
});

test("--verbose says why, and the configuration overrides the tree", () => {
  const dir = folder({ ...PERL, "a.c": "" });
  expect(dir.run(["--verbose", "a.c"]).stderr).toContain("as the tree has scripts/kernel-doc");
  dir.write({ ".kdoc-lint.json": '{"kernelDoc": "tokenizer"}' });
  expect(dir.run(["--verbose", "a.c"]).stderr).toMatch(
    /'tokenizer'.* as the configuration says so/,
  );
  expect(dir.run(["a.c"]).stderr).toBe("");
});

test("each commit, the index and a mail go by their own tree, not by the checkout", () => {
  const repo = repository({ ...PERL, "lib/a.c": "" });
  const input = mailOf(repo, { "lib/a.c": "int a;\n" });
  repo.commit({ ...PYTHON, "lib/a.c": "int b;\n" });
  repo.write(TOKENIZER);
  const lib = repo.sub("lib");
  expect(told(lib, [])).toEqual(["tokenizer"]);
  expect(told(lib, ["--staged"])).toEqual(["python"]);
  expect(told(lib, ["--base", "HEAD~2", "--head", "HEAD~"])).toEqual(["perl"]);
  expect(told(lib, ["--base", "HEAD~2", "--each-commit"])).toEqual(["perl", "python"]);
  expect(told(lib, ["-"], { input })).toEqual(["perl"]);
});

test("the hook tells it in a sparse checkout too", () => {
  const repo = hooked({ ...PERL, "lib/a.c": "" }, "--verbose");
  expect(versionsIn(commit(repo.stage({ "lib/a.c": "int a;\n" })))).toEqual(["perl"]);
  repo.git("sparse-checkout", "set", "lib");
  expect(versionsIn(commit(repo.stage({ "lib/a.c": "int b;\n" })))).toEqual(["perl"]);
});
