// Real commits under the real hook managers, before and after each one reinstalls itself.

import * as fs from "node:fs";
import { afterAll, expect, test } from "vitest";
import { releasedProject } from "../support/project.js";
import { folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { BAD, GOOD, HOOK, RELEASED_HOOKS, releasedHook, script } from "./commits.js";
import { recipe } from "../support/recipes.js";
import { describeWith, programOf, userEnv } from "./tools.js";

// The frameworks take seconds to install a hook's repository, so the tests share one of each.
const removals = [];
const atEnd = (remove) => removals.push(remove);
afterAll(() => removals.forEach((remove) => remove()));
const caches = folder({}, atEnd);
let released;

function project(files = {}, tool = "") {
  const repo = repository({ "a.c": GOOD, ...files });
  const env = { ...userEnv(tool), XDG_CACHE_HOME: caches.at(tool) };
  const sh = (line) => repo.must("sh", ["-ec", line], { env });
  /** The exit code, the parameters that were reported, and what the project's other hooks said. */
  const outcome = (command, ...args) => {
    const { status, stdout, stderr } = repo.exec(command, args, { env });
    return [status, ...((stdout + stderr).match(/(?<=parameter ')\w+|(?<=^ *)their hook/gm) ?? [])];
  };
  const commit = (changes, ...args) => {
    if (changes) repo.stage(changes);
    return outcome("git", "commit", "-m", "change", ...args);
  };
  let edits = 0;
  /** A faulty commit is blocked, and a sound one passes. */
  const expectChecked = () => {
    expect(commit({ "a.c": BAD }).filter((word) => word !== "their hook")).toEqual([1, "flags"]);
    const [status, ...said] = commit({ "a.c": `${GOOD}int x${++edits};\n` });
    expect(status).toBe(0);
    return said;
  };
  const expectAmChecked = () => {
    repo.commit({ "a.c": BAD });
    const patch = `${repo.git("format-patch", "-1", "--stdout")}\n`;
    repo.git("reset", "-q", "--hard", "HEAD~");
    repo.write({ ".git/bad.patch": patch });
    expect(outcome("git", "am", ".git/bad.patch")).toEqual([1, "flags"]);
  };
  return { repo, sh, outcome, commit, expectChecked, expectAmChecked };
}

/** The lines that `install-hook` gives to paste. */
const toPaste = (output) => `${output.split("\n\n")[1].trimEnd()}\n`;

describeWith("husky", () => {
  test.each([".husky", "tools/husky"])("in %s, the printed line outlasts a reinstall", (home) => {
    const { repo, sh, expectChecked } = project({ [`${home}/pre-commit`]: "echo their hook\n" });
    sh(`husky ${home}`);
    const before = repo.read(`${home}/_/pre-commit`);
    const { status, stderr } = repo.run(["install-hook"]);
    expect([status, toPaste(stderr)]).toEqual([2, recipe("husky")]);
    expect(stderr).toContain(`${home}/pre-commit:`);
    expect(repo.read(`${home}/_/pre-commit`)).toBe(before);

    fs.appendFileSync(repo.at(`${home}/pre-commit`), toPaste(stderr));
    expect(expectChecked()).toEqual(["their hook"]);
    sh(`husky ${home}`);
    expect(expectChecked()).toEqual(["their hook"]);
  });

  test("the recipe serves git am too", () => {
    const { sh, expectAmChecked } = project({ ".husky/pre-applypatch": recipe("husky") });
    sh("husky");
    expectAmChecked();
  });

  test("a fresh clone gets the hook, with a warning", () => {
    const { repo, expectChecked } = project({ ".husky/pre-commit": "true\n" });
    const { status, stdout } = repo.run(["install-hook", "--", "-n", "a b"]);
    expect([status, toPaste(stdout)]).toEqual([0, "kdoc-lint --hook -n 'a b'\n"]);
    expectChecked();
  });
});

describeWith("lefthook", () => {
  const theirs = (hook) => `${hook}:\n  commands:\n    theirs:\n      run: echo their hook\n`;

  test("the printed lines outlast an edit of its configuration, and a reinstall", () => {
    const { repo, sh, commit, expectChecked } = project({ "lefthook.yml": theirs("pre-commit") });
    sh("lefthook install");
    const before = repo.read(HOOK);
    const { status, stderr } = repo.run(["install-hook"]);
    expect([status, toPaste(stderr), repo.read(HOOK)]).toEqual([2, recipe("lefthook"), before]);

    repo.write({ "lefthook-local.yml": toPaste(stderr) });
    expect(expectChecked()).toEqual(["their hook"]);
    repo.write({ "lefthook.yml": theirs("pre-commit") + theirs("pre-push") });
    expect(expectChecked()).toEqual(["their hook"]);
    sh("lefthook install --force");
    expect(expectChecked()).toEqual(["their hook"]);

    repo.stage({ "a.c": BAD }).write({ "a.c": GOOD });
    expect(commit()).toContain("flags");
  });

  test("the recipe serves git am too", () => {
    const config = recipe("lefthook").replace("pre-commit", "pre-applypatch");
    const { sh, expectAmChecked } = project({ "lefthook.yml": config });
    sh("lefthook install");
    expectAmChecked();
  });

  test("while it has only other hooks, ours is installed with a warning", () => {
    const { repo, sh, expectChecked } = project({ "lefthook.yml": theirs("pre-push") });
    sh("lefthook install");
    const { status, stdout } = repo.run(["install-hook", "--", "-n", "a: #b"]);
    expect(status).toBe(0);
    sh("lefthook install");
    expectChecked();

    fs.appendFileSync(repo.at("lefthook.yml"), toPaste(stdout));
    sh("lefthook install");
    expect(repo.read(HOOK)).not.toContain("kdoc-lint");
    expectChecked();
  });
});

for (const [tool, other] of [
  ["pre-commit", "prek"],
  ["pre-commit-4.7.0", "prek"],
  ["prek", "pre-commit"],
]) {
  const framework = programOf(tool);
  describeWith(tool, () => {
    const theirs = { id: "t", name: "t", language: "system", entry: "echo their hook" };
    const hooks = [{ ...theirs, verbose: true, pass_filenames: false }];
    const CONFIG = {
      ".pre-commit-config.yaml": JSON.stringify({ repos: [{ repo: "local", hooks }] }),
    };
    const INSTALL = `${framework} install`;

    const ORDERS = [
      [INSTALL, "kdoc-lint install-hook"],
      ["kdoc-lint install-hook", INSTALL],
    ];
    // All of the tests would take too long under a second version.
    const isSecondVersion = tool !== framework;

    test.each(isSecondVersion ? [ORDERS[0]] : ORDERS)("%s, then %s, twice over", (...steps) => {
      const { sh, commit, expectChecked } = project(CONFIG, tool);
      sh(steps.join(";"));
      expect(expectChecked()).toEqual(["their hook"]);
      for (const step of steps) {
        sh(step);
        expect(expectChecked()).toEqual(["their hook"]);
      }
      sh("kdoc-lint uninstall-hook");
      expect(commit({ "a.c": BAD })).toEqual([0, "their hook"]);
    });

    /** A project with one of the manual's configurations. */
    function using(heading, id = "kdoc-lint") {
      released ??= releasedProject(atEnd);
      const config = recipe(heading)
        .replace("/path/to/kdoc-lint", released.path)
        .replace("COMMIT", released.git("rev-parse", "HEAD"))
        .replace("id: kdoc-lint", `id: ${id}`);
      const made = project({ ".pre-commit-config.yaml": config, "b.c": "int x;\n" }, tool);
      made.sh(INSTALL);
      return { ...made, run: (...args) => made.outcome(framework, "run", ...args) };
    }

    test("the id kdoc-lint reports only what is new", () => {
      const { repo, sh, commit, run, expectChecked } = using("pre-commit and prek");
      expectChecked();
      sh(`${INSTALL} -f`);
      repo.write({ "a.c": BAD });
      expect(commit(null, "-a")).toEqual([1, "flags"]);
      const moved = { "a.c": null, "-moved.c": entry("f", "a"), "b.c": entry("old", "", "a") };
      expect(commit(moved)).toEqual([0]);

      repo.commit({ "-moved.c": entry("f", "a", "a flags") });
      expect(run("--from-ref", "HEAD~2", "--to-ref", "HEAD")).toEqual([1, "flags"]);
      expect(run("--from-ref", "HEAD~2", "--to-ref", "HEAD~")).toEqual([0]);
    });

    if (isSecondVersion) return;

    describeWith(other, () => {
      test("after a change from that one, install-hook sets things right", () => {
        const { sh, expectChecked } = project(CONFIG, tool);
        sh(`${other} install; kdoc-lint install-hook; ${INSTALL}; kdoc-lint install-hook`);
        expect(expectChecked()).toEqual(["their hook"]);
      });
    });

    test("the hook outlasts the framework's removal", () => {
      const { sh, expectChecked } = project(CONFIG, tool);
      sh(`${INSTALL}; kdoc-lint install-hook; ${framework} uninstall`);
      expect(expectChecked()).toEqual([]);
    });

    test.each(["true", INSTALL])(
      "a released hook that chained to it is repaired, after %s",
      (step) => {
        const { repo, sh, expectChecked } = project(CONFIG, tool);
        sh(INSTALL);
        fs.renameSync(repo.at(HOOK), repo.at(`${HOOK}.before-kdoc-lint`));
        script(repo, HOOK, releasedHook(RELEASED_HOOKS[0]));
        sh(`${step}; kdoc-lint install-hook; ${INSTALL}`);
        expect(expectChecked()).toEqual(["their hook"]);
      },
    );

    test("the id kdoc-lint-docs runs for a document, and for a deleted file", () => {
      const { repo, sh, expectChecked } = using("pre-commit and prek", "kdoc-lint-docs");
      expectChecked();
      for (const change of [{ "a.rst": "Text\n" }, { "b.c": null }]) {
        repo.stage(change);
        expect(sh("git commit -m change 2>&1")).toMatch(/with the manual\)\.+Passed/);
      }
    });

    test("the id kdoc-lint-files reports whole files", () => {
      const { commit, run } = using("pre-commit and prek", "kdoc-lint-files");
      expect(run("--all-files")).toEqual([1, "a"]);
      expect(commit({ "a.c": `\n${GOOD}` })).toEqual([1, "a"]);
      expect(commit({ "a.c": entry("f", "a") })).toEqual([0]);
    });

    test("the recipe that installs nothing", () => {
      using("What the first run downloads").expectChecked();
    });
  });
}
