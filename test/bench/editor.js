import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Editor } from "../lsp/editor.js";
import { CLI } from "../support/linux-tree.js";
import { exec, median, rounded, scratchRepository, time } from "./measure.js";

const FILE = "include/net/cfg80211.h";
const EDITS = 10_000;
const EDITS_PER_ROW = 2000;
const EDITS_PER_NODE_START = 100;

/** Each edit misspells a member in another way, so that the old version is checked as well. */
export async function benchEditor({ tree }) {
  const { folder, git } = scratchRepository();
  git([`--work-tree=${tree}`, "add", "--force", FILE]);
  git(["commit", "-qm", "base"]);
  git(["checkout", "-q", "."]);
  writeFileSync(join(folder, "empty.js"), "");
  const text = readFileSync(join(folder, FILE), "utf8");
  const uri = pathToFileURL(join(folder, FILE)).href;

  const editor = new Editor([process.execPath, CLI, "--lsp"], { cwd: folder });
  await editor.initialize();
  await editor.open(uri, text);
  const rows = [];
  for (let done = 0; done < EDITS;) {
    const [keys, starts] = [[], []];
    for (const end = done + EDITS_PER_ROW; done < end; done++) {
      const edited = text.replace(/^ \* @\w+(?=:)/m, `$&_${done}`);
      const start = performance.now();
      const diagnostics = await editor.change(uri, edited);
      keys.push(performance.now() - start);
      if (!diagnostics.some(({ severity }) => severity === 2)) throw new Error("nothing is new");
      if (done % EDITS_PER_NODE_START === 0)
        starts.push(time(() => exec(folder, [process.execPath, "empty.js"])));
    }
    const status = readFileSync(`/proc/${editor.server.pid}/status`, "utf8");
    rows.push({
      edits: done,
      "key to diagnostics, ms": rounded(median(keys)),
      "empty Node, ms": rounded(median(starts)),
      ratio: rounded(median(keys) / median(starts)),
      "peak MB so far": Math.round(/VmHWM:\s*(\d+)/.exec(status)[1] / 1024),
    });
  }
  editor.server.stdin.end();
  return rows;
}
