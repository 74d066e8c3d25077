import { describe, expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { describing, entry } from "../support/source.js";

const fn = (names, parameters, name = "f") =>
  `${describing(`${name}()`, names)}void ${name}(${parameters});\n`;
const struct = (names, members) => `${describing("struct s", names)}struct s { ${members} };\n`;
const OTHER = entry("other", "a");
const INIT = describing("ring_init()", "r");
const [DECLARES_INIT, EXIT] = ["void ring_init(int r) { }\n", "void ring_exit(int r) { }\n"];

/** Each pair is one file, so that one run serves a whole table. */
function findingsAfter(changes) {
  const versions = (side) => Object.fromEntries(changes.map((each, at) => [`${at}.c`, each[side]]));
  const { findings } = repository(versions(0)).write(versions(1)).json();
  return changes.map((_, at) => findings.filter(({ path }) => path === `${at}.c`));
}

test("a rename that the base speaks against is neither applied nor advised", () => {
  const changes = [
    [fn("fd", "int fd"), fn("fd", "struct file *file"), "another type"],
    [fn("buffer", "char *buffer"), fn("buffer", "char **bufer"), "another type"],
    [fn("cb", "void (*cb)(int)"), fn("cb", "void (*done)(long)"), "another type"],
    [fn("fd", "int fd"), fn("fd", "long file", "g"), "another type"],
    [struct("a b", "int a, b;"), struct("a b", "int a, *c;"), "another type"],
    [struct("a", "int a[2];"), struct("a", "int c;"), "another type"],
    [fn("a", "int a, int b"), fn("a", "int b"), "'b' was there before"],
    [INIT + DECLARES_INIT + EXIT, INIT + EXIT, "'ring_init()' is gone"],
    [entry("ring_init", "r") + entry("ring_exit", "r"), INIT + EXIT, "'ring_init()' is gone"],
    [INIT + DECLARES_INIT + "void g(int x);", INIT + "void g(int x);", "'ring_init()' is gone"],
    [
      `${struct("a", "int a;")}void s(int a);`,
      `${describing("struct s", "a")}void s(int a);`,
      "'struct s' is gone",
    ],
  ];
  for (const [at, findings] of findingsAfter(changes).entries()) {
    expect(findings).not.toEqual([]);
    for (const { fix, message } of findings) {
      expect(message).toContain(changes[at][2]);
      expect(fix).toBeUndefined();
    }
  }
});

test("a rename that it does not speak against stays", () => {
  const changes = [
    [fn("fd", "int fd"), fn("fd", "int /* open */\n\tfile")],
    [fn("a b", "int a, int b"), fn("a b", "long a, int c")],
    [struct("a b", "int a; int b;"), struct("a b", "int a, c;")],
    [`${describing("M()", "a")}#define M(a) 1\n`, `${describing("M()", "a")}#define M(b) 1\n`],
    [INIT + DECLARES_INIT, INIT + EXIT],
    [OTHER + EXIT, OTHER + describing("ring_eixt()", "r") + EXIT],
    [`${OTHER}struct s { int a; };`, `${OTHER}${describing("s", "a")}struct s { int a; };`],
  ];
  for (const findings of findingsAfter(changes)) {
    expect(findings.map(({ fix }) => fix !== undefined)).toContain(true);
  }
});

test("a new comment is not renamed to an old function by position alone", () => {
  const [findings] = findingsAfter([[OTHER + EXIT, OTHER + INIT + EXIT]]);
  expect(findings).toMatchObject([{ rule: "name-mismatch" }]);
  expect(findings[0].fix).toBeUndefined();
});

test("of two entries with one name, either can speak against a rename", () => {
  const both = (first, second) => `#if A\n${fn("a", first)}#else\n${fn("a", second)}#endif\n`;
  const [retyped, renamed] = findingsAfter([
    [both("int a", "char *a"), both("char *b", "char *a")],
    [both("int a", "int a"), both("int b", "int a")],
  ]);
  expect(retyped.map(({ fix }) => fix)).toEqual([undefined, undefined]);
  expect(renamed.map(({ fix }) => fix.isGuess)).toEqual([true, true]);
});

describe("the base is heard", () => {
  const [before, after] = [INIT + DECLARES_INIT + EXIT, INIT + EXIT];

  test("in every git mode", () => {
    const repo = repository({ "a.c": before }).stage({ "a.c": after });
    expect(repo.run(["--staged"]).stdout).toContain("is gone");
    repo.commit();
    for (const more of [[], ["--head", "HEAD"], ["--each-commit"]]) {
      expect(repo.run(["--base", "HEAD~", ...more]).stdout).toContain("is gone");
    }
  });

  test("in the hook", () => {
    const repo = repository({ "a.c": before }).stage({ "a.c": after });
    repo.run(["install-hook"]);
    expect(repo.exec("git", ["commit", "-m", "x"]).stderr).toContain("is gone");
  });

  test("in a renamed file", () => {
    const rest = entry("g", "a b c d e f g h");
    const repo = repository({ "a.c": before + rest });
    repo.git("mv", "a.c", "b.c");
    repo.stage({ "b.c": after + rest }).run(["--fix"]);
    expect(repo.read("b.c")).toBe(after + rest);
  });

  test("on a rename that only another fix uncovers", () => {
    const source = fn("fd", "long file");
    const repo = repository({ "a.c": fn("fd", "int fd") });
    repo.write({ "a.c": ` ${source}` }).run(["--fix"]);
    expect(repo.read("a.c")).toBe(source);
  });
});
