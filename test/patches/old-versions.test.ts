import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { AFTER, BEFORE, BROKEN, broken, faultsIn, filler, mailOf } from "./support.js";
import { piped, refusal, ring, unpacked } from "./support.js";

const withoutBlobs = (mail) => mail.replace(/^index .*\n/gm, "");
const REWRITTEN = { "lib/ring.c": ring("z", "z") };

/** Three patches, each of which adds a parameter to the same line. */
function series() {
  const repo = repository(BEFORE);
  const mails = ["a b", "a b c", "a b c d"].map((declared, n) =>
    mailOf(repo, { "lib/ring.c": ring(declared) }).replace("[PATCH]", `[PATCH ${n + 1}/3]`),
  );
  return { repo, mails };
}

const numbered = (report) => report.findings.map((f) => `${f.patch.number} ${f.subject}`);

test("the blob of the index line, whatever the checkout holds", () => {
  const { repo, mails } = series();
  expect(numbered(piped(repo, mails[1]))).toEqual(["2 c"]);
  expect(numbered(piped(repo, mails[0] + mails[2]))).toEqual(["1 b", "3 d"]);
  repo.git("clone", "-q", "--bare", ".", "bare");
  expect(numbered(piped(repo.sub("bare"), mails[1]))).toEqual(["2 c"]);
});

test("an earlier patch comes before the index line", () => {
  const { repo, mail } = broken();
  repo.git("reset", "-q", "--hard", "HEAD^");
  const shift = mailOf(repo, { "lib/ring.c": `\n\n${ring()}` });
  expect(piped(repo, shift + mail).findings).toMatchObject([{ line: 20, patch: { number: 2 } }]);
});

test("--base, the parent of its commit, base-commit:, the checkout, and then recent commits", () => {
  const { repo, mail } = broken(undefined, ["--base=HEAD^"]);
  const shifted = (count) => ({ "lib/ring.c": "\n".repeat(count) + ring() });
  const other = repo.commit(shifted(1));
  repo.write(shifted(2));
  const lineOf = (text, ...flags) => piped(repo, text, ...flags).findings[0].line;
  expect(lineOf(mail, "--base", other)).toBe(19);
  expect(lineOf(withoutBlobs(mail), "--base", other)).toBe(19);
  const basedOn = (id) => withoutBlobs(mail).replace(/(?<=base-commit: ).*/, id);
  const nameless = (text) => text.replace(/^From \w+/, "From mboxrd@z");
  expect(lineOf(basedOn(other))).toBe(18);
  expect(lineOf(nameless(basedOn(other)))).toBe(19);
  const elsewhere = nameless(basedOn("0".repeat(40)));
  expect(lineOf(elsewhere)).toBe(20);
  repo.write(REWRITTEN);
  expect(lineOf(elsewhere)).toBe(19);
  expect(refusal(repository(REWRITTEN), elsewhere)).toContain("fetch its base-commit, 00000000");
  expect(refusal(repo, mail, "--base", "nowhere")).toContain("unknown revision");
});

test("a --base that the patch does not apply to is named", () => {
  const { repo, mail } = broken();
  const other = repo.commit(REWRITTEN);
  const told = (text, base) => repo.run(["--quiet", "--base", base, "-"], { input: text });
  expect(told(mail, "HEAD~2")).toMatchObject({ status: 1, stderr: "" });
  const conflict = `lib/ring.c: patch 1 in <stdin> does not apply to --base ${other}; the file was taken from the`;
  expect(told(mail, other)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${conflict} blob`),
  });
  expect(told(withoutBlobs(mail), other).stderr).toContain(`${conflict} parent of its commit`);
});

test("--base also gives the documents", () => {
  const index = (name) => ({
    "Documentation/a.rst": `.. kernel-doc:: a.c\n   :identifiers: ${name}\n`,
  });
  const kept = entry("f", "") + filler("gap");
  const repo = repository({ "a.c": kept + entry("g", ""), ...index("f") });
  const mail = mailOf(repo, { "a.c": kept });
  const other = repo.commit({ "a.c": `\n${kept}${entry("g", "")}`, ...index("g") });
  expect(faultsIn(repo, mail, "--docs")).toEqual([]);
  expect(piped(repo, mail, "--docs", "--base", other).findings).toMatchObject([
    { path: "Documentation/a.rst", subject: "g" },
  ]);
});

test.each(["a", "a b", "a b c", "a b c d"])("a tarball that has got as far as '%s'", (declared) => {
  const dir = folder({ "lib/ring.c": filler("top", 30) + ring(declared) });
  const report = dir.json(["-"], { input: series().mails.join(""), env: { PATH: "" } });
  expect(numbered(report)).toEqual(["1 b", "2 c", "3 d"]);
  expect(report.findings[0].line).toBe(48);
});

test("an addition at the end of a file is not applied a second time", () => {
  const repo = repository({ "a.c": "\n\n\n" });
  const mail = mailOf(repo, { "a.c": `\n\n\n${entry("f", "", "b")}\n\n` });
  expect(piped(unpacked(repo), mail).summary).toMatchObject({ entries: 1, new: 1, existing: 0 });
});

test("the index line tells how far a tarball has got, where the hunks cannot", () => {
  const repo = repository({ "a.c": "" });
  const first = mailOf(repo, { "a.c": entry("f", "", "b") });
  const dir = unpacked(repo);
  const second = mailOf(repo, { "a.c": entry("f", "", "b") + entry("g", "") });
  expect(piped(dir, first + second).summary).toMatchObject({ entries: 2, existing: 0 });
});

test("a deletion at the end of a file does not seem applied where the end differs", () => {
  const repo = repository({ "a.c": filler("a") + entry("f", "a") });
  const mail = mailOf(repo, { "a.c": filler("a") });
  expect(refusal(folder({ "a.c": filler("a") + entry("f", "b") }), mail)).toContain("hunk 1");
});

test("a rename alone passes, though a later commit has moved the file again", () => {
  const repo = repository(BEFORE);
  const mail = mailOf(repo, { "lib/ring.c": null, "b.c": ring() });
  expect(piped(repo, mail).summary).toMatchObject({ new: 0, existing: 1 });
  repo.commit({ "b.c": null, "c.c": ring() });
  expect(faultsIn(repo, mail)).toEqual([]);
  expect(refusal(repo, mail.replaceAll("lib/ring.c", "ring.txt"))).toContain("no file ring.txt");
});

test("in a subfolder, paths may start at the root or there", () => {
  const { repo, mail } = broken();
  const lib = repo.sub("lib");
  for (const text of [mail, withoutBlobs(mail), `${lib.git("diff", "--relative", "HEAD^")}\n`]) {
    expect(faultsIn(lib, text)).toEqual(["ring.c missing-param b"]);
  }
  const tarball = repo.write({ "build/v1/lib/ring.c": ring(), "lib/ring.c": null }).sub("build/v1");
  expect(faultsIn(tarball, withoutBlobs(mail))).toEqual(BROKEN);
});

test("a patch that does not apply names the file and the hunk, and the rest is checked", () => {
  const repo = repository(BEFORE);
  const files = { "lib/ring.c": `int top;\n${ring("a b")}`, "new.c": entry("f", "", "c") };
  const dir = folder({ ...REWRITTEN, "x.patch": mailOf(repo, files) });
  expect(dir.run(["--exit-zero", "--format", "short", "x.patch"])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^new\.c:/),
    stderr: expect.stringContaining(
      "lib/ring.c: not checked: patch 1 in x.patch: hunk 2 (@@ -15,7 +16,7 @@) does not apply to the checkout",
    ),
  });
  expect(refusal(folder(), broken().mail)).toContain("the tree has no file lib/ring.c");
  const { mails } = series();
  expect(refusal(folder(BEFORE), mails[0] + mails[2])).toContain("to what patch 1 leaves");
  expect(refusal(folder(REWRITTEN), mails.join(""))).toContain("patch 1 in");
});

test("a file that is no C, or is excluded, need not apply", () => {
  const repo = repository({ Makefile: "a\n", "vendor/a.c": "a\n", ...BEFORE });
  const mail = mailOf(repo, { Makefile: "b\n", "vendor/a.c": "b\n", ...AFTER });
  const dir = folder({ ...BEFORE, ".kdoc-lint.json": '{ "exclude": ["vendor/**"] }' });
  expect(faultsIn(dir, mail)).toEqual(BROKEN);
});

test("no path of a patch is read outside the tree", () => {
  const outer = folder({ "outside/ring.c": ring(), "tree/lib/other.c": "" });
  const tree = outer.sub("tree");
  symlinkSync("../outside", tree.at("door"));
  symlinkSync("../../outside/ring.c", tree.at("lib/ring.c"));
  const { mail } = broken();
  const plain = mail.replace(/^(?:diff|index) .*\n/gm, "");
  const names = ["../outside/ring.c", "lib/../../outside/ring.c", outer.at("outside/ring.c")];
  for (const name of [...names, "door/ring.c", "lib/ring.c"]) {
    for (const text of [
      mail.replaceAll("lib/ring.c", name),
      plain.replace(/[ab]\/lib\/ring.c/g, name),
      mail.replace(/^index .*/m, `rename from ${name}\nrename to x.c`),
    ]) {
      expect(refusal(tree, text), text).toMatch(/outside the tree|the tree has no file/);
    }
  }
  expect(faultsIn(outer, mail.replaceAll("lib/", "tree/door/"))).toHaveLength(1);
});

test("nothing is written", () => {
  const { repo, mail } = broken();
  repo.git("reset", "-q", "--hard", "HEAD^");
  const state = () => repo.must("sh", ["-c", "find . -type f -exec cksum {} + | sort"]);
  const before = state();
  expect(faultsIn(repo, withoutBlobs(mail), "--base", "HEAD")).toEqual(BROKEN);
  expect(faultsIn(repo, mail)).toEqual(BROKEN);
  expect(state()).toBe(before);
});
