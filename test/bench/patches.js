import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cFiles, CLI } from "../support/linux-tree.js";
import { exec, medians, rounded, scratchFolder, scratchRepository } from "./measure.js";

const FOLDERS = ["drivers/base", "kernel/time", "mm", "net/core"];
const PATCHES = 100;

/** Adds a line in about five functions, and breaks a comment if asked to. */
function edited(text, number, breaks) {
  const returns = /^\treturn.*;$/gm;
  const every = Math.ceil((text.match(returns)?.length ?? 0) / 5);
  let count = number;
  const code = text.replace(returns, (line) =>
    count++ % every ? line : `\tf${number}();\n${line}`,
  );
  return breaks ? code.replace(/^ \*\s@\w+/m, "$&_gone") : code;
}

/** A repository with a series on its base. Each commit edits two files, and some come up again. */
function series(tree) {
  const { folder, git } = scratchRepository();
  for (const name of FOLDERS) cpSync(join(tree, name), join(folder, name), { recursive: true });
  git(["add", "--force", "."]);
  git(["commit", "-qm", "base"]);
  const files = cFiles(folder).filter((file) => readFileSync(file).includes("/**\n"));
  for (let number = 0; number < PATCHES; number++) {
    const pair = [files[(number * 7) % files.length], files[(number % 20) * 3]];
    for (const file of pair) {
      writeFileSync(file, edited(readFileSync(file, "utf8"), number, number % 10 === 0));
    }
    git(["commit", "-qam", `edit ${basename(pair[0])}`]);
  }
  return { folder, git };
}

export function benchPatches({ tree }) {
  const { folder, git } = series(tree);
  const aside = scratchFolder();
  const base = `HEAD~${PATCHES}`;
  const listed = exec(folder, ["git", "format-patch", "-o", aside, base], { stdout: "pipe" });
  const patches = listed.stdout.trim().split("\n");
  const tarball = (name, revision) => {
    git(["worktree", "add", "-q", "--detach", join(aside, name), revision]);
    rmSync(join(aside, name, ".git"));
    return join(aside, name);
  };
  const calls = {
    "--each-commit": [folder, ["--base", base, "--each-commit"]],
    "patches, in their repository": [folder, patches],
    "patches, in a tarball": [tarball("before", base), patches],
    "patches, in a tarball that has them": [tarball("after", "HEAD"), patches],
  };

  const reports = {};
  const task = ([name, [cwd, args]]) => {
    const command = [process.execPath, CLI, "--format", "short", ...args];
    return [
      name,
      () => (reports[name] = exec(cwd, command, { codes: [1], stdout: "pipe" }).stdout),
    ];
  };
  const times = medians(Object.fromEntries(Object.entries(calls).map(task)), 11);
  const findings = (name) => reports[name].replace(/(?:commit \w+|patch \d+\/\d+) "/g, '"');
  return Object.entries(times).map(([check, time]) => ({
    check,
    ms: rounded(time),
    ratio: rounded(time / times["--each-commit"]),
    "same findings": findings(check) === findings("--each-commit"),
  }));
}
