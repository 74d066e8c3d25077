import { chmodSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { parseDiffs } from "../../src/patch/diff.js";
import { folder, repository } from "../support/sandbox.js";
import { entry } from "../support/source.js";
import { AFTER, BEFORE, BROKEN, broken, bytes, faultsIn, mailOf } from "./support.js";
import { piped, refusal, ring, unpacked } from "./support.js";

const BAD = entry("f", "", "b");

test.each([
  "git diff HEAD^",
  "git diff --no-prefix HEAD^",
  "git diff --src-prefix=old/tree/ --dst-prefix=new/tree/ HEAD^",
  "git -c diff.mnemonicPrefix=true diff HEAD^",
  "git show --stat -p",
  "diff -u lib/ring.c.orig lib/ring.c",
  "diff -u ./lib/ring.c.orig ./lib/ring.c",
  "diff -ruN old new",
  "diff -u $PWD/old/lib/ring.c $PWD/new/lib/ring.c",
  "git diff --no-index old new",
  "cp old/lib/* lib; diff -u lib/ring.c new/lib/ring.c",
  "cp old/lib/* lib; cp new/lib/ring.c lib/ring.c.new; diff -u lib/ring.c lib/ring.c.new",
  "printf 'Fix drivers/*.c\\n\\nIndex: ring.c\\n====\\n'; diff -u old/lib/ring.c new/lib/ring.c",
])("%s", (command) => {
  const { repo } = broken();
  repo.write({
    "lib/ring.c.orig": ring(),
    "old/lib/ring.c": ring(),
    "new/lib/ring.c": ring("a b"),
  });
  const { stdout } = repo.exec("sh", ["-c", command]);
  expect(faultsIn(folder(BEFORE), stdout)).toEqual(BROKEN);
  expect(faultsIn(folder(AFTER), stdout)).toEqual(BROKEN);
});

test("diff -N adds and deletes files, and an entry that moves keeps its old fault", () => {
  const dir = folder({ "old/lib/a.c": BAD, "new/lib/b.c": BAD + entry("g", "", "c") });
  const { stdout } = dir.exec("diff", ["-ruN", "old", "new"], { env: { TZ: "PST8" } });
  expect(faultsIn(dir.sub("old"), stdout)).toEqual(["lib/b.c missing-param c"]);
  expect(faultsIn(dir.sub("new"), stdout)).toEqual(["lib/b.c missing-param c"]);
});

test("a hunk that has no old lines may create a file", () => {
  const diff = `--- a/a.c\n+++ b/a.c\n@@ -0,0 +1,5 @@\n${BAD.replace(/.*\n/g, "+$&")}`;
  for (const dir of [folder(), folder({ "a.c": BAD })]) {
    expect(piped(dir, diff).summary).toMatchObject({ entries: 1, new: 1, existing: 0 });
  }
  expect(refusal(folder(), diff.replace("-0,0", "-7,0"))).toContain("no file a.c");
});

test("diffs that follow each other may change one file twice", () => {
  const { repo } = broken();
  repo.commit({ "lib/ring.c": ring("a b c") });
  const both = `${repo.git("diff", "@~2", "@~")}\n${repo.git("diff", "@~")}\n`;
  const faults = [...BROKEN, "lib/ring.c missing-param c"];
  expect(faultsIn(folder(BEFORE), both)).toEqual(faults);
  expect(faultsIn(repo, `${repo.git("log", "-p", "-2")}\n`)).toEqual(faults);
});

test.each(["a b.c", "größe.c", 'q"\t\\.c', "b/a b/x.c", "-x.c"])("a file named %s", (name) => {
  const repo = repository({ [name]: ring(), "empty.h": "" });
  const before = unpacked(repo);
  const edit = mailOf(repo, { [name]: ring("a b"), "empty.h": null, [`new ${name}`]: BAD });
  const faults = [`${name} missing-param b`, `new ${name} missing-param b`].sort();
  expect(faultsIn(before, edit)).toEqual(faults);
  const move = mailOf(repo, { [name]: null, [`to ${name}`]: ring("a b c") });
  expect(faultsIn(before, edit + move)).toEqual([...faults, `to ${name} missing-param c`]);
});

test("a name that is not UTF-8", () => {
  const repo = repository();
  const write = (text) => repo.must("sh", ["-c", `cat >"$(printf '\\351.c')"`], { input: text });
  write(ring());
  repo.commit();
  write(ring("a b"));
  const mail = mailOf(repo).replace(/^index .*\n/m, "");
  expect(repo.run(["--format", "short", "-"], { input: mail }).stdout).toMatch(/^\\xe9\.c:18/);
});

test("a copy is a new file, and a mode, a link or a picture is no change of C", () => {
  const repo = repository({ ...BEFORE, "run.c": BAD, "logo.png": "\0a" });
  const before = unpacked(repo);
  chmodSync(repo.at("run.c"), 0o755);
  symlinkSync("run.c", repo.at("link.c"));
  const files = { "copy.c": ring(), "logo.png": "\0b" };
  const mail = mailOf(repo, files, "copy", ["--find-copies-harder"]);
  expect(mail).toContain("copy from");
  for (const dir of [before, repo]) {
    expect(piped(dir, mail)).toMatchObject({
      findings: [{ path: "copy.c", subject: "x" }],
      summary: { files: 1 },
    });
  }
});

test("a file may gain and lose its last line feed", () => {
  const repo = repository({ "a.c": entry("f", "a").trim() });
  const before = unpacked(repo);
  const mails = [`${entry("f", "a", "a b").trim()}\n`, entry("f", "a", "a b c").trim()].map(
    (text) => mailOf(repo, { "a.c": text }),
  );
  for (const dir of [before, unpacked(repo)]) {
    expect(faultsIn(dir, mails.join(""))).toEqual(["a.c missing-param b", "a.c missing-param c"]);
  }
});

test("a source that git takes for binary is checked by its blobs, or not at all", () => {
  const wide = (text) => ({ "lib/ring.c": Buffer.from(`\ufeff${text}`, "utf16le") });
  const repo = repository(wide(ring()));
  const mail = mailOf(repo, wide(ring("a b")));
  expect(faultsIn(repo, mail)).toEqual(BROKEN);
  expect(refusal(unpacked(repo), mail)).toContain("patched as binary");
});

test("other kinds of diff are refused", () => {
  const { repo } = broken();
  repo.write({ "old.c": ring() });
  const output = (command) => repo.exec("sh", ["-c", command]).stdout;
  expect(refusal(repo, output("git diff --color @^"))).toContain("--no-color");
  expect(refusal(repo, output("git diff --word-diff @^"))).toContain("damaged");
  expect(refusal(repo, output("diff -c old.c lib/ring.c"))).toContain("no unified diff");
  repo.write({ "x.patch": output("diff old.c lib/ring.c") });
  expect(repo.run(["x.patch"])).toMatchObject({ status: 2, stderr: /holds no mail/ });
});

test("C is not taken for a patch", () => {
  const { repo, mail } = broken();
  const diff = mail.slice(mail.indexOf("diff --git")).replaceAll("*/", "");
  for (const source of [`/*\n${diff}*/\n${BAD}`, `#if 0\n${diff}#endif\n${BAD}`, BAD]) {
    expect(faultsIn(repo, source)).toContain("<stdin> missing-param b");
    expect(repo.write({ "a.inc": source }).findings("a.inc")).toContain("a.inc missing-param b");
  }
  expect(faultsIn(repo, mail + BAD, "--stdin-filename", "a.c")).toContain("a.c missing-param b");
  expect(repo.write({ "a.c": bytes(mail + BAD) }).findings("a.c")).toContain("a.c missing-param b");
});

test("the closing parenthesis of Subversion's header lines is no damage", () => {
  const head = "--- a.c\t(revision 12)\n+++ a.c\t(working copy)\n@@ -1 +1 @@ int f(void)\n";
  const [{ hunks }] = parseDiffs(`${head}-if (a)\n+if (b)\n`).diffs;
  expect(hunks[0].lines).toEqual(["-if (a)", "+if (b)"]);
});
