import * as fs from "node:fs";
import { expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { describing, entry } from "../support/source.js";

const STALE = entry("f", "old", "fresh");
const MENDED = entry("f", "fresh");

test("after --fix only the remaining findings count, and a second run changes nothing", () => {
  const rest = entry("g", "", "a");
  const dir = folder({ "a.c": STALE + rest });
  expect(dir.run(["a.c"]).stdout).toContain(
    "3 findings in 1 file (2 comments); 2 fixable with --fix",
  );
  expect(dir.run(["--fix", "a.c"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("1 finding in 1 file (2 comments); 2 fixed."),
  });
  const { ino } = fs.statSync(dir.at("a.c"));
  dir.run(["--fix", "a.c"]);
  expect(dir.read("a.c")).toBe(MENDED + rest);
  expect(fs.statSync(dir.at("a.c")).ino).toBe(ino);
});

test("a fix that another makes certain is applied in the same run", () => {
  const code = "struct s { struct { int i; } outer; };";
  const dir = folder({ "a.c": describing("s", "outre i") + code });
  expect(dir.run(["--fix", "a.c"]).status).toBe(0);
  expect(dir.read("a.c")).toBe(describing("struct s", "outer outer.i") + code);
});

test("the mode stays, a link stays a link, and nothing is left behind", () => {
  const dir = folder({ "a.txt": STALE });
  fs.chmodSync(dir.at("a.txt"), 0o751);
  fs.symlinkSync("a.txt", dir.at("link.c"));
  dir.run(["--fix", "link.c"]);
  expect(dir.read("a.txt")).toBe(MENDED);
  expect(fs.statSync(dir.at("a.txt")).mode & 0o777).toBe(0o751);
  expect(fs.readlinkSync(dir.at("link.c"))).toBe("a.txt");
  expect(fs.readdirSync(dir.path)).toEqual(["a.txt", "link.c"]);
});

test("in a git mode, only what counts is fixed, and only in the work tree", () => {
  const old = entry("g", "was", "is");
  const repo = repository({ "a.c": old }).stage({ "a.c": old + STALE });
  expect(repo.run(["--staged", "--fix"]).stderr).toContain("stage them with 'git add'");
  expect(repo.read("a.c")).toBe(old + MENDED);
  expect(repo.git("show", ":a.c")).toContain("@old");
});

test("a file whose work-tree content is not what was checked is left alone", () => {
  const repo = repository({})
    .stage({ "a.c": STALE })
    .write({ "a.c": `\n${STALE}` });
  expect(repo.run(["--staged", "--fix"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a.c: not fixed: the work tree holds other content"),
  });
  expect(repo.read("a.c")).toBe(`\n${STALE}`);
});

test("--diff writes nothing, and prints a patch that git applies", () => {
  const forms = (text) => ({
    "x/plain.c": text + "\n".repeat(9) + text,
    "x/a b.c": text.trimEnd(),
    'x/é".c': Buffer.from(`/* é */\n${text}`.replaceAll("\n", "\r\n"), "latin1"),
    "x/wide.c": Buffer.from(`\ufeff${text}`, "utf16le"),
  });
  const repo = repository(forms(STALE));
  const { status, stdout } = repo.sub("x").run(["--diff", "."], { encoding: "buffer" });
  expect(status).toBe(1);
  expect(repo.git("status", "--porcelain")).toBe("");
  repo.must("git", ["apply"], { input: stdout });
  for (const [name, content] of Object.entries(forms(MENDED))) {
    expect(repo.read(name, null)).toEqual(Buffer.from(content));
  }
});

test("a deleted function's comment is not handed to the next function", () => {
  const repo = repository({ "a.c": entry("do_lock", "a") + entry("do_unlock", "a") });
  const orphaned = `${describing("do_lock()", "a")}void do_unlock(int a);\n`;
  expect(repo.write({ "a.c": orphaned }).run(["--fix"]).status).toBe(1);
  expect(repo.read("a.c")).toBe(orphaned);
  expect(
    repo.write({ "a.c": orphaned.replace("do_unlock", "do_take") }).run(["--fix"]).status,
  ).toBe(0);
});

test("each guess is listed once by its place in the expected file, and by both names", () => {
  const opened = entry("g", "a").replace("/**\n *", "/**");
  const dir = folder({ "a.c": opened + STALE + entry("h", "lenght", "length") });
  const note = "kdoc-lint: note: a.c:9: guessed, so read it: rename '@old' to '@fresh'\n";
  expect(dir.run(["--diff", "a.c"]).stderr).toBe(note);
  expect(dir.run(["--fix", "a.c"])).toMatchObject({ status: 0, stderr: note });
  expect(dir.read("a.c").split("\n")[8]).toContain("@fresh");
});

test("--safe-only leaves guesses out, from a patch too", () => {
  const dir = folder({ "a.c": STALE + entry("h", "lenght", "length") });
  expect(dir.json(["a.c"]).findings.map(({ fix }) => fix.isGuess)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(dir.run(["--diff", "--safe-only", "a.c"]).stdout.match(/^\+ .*/gm)).toEqual([
    "+ * @length: text",
  ]);
  expect(dir.run(["--fix", "--safe-only", "a.c"])).toMatchObject({ status: 1, stderr: "" });
  expect(dir.read("a.c")).toBe(STALE + entry("h", "length"));
});

test("a hard link is not split unannounced", () => {
  const dir = folder({ "a.c": entry("h", "lenght", "length") });
  fs.linkSync(dir.at("a.c"), dir.at("copy.txt"));
  expect(dir.run(["--fix", "a.c"]).stderr).toContain("splits it from its 1 other hard link");
  expect(dir.read("copy.txt")).toContain("lenght");
});

test.each([3, 1500])("a patch with %i fixes that each add a line applies", (count) => {
  const expected = entry("g", "a").repeat(count).trimEnd();
  const repo = repository({ "a.c": expected.replaceAll("/**\n *", "/**") });
  repo.must("git", ["apply"], { input: repo.run(["--diff", "a.c"]).stdout });
  expect(repo.read("a.c")).toBe(expected);
});
