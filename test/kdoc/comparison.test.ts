import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { describing, faults } from "../support/source.js";

test.each([
  ["f()", "a x", "void f(int a, char *);", []],
  ["f()", "a x y", "void f(int a, char *);", ["excess-param y"]],
  ["f()", "void", "void f(void);", []],
  ["f()", "x", "void f(void);", ["excess-param x"]],
  ["f()", "a ...", "void f(int a, ...);", []],
  ["f()", "a args", "void f(int a, ...);", []],
  ["f()", "a args...", "#define f(a, args...)", []],
  ["f()", "a ...", "void f(int a);", ["excess-param ..."]],
  ["f()", "returns", "void f(int returns);", []],
  ["f()", "x", "#define f g", ["excess-param x"]],
  ["f()", "return", "#define f 1", []],
  ["g()", "x", "#define f 1", ["name-mismatch g"]],
  ["f()", "x", "#define f f\nvoid f(int x);", []],
  ["f()", "a a.b", "void f(int a);", ["excess-param a.b"]],
  ["struct f", "a", "struct f_noprof { int a; };", ["name-mismatch f"]],
  ["f()", "A", "void f(int A b);", []],
  ["f()", "x y", "DEFINE_HANDLER(f) { }", []],
  ["struct s", "o o.i", "struct s { struct { int i; } o; };", []],
  ["struct s", "o i", "struct s { struct { int i; } o; };", ["excess-member i"]],
  ["struct s", "o o.gone", "struct s { struct { int i; } o; };", ["excess-member o.gone"]],
  ["struct s", "o.i", "struct s { struct { int i; } o; };", ["missing-member o"]],
  ["struct s", "o o.i", "struct s { struct other o; };", []],
  ["struct s", "o o.i", "struct s { other_t *o; };", []],
  ["struct s", "o o.i", "struct s { typeof(x) o; };", []],
  ["struct s", "o o.i", "struct s { int (*o)(int i); };", []],
  ["struct s", "o o.i", "struct s { int o; };", ["excess-member o.i"]],
  ["struct s", "o o.i", "struct s { unsigned long *o[2]; };", ["excess-member o.i"]],
  ["struct s", "o o.i", "struct s { const bool o; };", ["excess-member o.i"]],
  ["struct s", "o o.i", "struct s { uint32_t o; };", ["excess-member o.i"]],
  ["struct s", "o o.i", "struct s { u32 o; };", ["excess-member o.i"]],
  ["struct s", "o o.i", "struct s { __le16 o[2]; };", ["excess-member o.i"]],
  ["struct s", "o o.i", "struct s { u32_pair o; };", []],
  ["struct s", "o o.i", "struct s { enum e o; };", ["excess-member o.i"]],
  ["struct s", "o o.i.j", "struct s { struct { int i; } o; };", ["excess-member o.i.j"]],
  ["struct s", "g g.a a", "struct s { struct_group(g, int a;); };", []],
  ["struct s", "a a_array a_ex", "struct s { VIRTIO_DECLARE_FEATURES(a); };", []],
  ["struct s", "a X", "struct s { enum { X } a; };", ["excess-member X"]],
  ["struct s", "a", "struct s { /* private: */ int a; };", ["excess-member a"]],
  ["struct s", "rx_len other", "struct s { QUEUE(rx); };", ["excess-member other"]],
  ["struct s", "anything", "struct s { COMMON_FIELDS; };", []],
  ["typedef t", "a x", "typedef struct { int a, b; } t;", ["excess-member x"]],
  ["enum e", "A X", "enum e { A };", ["excess-enum-value X"]],
  // A mismatch keeps the findings about parts where both sides are alike.
  ["g()", "", "void f(int a);", ["name-mismatch g", "missing-param a"]],
  ["struct u", "", "union u { int a; };", ["kind-mismatch u", "missing-member a"]],
  ["s", "", "struct s { int a; };", ["kind-mismatch s", "missing-member a"]],
  ["enum s", "X", "struct s { int a; };", ["kind-mismatch s"]],
  ["g()", "x", "struct s { int a; };", ["name-mismatch g"]],
  ["g()", "x", "void f(int a);\nvoid g(int x);", ["name-mismatch g"]],
  ["g()", "", "DEFINE_HANDLER(f) { }", ["name-mismatch g"]],
  ["v", "", "int v;", ["kind-mismatch v"]],
  ["f()", "x", "return 1 + 2;", ["unparsed-declaration"]],
])("%s with %j on %s", (heading, names, code, expected) => {
  expect(faults(describing(heading, names) + code)).toEqual(expected);
});

test("a comment without a declaration does not swallow the next one", () => {
  const source = `${describing("gone()")}${describing("f()")}void f(int a);`;
  expect(faults(source)).toEqual(["no-declaration", "missing-param a"]);
});

test("an unfinished declaration does not swallow the next entry", () => {
  const source = `${describing("struct s")}struct s {\n${describing("f()")}void f(int a);`;
  expect(faults(source)).toEqual(["unparsed-declaration", "missing-param a"]);
});

test("a comment that is cut off points at its own declaration", () => {
  const [finding] = lint(`${describing("g()")}void f(void);\nvoid g(void) { }`);
  expect(finding).toMatchObject({ symbol: "f", related: [{ line: 5, column: 6 }] });
});

test.each([
  ["lenght other", "int length, int more", "did you mean '@length'?"],
  ["old", "int fresh", "did you mean '@fresh'?"],
  ["a gone", "int a", "remove the description"],
])("the advice for %j on (%s)", (names, parameters, advice) => {
  const [first] = lint(`${describing("f()", names)}void f(${parameters});`);
  expect(first.message).toContain(advice);
});

test("the search for a cut-off comment's declaration sees code only, however many there are", () => {
  const body = (name, code = "") => `void ${name}(void)\n{\n\t${code}\n}\n\n`;
  const between = (name) =>
    body("a", `${name}();`) +
    `/*\n${body("b")}${body(name)}*/\nstruct s {\nunion {\n\tint x;\n};\n\tint ${name};\n};\n`;
  const names = Array.from({ length: 20 }, (_, n) => `f${n}_old`);
  const source = names
    .map(
      (name, n) => describing(`${name}()`) + body("g") + between(name) + body(n % 2 ? name : "h"),
    )
    .join("");
  expect(lint(source).map(({ related }) => related[0].message)).toEqual(
    names.map((name, n) => (n % 2 ? `'${name}' is declared here` : "this is what follows")),
  );
});
