// A hook skips the directives and comments that a commit leaves as they were.

import fc from "fast-check";
import { expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { functions, overview, pull, saying, struct } from "./support.js";

const name = fc.constantFrom("f", "g", "h");
const source = fc.constantFrom("a.c", "b.c", "gone.c");
const inSource = fc.oneof(
  name.map(functions),
  name.map(struct),
  name.map((f) => functions(f).replace(/void \w/, "void other")),
  name.map((f) => `EXPORT_SYMBOL(${f});\n\n`),
  fc.tuple(name, fc.constantFrom("text", "*open", "See here_.")).map((all) => saying(...all)),
  fc.constantFrom(
    overview("here", "text"),
    overview("Title", "*open"),
    "/* kdoc-lint-ignore markup-inline */\n",
    "int code;\n\n",
  ),
);
const option = fc.oneof(
  name.map((f) => `:identifiers: ${f}`),
  name.map((f) => `:no-identifiers: ${f}`),
  fc.constantFrom(":doc: Title", ":export:", ":export: *.c", ":internal:"),
);
const inDocument = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(source, option).map((all) => pull(...all)) },
  source.map((path) => pull(path)),
  fc.constantFrom(".. _here:\n\nText.\n\n", ".. c:namespace:: own\n\n", "Text.\n\n"),
);

/** Puts a piece into a file, or in the place of another. */
const edit = fc.oneof(
  ...[
    [["a.c", "b.c"], inSource],
    [["a.rst", "b.rst"], inDocument],
  ].map(([paths, piece]) => fc.tuple(fc.constantFrom(...paths), piece, fc.nat(3), fc.nat(1))),
);

test("the hook reports what --staged does, for each commit of a random history", () => {
  const pieces = { "a.c": [], "b.c": [], "a.rst": [], "b.rst": [] };
  const edited = (edits) => {
    for (const [path, piece, at, cut] of edits) {
      pieces[path] = pieces[path].toSpliced(at, cut, piece).slice(0, 4);
    }
    return Object.fromEntries(Object.entries(pieces).map(([path, all]) => [path, all.join("")]));
  };
  const repo = repository(edited(fc.sample(edit, { seed: 1, numRuns: 30 })));
  const answers = fc.sample(edit, { seed: 2, numRuns: 60 }).map((each) => {
    repo.stage(edited([each]));
    const full = repo.run(["--staged", "--docs", "--quiet"]);
    const { status, stdout } = repo.run(["--hook", "--docs", "--quiet"]);
    expect([status, stdout], each.join()).toEqual([full.status, full.stdout]);
    repo.commit();
    return full.stdout;
  });
  const rules = new Set(answers.join("").match(/(?<=\[)(manual|markup)-[\w-]+/g));
  expect(rules.size).toBe(6);
  expect(answers.filter((stdout) => stdout === "").length).toBeGreaterThan(15);
}, 300_000);
