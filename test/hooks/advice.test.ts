import { expect, test } from "vitest";
import { describing } from "../support/source.js";
import { commit, GOOD, hooked } from "./commits.js";
import { userEnv } from "./tools.js";

test("a stopped commit names the command that finds the same by hand", () => {
  const repo = hooked({ "my lib/a.c": GOOD }, "-Wreturn", "-n", "it's $x", "my lib");
  const source = `${describing("g()")}int g(void);`;
  const { stderr } = commit(repo.stage({ "my lib/b.c": source, "c.c": source }));
  const line = stderr.trim().split("\n").at(-1);
  expect(line).toMatch(/^ *kdoc-lint --staged -Wreturn /);
  const { status, stdout } = repo.exec("sh", ["-c", line], { env: userEnv() });
  expect([status, stdout]).toEqual([1, expect.stringContaining("missing-return")]);
  expect(stderr).toContain(stdout);
});
