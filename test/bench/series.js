import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI } from "../support/linux-tree.js";
import { exec, medians, rounded, scratchRepository } from "./measure.js";

const upTo = (count) => [...Array(count).keys()];

/** In the format of `git fast-import`. */
function commit(files) {
  const changes = files.map(
    ([path, text]) => `M 644 inline ${path}\ndata ${text.length}\n${text}\n`,
  );
  return `commit refs/heads/main\ncommitter bench <bench@example.com> 0 +0000\ndata 1\nx\n${changes.join("")}`;
}

function source(file, version) {
  const entry = (n) =>
    `/**\n * f${file}_${n}() - brief\n * @a: text\n */\nvoid f${file}_${n}(int a);\n\n`;
  return [
    `lib/${file % 50}/${file}.c`,
    upTo(5 + version)
      .map(entry)
      .join(""),
  ];
}

function page(file, version) {
  const directive = `.. kernel-doc:: ${source(file, 0)[0]}\n`;
  return [`doc/${file % 50}/${file}.rst`, `${"Text.\n\n".repeat(version)}${directive}`];
}

/**
 * A manual with a page for each of `count / 2` files. Each step adds a comment, or edits a page.
 */
function generated(count) {
  const { folder, git } = scratchRepository();
  const files = upTo(count / 2);
  const base = [["doc/conf.py", ""], ...files.flatMap((file) => [source(file, 0), page(file, 0)])];
  const steps = files.flatMap((file) => [[source(file, 1)], [page(file, 1)]]);
  git(["fast-import", "--quiet"], [base, ...steps].map(commit).join(""));
  const mails = exec(folder, ["git", "format-patch", "--stdout", `main~${count}..main`], {
    stdout: "pipe",
  });
  writeFileSync(join(folder, "series.mbox"), mails.stdout);
  return folder;
}

/** What `--docs` adds to a series, and how that grows with its length. */
export function benchSeries() {
  return [1000, 10_000].flatMap((count) => {
    const folder = generated(count);
    const ways = {
      commits: ["--base", `main~${count}`, "--each-commit"],
      patches: ["series.mbox"],
    };
    return Object.entries(ways).map(([way, args]) => {
      const lint = (flags) => () => exec(folder, [process.execPath, CLI, ...flags, ...args]);
      const { plain, docs } = medians({ plain: lint([]), docs: lint(["--docs"]) }, 3);
      return {
        series: `${count} ${way}`,
        seconds: rounded(plain / 1000),
        "with --docs": rounded(docs / 1000),
        ratio: rounded(docs / plain),
      };
    });
  });
}
