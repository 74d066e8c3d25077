// However a change is given, its verdict is the same.

import fc from "fast-check";
import { expect, test } from "vitest";
import { functions, overview, pull, saying, struct } from "../manual/support.js";
import { repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";
import { verdictEverywhere } from "../support/ways.js";

const SEED = Number(process.env.SEED ?? 18);
const CHANGES = Number(process.env.EFFORT ?? 1) * 12;

const SOURCES = ["a.c", "lib/b.h", "c.c.inc"];
const DOCUMENTS = ["doc/a.rst", "doc/b.rst", "doc/part.inc"];

const name = fc.constantFrom("f", "g", "h");
const parts = fc.constantFrom("", "a", "a b");
const inSource = fc.oneof(
  fc.tuple(name, parts, parts).map((all) => entry(...all)),
  name.map(functions),
  name.map(struct),
  name.map((f) => `${functions(f).replace(/void \w/, "void other")}EXPORT_SYMBOL(${f});\n\n`),
  fc.tuple(name, fc.constantFrom("*open", "See here_.")).map((all) => saying(...all)),
  fc.constantFrom(
    overview("here", "text"),
    `${doc("Some prose.")}int code(void);\n\n`,
    "/* kdoc-lint-ignore manual-duplicate, missing-param */\n",
  ),
);
const option = fc.oneof(
  name.map((f) => [`:identifiers: ${f}`]),
  fc.constantFrom([], [":export:"], [":internal: *.c"]),
);
const inDocument = fc.oneof(
  {
    weight: 3,
    arbitrary: fc
      .tuple(fc.constantFrom(...SOURCES), option)
      .map(([path, more]) => pull(path, ...more)),
  },
  fc.constantFrom(
    ".. _here:\n\nText.\n\n",
    ".. c:namespace:: own\n\n",
    ".. include:: part.inc\n\n",
  ),
);
const saved = fc.constantFrom(
  ...Array(4).fill((text) => text),
  (text) => `\ufeff${text}`,
  (text) => text.replaceAll("\n", "\r\n"),
);

/** A file's pieces before and after, or null where it is absent. */
const versionsOf = (piece) =>
  fc
    .tuple(
      fc.array(piece, { minLength: 1, maxLength: 3 }),
      fc.array(piece, { maxLength: 2 }),
      fc.nat(3),
      fc.nat(9),
      saved,
    )
    .map(([old, added, at, fate, save]) => {
      const now = fate < 4 ? old : old.toSpliced(at, fate % 2, ...added);
      return [fate === 8 ? null : old, fate === 9 ? null : now].map(
        (all) => all && save(all.join("")),
      );
    });
const project = fc.record(
  Object.fromEntries([
    ...SOURCES.map((path) => [path, versionsOf(inSource)]),
    ...DOCUMENTS.map((path) => [path, versionsOf(inDocument)]),
  ]),
);
const flags = fc
  .tuple(fc.subarray(["-Wall", "--pedantic", "--markup", "--mixed"]), fc.nat(3))
  .map(([some, docs]) => (docs ? [...some, "--docs"] : some));

test(
  "random trees, edits and flags",
  async () => {
    const verdicts = [];
    const samples = fc.sample(fc.tuple(project, flags), { seed: SEED, numRuns: CHANGES });
    for (const [files, given] of samples) {
      const side = (at) => Object.entries(files).map(([path, both]) => [path, both[at]]);
      const before = Object.fromEntries(side(0).filter(([, text]) => text !== null));
      const repo = repository({
        ...before,
        "doc/conf.py": "",
        "doc/index.rst": ".. include:: part.inc\n",
      });
      const later = { "doc/later.rst": pull("a.c") };
      verdicts.push(await verdictEverywhere(repo, Object.fromEntries(side(1)), given, later));
    }
    const rules = new Set(verdicts.flat().map((each) => each.split(" ")[1]));
    expect(rules.size).toBeGreaterThanOrEqual(7);
    expect(verdicts.filter((each) => each.length === 0).length).toBeGreaterThan(0);
  },
  CHANGES * 20_000,
);
