import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { BAD, BETTER, BLOCKED, commit, GOOD, HOOK, hooked, PASSED } from "./commits.js";
import { RELEASED_HOOKS, releasedHook, script } from "./commits.js";

const EARLIER = `${HOOK}.before-kdoc-lint`;
/** Ends a hook that calls itself, so that a fault fails the test and not the machine. */
const COUNTED = 'export DEPTH="${DEPTH-}x"; [ "$DEPTH" != xxxx ] || exit 9';
const nearTop = (text, line) => text.replace("\n", () => `\n${line}\n`);
const hooksOf = (repo) =>
  fs.readdirSync(repo.at(".git/hooks")).filter((name) => !/sample/.test(name));

describe.each(["today's", ...RELEASED_HOOKS])("%s hook", (name) => {
  function edited(edit) {
    const repo = hooked({ "a.c": GOOD });
    script(repo, HOOK, edit(name === "today's" ? repo.read(HOOK) : releasedHook(name)));
    return repo;
  }

  test("lines above and below it run, through updates and after its removal", () => {
    const above = `${COUNTED}; echo above`;
    const repo = edited((text) => `${nearTop(text, above)}echo below "$@"; test ! -e veto\n`);
    for (const flag of ["-Wreturn", "-Werror"]) {
      expect(repo.run(["install-hook", "--", flag]).stdout).toMatch(/^Updated/);
    }
    expect(hooksOf(repo)).toEqual(["pre-commit"]);
    expect(commit(repo.stage({ "a.c": BAD }))).toMatchObject(BLOCKED);
    const said = { stderr: "above\nbelow\n" };
    expect(commit(repo.stage({ "a.c": BETTER }))).toMatchObject({ ...said, status: 0 });
    expect(commit(repo.stage({ veto: "" }))).toMatchObject({ ...said, status: 1 });

    repo.run(["uninstall-hook"]);
    expect(commit(repo.stage({ "a.c": BAD, veto: null }))).toMatchObject({ ...said, status: 0 });
  });

  test.each([
    ["a line inside", (text) => text.replace("\ncli=", "\n: mine\ncli=")],
    ["no comments", (text) => `${text.replace(/^# .*\n/gm, "")}: mine\n`],
    ["indented", (text) => `#!/bin/sh\n: mine\n${text.replace(/^/gm, "\t")}`],
    ["pasted twice", (text) => `${text}: mine\n${text}`],
  ])("with %s, it is still known, and a copy is kept", (_, edit) => {
    for (const command of ["install-hook", "uninstall-hook"]) {
      const repo = edited(edit);
      const before = repo.read(HOOK);
      const [copy] = /\S+edited-\w+/.exec(repo.run([command]).stdout);
      expect(repo.read(copy)).toBe(before);
      expect(fs.existsSync(repo.at(EARLIER))).toBe(false);
      expect(commit(repo.stage({ "a.c": BAD })).status).toBe(command === "install-hook" ? 1 : 0);
    }
  });

  test("chained to its own edited copy by an earlier release, it is fixed", () => {
    for (const command of ["install-hook", "uninstall-hook"]) {
      const repo = edited((text) => nearTop(text, `${COUNTED}; echo mine`));
      fs.renameSync(repo.at(HOOK), repo.at(EARLIER));
      script(repo, HOOK, releasedHook(RELEASED_HOOKS[0]));
      repo.run([command]);
      expect(hooksOf(repo)).toEqual(["pre-commit"]);
      expect(commit(repo.stage({ "a.c": BETTER }))).toEqual({ ...PASSED, stderr: "mine\n" });
      expect(commit(repo.stage({ "a.c": BAD })).status).toBe(command === "install-hook" ? 1 : 0);
    }
  });

  test("reached through a link, it does not call itself", () => {
    const repo = edited((text) => nearTop(text, COUNTED));
    fs.renameSync(repo.at(HOOK), repo.at(".git/shared-hook"));
    fs.symlinkSync("../shared-hook", repo.at(HOOK));
    repo.run(["install-hook"]);
    expect(commit(repo.stage({ "a.c": BETTER }))).toEqual(PASSED);
  });
});

test("another shell, strict options and any encoding are kept", () => {
  const repo = hooked({ "a.c": GOOD, ".kdoc-lint.json": "{}" });
  const top = "#!/bin/bash\nset -euo pipefail # caf\xe9\n";
  const text = repo.read(HOOK, "latin1").replace("#!/bin/sh\n", top);
  repo
    .write({ [HOOK]: Buffer.from(text.replaceAll("\n", "\r\n"), "latin1") })
    .run(["install-hook"]);
  expect(repo.read(HOOK, "latin1")).toBe(text);
  expect(commit(repo.stage({ "a.c": BAD }))).toMatchObject(BLOCKED);
  expect(commit(repo.stage({ "a.c": BETTER }))).toEqual(PASSED);
  expect(commit(repo.stage({ "notes.txt": "" }))).toEqual(PASSED);
});

test("a hook that only calls kdoc-lint is someone else's", () => {
  const repo = repository({});
  const theirs = "#!/bin/sh\n# kdoc-lint pre-commit hook: ours\nkdoc-lint --hook\n";
  script(repo, HOOK, theirs);
  repo.run(["uninstall-hook"]);
  expect(repo.read(HOOK)).toBe(theirs);
});

test("with an earlier hook and lines of one's own, removal loses neither", () => {
  const repo = hooked({});
  script(repo, EARLIER, "#!/bin/sh\n: earlier\n");
  fs.appendFileSync(repo.at(HOOK), ": mine\n");
  const [copy] = /\S+edited-\w+/.exec(repo.run(["uninstall-hook"]).stdout);
  expect(repo.read(copy)).toContain(": mine");
  expect(repo.read(HOOK)).toBe("#!/bin/sh\n: earlier\n");
});

test("an earlier hook that calls the hook is not started again", () => {
  const repo = hooked({ "a.c": GOOD });
  script(repo, EARLIER, `#!/bin/sh\n${COUNTED}; echo earlier; ${HOOK}\n`);
  expect(commit(repo.stage({ "a.c": BAD }))).toMatchObject(BLOCKED);
  expect(commit(repo.stage({ "a.c": BETTER }))).toEqual({ ...PASSED, stderr: "earlier\n" });
});

test("a commit that an earlier hook makes elsewhere runs all the hooks there", () => {
  const [repo, other] = [hooked({}), hooked({ "a.c": GOOD }).stage({ "a.c": BAD })];
  script(other, EARLIER, "#!/bin/sh\necho theirs\n");
  script(repo, EARLIER, `#!/bin/sh\nunset GIT_INDEX_FILE; git -C '${other.path}' commit -m x\n`);
  expect(commit(repo, "--allow-empty").stderr).toMatch(/^theirs\n[^]+'flags'/);
});
