import { expect, test } from "vitest";
import { version } from "../../package.json";
import { OPTIONS } from "../../src/cli/options.js";
import { parse } from "../../src/cli/parse.js";
import { quickParse } from "../../src/cli/quick-parse.js";
import { RULE_IDS } from "../../src/rules/index.js";
import { CLI, folder } from "../support/sandbox.js";
import { describing, entry } from "../support/source.js";

const BAD = entry("f", "a", "a b");

test("--help has every option and some examples, and --version is the package's", () => {
  const { status, stdout } = folder().run(["--help"]);
  expect(status).toBe(0);
  for (const name of Object.keys(OPTIONS)) expect(stdout).toContain(`--${name} `);
  expect(stdout).toContain("kdoc-lint --staged");
  expect(folder().run(["--version"]).stdout).toBe(`${version}\n`);
});

test.each([
  [["--stagd"], "unknown option '--stagd'; did you mean '--staged'?"],
  [["--hook", "--wal"], "did you mean '--wall'?"],
  [["-Wretrun", "."], "did you mean '-Wreturn'?"],
  [["--format", "xml"], "--format cannot be 'xml'; choose one of text, short"],
  [["--base"], "--base needs a REV"],
  [["--base="], "--base"],
  [["--head", "main"], "--head needs --base"],
  [["--all", "--staged"], "--all cannot be combined with --staged"],
  [["--enable", "bad-lines", "."], "did you mean 'bad-line'?"],
  [["--threads", "0", "."], "--threads cannot be '0'"],
  [["--fix", "-"], "standard input cannot be fixed"],
  [["--output", "no/where", "--quiet", "."], "cannot write no/where"],
  [["--output", "a.c", "."], "would overwrite the source file a.c"],
  [["instal-hook"], "did you mean 'install-hook'?"],
  [["help"], "did you mean '--help'?"],
  [["install-hook", "-Wall"], "after '--'"],
  [["explain"], "name a rule"],
  [["explain", "mising-param"], "did you mean 'missing-param'?"],
  [["rules", "x"], "one argument too many"],
  [["tokens", "gone.c"], "cannot read gone.c"],
])("%j is refused in one line", (args, message) => {
  const dir = folder();
  const { status, stdout, stderr } = dir.run(args, { env: { HOME: dir.path } });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^kdoc-lint: error: .*\n$/);
  expect(stderr).toContain(message);
});

test("the quick parser and yargs read every option alike", async () => {
  for (const [name, { value, choices }] of Object.entries(OPTIONS)) {
    const [first, last] = choices ?? ["1", "y z"];
    const args = value ? [`--${name}`, first, "a.c", `--${name}=${last}`] : [`--${name}`, "a.c"];
    args.push("-", "--", "-b.c");
    expect(quickParse(args), name).toEqual(await parse(args));
  }
});

test("the exit code tells findings from none", () => {
  const dir = folder({ "good.c": entry("f", "a"), "bad.c": BAD });
  const calls = [["good.c"], ["bad.c"], ["--exit-zero", "bad.c"]];
  expect(calls.map((args) => dir.run(args).status)).toEqual([0, 1, 0]);
});

test("--show without a base is told to have no effect", () => {
  expect(folder({ "a.c": BAD }).run(["--show", "new", "a.c"]).stderr).toContain("add --base HEAD");
});

test("with --output the file gets the format, and the terminal text", () => {
  const dir = folder({ "a.c": BAD });
  expect(dir.run(["--format", "json", "--output", "out", "a.c"])).toEqual(dir.run(["a.c"]));
  expect(JSON.parse(dir.read("out"))).toEqual(dir.json(["a.c"]));
});

test("piped output has no colour, unless it is asked for", () => {
  const dir = folder({ "a.c": BAD });
  expect(dir.run(["a.c"], { env: { CI: "1" } }).stdout).not.toContain("\x1b");
  expect(dir.run(["--color", "a.c"]).stdout).toContain("\x1b[");
});

test("a slow reader gets all, and one that leaves causes no noise", () => {
  const dir = folder({ "a.c": BAD.repeat(5000) });
  const piped = (reader) =>
    dir.exec("sh", ["-c", `"$0" "$1" a.c | ${reader}`, process.execPath, CLI]);
  expect(piped("(sleep 1; tail -n 1)").stdout).toContain("5000 findings");
  expect(piped("head -c 7")).toMatchObject({ stdout: "warning", stderr: "" });
});

test("rules lists each rule, and explain shows its examples", () => {
  const { stdout } = folder().run(["rules"]);
  expect(stdout.match(/(?<=^ {2})\S+/gm)).toEqual(RULE_IDS);
  expect(folder().run(["explain", "bad-line"]).stdout).toMatch(/Wrong:[^]+ring_reset[^]+Right:/);
});

test("tokens prints kind, position and depth", () => {
  const dir = folder({ "a.c": "f(\x1b)" });
  expect(dir.run(["tokens", "a.c"]).stdout).toBe(
    '1:1       0 identifier   "f"\n' +
      '1:2       0 punctuator   "("\n' +
      '1:3       1 unknown      "\\u001b"\n' +
      '1:4       0 punctuator   ")"\n',
  );
  expect(JSON.parse(dir.run(["tokens", "--format", "json"], { input: "x" }).stdout)).toEqual([
    { kind: "identifier", text: "x", offset: 0, line: 1, column: 1, depth: 0 },
  ]);
});

test("macros prints entries that work when they are pasted", () => {
  const dir = folder({
    "a.c": `${describing("struct s")}struct s { RARE(r); PAIR(a); PAIR(b); };`,
    "inc/pair.h": "#define PAIR(x) \\\n\tint x##_lo; /* low */ \\\n\tint x##_hi\n",
  });
  expect(dir.findings(".")).toEqual([]);
  const { stdout } = dir.run(["macros"]);
  expect(stdout).toMatch(/^PAIR +2 uses, first at a.c:1; defined at inc\/pair.h:1\nRARE +1 use/);
  dir.write({ ".kdoc-lint.json": stdout.slice(stdout.indexOf("{")) });
  expect(dir.json(["."]).findings.map((f) => f.subject)).toEqual(["a_lo", "a_hi", "b_lo", "b_hi"]);
  expect(dir.run(["macros"]).stdout).not.toContain("PAIR");
});
