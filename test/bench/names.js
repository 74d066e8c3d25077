// Times the rules that look names up in the whole tree, in a clone of Linux.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI } from "../support/linux-tree.js";
import { editCode, installed, SOURCES } from "./hook.js";
import {
  exec,
  medians,
  peakMegabytes,
  repositoryOf,
  rounded,
  scratchFolder,
  time,
} from "./measure.js";

const MANUAL = ["--pedantic", "--docs"];
const FLAGS = [...MANUAL, "--enable", "stale-reference,manual-dropped,broken-reference"];
const EDITED = "kernel/workqueue.c";
/** No comment mentions the first function, and some mention the second. */
const [UNMENTIONED, MENTIONED] = ["wq_cpumask_show", "kick_pool"];

/** Renames a function in the code and in the heading of its own comment, and nowhere else. */
const renameInCode = (name) => (text) =>
  text
    .replace(`* ${name} -`, `* ${name}_renamed -`)
    .replace(/\/\*[^]*?\*\/|\w+/g, (word) => (word === name ? `${name}_renamed` : word));
const writeMissingName = (text) => text.replace(/^ \*\s@\w+:.*/m, "$& See queue_work_nowhere().");

/** The files that a commit edits, how it edits each, and how the hook must end. */
const COMMITS = {
  "no C file and no document": [["lib/Kconfig"], (text) => `${text}\n`, 0],
  "code edited in five files": [SOURCES, editCode, 0],
  "an unmentioned function renamed": [[EDITED], renameInCode(UNMENTIONED), 0],
  "a stale mention left": [[EDITED], renameInCode(MENTIONED), 1],
  "a missing name written": [[EDITED], writeMissingName, 1],
};

export function benchNames({ tree, earlier }) {
  const { folder, git } = repositoryOf(tree, ["."]);
  git(["reset", "-q", "--hard"]);
  writeFileSync(join(folder, "empty.js"), "");
  const stage = ([files, edit]) => {
    git(["reset", "-q", "--hard"]);
    for (const file of files)
      writeFileSync(join(folder, file), edit(readFileSync(join(folder, file), "utf8")));
    git(["add", "--force", ...files]);
  };

  const env = { XDG_CACHE_HOME: scratchFolder() };
  stage(COMMITS["a stale mention left"]);
  let megabytes;
  const first = time(() => (megabytes = peakMegabytes(folder, ["--staged", ...FLAGS], CLI, env)));
  console.log(
    `The first run takes ${rounded(first / 1000)} s and ${megabytes} MB of memory, ` +
      `and leaves a cache of ${Math.round(bytesIn(env.XDG_CACHE_HOME) / 2 ** 20)} MB.`,
  );

  const hook = installed(folder, [CLI, ...FLAGS], env);
  const withoutRules = installed(folder, [CLI, ...MANUAL]);
  const node = () => exec(folder, [process.execPath, "empty.js"]);
  const grep = () => exec(folder, ["git", "grep", "-w", MENTIONED]);
  const row = (check, ms, times) => ({
    check,
    ms: rounded(ms),
    "empty starts": rounded(ms / times.node),
    "times git grep": rounded(ms / times.grep),
  });
  const rows = Object.entries(COMMITS).map(([name, commit]) => {
    stage(commit);
    const tasks = { hook: () => hook(commit[2]), without: () => withoutRules(0), node, grep };
    const times = medians(tasks, 11);
    return {
      ...row(name, times.hook, times),
      "without the rules": rounded(times.without / times.node),
    };
  });

  for (const file of [...SOURCES, "lib/idr.c"]) {
    stage([[file], editCode]);
    git(["commit", "-qm", `edit ${file}`]);
  }
  const command = ["git", "format-patch", "-o", scratchFolder(), "HEAD~6"];
  const mails = exec(folder, command, { stdout: "pipe" }).stdout.trim().split("\n");
  const send = (cli, flags, env) => () =>
    mails.forEach((mail) => exec(folder, [process.execPath, cli, "-q", ...flags, mail], { env }));
  const senders = { "six mails": send(CLI, FLAGS, env) };
  if (earlier) {
    const flags = [...MANUAL, "--enable", "broken-reference"];
    senders["six mails, earlier build"] = send(earlier, flags, { XDG_CACHE_HOME: scratchFolder() });
  }
  const times = medians({ ...senders, node, grep }, 3);
  return [...rows, ...Object.keys(senders).map((name) => row(name, times[name], times))];
}

function bytesIn(folder) {
  const sizes = readdirSync(folder, { recursive: true }).map(
    (name) => statSync(join(folder, name)).size,
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}
