import { describe, expect, test } from "vitest";
import { folder, repository } from "../support/sandbox.js";
import { describing, doc, entry, faults } from "../support/source.js";

describe("--mixed", () => {
  const check = (source, ...args) => folder({ "a.c": source }).json([...args, "a.c"]);

  test.each([
    `${doc("Frees the ring.")}void f(int a);`,
    `${doc("@brief Frees it.", "@param a the ring", "@return nothing")}void f(int a);`,
    `${doc("Note: f is slow")}void f(int a);`,
    "/**\n Copyright 2020\n*/\n",
    `${doc("ff() is another function")}void f(int a);`,
  ])("%j is no entry", (source) => {
    expect(check(source).findings).not.toEqual([]);
    expect(check(source, "--mixed")).toMatchObject({
      findings: [],
      summary: { entries: 0, otherComments: 1 },
    });
  });

  test.each([
    [`${doc("f() frees the ring")}void f(int a);`, "not-kernel-doc"],
    [`${doc("struct s holds the ring")}struct s { int a; };`, "not-kernel-doc"],
    [`${doc("", "f() - brief")}void f(int a);`, "not-kernel-doc"],
    [`${doc("Frees the ring.", "@a: the ring")}void f(int a);`, "not-kernel-doc"],
    [`${describing("was()", "a")}void f(int a);`, "name-mismatch"],
    [`${describing("s")}struct s { };`, "kind-mismatch"],
    [entry("f", "", "a"), "missing-param"],
  ])("%j is still reported", (source, rule) => {
    expect(check(source, "--mixed").findings).toMatchObject([{ rule }]);
  });

  test("the configuration turns it on, and the summary counts", () => {
    const dir = folder({
      ".kdoc-lint.json": '{ "mixed": true }',
      "a.c": doc("Some prose.") + entry("f", "a"),
    });
    expect(dir.run(["a.c"]).stdout).toBe(
      "No findings in 1 file (1 comment); 1 comment of another style skipped.\n",
    );
  });
});

describe("undocumented-api", () => {
  const rules = { "undocumented-api": "warning" };

  test.each([
    "int f(void);",
    "static inline int f(void) { return 0; }",
    'extern "C" {\nAPI int f(void);\n}',
    "struct f { int a; };",
    "union f { int a; } u;",
    "enum f { A };",
    "typedef int f;",
    "typedef void (*f)(int);",
    "typedef struct tag { int a; } f;",
    "#if A\nint f(void);\n#else\nlong f(void);\n#endif",
    "/* f() - brief */\nint f(void);",
  ])("%j is reported once", (source) => {
    expect(faults(source, { rules })).toEqual(["undocumented-api"]);
  });

  test.each([
    "int _f(void);",
    "struct s;",
    "typedef struct s s_t;",
    "typedef struct s *s_t;",
    "enum { A };",
    "extern int count;",
    "extern struct s table;",
    "#define M(a) 1",
    "DECLARE_THING(name);",
    `${describing("struct tag", "a")}typedef struct tag { int a; } name;`,
    `${entry("f", "a")}#else\nstatic inline void f(int a) { }`,
  ])("%j is not", (source) => expect(faults(source, { rules })).toEqual([]));

  test("a faulty comment is one finding, not two", () => {
    expect(faults(`${doc("Some prose.")}int f(void);`, { rules })).toEqual(["not-kernel-doc"]);
  });

  test("only a new declaration or a deleted comment in a header counts", () => {
    const OLD = "int old(void);\n";
    const repo = repository({
      ".kdoc-lint.json": JSON.stringify({ rules }),
      "a.h": OLD + entry("f", "a"),
      "b.h": "int moved(void);\n",
    });
    repo.stage({
      "a.h": `int moved(void);\n${OLD}void f(int a);\n`,
      "b.h": "int fresh(void);\n",
      "a.c": OLD,
    });
    expect(repo.json(["--staged"]).findings.map(({ path, symbol }) => `${path} ${symbol}`)).toEqual(
      ["a.h f", "b.h fresh"],
    );
  });
});

test("-q, --cached and --output - work as people expect", () => {
  const repo = repository({})
    .stage({ "a.c": entry("f", "", "a") })
    .write({ "a.c": "" });
  expect(repo.run(["--cached", "-q"])).toEqual(repo.run(["--staged", "--quiet"]));
  expect(repo.json(["--cached", "--output", "-"]).findings).toHaveLength(1);
  expect(repo.git("ls-files", "--others")).toBe("");
});
