import { expect, test } from "vitest";
import { OPTIONS } from "../../src/cli/options.js";
import { parse } from "../../src/cli/parse.js";
import { withCanonicalSpellings } from "../../src/cli/spellings.js";
import { folder } from "../support/sandbox.js";
import { entry } from "../support/source.js";

const BAD = entry("ring_push", "a", "a b");

test.each([
  [[], {}, 0, "warning"],
  [["-Werror"], {}, 3, "error"],
  [[], { KDOC_WERROR: "1" }, 3, "error"],
  [[], { KCFLAGS: "-O2 -Werror" }, 3, "error"],
  [[], { KCFLAGS: "-Werror=format" }, 0, "warning"],
  [[], { KCFLAGS: "-Werror", KDOC_WERROR: "0" }, 0, "warning"],
  [["-Wcontents-before-sections", "--wall"], {}, 0, "warning"],
])("-none with %j and %j", (args, env, status, level) => {
  expect(folder({ "a.c": BAD }).run(["-none", ...args, "a.c"], { env })).toEqual({
    status,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^a\\.c:5:27: ${level}: [^\\n]*\\n$`)),
  });
});

test("--output - moves the findings of -none to standard output", () => {
  const dir = folder({ "a.c": BAD });
  const { stderr } = dir.run(["-none", "a.c"]);
  expect(dir.run(["-none", "--output", "-", "a.c"])).toMatchObject({ stdout: stderr, stderr: "" });
});

test("without -none, KCFLAGS means nothing", () => {
  const { findings } = folder({ "a.c": BAD }).json(["a.c"], { env: { KCFLAGS: "-Werror" } });
  expect(findings).toMatchObject([{ level: "warning" }]);
});

test.each([
  ["-Wno-return", "use '--disable missing-return'"],
  ["-Wno-error", "--help lists"],
  ["--no-strict", "--help lists"],
  ["--include", "--help lists"],
  ["--external", "--help lists"],
  ["--no-symbol", "did you mean '--nosymbol'?"],
  ["--exclde", "did you mean '--exclude'?"],
])("%s is not answered with its opposite", (flag, advice) => {
  expect(folder().run([flag, "."]).stderr).toContain(`unknown option '${flag}'; ${advice}`);
});

test("-none -Werror passes a clean file in silence", () => {
  const run = folder({ "a.c": entry("f", "a") }).run(["-none", "-Werror", "a.c"]);
  expect(run).toEqual({ status: 0, stdout: "", stderr: "" });
});

test.each([
  "EXPORT_SYMBOL(ring_push);",
  "EXPORT_SYMBOL_GPL( ring_push );",
  "EXPORT_SYMBOL_NS(ring_push, RING);",
  'EXPORT_SYMBOL_NS_GPL(ring_push,\n\t"RING");',
  'EXPORT_SYMBOL_FOR_MODULES(ring_push, "a,b");',
  "EXPORT_SYMBOL(ring_push_noprof);",
])("%s exports", (line) => {
  const dir = folder({ "a.c": BAD + line });
  expect([dir.run(["-e", "a.c"]).status, dir.run(["-i", "a.c"]).status]).toEqual([1, 0]);
});

test("a -function name that matches nothing is said", () => {
  expect(folder({ "a.c": BAD }).run(["-function", "ring_psuh", "a.c"]).stderr).toContain(
    "documents 'ring_psuh'; did you mean 'ring_push'?",
  );
});

test("-rst is explained", () => {
  expect(folder().run(["-rst", "a.c"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("does not render"),
  });
});

const parsed = async (line) => parse(withCanonicalSpellings(line.split(" ")));

test.each(["-man", "-m", "-r", "--rst", "-y out.yaml", "--yaml=out.yaml", "-k"])(
  "so is %s",
  (flag) => expect(parsed(`${flag} a.c`)).rejects.toThrow("does not render"),
);

test.each([
  ...["-d", "--debug", "-l", "-enable-lineno", "--enable-lineno", "--enable_lineno", "-D"],
  ...["-no-doc-sections", "-show-not-found", "-M ring", "-module ring", "--modulename=ring"],
  "-sphinx-version 5.3.0",
])("%s is ignored, and the file is kept", async (flag) => {
  expect(await parsed(`-N --Werror ${flag} a.c`)).toEqual({
    command: "check",
    flags: { none: true, werror: true },
    operands: ["a.c"],
  });
});

test("no flag that starts like a known one takes a file's name", async () => {
  for (const name of Object.keys(OPTIONS)) {
    for (const flag of [`-${name}-x`, `--${name}-`, `--${name}.x`, `--${name}64`, `--no-${name}x`])
      await expect(parsed(`${flag} a.c`)).rejects.toThrow(`unknown option '${flag}'`);
  }
});

test("nor does one whose value was forgotten", async () => {
  const file = folder({ "a.c": BAD }).at("a.c");
  for (const flag of ["-M", "-sphinx-version", "-function", "-n", "--symbol"])
    expect(() => withCanonicalSpellings([flag, file])).toThrow(`${flag} needs a value, and`);
  expect(withCanonicalSpellings(["-M", file, file])).toEqual([file]);
  await expect(parsed("-M -Werror a.c")).rejects.toThrow("-M needs a value");
  await expect(parsed("a.c -M")).rejects.toThrow("-M needs a value");
});
