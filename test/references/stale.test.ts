// What a rename or a removal leaves behind in comments and documents.

import { describe, expect, test } from "vitest";
import { applyFixes } from "../../src/engine/apply-fixes.js";
import { Engine } from "../../src/engine/engine.js";
import { Tally } from "../../src/engine/tally.js";
import { ruleById } from "../../src/rules/index.js";
import { NO_CONFIG } from "../../src/run/config/config.js";
import { settingsFor } from "../../src/run/settings.js";
import { overlaid, overlayOf, Tree } from "../../src/tree/tree.js";
import { changesBetween, memoryStore } from "../support/in-memory.js";
import { folder, repository } from "../support/sandbox.js";
import { doc } from "../support/source.js";
import { verdictEverywhere, verdictOf } from "../support/ways.js";
import { saying } from "./support.js";

const RULE = "stale-reference";
const ENABLE = ["--enable", RULE];
const PUT = "void ring_put(int item)\n{\n\tstore(item);\n}\n\n";
const PUSH = PUT.replace("put", "push");
const note = (text) => `/* ${text} */\nint ready;\n`;

/** Checks a change in memory. In `change`, null deletes a file. */
async function check(before, change, { enable = [RULE], otherParent, onListing } = {}) {
  const after = Object.fromEntries(
    Object.entries({ ...before, ...change }).filter(([, text]) => text !== null),
  );
  const request = { paths: [], selection: {}, target: {}, switches: { enable } };
  const settings = settingsFor(request, { ...NO_CONFIG, kernelDoc: "perl" }, true);
  const tree = new Tree(memoryStore(), async () => {
    onListing?.();
    const versions = Object.entries(after).map(([path, blob]) => ({ path, blob }));
    return overlaid({ find: () => "absent", list: () => [] }, overlayOf(versions));
  });
  const parents = [before, otherParent].filter(Boolean).map((old) => changesBetween(old, after));
  const checked = await new Engine(settings).check({ tree, parents, named: [] });
  const { findings } = new Tally({}, settings.levelsAt).add(checked).result(true);
  return findings.filter(({ counts }) => counts);
}

/** Gives each finding as `old`, `old > new` for a safe fix, or `old > new?` for a guess. */
async function stale(...given) {
  return (await check(...given)).map(({ rule, subject, fix }) => {
    if (rule !== RULE) return `${rule} ${subject}`;
    return fix ? `${subject} > ${fix.edits[0].text}${fix.isGuess ? "?" : ""}` : subject;
  });
}

const afterRename = (files, change = {}, options = {}) =>
  stale({ "ring.c": PUT, ...files }, { "ring.c": PUSH, ...change }, options);
const RENAMED = ["ring_put > ring_push"];

test("the examples in its help", async () => {
  const { wrong, right } = ruleById(RULE);
  const before = { "a.c": wrong.replace("ring_push", "ring_put") };
  const findings = await check(before, { "a.c": wrong });
  expect(applyFixes(wrong, [findings[0].fix])).toBe(right);
  expect(await check(before, { "a.c": right })).toEqual([]);
});

describe("mentions", () => {
  test.each([
    "See ring_put().",
    "ring_put must come first",
    "ring_put(item) is enough",
    "ring_get()/ring_put()",
    "ring_get/ring_put",
    "*ring_put* is slow",
    "pass &ring_put",
    "through ring_ops.ring_put",
    "Call ring_put() when it is no longer needed.",
    "The slot was previously filled by ring_put().",
    "The item was removed by ring_put().",
    "It was formerly slow. Now ring_put() is quick.",
  ])("%j is stale", async (text) => {
    for (const files of [
      { "a.c": note(text) },
      { "a.c": `// ${text}\n` },
      { "a.c": saying("f", text) },
      { "doc/a.rst": `${text}\n` },
    ])
      expect(await afterRename(files)).toEqual(RENAMED);
  });

  test.each([
    "does what ring_put() formerly did",
    "ring_put() was removed in 2.0",
    "This replaces ring_put().",
    "previously called ring_put()",
    "unlike the old\n * ring_put()",
    "History:\n * - added ring_put()",
    "2001-02-03 fixed ring_put()",
    "ring_put+0x1c/0x40",
    "the ring_put* family",
    "ring_put_all()",
    "see ring_put.c",
    "see /sys/kernel/ring_put",
    "https://example.org/ring_put",
  ])("%j is not", async (text) => {
    expect(await afterRename({ "a.c": note(text) })).toEqual([]);
  });

  test("a word without an underscore needs a mark", async () => {
    const removing = (path, text) =>
      stale({ "a.c": "void flush(void);\n", [path]: text }, { "a.c": "" });
    expect(await removing("b.c", note("Always flush first."))).toEqual([]);
    expect(await removing("b.c", note("Call flush() first."))).toEqual(["flush"]);
    expect(await removing("b.rst", "Call :c:func:`flush` first.\n")).toEqual(["flush"]);
  });

  test("changelogs and the names under a directive are left out", async () => {
    const directive = ".. kernel-doc:: ring.c\n   :identifiers: ring_put\n";
    expect(await afterRename({ "changelog.rst": "ring_put()\n", "a.rst": directive })).toEqual([]);
  });

  test("a constant of a .c file means nothing as a bare word in another one", async () => {
    const files = { "a/b.c": note("CTRL_REG"), "a/b.h": note("CTRL_REG") };
    const paths = async (home) =>
      (await check({ ...files, [home]: "#define CTRL_REG 1\n" }, { [home]: "" })).map(
        (f) => f.path,
      );
    expect(await paths("a/a.c")).toEqual(["a/b.h"]);
    expect(await paths("a/a.h")).toEqual(["a/b.c", "a/b.h"]);
  });

  test("an ignore comment covers the comment or paragraph under it", async () => {
    const ignore = `kdoc-lint-ignore ${RULE}`;
    const files = {
      "a.c": `/* ${ignore} */\n${note("ring_put()")}// ${ignore}\n// See\n// ring_put()\n`,
      "b.c": `/* ${ignore} */\n${saying("f", "ring_put()")}`,
      "c.rst": `.. ${ignore}\n\nSee\nring_put().\n\nAnd ring_put().\n`,
    };
    const findings = await check({ "ring.c": PUT, ...files }, { "ring.c": PUSH });
    expect(findings).toMatchObject([{ path: "c.rst", line: 6 }]);
  });
});

describe("a name that is still there", () => {
  const USER = { "a.c": note("See ring_put().") };

  test.each([
    ["moved", {}, { "b.c": PUT }],
    ["a macro now", {}, { "b.h": "#define ring_put(item) store(item)\n" }],
    ["static elsewhere", { "b.c": `static ${PUT}` }, {}],
    ["in assembly now", {}, { "b.S": "ENTRY(ring_put)\n" }],
    ["pasted now", {}, { "ring.c": "#define OP(x) void ring_##x(int item) {}\nOP(put)\n" }],
  ])("%s", async (_, files, change) => {
    expect(await stale({ "ring.c": PUT, ...USER, ...files }, { "ring.c": "", ...change })).toEqual(
      [],
    );
  });

  test("a function that is commented out is gone", async () => {
    const others = PUSH + PUT + PUT.replace("put", "pop");
    const change = { "ring.c": `/*\n${others}*/\n` };
    expect(await stale({ "ring.c": others, ...USER }, change)).toEqual(["ring_put"]);
  });

  const ring = (members, tag = "ring") => `struct ${tag} {\n\t${members}\n};\n`;
  const changing = (text, now, others = {}) =>
    stale(
      { "r.h": ring("int head, tail;"), "a.c": `${note(text)}int ring, tail;\n`, ...others },
      { "r.h": now },
    );

  test("a variable does not keep a tag alive, but another struct does", async () => {
    const now = ring("int head, tail;", "queue");
    expect(await changing("a &struct ring", now)).toEqual(["ring > queue"]);
    expect(await changing("a struct\n * ring", now)).toEqual(["ring > queue"]);
    expect(await changing("a &struct ring", now, { "b.c": "struct ring *p;\n" })).toEqual([]);
  });

  test("a member is looked for in its own struct", async () => {
    const now = ring("int head, end;");
    for (const text of ["&ring.tail", "&ring->tail", "&struct ring.tail"])
      expect(await changing(text, now)).toEqual(["tail > end?"]);
    expect(await changing("&list.tail, the tail", now)).toEqual([]);
    expect(await changing("&ring.tail", now, { "b.c": ring("int tail;") })).toEqual([]);
    expect(await changing("&ring.tail", ring("int head; union { int tail; };"))).toEqual([]);
    expect(await changing("&ring.tail", `${now}#define tail end\n`)).toEqual([]);
  });

  test("a struct that goes with its members is one fault", async () => {
    expect(await changing("&struct ring.tail", "")).toEqual(["ring"]);
  });
});

describe("what the change wrote", () => {
  const text = "Pairs with ring_put() above.";

  test("a mention stays stale when it is wrapped anew or moved", async () => {
    const before = { "a.c": note(text) };
    expect(await afterRename(before, { "a.c": note(text.replace(" r", "\n * r")) })).toEqual(
      RENAMED,
    );
    expect(await afterRename(before, { "a.c": null, "b.c": note(text) })).toEqual(RENAMED);
  });

  test("one that it rewrote is meant", async () => {
    const change = { "a.c": note("Unlike ring_put(), it never blocks.") };
    expect(await afterRename({ "a.c": note(text) }, change)).toEqual([]);
  });

  test("with broken-reference, each fault gives one finding", async () => {
    const options = { enable: [RULE, "broken-reference"] };
    const before = { "a.c": saying("f", text), "b.h": "void ring_pop(void);\n" };
    const change = { "a.c": saying("f", text) + saying("g", `${text} Really.`) };
    expect(await afterRename(before, change, options)).toEqual([
      ...RENAMED,
      "broken-reference ring_put",
    ]);
  });

  test("with broken-reference, a member that the change wrote gives one finding", async () => {
    const ring = (member) => `struct ring {\n\tint head, ${member};\n};\n`;
    const before = { "r.h": ring("tail"), "a.c": saying("f", "Moves &struct ring.tail on.") };
    const change = {
      "r.h": ring("end"),
      "a.c": saying("g", "Moves &struct ring.tail on.") + before["a.c"],
    };
    expect(await check(before, change, { enable: [RULE, "broken-reference"] })).toMatchObject([
      { rule: "broken-reference" },
      { rule: RULE },
    ]);
  });

  test("the first line of a comment is left to name-mismatch", async () => {
    const comment = doc("ring_put() - add", "@item: what");
    expect(await stale({ "a.c": comment + PUT }, { "a.c": comment + PUSH })).toEqual([
      "name-mismatch ring_put",
    ]);
  });

  test("a merge answers only for what every parent had", async () => {
    const user = { "a.c": note(text) };
    const merging = (ring) => afterRename(user, {}, { otherParent: { ...user, "ring.c": ring } });
    expect(await merging(PUSH)).toEqual([]);
    expect(await merging(`${PUT}int more;\n`)).toEqual(RENAMED);
  });

  test("a change that removes no name does not list the tree", async () => {
    let listings = 0;
    const change = { "ring.c": PUT.replace("store", "keep") + PUSH };
    await check({ "ring.c": PUT }, change, { onListing: () => listings++ });
    expect(listings).toBe(0);
  });
});

describe("a renamed parameter", () => {
  const fill = (label, name, text, body = "") =>
    `${doc(`fill() - ${text}`, `@${label}: how many`)}void fill(int ${name})\n{\n${body}}\n`;
  const renaming = (text, label = "limit", body = "") =>
    stale({ "a.c": fill("max_len", "max_len", text) }, { "a.c": fill(label, "limit", text, body) });

  test("is stale in its own comment", async () => {
    expect(await renaming("up to @max_len")).toEqual(["max_len > limit"]);
    expect(await renaming("up to max_len")).toEqual(["max_len > limit"]);
  });

  test("gives one finding with unknown-reference", async () => {
    const [before, after] = ["len", "limit"].map((name) => ({ "a.c": fill(name, name, "@len") }));
    const enable = ["unknown-reference", RULE];
    expect(await stale(before, after, { enable })).toEqual(["len > limit"]);
    expect(await stale(before, after, { enable: [enable[0]] })).toEqual(["unknown-reference len"]);
  });

  test("has only a guess for a fix if its use or its description changed too", async () => {
    expect(await renaming("@max_len", "limit", "\tuse(limit);\n")).toEqual(["max_len > limit?"]);
    const after = fill("mode", "mode", "@len").replace("how many", "which way");
    expect(await stale({ "a.c": fill("len", "len", "@len") }, { "a.c": after })).toEqual([
      "len > mode?",
    ]);
  });

  test("may be named by text that the change wrote", async () => {
    const after = fill("limit", "limit", "what other libraries call max_len");
    expect(await stale({ "a.c": fill("max_len", "max_len", "add") }, { "a.c": after })).toEqual([]);
  });

  test("is not stale where the word means something else now", async () => {
    expect(await renaming("up to cfg->max_len")).toEqual([]);
    expect(await renaming("up to max_len", "limit", "\tint max_len = limit;\n")).toEqual([]);
  });

  test("is left to excess-param while its description has the old name", async () => {
    expect(await renaming("up to @max_len", "max_len")).not.toContain("max_len > limit");
  });
});

describe("the fix", () => {
  const USER = { "a.c": note("See ring_put().") };

  test("is a guess if the body changed too, whatever the header says", async () => {
    const header = (name) => ({ "r.h": `void ${name}(int item);\n` });
    const change = { ...header("ring_push"), "ring.c": PUSH.replace("store", "drop") };
    expect(await afterRename({ ...USER, ...header("ring_put") }, change)).toEqual([
      "ring_put > ring_push?",
    ]);
  });

  test("is a guess if a constant with the same value comes at another place", async () => {
    const [a, b] = ["#define A 2\n", "#define B 3\n"];
    const before = { "r.h": `#define RING_FULL 1\n${a}${b}`, "a.c": note("%RING_FULL") };
    expect(await stale(before, { "r.h": `${a}${b}#define DEBUG 1\n` })).toEqual([
      "RING_FULL > DEBUG?",
    ]);
  });

  test("follows a family whose members call each other", async () => {
    const family = `${PUT}void ring_fill(int item)\n{\n\tring_put(item);\n}\n`;
    const before = { "ring.c": family, "a.c": note("ring_put(), ring_fill()") };
    expect(await stale(before, { "ring.c": family.replaceAll("ring_", "queue_") })).toEqual([
      "ring_put > queue_put",
      "ring_fill > queue_fill",
    ]);
  });

  test.each([
    "ring_put()\n==========\n",
    "======== ====\nring_put adds\n======== ====\n",
    "+----------+\n| ring_put |\n+----------+\n",
  ])("is withheld where it would break %j", async (text) => {
    expect(await afterRename({ "a.rst": text })).toEqual(["ring_put"]);
  });

  test("edits files that the change did not touch, and says so", () => {
    const repo = repository({ "ring.c": PUT, ...USER, "doc/a.rst": ":c:func:`ring_put`\n" });
    const { status, stderr } = repo.write({ "ring.c": PUSH }).run([...ENABLE, "--fix"]);
    expect(status).toBe(0);
    expect(repo.read("a.c")).toBe(note("See ring_push()."));
    expect(repo.read("doc/a.rst")).toBe(":c:func:`ring_push`\n");
    expect(stderr.match(/\S+(?=: fixed, although the change did not touch it)/g)).toEqual([
      "a.c",
      "doc/a.rst",
    ]);
  });
});

describe("ways of giving a change", () => {
  const FILES = { "ring.c": `int first;\n${PUT}int last;\n`, "a.c": note("See ring_put().") };
  const REMOVAL = { "ring.c": "int first;\nint last;\n" };

  test("all agree", async () => {
    const repo = repository({ ...FILES, "doc/a.rst": "Call ring_put().\n" });
    expect(await verdictEverywhere(repo, REMOVAL, ENABLE)).toEqual([
      "a.c stale-reference ring_put",
      "doc/a.rst stale-reference ring_put",
    ]);
  });

  test("also on a deleted file", () => {
    expect(verdictOf(repository(FILES), { "ring.c": null }, ENABLE)).toHaveLength(1);
  });

  test("the finding points at the change, which is enough to name", () => {
    const { findings } = repository(FILES)
      .write(REMOVAL)
      .json([...ENABLE, "--base", "HEAD", "ring.c"]);
    expect(findings).toMatchObject([{ path: "a.c", related: [{ path: "ring.c", line: 2 }] }]);
  });

  test("an excluded file is not reported", () => {
    const repo = repository({ ...FILES, ".kdoc-lint.json": '{ "exclude": ["a.c"] }' });
    expect(repo.write(REMOVAL).json(ENABLE).findings).toEqual([]);
  });

  test("without a change, it says that it did not look", () => {
    const { status, stderr } = repository(FILES).run([...ENABLE, "--all"]);
    expect([status, stderr]).toEqual([0, expect.stringContaining("it needs a change")]);
  });

  test.each([
    ["repairs the mention", { "a.c": note("Nothing to see.") }],
    ["brings the name back", { "b.c": PUT }],
  ])("a later commit that %s", (_, later) => {
    const repo = repository(FILES);
    const commit = repo.commit(REMOVAL);
    repo.commit(later);
    const base = [...ENABLE, "--base", "HEAD~2"];
    expect(repo.json([...base, "--each-commit"]).findings).toMatchObject([{ commit }]);
    expect(repo.json(base).findings).toEqual([]);
  });

  test("patch 2/2 alone is not blocked for a mention that 1/2 may have repaired", () => {
    const repo = repository(FILES);
    repo.commit({ "a.c": note("Nothing to see.") });
    repo.commit(REMOVAL);
    const inbox = folder();
    repo.git("format-patch", "-2", "--numbered-files", "-o", inbox.path);
    const other = repository(FILES);
    const given = (input, ...flags) => other.json([...ENABLE, ...flags, "-"], { input }).findings;
    const message = expect.stringContaining("this is only a note");
    expect(given(inbox.read("2"))).toMatchObject([{ rule: RULE, level: "note", message }]);
    expect(given(inbox.read("1") + inbox.read("2"))).toEqual([]);
    expect(given(inbox.read("2"), "--base", "HEAD")).toMatchObject([{ level: "warning" }]);
  });
});

describe("a fix that could make the text false is not safe", () => {
  test.each([
    ["#define RING_BLOCK 1\n", "RING_BLOCK", "RING_NONBLOCK"],
    ["enum mode { RING_A, RING_LOSSY, RING_Z };\n", "RING_LOSSY", "RING_BLOCKING"],
    ["struct ring { int n; int timeout_ms; };\n", "timeout_ms", "retry_count"],
    ["int ring_is_full(void);\n", "ring_is_full", "ring_is_empty"],
  ])("only the name says what %j means", async (code, old, now) => {
    const before = { "ring.h": code, "user.c": note(`See ${old}.`) };
    expect(await stale(before, { "ring.h": code.replace(old, now) })).toEqual([`${old} > ${now}?`]);
  });

  test("but a corrected spelling means the same", async () => {
    const before = { "ring.h": "#define RING_LENGHT 1\n", "user.c": note("See RING_LENGHT.") };
    expect(await stale(before, { "ring.h": "#define RING_LENGTH 1\n" })).toEqual([
      "RING_LENGHT > RING_LENGTH",
    ]);
  });

  test("another file may have meant a static function of its own", async () => {
    const mention = note("See ring_put().");
    const before = { "a.c": mention, "b.c": `static ${PUT}${mention}` };
    expect(await stale(before, { "b.c": `static ${PUSH}${mention}` })).toEqual([
      "ring_put > ring_push?",
      "ring_put > ring_push",
    ]);
  });

  test.each([
    ["Use ring_push() instead of ring_put().", ["ring_put"]],
    ["See ring_push(). It pairs with ring_put().", RENAMED],
    ["v1.0: added ring_put().", []],
  ])("in %j", async (text, expected) => {
    expect(await afterRename({ "ring.rst": `${text}\n` })).toEqual(expected);
  });
});

test("the type in &ring.tail follows its struct, although other code has the word", async () => {
  const rename = (text) =>
    stale(
      { "a.h": "struct ring { int tail; };\n", "b.c": "int ring;\n", "c.c": text },
      { "a.h": "struct queue { int tail; };\n" },
    );
  expect(await rename(saying("advance &ring.tail"))).toEqual(["ring > queue"]);
  expect(await rename(note("Passes &ring.tail."))).toEqual([]);
});
