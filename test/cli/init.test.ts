import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { commit, HOOK, hooked, script } from "../hooks/commits.js";
import { Editor } from "../lsp/editor.js";
import { CLI, ENV, Folder, folder, PROJECT, repository } from "../support/sandbox.js";
import { describing, doc, entry } from "../support/source.js";

const CONFIG = ".kdoc-lint.json";
const MAIL_HOOK = ".git/hooks/sendemail-validate";
const OLD = entry("old", "a", "a b");
const hasSendEmail = existsSync(`${new Folder(PROJECT).git("--exec-path")}/git-send-email`);

const LINUX = {
  ".gitignore": ".*\n!.gitignore\n",
  Kbuild: "",
  MAINTAINERS: "",
  "scripts/kernel-doc": "",
  "Documentation/ring.rst": ".. kernel-doc:: lib/ring.c\n",
  "init/main.c": OLD,
  "lib/ring.c": entry("ring_reset", ""),
};

/** Each of its faults is found only with a part of the preset. */
const CHANGED = [
  LINUX["lib/ring.c"],
  `${doc("ring_len() - count the *items", "", "Returns the count.")}int ring_len(void);\n\n`,
  `${doc("ring_drop() - drop some", "@count:")}void ring_drop(int count);\n`,
].join("");
const FOUND = ["empty-description", "markup-inline", "missing-return"];

const rulesIn = (report) => report.match(/(?<=^warning\[)[\w-]+|(?<= warning\[)[\w-]+/gm)?.sort();

function changedLinux() {
  const repo = repository(LINUX);
  const { status, stdout } = repo.run(["init"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("it stays private")]);
  expect(repo.git("status", "--porcelain")).toBe("");
  return repo.stage({ "lib/ring.c": CHANGED });
}

test("in Linux, it is all that the command, the hook, the editor and --fix need", async () => {
  const repo = changedLinux();
  expect(rulesIn(repo.run().stdout)).toEqual(FOUND);
  expect(rulesIn(commit(repo).stderr)).toEqual(FOUND);

  const editor = new Editor([process.execPath, CLI, "--lsp"], { cwd: repo.path, env: ENV });
  onTestFinished(() => void editor.server.stdin.end());
  await editor.initialize();
  const uri = pathToFileURL(repo.at("lib/ring.c")).href;
  await editor.open(uri, CHANGED);
  const shown = () =>
    editor.diagnostics
      .get(uri)
      .map(({ code }) => code)
      .sort();
  await expect.poll(shown, { timeout: 60_000 }).toEqual(FOUND);

  expect(rulesIn(repo.run(["--fix"]).stdout)).toEqual(["empty-description", "markup-inline"]);
  expect(repo.read("lib/ring.c")).toBe(CHANGED.replace("Returns", "Returns:"));
});

test.skipIf(!hasSendEmail && !process.env.CI)("and all that git send-email needs", () => {
  const repo = changedLinux();
  const send = () => {
    const args = ["send-email", "--dry-run", "--confirm=never", "--to=list@example.com", "-1"];
    const { status, stdout, stderr } = repo.sub("lib").exec("git", args);
    return { status, output: stdout + stderr };
  };
  repo.commit();
  const stopped = send();
  expect(rulesIn(stopped.output)).toEqual(FOUND);
  expect(stopped.output).not.toContain("Dry-OK");
  repo.commit({ "init/main.c": `int x;\n${OLD}` });
  expect(send()).toEqual({ status: 0, output: expect.stringContaining("Dry-OK") });
});

test("in Linux, the hook also stops a commit that changes only a document", () => {
  const repo = repository(LINUX);
  repo.run(["init"]);
  repo.stage({ "Documentation/ring.rst": ".. kernel-doc:: lib/gone.c\n" });
  expect(commit(repo).stderr).toContain("manual-missing-file");
});

const PROJECT_FILES = {
  "src/a.c": OLD + doc("Some plain prose."),
  "src/ring.h": `#define RING(name) int name[8]\n${describing("struct s", "n")}struct s {\n\tint n;\n\tRING(r);\n};\n`,
  "src/third_party/zip/z.c": "",
  "json/LICENSE": "",
  "json/j.c": "",
  "vendor/notes.txt": "",
  LICENSE: "",
};

test("elsewhere it writes the other preset and the macros, and says what it found", () => {
  const repo = repository(PROJECT_FILES);
  const { status, stdout, stderr } = repo.sub("src").run(["init"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout.replaceAll(repo.path, "")).toMatchInlineSnapshot(`
    "Wrote /.kdoc-lint.json, with the preset 'recommended' and 1 macro. Commit it to share it.
    Installed /.git/hooks/pre-commit.
    Installed /.git/hooks/sendemail-validate, for 'git send-email'.

    These folders look vendored. To leave them out, add this to .kdoc-lint.json:
      "exclude": ["/json", "/src/third_party"]

    2 old findings in 4 tracked files will stay quiet: only what a change breaks counts.
    'kdoc-lint --all --statistics' shows where they are.
    "
  `);
  expect(JSON.parse(repo.read(CONFIG))).toEqual({
    preset: "recommended",
    macros: { "RING(name)": "int name[8]" },
  });

  repo.write({ [CONFIG]: `{${/"exclude".*/.exec(stdout)[0]}}` });
  expect(repo.run(["init"]).stdout).toMatch(/^(?![^]*vendored)[^]* in 2 tracked files/);
});

test("a macro is left out if its entry would discard a comment", () => {
  const define = "#define EVENT(name) void trace_##name(void)\n";
  const repo = repository({ "a.h": `${define}${describing("boot")}EVENT(boot);\n` });
  expect(repo.run(["macros"]).stdout).toContain('"EVENT(name)"');
  expect(repo.run(["init"]).stdout).toContain("No old findings");
  expect(JSON.parse(repo.read(CONFIG))).toEqual({ preset: "recommended" });
});

test("a dry run prints the same count, and writes nothing", () => {
  const repo = repository(PROJECT_FILES);
  const hooks = readdirSync(repo.at(".git/hooks"));
  const { stdout } = repo.run(["init", "--dry-run"]);
  expect(stdout).toMatch(/^Would write[^]*"RING\(name\)"[^]*^Would install[^]*^2 old findings/m);
  expect(existsSync(repo.at(CONFIG))).toBe(false);
  expect(readdirSync(repo.at(".git/hooks"))).toEqual(hooks);
  expect(repo.run(["init", "--preset", "linux", "--dry-run"]).stdout).toContain('"linux"');
});

test("it keeps a configuration, the hook's flags and someone's own mail hook", () => {
  const repo = hooked({ "a.c": OLD, [CONFIG]: "{ }" }, "-Wall");
  script(repo, MAIL_HOOK, "#!/bin/sh\n");
  const { stdout } = repo.run(["init"]);
  expect(stdout).toContain('put "preset": "recommended" into it');
  expect(stdout).toContain(`Updated ${HOOK}, with -Wall.`);
  expect(stdout).toContain('kdoc-lint --quiet "$1" || exit');
  repo.run(["uninstall-hook"]);
  expect([repo.read(CONFIG), repo.read(MAIL_HOOK)]).toEqual(["{ }", "#!/bin/sh\n"]);
});

test("uninstall-hook removes both hooks, but not one that was edited", () => {
  const repo = repository({ "a.c": OLD });
  const hooks = readdirSync(repo.at(".git/hooks"));
  for (const command of ["init", "init", "uninstall-hook"])
    expect(repo.run([command]).status).toBe(0);
  expect(readdirSync(repo.at(".git/hooks"))).toEqual(hooks);

  repo.run(["init"]);
  const edited = `${repo.read(MAIL_HOOK)}./my-check "$1"\n`;
  repo.write({ [MAIL_HOOK]: edited }).run(["init"]);
  repo.run(["uninstall-hook"]);
  expect(repo.read(MAIL_HOOK)).toBe(edited);
});

test("it does nothing outside git, with a broken configuration or through a dangling link", () => {
  expect(folder().run(["init"]).stderr).toContain("not a git repository");
  const [broken, linked] = [repository({ [CONFIG]: "{" }), repository()];
  symlinkSync("elsewhere", linked.at(CONFIG));
  for (const repo of [broken, linked]) {
    expect(repo.run(["init"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(CONFIG),
    });
    expect(existsSync(repo.at(HOOK))).toBe(false);
  }
});

test("a folder called init can still be checked", () => {
  const repo = repository(LINUX);
  for (const args of [["./init"], ["init", "lib"], ["init", "-Wall"], ["--wall=false", "init"]])
    expect(rulesIn(repo.run(args).stdout), args.join(" ")).toEqual(["missing-param"]);
  expect(existsSync(repo.at(CONFIG))).toBe(false);
});

test("install-hook mentions it only where there is no configuration", () => {
  expect(repository().run(["install-hook"]).stdout).toContain("'kdoc-lint init'");
  expect(repository({ [CONFIG]: "{}" }).run(["install-hook"]).stdout).not.toContain("init");
});
