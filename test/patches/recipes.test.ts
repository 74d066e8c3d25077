// Runs the commands of docs/patches.md as they are written.

import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { commandOnPath, Folder, PROJECT, repository } from "../support/sandbox.js";
import { AFTER, BEFORE, mailOf, ring } from "./support.js";

const project = new Folder(PROJECT);
const hasSendEmail = existsSync(`${project.git("--exec-path")}/git-send-email`);

/** The block of the page that holds some words. */
function block(words) {
  const blocks = project.read("docs/patches.md").split(/^```\w*\n/m);
  return blocks.find((text, index) => index % 2 === 1 && text.includes(words));
}

/**
 * A series of three whose second patch breaks a comment, and a shell with the command on its path.
 */
function author() {
  const env = commandOnPath();
  const repo = repository({ ...BEFORE, "lib/ring.c": ring().replace("end_0", "first") });
  mailOf(repo, BEFORE, "ring: tidy");
  mailOf(repo, AFTER, "ring: add b");
  mailOf(repo, { "lib/ring.c": ring("a b", "a b"), Makefile: "all:\n" }, "ring: describe b");
  const shell = (script, input, dir = repo) => dir.exec("sh", ["-ec", script], { env, input });
  return { repo, shell };
}

test("the first examples", () => {
  const { repo, shell } = author();
  const { status, stdout } = shell(block("git format-patch"));
  expect([status, stdout]).toEqual([1, expect.stringContaining(block("[missing-param]"))]);
  expect(shell(block("git diff")).stdout).toMatch(/^No new findings in 1 changed file/);
  expect(shell(block("--format mail")).stdout).toBe(block("Subject: Re:"));
  const outgoing = repo.sub("outgoing");
  const file = "0002-ring-add-b.patch";
  expect(outgoing.json([file]).findings).toMatchObject([JSON.parse(block('"total"'))]);
  const other = repository({ "lib/ring.c": "", [file]: outgoing.read(file) });
  expect(other.run([file]).stderr).toBe(block("does not apply"));
});

test.skipIf(!hasSendEmail && !process.env.CI)("git send-email is stopped by the hook", () => {
  expect(hasSendEmail, "git send-email is installed").toBe(true);
  const { repo, shell } = author();
  expect(shell(block("sendemail-validate"))).toMatchObject({ status: 0, stderr: "" });
  const files = repo.git("format-patch", "-3", "--cover-letter").split("\n");
  const cover = repo.read(files[0]).replace("*** SUBJECT HERE ***", "ring: changes");
  repo.write({ [files[0]]: cover });
  const send = (args, dir) =>
    shell(`git send-email --dry-run --confirm=never --to=list@example.com ${args}`, "", dir);

  repo.git("worktree", "add", "-q", "linked");
  const lib = repo.sub("linked/lib");
  for (const stopped of [send("0*.patch"), send("-3", lib), send("../../0*.patch", lib)]) {
    // Versions of git differ in where a hook's output goes.
    expect(stopped.stdout + stopped.stderr).toContain('(patch 2/3 "ring: add b")');
    expect(stopped.stdout).not.toContain("Dry-OK");
    expect(stopped.stderr).toContain("rejected by sendemail-validate hook");
  }
  const passed = send("000[013]*.patch");
  expect(passed).toMatchObject({ status: 0, stderr: "" });
  expect(passed.stdout.match(/Dry-OK/g)).toHaveLength(3);
  expect(passed.stdout).not.toMatch(/finding|C file/);
  expect(send("--no-validate 0*.patch").status).toBe(0);
});

/**
 * b4 makes a warning of each line of output, and a failure of each of errors or of a silent exit.
 */
function asB4Reads({ status, stdout, stderr }) {
  const lines = (text) => text.split("\n").filter(Boolean);
  const verdicts = [
    ...lines(stdout).map((line) => (line.includes("ERROR:") ? "failure" : "warning")),
    ...lines(stderr).map(() => "failure"),
  ];
  return verdicts.join() || (status === 0 ? "pass" : "failure");
}

test.each(["prep", "am"])("b4 %s --check", (command) => {
  const { repo, shell } = author();
  expect(shell(block("b4.prep")).status).toBe(0);
  const commands = repo.git("config", "--get-all", `b4.${command}-perpatch-check-cmd`).split("\n");
  expect(commands).toEqual([expect.stringContaining("checkpatch.pl"), expect.any(String)]);
  const mails = repo.git("format-patch", "-3", "--cover-letter").split("\n");
  const verdicts = (dir) =>
    mails.map((file) => asB4Reads(shell(commands[1], repo.read(file), dir)));
  expect(verdicts(repo)).toEqual(["pass", "pass", "warning", "pass"]);

  const maintainer = repository({ "lib/ring.c": `${repo.git("show", "@~3:lib/ring.c")}\n` });
  expect(verdicts(maintainer)).toEqual(["pass", "pass", "failure", "failure"]);
  // b4 adds the command's name, and has no place for a flag.
  expect(shell(commands[1], repo.read(mails[2]), maintainer).stderr).toMatch(
    /^error: lib\/ring.c: not checked: .*; save the whole series, as 'b4 am' does/,
  );
  maintainer.write({ "series.mbx": mails.map((file) => repo.read(file)).join("") });
  expect(shell(block(".mbx"), "", maintainer).stdout).toContain('(patch 2/3 "ring: add b")');
});
