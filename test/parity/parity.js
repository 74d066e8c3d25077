// Compares kdoc-lint's findings with those of a Linux tree's own scripts/kernel-doc.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { batches, cFiles, CLI, linuxTree } from "../support/linux-tree.js";

const USAGE = "npm run parity -- TREE [FOLDER...] [--list FILE]";

/** The kinds of finding: how kernel-doc's message goes, and which rules answer to it. */
const KINDS = {
  "not described": [/'(.*)' not described in/, /^missing-(?:param|member|enum-value)$/],
  excess: [/Excess .* '(.*)' description in/, /^excess-/],
  "no return value": [/No description found for return/, /^missing-return$/],
  "no brief": [/missing initial short/, /^missing-brief$/],
  "second section": [/duplicate section/, /^duplicate-section$/],
  "bad line": [/bad line/, /^bad-line$/],
  "bad inline comment": [/Incorrect use of/, /^bad-inline-comment$/],
  discarded: [
    /expecting prototype|cannot (?:understand|parse)|isn't a kernel-doc|wrong kernel-doc ident/i,
    /-mismatch$|^not-kernel-doc$|-declaration$/,
  ],
};

const { values, positionals } = parseArgs({
  options: { list: { type: "string" } },
  allowPositionals: true,
});
const { tree, kernelDoc } = linuxTree(positionals[0], USAGE);
const folders = positionals.length > 1 ? positionals.slice(1) : [tree];
const openers = new Map();
for (const file of folders.flatMap((folder) => cFiles(resolve(folder)))) {
  const lines = readFileSync(file, "latin1").split("\n");
  const starts = lines.flatMap((line, index) => (/^\/\*\*\s*$/.test(line) ? index + 1 : []));
  if (starts.length > 0) openers.set(file, starts);
}

/** The tools point at different lines of an entry, so a finding is known by its comment. */
function finding(file, line, kind, name, message) {
  const comment = `${file}:${openers.get(file).findLast((opener) => opener <= line) ?? 1}`;
  return [`${comment}\t${kind}\t${name ?? ""}`, { comment, kind, message }];
}

function output(command, args, stream) {
  const result = spawnSync(command, args, { cwd: "/", encoding: "utf8", maxBuffer: 1 << 30 });
  if (result.error) throw result.error;
  return result[stream];
}

function theirFindings(files) {
  const printed = output(kernelDoc, ["-none", "-Wall", ...files], "stderr");
  return [...printed.matchAll(/^(\/.*?):(\d+): (?:warning|error): (.*)/gm)].map((match) => {
    const [, file, line, message] = match;
    const kind = Object.keys(KINDS).find((each) => KINDS[each][0].test(message)) ?? "other";
    // Its line may be the one after the declaration, where the next comment can start.
    return finding(file, line - 1, kind, KINDS[kind]?.[0].exec(message)[1], message);
  });
}

function ourFindings(files) {
  const args = [CLI, "-Wall", "--pedantic", "--format", "json", ...files];
  const { findings } = JSON.parse(output(process.execPath, args, "stdout"));
  return findings.map(({ path, line, rule, subject, message }) => {
    const kind = Object.keys(KINDS).find((each) => KINDS[each][1].test(rule)) ?? rule;
    const name = kind === "not described" || kind === "excess" ? subject : null;
    return finding(resolve("/", path), line, kind, name, message);
  });
}

const groups = batches([...openers.keys()]);
const theirs = new Map(groups.flatMap(theirFindings));
// A first line that is not kernel-doc is one fault, though kernel-doc also misses its brief.
for (const { comment, message } of theirs.values()) {
  if (message.includes("isn't a kernel-doc")) theirs.delete(`${comment}\tno brief\t`);
}
const found = groups.flatMap(ourFindings);
// kernel-doc has no message of its own for bad-opener and nonstandard-form.
const ours = new Map(found.filter(([, { kind }]) => kind in KINDS));

const table = {};
const differences = [];
for (const [key, { comment, kind, message }] of new Map([...theirs, ...ours])) {
  let column = !ours.has(key) ? "only kernel-doc" : theirs.has(key) ? "both" : "only kdoc-lint";
  if (column === "only kdoc-lint" && theirs.has(`${comment}\tdiscarded\t`)) {
    column = "lost with a discarded entry";
  }
  for (const row of [kind, "all"]) {
    table[row] ??= {
      both: 0,
      "only kernel-doc": 0,
      "only kdoc-lint": 0,
      "lost with a discarded entry": 0,
    };
    table[row][column]++;
  }
  if (column !== "both") differences.push(`${column}\t${key}\t${message}\n`);
}

const rows = [...Object.keys(KINDS), "other", "all"].filter((row) => row in table);
console.table(Object.fromEntries(rows.map((row) => [row, table[row]])));
const share = ((100 * (table.all?.both ?? 0)) / (theirs.size || 1)).toFixed(2);
console.log(
  `${openers.size} files: kdoc-lint has ${share}% of kernel-doc's ${theirs.size} findings`,
);
const warned = new Set([...theirs.values()].map(({ comment }) => comment));
const reported = new Set(found.map(([, { comment }]) => comment));
const passed = [...warned].filter((comment) => !reported.has(comment));
console.log(`kernel-doc warns of ${warned.size} comments; with --pedantic, ${passed.length} pass`);
for (const { comment, kind, message } of theirs.values()) {
  if (reported.has(comment)) continue;
  differences.push(`passes with --pedantic\t${comment}\t${kind}\t\t${message}\n`);
}
if (values.list) writeFileSync(values.list, differences.sort().join(""));
