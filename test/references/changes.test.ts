// Only a reference that a change wrote is new, and only such a one costs anything.

import { expect, test } from "vitest";
import { Engine } from "../../src/engine/engine.js";
import { loadConfig } from "../../src/run/config/load.js";
import { settingsFor } from "../../src/run/settings.js";
import { Store } from "../../src/tree/store.js";
import { overlaid, overlayOf, Tree } from "../../src/tree/tree.js";
import { folder, repository } from "../support/sandbox.js";
import { verdictOf } from "../support/ways.js";
import { ENABLE, OVEN_H, saying } from "./support.js";

const OLD = saying("f", "oven_old()");

test("every way reports what the change wrote, and nothing that it moved or broke", () => {
  const repo = repository({
    "include/oven.h": OVEN_H,
    "Documentation/oven.rst": "text\n",
    "src/a.c": OLD + saying("g", "oven_moved()") + saying("h", "oven_register()"),
    "src/b.c": saying("i", "oven_renamed()"),
    "far/away.c": "void oven_far(void);\n",
  });
  const change = {
    "include/oven.h": OVEN_H.replace("oven_register", "oven_added"),
    "src/a.c":
      saying("e", "oven_strat(), oven_far(), oven_added(), Documentation/gone.rst") +
      saying("f", "Now see oven_old()") +
      saying("h", "oven_register()"),
    "src/b.c": null,
    "lib/b.c": saying("i", "oven_renamed()"),
    "src/c.c": saying("g", "oven_moved()") + saying("j", "oven_old()"),
  };
  expect(verdictOf(repo, change, ENABLE, { "far/later.c": "void oven_strat(void);\n" })).toEqual([
    "src/a.c broken-reference oven_strat",
    "src/a.c broken-reference Documentation/gone.rst",
    "src/c.c broken-reference oven_old",
  ]);
});

test("a patch that was made from another tree gets a note", () => {
  const repo = repository({ "oven.h": OVEN_H, "a.c": `${OLD}\n\n\nint theirs;\n` });
  const patch = repo.write({ "a.c": saying("e", "oven_gone()") + repo.read("a.c") }).git("diff");
  const other = repository({ "oven.h": OVEN_H, "a.c": `${OLD}\n\n\nint ours;\n` });
  const { findings } = other.json([...ENABLE, "-"], { input: `${patch}\n` });
  expect(findings).toMatchObject([{ subject: "oven_gone", level: "note" }]);
  expect(findings[0].message).toContain("the rest of the tree was taken from");
});

/** An engine on trees in memory, which notes each listing and each read. */
async function watchedEngine() {
  const { path } = folder();
  const request = { paths: [], selection: {}, target: {}, switches: { enable: [ENABLE[1]] } };
  const config = { ...(await loadConfig(path, path)), kernelDoc: "perl" };
  const engine = new Engine(settingsFor(request, config, true));
  const seen = { listings: 0, reads: [] };
  const store = new Store(path, async (ids, onBlob) => {
    for (const id of ids) onBlob(id, Buffer.from(id));
    seen.reads.push(...ids);
  });
  // A content is its own id.
  const at = (files, path) => (path in files ? { path, blob: files[path] } : null);
  async function check(files, ...olds) {
    const tree = new Tree(store, async () => {
      seen.listings++;
      const versions = Object.keys(files).map((path) => at(files, path));
      return overlaid({ find: () => "absent", list: () => [] }, overlayOf(versions));
    });
    const parents = olds.map((old) =>
      Object.keys({ ...old, ...files })
        .filter((path) => old[path] !== files[path])
        .map((path) => ({ before: at(old, path), after: at(files, path) })),
    );
    const { findings } = await engine.check({ tree, parents, named: [] });
    return findings.map(({ subject }) => subject);
  }
  return { check, seen };
}

const FAR = "void oven_far(void);\n";
const BASE = { "include/oven.h": OVEN_H, "far/away.c": FAR, "src/oven/a.c": OLD };
const adding = (text, base = BASE) => ({ ...base, "src/oven/a.c": base["src/oven/a.c"] + text });

test("without a new reference the tree is not listed", async () => {
  const { check, seen } = await watchedEngine();
  expect(await check(adding(saying("g", "text")), BASE)).toEqual([]);
  expect(seen.listings).toBe(0);
});

test("a name that is near spares the rest, which a series reads once", async () => {
  const { check, seen } = await watchedEngine();
  const first = adding(saying("g", "oven_start()"));
  expect(await check(first, BASE)).toEqual([]);
  expect(seen.reads).not.toContain(FAR);
  const second = adding(saying("h", "oven_far()"), first);
  expect(await check(second, first)).toEqual([]);
  expect(await check(adding(saying("i", "oven_far()"), second), second)).toEqual([]);
  expect(seen.reads.filter((id) => id === FAR)).toHaveLength(1);
});

test.each([
  ["a &struct|oven_door"],
  ["Call oven_gone();|then wait."],
  ["oven_start()/|oven_gone()", ""],
  ["unlike the old|oven_gone()"],
  ["Documentation/kitchen/|lost.rst", ""],
])("wrapping %j anew writes no reference", async (text, blank = " ") => {
  const { check } = await watchedEngine();
  const base = { ...BASE, "Documentation/oven.rst": "text\n" };
  const forms = [text.split("|"), [text.replace("|", blank)]];
  const [wrapped, joined] = forms.map((lines) => adding(saying("g", ...lines), base));
  expect(await check(joined, wrapped)).toEqual([]);
  expect(await check(wrapped, joined)).toEqual([]);
});

test("a name in an example or in a heading excuses no new reference to it", async () => {
  const { check } = await watchedEngine();
  const quoting = adding(saying("g", "As in::", "", "  oven_gone()"));
  expect(await check(adding(saying("h", "oven_gone()"), quoting), quoting)).toEqual(["oven_gone"]);
  const declaring = adding(saying("oven_gone", "text"));
  expect(await check(adding(saying("h", "oven_gone()")), declaring)).toEqual(["oven_gone"]);
});

test("the new path of a document that the change renames is suggested", () => {
  const repo = repository({ "Documentation/oven.rst": "text\n" });
  repo.git("mv", "Documentation/oven.rst", "Documentation/baking.rst");
  const { findings } = repo.write({ "a.c": saying("f", "Documentation/oven.rst") }).json(ENABLE);
  expect(findings[0].fix.edits[0].text).toBe("Documentation/baking.rst");
});

test("each step is judged by its own tree", async () => {
  const { check } = await watchedEngine();
  const first = adding(saying("g", "oven_far()"));
  expect(await check(first, BASE)).toEqual([]);
  const second = { ...adding(saying("h", "oven_far()"), first), "far/away.c": "\n" };
  expect(await check(second, first)).toEqual(["oven_far"]);
});

test("a merge answers only for what no parent has", async () => {
  const { check } = await watchedEngine();
  const [ours, theirs] = [saying("g", "oven_ours()"), saying("h", "oven_theirs()")];
  const merged = adding(ours + theirs + saying("i", "oven_merged()"));
  expect(await check(merged, adding(ours), adding(theirs))).toEqual(["oven_merged"]);
});

test("correcting a name in one comment does not excuse writing it in another", async () => {
  const { check } = await watchedEngine();
  const old = adding(saying("g", "Undo oven_gone()."));
  const now = adding(saying("g", "Undo oven_start().") + saying("h", "Calls oven_gone()."));
  expect(await check(now, old)).toEqual(["oven_gone"]);
});

test("nor does it if the new line is a copy of the old one", async () => {
  const { check } = await watchedEngine();
  const old = adding(saying("g", "Undo oven_gone()."));
  const now = adding(saying("g", "Undo oven_start().") + saying("h", "Undo oven_gone()."));
  expect(await check(now, old)).toEqual(["oven_gone"]);
  const moved = adding(saying("g", "text") + saying("h", "Undo oven_gone()."));
  expect(await check(moved, old)).toEqual([]);
});

test("a reference is new once its ignore comment is gone", async () => {
  const { check } = await watchedEngine();
  const entry = saying("g", "oven_gone()");
  const ignored = adding(`/* kdoc-lint-ignore broken-reference */\n${entry}`);
  expect(await check(adding(entry), ignored)).toEqual(["oven_gone"]);
  expect(await check(ignored, adding(entry))).toEqual([]);
});
