// No filter hides a discarded entry's findings, the switches govern them, and none comes twice.

import { describe, expect, test } from "vitest";
import { folder } from "../support/sandbox.js";
import { brief, doc, entry } from "../support/source.js";

const comment = (heading) => doc(heading, "Note: one", "Note: two");
const OWN = "duplicate-section Note";

/** For each way: the source, its findings, and those that -Wreturn and -Wshort-desc add. */
const WAYS = {
  "name-mismatch": [
    `${comment("was()")}int is(int a);\n`,
    ["name-mismatch was", OWN, "missing-param a"],
    ["missing-return"],
    ["missing-brief"],
  ],
  "kind-mismatch": [
    `${comment("is")}struct is { int a; };\n`,
    ["kind-mismatch is", OWN, "missing-member a"],
    [],
    ["missing-brief"],
  ],
  "not-kernel-doc": [`${comment("Some prose")}int is(int a);\n`, ["not-kernel-doc", OWN], [], []],
  "no-declaration": [comment("is()"), ["no-declaration", OWN], [], ["missing-brief"]],
  "unparsed-declaration": [
    `${comment("is()")}int is(int a;\n`,
    ["unparsed-declaration", OWN],
    [],
    ["missing-brief"],
  ],
};

const KEPT = `${entry("shared", "", "s")}EXPORT_SYMBOL(shared);\n${entry("local", "", "l")}`;
const FILES = Object.fromEntries(
  Object.entries(WAYS).flatMap(([way, [source]]) => [
    [`${way}-middle.c`, source + KEPT],
    [`${way}-last.c`, KEPT + source],
  ]),
);

describe.each([
  [[], ["s", "l"]],
  [["-export"], ["s"]],
  [["-internal"], ["l"]],
  [
    ["-export", "-export-file", "exports.txt"],
    ["s", "l"],
  ],
  [["-function", "local"], ["l"]],
  [["-nosymbol", "is", "-nosymbol", "was", "-nosymbol", "local"], ["s"]],
])("with the filter %j", (filter, kept) => {
  test.each([
    [[], false, false],
    [["-Wreturn"], true, false],
    [["-Wshort-desc"], false, true],
    [["-Wall", "-Werror"], true, true],
  ])("and the switches %j", (switches, wantsReturn, wantsBrief) => {
    const dir = folder({ ...FILES, "exports.txt": "EXPORT_SYMBOL_GPL(local);" });
    const names = Object.keys(FILES);
    const { findings } = dir.json([...filter, ...switches, ...names, ...names, "."]);
    for (const name of names) {
      const [, always, onReturn, onBrief] = WAYS[name.replace(/-\w+\.c$/, "")];
      const own = findings.filter(({ path }) => path === name);
      expect(
        own
          .filter((each) => each.discarded)
          .map(brief)
          .sort(),
        name,
      ).toEqual(
        [...always, ...(wantsReturn ? onReturn : []), ...(wantsBrief ? onBrief : [])].sort(),
      );
      expect(
        own.filter((each) => !each.discarded).map((each) => each.subject),
        name,
      ).toEqual(kept);
    }
  });
});
