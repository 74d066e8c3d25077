import fc from "fast-check";
import { expect, test } from "vitest";
import { UserError } from "../../src/base/errors.js";
import { apply, undo } from "../../src/patch/apply.js";
import { AttachmentReader } from "../../src/patch/attachments.js";
import { isPatch } from "../../src/patch/detect.js";
import { parseDiffs } from "../../src/patch/diff.js";
import { messagesOf } from "../../src/patch/messages.js";
import { revisionsOf } from "../../src/patch/revisions.js";
import { threadOf } from "../../src/patch/thread.js";
import { sidesOf } from "../../src/tree/version.js";
import { folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { AFTER, BEFORE, filler, mailOf, ring, unpacked } from "./support.js";

const SEED = Number(process.env.SEED ?? 14);
const EFFORT = Number(process.env.EFFORT ?? 1);

const PATHS = ["a.c", "b.h", "lib/c.c", "lib/d e.c", "größe.h", "notes.txt"];
const names = fc.subarray(["a", "b", "c"]).map((some) => some.join(" "));
const operation = fc.record({
  kind: fc.constantFrom(..."add add edit edit edit drop move rename copy delete cut".split(" ")),
  path: fc.constantFrom(...PATHS),
  other: fc.constantFrom(...PATHS),
  at: fc.nat(5),
  described: names,
  declared: names,
});

/** A tree of files that are lists of entries. */
class Tree {
  files = new Map(PATHS.slice(0, 3).map((path, n) => [path, { entries: [], isCrlf: n === 1 }]));
  count = 0;

  change({ kind, path, other, at, described, declared }) {
    const file = this.files.get(path) ?? { entries: [] };
    const index = at % (file.entries.length || 1);
    const target = file.entries[index];
    this.files.set(path, file);
    if (kind === "add" || !target) {
      file.entries.splice(at, 0, { name: `f${this.count++}`, described, declared });
    } else if (kind === "edit") file.entries[index] = { ...target, declared };
    else if (kind === "drop" || kind === "move") file.entries.splice(index, 1);
    else if (kind === "cut") file.isCut = !file.isCut;
    else if (kind !== "copy") this.files.delete(path);
    if (target && kind === "move") this.files.get(other)?.entries.push(target);
    if (kind === "rename" || kind === "copy") this.files.set(other, structuredClone(file));
  }

  commit(repo) {
    repo.git("rm", "-rqf", "--ignore-unmatch", ".");
    for (const [path, { entries, isCrlf, isCut }] of this.files) {
      const parts = entries.map((e) => entry(e.name, e.described, e.declared) + filler(e.name, 2));
      const text = parts.join("").replaceAll("\n", isCrlf ? "\r\n" : "\n");
      repo.write({ [path]: isCut ? text.trim() : text });
    }
    return repo.commit();
  }
}

test(
  "a series of patches gives the findings of its commits",
  () => {
    const commit = fc.array(operation, { minLength: 1, maxLength: 3 });
    const history = fc.record({
      start: fc.array(operation, { minLength: 8, maxLength: 12 }),
      commits: fc.array(commit, { minLength: 8, maxLength: 12 }),
      applied: fc.nat(12),
    });
    let found = 0;
    const property = fc.property(history, ({ start, commits, applied }) => {
      const [repo, tree] = [repository(), new Tree()];
      const ids = [start, ...commits].map((operations) => {
        for (const each of operations) tree.change(each);
        return tree.commit(repo);
      });
      const input = repo.exec("git", ["format-patch", "--stdout", "--always", ids[0]]).stdout;
      const report = (dir, args, options) => {
        const { findings, ...rest } = dir.json(["--show", "all", "-Wall", ...args], options);
        const unlabelled = findings.map(({ commit, commitSubject, patch, ...finding }) => ({
          ...finding,
          step: [patch?.number ?? ids.indexOf(commit), patch?.subject ?? commitSubject],
        }));
        delete rest.summary.patches;
        return { findings: unlabelled, ...rest };
      };
      const expected = report(repo, ["--base", ids[0], "--each-commit"]);
      found += expected.summary.new;
      expect(report(repo, ["-"], { input })).toEqual(expected);
      for (const state of [0, commits.length, applied % commits.length]) {
        repo.git("checkout", "-q", ids[state]);
        expect(report(unpacked(repo), ["-"], { input }), `after ${state}`).toEqual(expected);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 4 * EFFORT, endOnFailure: true });
    expect(found).toBeGreaterThan(10);
  },
  120_000 * EFFORT,
);

test("hunks lead from one text to the other, and back", () => {
  const line = fc.constantFrom(
    "a\n",
    "b\n",
    "\n",
    "--\n",
    "-- a\n",
    "++ b\n",
    "@@ -1 +1 @@\n",
    "\\",
  );
  const text = fc.array(line, { maxLength: 20 }).map((lines) => lines.join(""));
  const dir = folder();
  const property = fc.property(text, text, fc.nat(3), (a, b, context) => {
    const { stdout } = dir.write({ a, b }).exec("diff", [`-U${context}`, "a", "b"]);
    const [{ hunks, whyUnreadable } = { hunks: [] }, ...others] = parseDiffs(stdout).diffs;
    expect([whyUnreadable, others]).toEqual([undefined, []]);
    expect([apply(a, hunks).text, undo(b, hunks).text]).toEqual([b, a]);
  });
  fc.assert(property, { seed: SEED, numRuns: 200 * EFFORT });
});

/** Takes a text through all that reads patches, and counts the versions that come of it. */
async function versionsOf(text, root) {
  isPatch(text);
  const messages = await messagesOf("x", text, new AttachmentReader());
  const revisions = await revisionsOf(threadOf(messages).patches, {
    root,
    folder: root,
    repository: null,
    mayNeed: () => false,
  });
  const versions = revisions.flatMap(({ parents }) => parents[0].flatMap(sidesOf));
  const outcomes = [];
  await revisions[0]?.tree.store.read(versions, (_, content) => outcomes.push(content));
  expect(outcomes).toHaveLength(versions.length);
  for (const each of outcomes.filter((each) => !Buffer.isBuffer(each))) {
    expect(each).toBeInstanceOf(UserError);
    expect(each.message).not.toContain("undefined");
  }
  return outcomes.filter(Buffer.isBuffer).length;
}

test(
  "a mangled series gives versions or reasons, and nothing else",
  async () => {
    const repo = repository({ ...BEFORE, "gone.h": "a\n", "p.c": "\0a" });
    const { path } = unpacked(repo);
    const lines = [
      mailOf(repo, { ...AFTER, "gone.h": null, "é f.h": "b" }, "één", ["--attach"]),
      mailOf(repo, { "lib/ring.c": null, "moved.c": ring("a b"), "p.c": "\0b" }, "two", ["-n"]),
      mailOf(repo, { "moved.c": ring("c"), "copy.c": ring("a b") }, "three", ["-C", "--base=@^"]),
      "--- moved.c.orig\n+++ moved.c\n@@ -0,0 +1 @@\n+int a;\n",
    ]
      .join("")
      .split("\n");
    const scrap = fc.oneof(
      fc.constantFrom(...lines),
      fc.constantFrom("", "---", '"', "\\", "\0", "\r", "/dev/null", "999999999", "=?", "/"),
      fc.string({ unit: "binary-ascii" }),
    );
    const mutation = fc.tuple(fc.nat(lines.length), fc.nat(3), fc.nat(30), fc.nat(30), scrap);
    let versions = 0;
    const property = fc.asyncProperty(fc.array(mutation, { maxLength: 8 }), async (mutations) => {
      const mangled = [...lines];
      for (const [at, kind, from, length, text] of mutations) {
        const line = mangled[at] ?? "";
        if (kind === 0) mangled.splice(at, length);
        else if (kind === 1) mangled.splice(at, 0, text);
        else mangled[at] = line.slice(0, from) + text + line.slice(from + length);
      }
      versions += await versionsOf(mangled.join("\n"), path).catch((error) => {
        if (!(error instanceof UserError)) throw error;
        return 0;
      });
    });
    await fc.assert(property, { seed: SEED, numRuns: 1000 * EFFORT });
    expect(versions).toBeGreaterThan(1000);
  },
  120_000 * EFFORT,
);

test("the search for a hunk among equal lines gives up", () => {
  const count = 200_000;
  const diff = `--- a\n+++ a\n@@ -1,${count + 1} +1,0 @@\n${"-a\n".repeat(count)}-b\n`;
  const { hunks } = parseDiffs(diff).diffs[0];
  expect(apply(`${"a\n".repeat(count)}b\n`, hunks).text).toBe("");
  expect(apply(`${"a\n".repeat(count * 2)}b\n`, hunks)).toBeNull();
});
