import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { doc, faults, fixed } from "../support/source.js";

const RETURNS = { rules: { "missing-return": "warning" } };
const fn = (lines, code = "void f(int deg);") => doc("f() - brief", ...lines) + code;

describe("a line that nearly describes a parameter", () => {
  test.each([
    ["@deg - target", "@deg: target"],
    ["@deg -- target", "@deg: target"],
    ["@deg- target", "@deg: target"],
    ["@deg -target", "@deg: target"],
    ["@deg - 0 for off", "@deg: 0 for off"],
    ["@deg\ttarget", "@deg:\ttarget"],
    ["@deg; target", "@deg: target"],
    ["@deg:: target", "@deg: target"],
    ["@deg The target", "@deg: The target"],
    ["deg: target", "@deg: target"],
    ["%deg: target", "@deg: target"],
    ["@ deg: target", "@deg: target"],
    ["@*deg: target", "@deg: target"],
    ["@deg[]: target", "@deg: target"],
    ["@param deg target", "@deg: target"],
    ["@param deg is the target", "@deg: is the target"],
    ["@param: deg target", "@deg: target"],
    ["\\param deg: target", "@deg: target"],
    ["@param[in] deg target", "@deg: [in] target"],
  ])("%j is fixed", (line, after) => {
    expect(fixed(fn([line]))).toBe(fn([after]));
    expect(faults(fn([after]))).toEqual([]);
  });

  test("is shown, with what is wrong with it", () => {
    expect(lint(fn(["@deg - target"]))).toMatchObject([
      {
        message: expect.stringContaining("write '@deg:' in place of '@deg -'"),
        related: [{ line: 3, column: 4, message: "this has '-' in place of the colon" }],
        fix: { isGuess: false },
      },
    ]);
  });

  test.each([
    ["blanks", "@a     one|@wide  two", "@a:    one|@wide: two"],
    ["dashes", "@a    - one|@wide - two", "@a:     one|@wide:  two"],
    ["a colon that reaches a tab stop", "@a\t\tone|@wide\ttwo", "@a:\t\tone|@wide:\ttwo"],
    ["a new '@'", "a:     one|@wide: two", "@a:    one|@wide: two"],
    ["text that runs on", "@a - one,|     more|@wide: two", "@a:  one,|     more|@wide: two"],
    ["a dash after tabs", "@a\t\t- one|@wide\t- two", "@a:\t\tone|@wide:\ttwo"],
  ])("keeps its alignment with %s", (_, lines, after) => {
    const code = "void f(int a, int wide);";
    const source = (text) => fn(text.split("|"), code);
    expect(fixed(source(lines))).toBe(source(after));
  });

  test("drops a tab where the colon would push the text on", () => {
    expect(fixed(fn(["@deg\t\ttarget"]))).toBe(fn(["@deg:\ttarget"]));
  });

  test.each([
    ["warms the oven until|@deg degrees are reached"],
    ["|Warms the oven to|@deg; the fan stays off."],
    ["|The oven gets as hot as you say, namely|@deg - give or take."],
    ["at most|@deg - 1"],
    ["@deg - 1 is the lowest"],
    ["@deg is ignored"],
    ["|It is an oven.||@deg controls nothing."],
    ["@deg->x is read"],
    ["@deg <= 9"],
    ["|Context: any|deg: unlocked"],
    ["@cb: gets|    @deg - the target|@x: more"],
  ])("the running text %j is left alone", (lines) => {
    const source = fn(lines.split("|"));
    expect(lint(source).find(({ subject }) => subject === "deg").message).toContain("add a line");
    expect(lint(source).filter(({ fix }) => fix && !fix.isGuess)).toEqual([]);
  });

  test.each([
    ["@deg", "a description after it"],
    ["@deg -", "a description after it"],
    ["@deg rises", "if that line describes it"],
    ["@deg - low|@deg - high", "if that line describes it"],
    ["@min, @deg: limits", "a line of its own"],
  ])("%j gets advice and no fix", (lines, advice) => {
    const source = fn(lines.split("|"));
    expect(lint(source)[0].message).toContain(advice);
    expect(fixed(source)).toBe(source);
  });

  test("two sentences that wrap before a name are no style", () => {
    const source = fn(["@src holds what", "@dst lacks"], "void f(int src, int dst);");
    expect(fixed(source)).toBe(source);
  });

  test("keeps a stale description from being renamed to it", () => {
    expect(fixed(fn(["@old: stale", "@deg - target"]))).toBe(fn(["@old: stale", "@deg: target"]));
  });
});

describe("an inline comment without its colon", () => {
  const struct = (comment, rest = "int deg;") =>
    `${doc("struct s - brief")}struct s {\n\t${comment}\n\t${rest}\n};`;

  test.each([
    ["/** @deg target */", "/** @deg: target */"],
    ["/** @deg - target */", "/** @deg: target */"],
    ["/** deg: target */", "/** @deg: target */"],
    ["/**\n\t * @deg - target\n\t */", "/**\n\t * @deg: target\n\t */"],
    ["/**\n\t * @deg\n\t * target\n\t */", "/**\n\t * @deg:\n\t * target\n\t */"],
  ])("%j is fixed", (comment, after) => {
    expect(fixed(struct(comment))).toBe(struct(after));
    expect(faults(struct(after))).toEqual([]);
  });

  test.each([
    ["/** @deg */", undefined],
    ["/* @deg target */", undefined],
    ["/** @deg limits this */", "int fan;\n\tint deg;"],
  ])("%j is not", (comment, rest) => {
    expect(fixed(struct(comment, rest))).toBe(struct(comment, rest));
  });
});

describe("text on the return value", () => {
  const returning = (lines, code = "int f(void);") => fn(lines.split("|"), code);

  test.each([
    ["@return 0 if so", "Return: 0 if so"],
    ["\\returns 0 if so", "Return: 0 if so"],
    ["|Returns the heat.", "|Returns: the heat."],
    ["|returns -EINVAL if not", "|Returns: -EINVAL if not"],
    ["|Return - the heat", "|Return: the heat"],
    ["|Return value:|0 if so", "|Return:|0 if so"],
    ["|Looks.|Returns 0 if so.", "|Looks.|Returns: 0 if so."],
    ["|Returns 0 if so.|Returns 1 if not.", "|Returns: 0 if so.|Returns 1 if not."],
    ["|Returns the heat.|Returns -1 if not.", "|Returns: the heat.|Returns -1 if not."],
    ["|Returns all trays.||@return 0 if so.", "|Returns all trays.||Return: 0 if so."],
    ["|Waits, and|returns.||Returns 0 if so.", "|Waits, and|returns.||Returns: 0 if so."],
  ])("%j gets its heading", (lines, after) => {
    expect(fixed(returning(lines), RETURNS)).toBe(returning(after));
    expect(faults(returning(after), RETURNS)).toEqual([]);
  });

  test("only where the rule is on", () => {
    expect(fixed(returning("|Returns 0."))).toBe(returning("|Returns 0."));
  });

  test.each([
    ["|Waits, and then|returns 0."],
    ["|See the paragraph on|Returns 0."],
    ["|Returns when the door shuts."],
    ["|Returns with the lock held."],
    ["|Return the tray to the rack."],
    ["|Return values are as for g()."],
    ["|Returns"],
    ["|Returns 0 if so.||Returns 1 if not."],
    ["|Returns all trays.||Returns 0 if so."],
    ["|Returns when the door shuts.|Returns 0 if so."],
    ["|Returns 0 if so;|Returns 1 if not."],
    ["|Returns the heat.|Returns - 0 if off"],
    ["|Returns 0 if so.|Context: any.|Returns the heat if not."],
    ["@t: out||Returns the heat.|Returns -1 if not.", "int f(int *t);"],
    ["|Use it thus:||\treturn f();"],
    ["@retval 0 if so"],
    ["@t: out||Returns the heat.", "int f(int *t);"],
    ["@o: oven|@s: out||Returns the current state.", "int f(struct o *o, struct s *s);"],
    ["@s: out||Returns information on the oven.", "int f(struct s *s);"],
    ["@cb: callback for each tray.|Returns 0 to go on.", "int f(int (*cb)(void));"],
  ])("%j is left", (lines, code) => {
    const source = returning(lines, code);
    expect(faults(source, RETURNS)).toEqual(["missing-return"]);
    expect(fixed(source, RETURNS)).toBe(source);
  });

  test("a brief stays the brief", () => {
    const source = `${doc("f() -", "Returns 0 if so.")}int f(void);`;
    expect(fixed(source, RETURNS)).toBe(source);
  });
});

test("a Returns sentence is not separated from a brief that is the first", () => {
  const text = "/**\n * f() - Returns 0 if so.\n * Returns 1 if not.\n */\nint f(void);\n";
  const options = { rules: { "missing-return": "warning" } };
  expect(fixed(text, options)).toBe(text);
  expect(fixed(text.replace("Returns 0 if so", "Looks"), options)).toContain("Returns: 1 if not.");
});
