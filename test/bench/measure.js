import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { CLI } from "../support/linux-tree.js";

const SCRATCH = mkdtempSync(join(tmpdir(), "kdoc-lint-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true }));

/** Throws unless the command ends with one of the exit codes, as a failure would seem fast. */
export function exec(cwd, [command, ...args], { codes = [0], input, env, stdout = "ignore" } = {}) {
  const result = spawnSync(command, args, {
    cwd,
    input,
    env: { ...process.env, ...env },
    stdio: ["pipe", stdout, "pipe"],
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  if (codes.includes(result.status)) return result;
  throw new Error(`${command} ended with ${result.status}: ${result.error ?? result.stderr}`);
}

export function median(all) {
  return all.sort((a, b) => a - b)[all.length >> 1];
}

export function time(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

/**
 * The median time of each task. They take turns, and each round is scaled to the median round, so
 * that a change in the machine's speed hits all alike.
 */
export function medians(tasks, count) {
  const rounds = Array.from({ length: count }, () => Object.values(tasks).map(time));
  const speedOf = (round) =>
    Math.exp(round.reduce((sum, ms) => sum + Math.log(ms), 0) / round.length);
  const usual = median(rounds.map(speedOf));
  const medianAt = (at) => median(rounds.map((round) => (round[at] * usual) / speedOf(round)));
  return Object.fromEntries(Object.keys(tasks).map((name, at) => [name, medianAt(at)]));
}

export function peakMegabytes(cwd, args, cli = CLI, env = {}) {
  const report = `process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;
  const command = [process.execPath, "--import", `data:text/javascript,${report}`, cli, ...args];
  const { stderr } = exec(cwd, command, { codes: [0, 1], env });
  return Math.round(Number(/\d+\n$/.exec(stderr)[0]) / 1024);
}

/** It is removed when the benchmark ends. */
export function scratchFolder() {
  return mkdtempSync(join(SCRATCH, "part-"));
}

/** The command as it was built in another commit of this repository. */
export function commandAt(commit) {
  const folder = scratchFolder();
  const wanted = ["dist", "hooks", "package.json"];
  exec(dirname(dirname(CLI)), ["git", "archive", "-o", join(folder, "a.tar"), commit, ...wanted]);
  exec(folder, ["tar", "-xf", "a.tar"]);
  return join(folder, "dist/cli.js");
}

export function scratchRepository() {
  const folder = scratchFolder();
  const settings = ["user.name=bench", "user.email=bench@example.com", "gc.auto=0"];
  const git = (args, input) =>
    exec(folder, ["git", ...settings.flatMap((each) => ["-c", each]), ...args], { input });
  git(["init", "-q", "-b", "main"]);
  return { folder, git };
}

/** A repository with one commit of some paths of a tree. Its own work tree is empty. */
export function repositoryOf(tree, paths) {
  const { folder, git } = scratchRepository();
  // This packs the files, as they are in a clone.
  git(["-c", "core.bigFileThreshold=1", `--work-tree=${tree}`, "add", "--force", ...paths]);
  git(["commit", "-qm", "base"]);
  return { folder, git };
}

export function rounded(value) {
  return Number(value.toPrecision(3));
}
