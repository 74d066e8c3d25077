// Measures kdoc-lint beside its peers on a Linux tree. docs/performance.md explains the figures.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { linuxTree } from "../support/linux-tree.js";
import { benchEditor } from "./editor.js";
import { benchHistory } from "./history.js";
import { benchHook, benchManualHook } from "./hook.js";
import { benchLexer } from "./lexer.js";
import { commandAt } from "./measure.js";
import { benchNames } from "./names.js";
import { benchPatches } from "./patches.js";
import { benchScaling } from "./scaling.js";
import { benchSeries } from "./series.js";
import { benchFlags, benchTree } from "./tree.js";

const PARTS = {
  tree: benchTree,
  flags: benchFlags,
  hook: benchHook,
  manual: benchManualHook,
  names: benchNames,
  scaling: benchScaling,
  series: benchSeries,
  history: benchHistory,
  patches: benchPatches,
  editor: benchEditor,
  lexer: benchLexer,
};
const USAGE = `npm run bench -- TREE [${Object.keys(PARTS).join("|")}]... [--against COMMIT] [--history CLONE]...`;

const { values, positionals } = parseArgs({
  options: { against: { type: "string" }, history: { type: "string", multiple: true } },
  allowPositionals: true,
});
const [given, ...wanted] = positionals;
const linux = linuxTree(given, USAGE);
const earlier = values.against && commandAt(values.against);
// It adds to every start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
for (const [name, bench] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) {
    console.table(await bench({ ...linux, earlier, histories: values.history ?? [] }));
  }
}
