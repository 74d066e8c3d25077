import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CLI } from "../support/linux-tree.js";
import { exec, medians, repositoryOf, rounded, scratchFolder } from "./measure.js";

export const SOURCES = [
  "drivers/base/core.c",
  "include/net/cfg80211.h",
  "kernel/workqueue.c",
  "net/core/dev.c",
  "mm/filemap.c",
];
const DOCUMENT = "Documentation/core-api/workqueue.rst";
const NEW_ENTRY = "\n/**\n * bench_added() - brief\n */\nvoid bench_added(void)\n{\n}\n";

export const editCode = (text) => text.replace(/^\treturn.*;$/m, "\tsmp_mb();\n$&");

/** The files that a commit edits, how it edits each, and how the hook must end. */
const COMMITS = {
  "no C file": [[], null, 0],
  "code edited": [SOURCES, editCode, 0],
  "a comment edited in each": [SOURCES, (text) => text.replace(/^ \*\s@\w+:/m, "$& the"), 0],
  "a comment broken in each": [SOURCES, (text) => text.replace(/^ \*\s@\w+/m, "$&_gone"), 1],
};
const MANUAL_COMMITS = {
  ...COMMITS,
  "a document edited": [[DOCUMENT], (text) => `${text}\nText.\n`, 0],
  "a name new to the manual": [["kernel/workqueue.c"], (text) => text + NEW_ENTRY, 0],
  "a function renamed": [
    ["kernel/workqueue.c"],
    (text) => text.replaceAll("flush_work", "wq_flush"),
    0,
  ],
};

export function benchHook({ tree, earlier }) {
  const installs = {
    ratio: [CLI],
    "with the rules on meaning": [CLI, "--enable", "wrong-return,copied-comment"],
    ...(earlier && { earlier: [earlier] }),
  };
  return Object.entries({ "five files": SOURCES, "whole tree": ["."] }).flatMap(([size, paths]) =>
    timeHooks(tree, paths, installs, COMMITS).map((row) => ({ repository: size, ...row })),
  );
}

export function benchManualHook({ tree, earlier }) {
  const flags = ["--pedantic", "--docs"];
  const installs = { ratio: [CLI, ...flags], ...(earlier && { earlier: [earlier, ...flags] }) };
  return timeHooks(tree, ["."], installs, MANUAL_COMMITS);
}

/** A row for each commit, with each hook's time in empty starts of Node. */
function timeHooks(tree, paths, installs, commits) {
  const { folder, git } = repositoryOf(tree, paths);
  const hooks = Object.entries(installs).map(([name, call]) => [name, installed(folder, call)]);
  writeFileSync(join(folder, "empty.js"), "");

  return Object.entries(commits).map(([commit, [files, edit, code]]) => {
    for (const file of files) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), edit(readFileSync(join(tree, file), "utf8")));
    }
    git(["reset", "-q"]);
    git(["add", "empty.js", ...files]);
    const tasks = Object.fromEntries(hooks.map(([name, run]) => [name, () => run(code)]));
    tasks.node = () => exec(folder, [process.execPath, "empty.js"]);
    const times = medians(tasks, 31);
    return {
      commit,
      "empty Node, ms": rounded(times.node),
      ...Object.fromEntries(hooks.map(([name]) => [name, rounded(times[name] / times.node)])),
    };
  });
}

/** Two builds that shared a cache of compiled code would replace each other's. */
export function installed(folder, [cli, ...flags], env = { XDG_CACHE_HOME: scratchFolder() }) {
  const aside = scratchFolder();
  exec(folder, [process.execPath, cli, "install-hook", "--", ...flags]);
  renameSync(join(folder, ".git/hooks/pre-commit"), join(aside, "pre-commit"));
  return (code) => exec(folder, [join(aside, "pre-commit")], { codes: [code], env });
}
