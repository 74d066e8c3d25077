import { relative } from "node:path";
import { batches, cFiles, CLI } from "../support/linux-tree.js";
import { exec, medians, peakMegabytes, rounded } from "./measure.js";

export function benchTree({ tree, kernelDoc }) {
  const files = cFiles(tree).map((file) => relative(tree, file));
  const onAll = (command, codes) => () => {
    for (const batch of batches(files, 10_000)) exec(tree, [...command, ...batch], { codes });
  };
  const lint = (args) => () => exec(tree, [process.execPath, CLI, ...args, "."], { codes: [0, 1] });
  const grep = onAll(["grep", "-lF", "/**"], [0, 1]);
  // This fills the file cache.
  grep();
  const tasks = {
    // Its exit code counts its errors.
    "kernel-doc -none": onAll([kernelDoc, "-none"], [...Array(256).keys()]),
    "grep -lF '/**'": grep,
    "kdoc-lint -none .": lint(["-none"]),
    "kdoc-lint .": lint([]),
    "kdoc-lint --threads 1 .": lint(["--threads", "1"]),
    "kdoc-lint -Wall .": lint(["-Wall"]),
  };
  const times = medians(tasks, 5);
  console.log(`${files.length} C files`);
  return Object.entries(times).map(([command, ms]) => ({
    command,
    seconds: rounded(ms / 1000),
    "times as fast as kernel-doc": rounded(times["kernel-doc -none"] / ms),
    "times grep's time": rounded(ms / times["grep -lF '/**'"]),
  }));
}

const FLAGS = [
  [],
  ["-Wall"],
  ["--docs"],
  ["--markup"],
  ["--enable", "broken-reference"],
  ["--enable", "wrong-return,copied-comment"],
];

/**
 * What each flag costs, also in an earlier build. These runs are short, so there are more of them.
 */
export function benchFlags({ tree, earlier }) {
  const calls = FLAGS.map((flags) => [CLI, flags]);
  if (earlier) calls.push([earlier, []], [earlier, ["-Wall"]]);
  const tasks = calls.map(
    ([cli, flags]) =>
      () =>
        exec(tree, [process.execPath, cli, ...flags, "."], { codes: [0, 1] }),
  );
  const times = medians({ ...tasks }, 15);
  return calls.map(([cli, flags], at) => ({
    build: cli === CLI ? "this" : "earlier",
    flags: flags.join(" "),
    seconds: rounded(times[at] / 1000),
    "times the first": rounded(times[at] / times[0]),
    "peak MB": peakMegabytes(tree, [...flags, "."], cli),
  }));
}
