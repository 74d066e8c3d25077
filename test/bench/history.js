import { CLI } from "../support/linux-tree.js";
import { exec, medians, peakMegabytes, rounded } from "./measure.js";

const COMMITS = 3000;

/** Merges bring in many commits at once, so this finds the first base with enough after it. */
function rangeOf(folder) {
  const git = (...args) => exec(folder, ["git", ...args], { stdout: "pipe" }).stdout.trim();
  const bases = git("rev-list", "--first-parent", `--max-count=${COMMITS + 1}`, "HEAD").split("\n");
  const countAfter = (base) => Number(git("rev-list", "--count", `${base}..HEAD`));
  let [low, high] = [0, bases.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (countAfter(bases[middle]) < COMMITS) low = middle + 1;
    else high = middle;
  }
  return { base: bases[low], commits: countAfter(bases[low]) };
}

/**
 * Replays the last commits of real repositories, which have the merges that generated ones lack.
 */
export function benchHistory({ histories, earlier }) {
  return histories.map((folder) => {
    const { base, commits } = rangeOf(folder);
    const args = ["--base", base, "--head", "HEAD", "--each-commit", "--format", "json"];
    const lint = (cli) => () => exec(folder, [process.execPath, cli, ...args], { codes: [0, 1] });
    // The same commits as patches, which is the least that any checker would have to read.
    const log = () => exec(folder, ["git", "log", "-p", `${base}..HEAD`, "--", "*.c", "*.h"]);
    const times = medians({ own: lint(CLI), log, ...(earlier && { earlier: lint(earlier) }) }, 5);
    return {
      repository: folder,
      commits,
      seconds: rounded(times.own / 1000),
      "git log -p": rounded(times.log / 1000),
      ...(earlier && { earlier: rounded(times.earlier / 1000) }),
      MB: peakMegabytes(folder, args),
    };
  });
}
