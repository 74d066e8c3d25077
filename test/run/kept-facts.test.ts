import * as fs from "node:fs";
import { expect, test } from "vitest";
import { FILES_WORTH_KEEPING } from "../../src/run/hook-speed/fact-cache.js";
import { folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";

const CACHE = ".cache/kdoc-lint/headings.bin";
const FLAGS = ["--docs", "--format", "json"];

/**
 * A manual that pulls in `new.c`, and files that each document one function: `f0`, `f1` and so on.
 */
function project(size = FILES_WORTH_KEEPING) {
  const sources = Array.from({ length: size }, (_, n) => [`${n}.c`, entry(`f${n}`, "a")]);
  sources.push(["new.c", entry("first", "a")]);
  const manual = sources.map(([path]) => `.. kernel-doc:: ${path}\n\n`).join("");
  const repo = repository({ ...Object.fromEntries(sources), "api.rst": manual });
  const home = folder();
  const run = (mode) => repo.run([mode, ...FLAGS], { env: { HOME: home.path } });
  /** The rules that the hook reports for one more function. A run without a cache must agree. */
  const rulesFor = (name) => {
    repo.stage({ "new.c": entry("first", "a") + entry(name, "a") });
    const hook = JSON.parse(run("--hook").stdout);
    const plain = repo.run(["--staged", ...FLAGS], { env: { HOME: folder().path } });
    expect(hook).toEqual(JSON.parse(plain.stdout));
    return hook.findings.map(({ rule }) => rule);
  };
  return { repo, home, run, rulesFor };
}

test("kept names find a duplicate, and follow the files as they change", () => {
  const { repo, home, rulesFor } = project();
  expect(rulesFor("fresh")).toEqual([]);
  const { ino } = fs.statSync(home.at(CACHE));
  expect(rulesFor("f7")).toEqual(["manual-duplicate"]);
  expect(fs.statSync(home.at(CACHE)).ino).toBe(ino);

  repo.commit({ "7.c": entry("renamed", "a"), "new.c": entry("first", "a") });
  expect(rulesFor("f7")).toEqual([]);
  expect(rulesFor("renamed")).toEqual(["manual-duplicate"]);
  expect(home.read(CACHE)).toContain('"renamed"');
});

test("the names are used if their file is sound and of this build, and else replaced", () => {
  const { home, run, rulesFor } = project();
  rulesFor("f7");
  const sound = home.read(CACHE);
  const withoutName = sound.replaceAll('"f7"', '"xx"');
  home.write({ [CACHE]: withoutName });
  expect(run("--hook").status).toBe(0);

  for (const damaged of ["", sound.replace('"f7"', '"xx"'), `x${withoutName.slice(1)}`]) {
    home.write({ [CACHE]: damaged });
    expect(rulesFor("f7")).toEqual(["manual-duplicate"]);
    expect(home.read(CACHE)).toBe(sound);
  }
});

test("nothing is kept for a small manual", () => {
  const small = project(FILES_WORTH_KEEPING - 1);
  expect(small.rulesFor("f7")).toEqual(["manual-duplicate"]);
  expect(fs.existsSync(small.home.at(CACHE))).toBe(false);
});

test("a run outside a hook keeps the names too, and no compiled code", () => {
  const { repo, home, run } = project();
  repo.stage({ "new.c": entry("f7", "a") });
  expect(run("--staged").status).toBe(1);
  const kept = fs.readdirSync(home.at(".cache/kdoc-lint"));
  expect(kept).toContain("headings.bin");
  expect(kept.filter((name) => name.startsWith("hook-"))).toEqual([]);
});
