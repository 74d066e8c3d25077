import * as fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkChange } from "../support/in-memory.js";
import { folder, repository } from "../support/sandbox.js";
import { describing, doc, entry } from "../support/source.js";

const name = fc.constantFrom("f", "g", "h", "i");
const parts = fc.constantFrom("", "a", "a b");
const piece = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(name, parts, parts).map((all) => entry(...all)) },
  fc.tuple(name, name).map(([said, is]) => `${describing(`${said}()`)}int ${is}(void);\n`),
  fc
    .tuple(name, parts)
    .map(([s, all]) => `${describing(`struct ${s}`, all)}struct ${s} {\n\tint a;\n};\n`),
  name.map((f) => `${describing(`${f}()`)}static ${f}(x);\n`),
  name.map((f) => `/** ${f}() - brief\n * @a: text\n */\nvoid ${f}(int a);\n`),
  fc.constantFrom(
    doc("Some prose."),
    "/* remark */\n",
    "/*\n",
    "// kdoc-lint-ignore missing-param\n",
  ),
);
const pieces = fc.array(piece, { maxLength: 8 });
const versions = fc
  .tuple(pieces, fc.array(piece, { maxLength: 2 }), fc.nat(8), fc.nat(2))
  .map(([old, added, at, cut]) => [old, [...old.slice(0, at), ...added, ...old.slice(at + cut)]])
  .map((both) => both.map((each) => `\n/* head */\n${each.join("")}`));

test("skipping unedited entries changes nothing that the hook shows", async () => {
  const switches = { wall: true, strict: true, pedantic: true };
  const shown = (result) => ({
    ...result,
    summary: { ...result.summary, existing: 0 },
    passed: result.summary.existing,
  });
  let runsThatPassedOver = 0;
  const property = fc.asyncProperty(versions, versions, async (a, b) => {
    const sides = [0, 1].map((at) => ({ "a.c": a[at], "b.c": b[at] }));
    const full = shown(await checkChange(...sides, { switches }));
    const quick = shown(await checkChange(...sides, { switches, reportsOnlyNew: true }));
    if (quick.passed < full.passed) runsThatPassedOver++;
    expect({ ...quick, passed: 0 }).toEqual({ ...full, passed: 0 });
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(runsThatPassedOver).toBeGreaterThan(300);
});

test("a hook counts old findings only where a flag asks about them", () => {
  const old = `\n/* head */\n${entry("old", "", "a")}`;
  const repo = repository({ "a.c": old }).stage({ "a.c": old + entry("fresh", "", "a") });
  expect(repo.run(["--hook"]).stdout).toMatch(
    /\n1 new finding in 1 changed file \(2 comments\)\.\n$/,
  );
  expect(repo.json(["--hook"]).summary).toEqual({ files: 1, entries: 2, new: 1, existing: 1 });
});

test("the cache of compiled code is kept while it is sound, and replaced when it is not", () => {
  const home = folder();
  const repo = repository({}).stage({ "a.c": entry("f", "", "a") });
  const hook = () => repo.run(["--hook"], { env: { HOME: home.path } });
  const expected = hook();
  const cache = `.cache/kdoc-lint/hook-${process.version}.bin`;
  const sound = home.read(cache, null);
  const { ino } = fs.statSync(home.at(cache));
  expect(hook()).toEqual(expected);
  expect(fs.statSync(home.at(cache)).ino).toBe(ino);

  const zeroed = (share) => {
    const start = Math.floor(sound.length * share);
    return Buffer.from(sound).fill(0, start, start + 4096);
  };
  for (const damaged of [
    Buffer.alloc(0),
    sound.subarray(0, 9999),
    ...[0, 0.1, 0.3, 0.8].map(zeroed),
  ]) {
    home.write({ [cache]: damaged });
    expect(hook()).toEqual(expected);
    expect(home.read(cache, null).equals(damaged)).toBe(false);
  }
});

test("a relative cache folder is ignored", () => {
  const home = folder();
  const repo = repository({}).stage({ "a.c": entry("f", "a") });
  for (const HOME of [home.path, "home"])
    repo.run(["--hook"], { env: { XDG_CACHE_HOME: "cache", HOME } });
  expect(repo.git("ls-files", "--others")).toBe("");
  expect(fs.readdirSync(home.at(".cache/kdoc-lint"))).toHaveLength(1);
});
