import { CLI } from "../support/linux-tree.js";
import { exec, medians, peakMegabytes, rounded, scratchRepository } from "./measure.js";

/** Twenty entries, of which the first lacks a description that changes with the version. */
function source(file, version) {
  const entry = (n) =>
    `/**\n * f${file}_${n}() - brief\n * @a: text\n */\n` +
    `void f${file}_${n}(int a${n === 0 ? `, t${version} v${version}` : ""})\n{\n}\n\n`;
  return Array.from({ length: 20 }, (_, n) => entry(n)).join("");
}

/** In the format of `git fast-import`. */
function commit(files, version) {
  const changes = files.map((file) => {
    const text = source(file, version);
    return `M 644 inline ${file % 100}/${file}.c\ndata ${text.length}\n${text}\n`;
  });
  return `commit refs/heads/main\ncommitter bench <bench@example.com> 0 +0000\ndata 0\n${changes.join("")}`;
}

const upTo = (count) => [...Array(count).keys()];

export function benchScaling() {
  const change = (count) => [`${count} files`, [commit(upTo(count), 0), commit(upTo(count), 1)]];
  const series = (count) => [`${count} commits`, upTo(count + 1).map((n) => commit(upTo(3), n))];
  return [change(1000), change(10_000), series(100), series(1000)].map(([size, commits]) => {
    const { folder, git } = scratchRepository();
    git(["fast-import", "--quiet"], commits.join(""));
    const args = ["--base", `main~${commits.length - 1}`, "--each-commit"];
    const run = () => exec(folder, [process.execPath, CLI, ...args], { codes: [1] });
    return {
      change: size,
      seconds: rounded(medians({ run }, 3).run / 1000),
      "peak MB": peakMegabytes(folder, args),
    };
  });
}
