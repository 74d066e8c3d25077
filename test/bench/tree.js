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
  console.log(`${files.length} C files; peak memory ${peakMegabytes(tree, ["."])} MB`);
  return Object.entries(times).map(([command, ms]) => ({
    command,
    seconds: rounded(ms / 1000),
    "times as fast as kernel-doc": rounded(times["kernel-doc -none"] / ms),
    "times grep's time": rounded(ms / times["grep -lF '/**'"]),
  }));
}
