// Measures kdoc-lint beside its peers on a Linux tree. docs/performance.md explains the figures.

import { cpus } from "node:os";
import { linuxTree } from "../support/linux-tree.js";
import { benchHook } from "./hook.js";
import { benchLexer } from "./lexer.js";
import { benchScaling } from "./scaling.js";
import { benchTree } from "./tree.js";

const PARTS = { tree: benchTree, hook: benchHook, scaling: benchScaling, lexer: benchLexer };

const [given, ...wanted] = process.argv.slice(2);
const linux = linuxTree(given, `npm run bench -- TREE [${Object.keys(PARTS).join("|")}]...`);
// It adds to every start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
for (const [name, bench] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) console.table(await bench(linux));
}
