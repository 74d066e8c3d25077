// The comments that a change takes out of the manual.

import { describe, expect, test } from "vitest";
import { manualDropped } from "../../src/rules/manual-dropped.js";
import { folder, repository } from "../support/sandbox.js";
import { functions, overview, pull, struct } from "./support.js";

const FLAGS = ["--docs", "--enable", "manual-dropped"];
const [PUSH, POP, PEEK] = ["push", "pop", "peek"].map(functions);
const exported = (...names) => names.map((name) => `EXPORT_SYMBOL(${name});\n`).join("");
const demoted = (text) => text.replace("/**", "/*");
const BASE = { "doc/conf.py": "", "doc/a.rst": pull("a.c"), "a.c": PUSH + POP };
const MOVE = { "a.c": PUSH, "b.c": POP };

const staged = (base, change) => repository({ ...BASE, ...base }).stage(change);
const messages = (base, change) =>
  staged(base, change)
    .json([...FLAGS, "--staged"])
    .findings.map(({ path, rule, message }) => `${path} ${rule}: ${message}`);

test("the examples", () => {
  const { wrong, right } = manualDropped;
  const dir = repository({ ...BASE, "a.c": right + PUSH });
  expect(dir.write({ "a.c": wrong + PUSH }).findings(...FLAGS)).toEqual([
    "a.c manual-dropped ring_pop",
  ]);
  expect(dir.write({ "a.c": PUSH + right }).findings(...FLAGS)).toEqual([]);
});

test("it runs only when it is named, and only on a change", () => {
  const dir = staged({}, MOVE);
  expect(dir.findings("--docs", "--staged")).toEqual([]);
  expect(dir.findings("--enable", "manual-dropped", "--staged")).toEqual([
    "b.c manual-dropped pop",
  ]);
  expect(folder({ ...BASE, ...MOVE }).findings(...FLAGS, ".")).toEqual([]);
});

describe("reported", () => {
  const EXPORTS = { "doc/a.rst": pull("a.c", ":export:") };
  test.each([
    ["a move", {}, MOVE, /^b.c .*doc\/a.rst no longer shows 'pop', as its comment is now in b.c/],
    [
      "a move to a file whose directive selects other things",
      { "doc/b.rst": pull("b.c", ":identifiers: peek"), "b.c": PEEK },
      { "a.c": PUSH, "b.c": PEEK + POP },
      /^b.c .*'pop'.* now in b.c/,
    ],
    [
      "a moved DOC: block",
      { "a.c": overview("Rings", "text") + PUSH },
      { "a.c": PUSH, "b.c": overview("Rings", "text") },
      /'DOC: Rings'/,
    ],
    [
      "a split of which the page follows one half",
      { "a.c": PUSH + POP },
      { "a.c": "int a;\n", "b.c": PUSH, "c.c": POP, "doc/a.rst": pull("b.c") },
      /^c.c .*'pop'/,
    ],
    [
      "a lost export",
      { ...EXPORTS, "a.c": PUSH + POP + exported("push", "pop") },
      { "a.c": PUSH + POP + exported("push") },
      /^a.c .*'pop', as ':export:' finds no export/,
    ],
    [
      "an export that another file lost",
      { "doc/a.rst": pull("a.c", ":export: lib/*.c"), "lib/e.c": exported("push", "pop") },
      { "lib/e.c": exported("push") },
      /^a.c .*'pop', as ':export:'/,
    ],
    [
      "a new export under :internal:",
      { "doc/a.rst": pull("a.c", ":internal:") },
      { "a.c": PUSH + POP + exported("pop") },
      /'pop', as it is exported now/,
    ],
    ["a plain comment", {}, { "a.c": PUSH + demoted(POP) }, /^a.c .*'pop'.* no doc comment/],
    ["a plain comment beside a new one", {}, { "a.c": PUSH + demoted(POP) + PEEK }, /'pop'/],
    ["a deleted comment", {}, { "a.c": `${PUSH}void pop(void);\n` }, /'pop'.* no doc comment/],
    ["a move without the comment", {}, { ...MOVE, "b.c": demoted(POP) }, /^b.c .* no doc comment/],
    [
      "a rename without the comment",
      {},
      { "a.c": PUSH + demoted(functions("take")) },
      /'take'.* no doc comment/,
    ],
    [
      "a struct, although a function of its name is shown",
      { "a.c": POP + struct("pop") },
      { "a.c": POP + demoted(struct("pop")) },
      /'pop'.* no doc comment/,
    ],
    [
      "a name that only another manual still has",
      { "other/conf.py": "", "other/a.rst": pull("c.c"), "c.c": POP },
      { "a.c": PUSH + demoted(POP) },
      /doc\/a.rst no longer shows 'pop'/,
    ],
  ])("%s", (_, base, change, message) => {
    expect(messages(base, change)).toEqual([expect.stringMatching(message)]);
  });

  test("the finding points at the directive too", () => {
    const [finding] = staged({}, MOVE).json([...FLAGS, "--staged"]).findings;
    expect(finding).toMatchObject({ line: 2, related: [{ path: "doc/a.rst", line: 1 }] });
  });
});

test.each([
  ["a move with a directive", {}, { ...MOVE, "doc/b.rst": pull("b.c") }],
  ["a move to a file that is shown", { "doc/b.rst": pull("b.c"), "b.c": PEEK }, MOVE],
  ["a deleted function", {}, { "a.c": PUSH }],
  ["a deleted function with a namesake", { "b.c": "static void pop(void);\n" }, { "a.c": PUSH }],
  ["a struct that is only announced", { "a.c": PUSH + struct("s") }, { "a.c": `${PUSH}struct s;` }],
  ["a rename", {}, { "a.c": PUSH + functions("take") }],
  ["a rename with an alias", {}, { "a.c": `${PUSH + functions("take")}#define pop take\n` }],
  ["a deleted page", {}, { "doc/a.rst": null, ...MOVE }],
  ["a narrower directive", {}, { "doc/a.rst": pull("a.c", ":identifiers: push") }],
  ["an opt-out", {}, { ...MOVE, "doc/a.rst": pull("a.c", ":no-identifiers: pop") }],
  ["an ignore comment", {}, { ...MOVE, "b.c": `/* kdoc-lint-ignore manual-dropped */\n${POP}` }],
  [
    "an ignore comment on the directive",
    {},
    { ...MOVE, "doc/a.rst": `.. kdoc-lint-ignore manual-dropped\n${pull("a.c")}` },
  ],
  [
    "the second comment on a name",
    { "doc/b.rst": pull("b.c"), "b.c": POP },
    { "a.c": PUSH + demoted(POP) },
  ],
  ["a comment that was never shown", { "doc/a.rst": pull("a.c", ":identifiers: push") }, MOVE],
])("silent: %s", (_, base, change) => {
  expect(messages(base, change)).toEqual([]);
});

test.each([
  ["manual-missing-name", { "doc/a.rst": pull("a.c", ":identifiers: pop push") }, MOVE, 1],
  ["manual-missing-file", {}, { "a.c": null, "b.c": PUSH + POP }, 2],
])("it leaves a fault to %s, if that is on", (rule, base, change, count) => {
  const dir = staged(base, change);
  const rules = (...more) => dir.json([...FLAGS, "--staged", ...more]).findings.map((f) => f.rule);
  expect(rules()).toEqual([rule]);
  expect(rules("--disable", rule)).toEqual(Array(count).fill("manual-dropped"));
});

test("a merge is not blamed for what the other branch dropped", () => {
  const dir = repository(BASE);
  dir.git("checkout", "-q", "-b", "side");
  dir.write(MOVE).commit();
  dir.git("checkout", "-q", "-");
  dir.write({ "c.c": PEEK }).commit();
  dir.git("merge", "-q", "--no-commit", "side");
  expect(dir.findings(...FLAGS, "--staged")).toEqual([]);
  dir.stage({ "a.c": demoted(PUSH) + struct("s") });
  expect(dir.findings(...FLAGS, "--staged")).toEqual(["a.c manual-dropped push"]);
});
