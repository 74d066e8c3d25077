// Users keep the hook that they once installed. stored/ has each form that was released.

import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { describing } from "../support/source.js";
import { BAD, BETTER, BLOCKED, commit, GOOD, HOOK, hooked, PASSED } from "./commits.js";
import { RELEASED_HOOKS, releasedHook, script } from "./commits.js";

describe.each(RELEASED_HOOKS)("%s", (name) => {
  function installed(flags) {
    const repo = repository({ "a.c": GOOD });
    script(repo, HOOK, releasedHook(name, flags));
    return repo;
  }

  test("still works, with its flags", () => {
    const repo = installed(" '-Wreturn'");
    expect(commit(repo.stage({ "a.c": BAD }))).toMatchObject(BLOCKED);
    expect(commit(repo.stage({ "a.c": BETTER }))).toEqual(PASSED);
    repo.stage({ "b.c": `${describing("g()")}int g(void);` });
    expect(commit(repo).stderr).toContain("missing-return");
  });

  test("obeys a preset", () => {
    const repo = installed();
    repo.stage({ ".kdoc-lint.json": '{"preset": "linux"}' });
    repo.stage({ "b.c": `${describing("g()")}int g(void);` });
    expect(commit(repo).stderr).toContain("missing-return");
  });

  test("an update says which flags it drops", () => {
    const repo = installed(String.raw` '-Wall' '--exclude' 'é'\''s x'`);
    expect(repo.run(["install-hook", "--", "-Wall"]).stdout).toContain(
      String.raw`replaces its earlier flags, -Wall --exclude 'é'\''s x'.`,
    );
    expect(repo.run(["install-hook", "--", "-Wall", "--docs"]).stdout).not.toContain("earlier");
  });

  test("is replaced by today's hook, and nothing is left over", () => {
    const repo = installed().write({ ".kdoc-lint.json": "{}" });
    const before = fs.readdirSync(repo.at(".git/hooks"));
    expect(repo.run(["install-hook"])).toEqual({ ...PASSED, stdout: `Updated ${HOOK}.\n` });
    expect(repo.read(HOOK)).toBe(hooked({}).read(HOOK));
    expect(fs.readdirSync(repo.at(".git/hooks"))).toEqual(before);
    expect(commit(repo.stage({ "a.c": BAD }))).toMatchObject(BLOCKED);
    expect(commit(repo.stage({ "a.c": BETTER }))).toEqual(PASSED);
  });

  test("can be uninstalled", () => {
    const repo = installed();
    expect(repo.run(["uninstall-hook"]).status).toBe(0);
    expect(commit(repo.stage({ "a.c": BAD }))).toEqual(PASSED);
  });
});
