import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { expect } from "vitest";
import { CLI, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";

export const HOOK = ".git/hooks/pre-commit";

const OLD = entry("old", "", "a");
export const GOOD = OLD + entry("f", "a");
export const BETTER = `${GOOD}int x;\n`;
export const BAD = OLD + entry("f", "a", "a flags");

export const PASSED = { status: 0, stdout: "", stderr: "" };
export const BLOCKED = { status: 1, stderr: expect.stringMatching(/'flags'[^]+--no-verify/) };

export const commit = (repo, ...args) => repo.exec("git", ["commit", "-qm", "change", ...args]);

export function hooked(files, ...flags) {
  const repo = repository(files);
  expect(repo.run(["install-hook", "--", ...flags]).status).toBe(0);
  return repo;
}

export function script(repo, name, text) {
  fs.chmodSync(repo.write({ [name]: text }).at(name), 0o755);
}

const STORED = `${import.meta.dirname}/stored`;
export const RELEASED_HOOKS = fs.readdirSync(STORED);

/** A stored hook, as its release's `install-hook` wrote it. */
export function releasedHook(name, flags = "") {
  const text = fs
    .readFileSync(`${STORED}/${name}`, "utf8")
    .replace("node=''\ncli=''\nset --", `node='${process.execPath}'\ncli='${CLI}'\nset --${flags}`);
  return `${text}# installed: folders=0 sha1=${createHash("sha1").update(text).digest("hex")}\n`;
}
