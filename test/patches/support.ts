import { cpSync } from "node:fs";
import { folder, repository } from "../support/sandbox.js";
import { brief, entry } from "../support/source.js";

/** Lines that keep the hunks of neighbouring entries apart. */
export function filler(name, count = 8) {
  return Array.from({ length: count }, (_, n) => `int ${name}_${n};\n`).join("");
}

/** A file with an old fault in `old()`, and with `push()` declared as given. */
export function ring(declared = "a", described = "a") {
  return entry("old", "", "x") + filler("gap") + entry("push", described, declared) + filler("end");
}

/** Commits with a message, and returns the commit as a mail. */
export function mailOf(repo, files, message = "ring: add b", flags = []) {
  repo.stage(files).git("commit", "-q", "--allow-empty", "--cleanup=verbatim", "-m", message);
  return repo.exec("git", ["format-patch", "-1", "--stdout", ...flags], { encoding: "latin1" })
    .stdout;
}

export const BEFORE = { "lib/ring.c": ring() };
export const AFTER = { "lib/ring.c": ring("a b") };
export const BROKEN = ["lib/ring.c missing-param b"];

/** A repository whose last commit breaks a comment, and that commit as a mail. */
export function broken(message, flags) {
  const repo = repository(BEFORE);
  return { repo, mail: mailOf(repo, AFTER, message, flags) };
}

/** A repository's files without the repository, as a tarball has them. */
export function unpacked(repo) {
  const dir = folder();
  cpSync(repo.path, dir.path, { recursive: true, filter: (path) => !path.endsWith("/.git") });
  return dir;
}

export function bytes(text) {
  return Buffer.from(text, "latin1");
}

/** The report on a patch that is piped in. It must have had no error. */
export function piped(dir, text, ...flags) {
  const report = dir.json([...flags, "-"], { input: bytes(text) });
  if (report.errors) throw new Error(JSON.stringify(report.errors));
  return report;
}

export function faultsIn(dir, text, ...flags) {
  return piped(dir, text, ...flags).findings.map((each) => `${each.path} ${brief(each)}`);
}

/** What a patch that cannot be checked prints on standard error. */
export function refusal(dir, text, ...flags) {
  const { status, stderr } = dir.run([...flags, "-"], { input: bytes(text) });
  if (status !== 2) throw new Error(`exit code ${status}: ${stderr}`);
  return stderr;
}
