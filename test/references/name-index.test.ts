// The index of names on disk. Whatever happens to it costs time, never a verdict.

import * as fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FILES_WORTH_PACKING } from "../../src/names/known-files.js";
import { Pack, packOf } from "../../src/names/pack.js";
import { hashesIn, hashOf, Role } from "../../src/names/word-hashes.js";
import { folder, repository } from "../support/sandbox.js";
import { verdictOf } from "../support/ways.js";
import { ENABLE, OVEN_H, saying } from "./support.js";

test("a pack gives back the files of each hash", () => {
  const hash = fc.oneof(fc.integer(), fc.constantFrom(0, -1, 1, 2 ** 31 - 1, -(2 ** 31)));
  const lists = fc.array(fc.array(hash, { maxLength: 12 }), { maxLength: 300, size: "max" });
  const property = fc.property(lists, (all) => {
    const files = all.map((hashes, n) => ({
      path: `${n}.c`,
      blob: `${n}`,
      hashes: Int32Array.from(hashes),
    }));
    const bytes = Buffer.concat([...packOf(files, { id: "a", previous: "", chunks: [] })]);
    const pack = new Pack({
      size: bytes.length,
      read: (at, length) => bytes.subarray(at, at + length),
    });
    for (const each of [12345, ...all.flat().slice(0, 40)]) {
      const wanted = files.filter(({ hashes }) => hashes.includes(each)).map(({ path }) => path);
      expect([...pack.filesWith(each)].map(([path]) => path)).toEqual(wanted.sort());
    }
    for (const { path, blob } of files)
      expect([pack.has(path, blob), pack.has(path, "other")]).toEqual([true, false]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ["/* undo heat() */", "Mention"],
  ["// see &struct heat", "Mention"],
  ["/* as in &oven->heat */", "Mention"],
  ["/* more heat */", ""],
  ["/**\n * heat() - brief\n */", "Mention Heading"],
  ["/**\n * oven() - brief\n *\n * heat\n */", ""],
  ["static int\nheat(int a)\n{\n}", "Word Declared"],
  ["void oven(void)\n{\n\theat();\n}", "Word"],
  ["#define heat 1", "Word"],
])("in %j, the word is: %s", (text, expected) => {
  const roles = {
    Word: Role.Word,
    Declared: Role.Declared,
    Mention: Role.Mention,
    Heading: Role.Heading,
  };
  const hashes = hashesIn(Buffer.from(text), true);
  const found = Object.keys(roles).filter((role) => hashes.includes(hashOf("heat", roles[role])));
  expect(found.join(" ")).toBe(expected);
});

test.each([
  ["man/oven_gone.3", "oven_gone \\- heat\n", true],
  ["man/oven", '.TH "oven_gone" 3\n', true],
  [
    "report.json",
    `"the text refers to 'oven_gone()', but no code has that name [broken-reference]"`,
    true,
  ],
  ["tools/ci.py", 'RULE = "broken-reference"\ndef oven_gone(): pass\n', false],
  ["gen/oven-1.2", "oven_gone\n", false],
])("%s: whether a name that only it has is missing", (path, text, isMissing) => {
  const dir = folder({ "oven.h": OVEN_H, "a.c": saying("f", "oven_gone()"), [path]: text });
  expect(dir.findings(...ENABLE, ".")).toHaveLength(Number(isMissing));
});

describe("in a large tree", () => {
  const many = (count, folder) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [
        `${folder}/${n}.c`,
        `void oven_${folder}${n}(void);\n`,
      ]),
    );
  function project() {
    const repo = repository({ "include/oven.h": OVEN_H, ...many(FILES_WORTH_PACKING, "far") });
    const home = folder();
    /** Which of some names are reported when a new comment refers to them. */
    const missing = (names, mode = "--staged") => {
      repo.stage({ "src/deep/a.c": saying("f", ...names.map((name) => `${name}()`)) });
      const { findings } = repo.json([...ENABLE, mode], { env: { HOME: home.path } });
      return findings.map(({ subject }) => subject);
    };
    const packs = () =>
      fs
        .readdirSync(home.path, { recursive: true })
        .filter((name) => name.endsWith(".pack"))
        .sort();
    return { repo, home, missing, packs };
  }

  test("it follows commits, staged files and the work tree, and is written only when much is new", () => {
    const { repo, home, missing, packs } = project();
    expect(missing(["oven_far7", "oven_gone"])).toEqual(["oven_gone"]);
    const [first] = packs();
    const { ino } = fs.statSync(home.at(first));

    repo.commit({ "src/deep/a.c": null, "far/7.c": "void oven_gone(void);\n", "far/8.c": null });
    expect(missing(["oven_far7", "oven_far8", "oven_gone"])).toEqual(["oven_far7", "oven_far8"]);
    repo.write({ "far/9.c": "void oven_unsaved(void);\n" });
    const { findings } = repo
      .write({ "src/deep/a.c": saying("f", "oven_far9(), oven_unsaved()") })
      .json(ENABLE, { env: { HOME: home.path } });
    expect(findings.map(({ subject }) => subject)).toEqual(["oven_far9"]);
    expect(packs()).toEqual([first]);

    repo.commit({ "src/deep/a.c": null, ...many(20, "pulled") });
    for (let run = 0; run < 2; run++)
      expect(missing(["oven_pulled3", "oven_far7"], "--hook")).toEqual(["oven_far7"]);
    expect(packs()).toHaveLength(2);
    expect(fs.statSync(home.at(first)).ino).toBe(ino);
  });

  test("a damaged index, or a folder that cannot be written, changes no verdict", () => {
    const { home, missing, packs } = project();
    const expectRight = () => expect(missing(["oven_far7", "oven_gone"])).toEqual(["oven_gone"]);
    expectRight();
    const [name] = packs();
    const sound = home.read(name, null);
    const quarter = sound.length >> 2;
    const zeroed = [0, 1, 2, 3].map((n) =>
      Buffer.from(sound).fill(0, n * quarter, (n + 1) * quarter),
    );
    for (const damaged of ["", sound.subarray(0, sound.length >> 1), ...zeroed]) {
      home.write({ [name]: damaged });
      expectRight();
    }
    fs.rmSync(home.at(".cache"), { recursive: true });
    home.write({ ".cache": "a file" });
    expectRight();
  });

  test("every way of giving a change has the same verdict", () => {
    const change = { "src/deep/a.c": saying("f", "oven_far7(), oven_far8()"), "far/8.c": null };
    expect(verdictOf(project().repo, change, ENABLE)).toEqual([
      "src/deep/a.c broken-reference oven_far8",
    ]);
  });
});
