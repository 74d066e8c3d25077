import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CLI } from "../support/linux-tree.js";
import { exec, medians, rounded, scratchRepository } from "./measure.js";

const FILES = [
  "drivers/base/core.c",
  "include/net/cfg80211.h",
  "kernel/workqueue.c",
  "net/core/dev.c",
  "mm/filemap.c",
];

/** How each of the five files is edited, and how the hook must end. */
const COMMITS = {
  "no C file": [(text) => text, 0],
  "code edited": [(text) => text.replace(/^\treturn.*;$/m, "\tsmp_mb();\n$&"), 0],
  "a comment edited in each": [(text) => text.replace(/^ \*\s@\w+:/m, "$& the"), 0],
  "a comment broken in each": [(text) => text.replace(/^ \*\s@\w+/m, "$&_gone"), 1],
};

export function benchHook({ tree }) {
  return Object.entries({ "five files": FILES, "whole tree": ["."] }).flatMap(([size, paths]) => {
    const { folder, git } = scratchRepository();
    git([`--work-tree=${tree}`, "add", "--force", ...paths]);
    git(["commit", "-qm", "base"]);
    exec(folder, [process.execPath, CLI, "install-hook"]);
    writeFileSync(join(folder, "empty.js"), "");
    git(["add", "empty.js"]);

    return Object.entries(COMMITS).map(([commit, [edit, code]]) => {
      for (const file of FILES) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), edit(readFileSync(join(tree, file), "utf8")));
      }
      git(["add", ...FILES]);
      const tasks = {
        node: () => exec(folder, [process.execPath, "empty.js"]),
        hook: () => exec(folder, [".git/hooks/pre-commit"], { codes: [code] }),
      };
      const { node, hook } = medians(tasks, 31);
      return {
        repository: size,
        commit,
        "hook, ms": rounded(hook),
        "empty Node, ms": rounded(node),
        ratio: rounded(hook / node),
      };
    });
  });
}
