// The built command and its hook on old versions of Node.js: two that are supported, and one that
// is not.

import { expect, test } from "vitest";
import { OPTIONS } from "../src/cli/options.js";
import { BAD, BETTER, BLOCKED, commit, GOOD, HOOK, hooked, PASSED } from "./hooks/commits.js";
import { describeWith, toolPath } from "./hooks/tools.js";
import { CLI, folder, PROJECT, repository } from "./support/sandbox.js";
import { doc } from "./support/source.js";

const MISNAMED = `${doc("old_name() - größer 😀")}void new_name(void);\n`;
const FILES = {
  ".kdoc-lint.json": '{"exclude": ["vendor/**"], "macros": {"MY_API": ""}}',
  "a.c": GOOD,
  "vendor/b.c": BAD,
};

const CALLS = [
  [["--help"], 0],
  [["--version"], 0],
  [["--wal"], 2],
  [["rules"], 0],
  [["explain", "missing-param"], 0],
  [["tokens", "a.c"], 0],
  [["macros", "."], 0],
  ...OPTIONS.format.choices.map((format) => [["--format", format], 1]),
  [["--staged", "--color", "always", "--strict", "--pedantic", "--docs"], 1],
  [["--all", "--markup", "--statistics"], 1],
  [["--threads", "3", "."], 1],
  [["vendor"], 0],
  [["--diff", "é.c"], 1],
];

// 20.1 also stands for 21 and 22.0 to 22.2, which lack process.getBuiltinModule as it does.
for (const version of ["18.19.0", "20.1.0"]) {
  describeWith(`node-${version}`, () => {
    const node = toolPath(`node-${version}`);
    const changed = () => repository(FILES).stage({ "a.c": BAD, "é.c": MISNAMED });

    test.each(CALLS)("%j says what it says on the tests' own Node", (args, status) => {
      const repo = changed();
      const expected = repo.run(args);
      expect(expected.status, expected.stderr).toBe(status);
      expect(repo.exec(node, [CLI, ...args])).toEqual(expected);
    });

    test("--fix", () => {
      const repo = changed();
      repo.must(node, [CLI, "--fix", "é.c"]);
      expect(repo.read("é.c")).toBe(MISNAMED.replace("old_name", "new_name"));
    });

    test("the hook, without and with its cache", () => {
      const repo = repository(FILES);
      repo.must(node, [CLI, "install-hook"]);
      expect(repo.read(HOOK)).toContain(`node-${version}/bin/node'`);
      const env = { HOME: folder().path };
      const commitWith = (files) => repo.stage(files).exec("git", ["commit", "-qm", "x"], { env });
      expect(commitWith({ "a.c": BAD })).toMatchObject(BLOCKED);
      expect(commitWith({ "a.c": BETTER, "vendor/c.c": BAD })).toEqual(PASSED);
      expect(commitWith({ "a.c": BAD })).toMatchObject(BLOCKED);
      repo.must(node, [CLI, "uninstall-hook"]);
      expect(commitWith({})).toEqual(PASSED);
    });

    test("the library", () => {
      const use = `
        import { formatSarif, lint } from ${JSON.stringify(`${PROJECT}/dist/index.mjs`)};
        console.log(formatSarif(lint(${JSON.stringify(BAD)}, { path: "a.c" })));`;
      expect(folder({ "use.mjs": use }).must(node, ["use.mjs"])).toContain("'flags'");
    });
  });
}

// Ubuntu 22.04 ships this line, which cannot even parse the command.
describeWith("node-12.22.6", () => {
  const node = toolPath("node-12.22.6");
  const stderr = expect.stringMatching(/^kdoc-lint: error: .*12\.22\.6.*18\.19.*\n$/);

  test.each(["--help", "--all", "install-hook"])("%s gets one sentence", (arg) => {
    expect(repository(FILES).exec(node, [CLI, arg])).toEqual({ status: 2, stdout: "", stderr });
  });

  test("the hook stops the commit with it", () => {
    const repo = hooked(FILES);
    repo.write({ [HOOK]: repo.read(HOOK).replace(/^node=.*/m, `node='${node}'`) });
    expect(commit(repo.stage({ "a.c": BETTER }))).toEqual({ status: 1, stdout: "", stderr });
  });
});
