import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { folder } from "../support/sandbox.js";
import { describing, entry } from "../support/source.js";

const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;
const inComment = (lines) => `/**\n * f() - brief\n${lines} */\nvoid f(int a);\n`;

test.each([
  ["a comment", inComment(conflict(" * @a: one", " * @a: two")), "bad-line", 3],
  ["a comment, half resolved", inComment(" * @a: one\n>>>>>>> topic\n"), "bad-line", 4],
  [
    "a declaration",
    describing("f()") + conflict("int f();", "long f();"),
    "unparsed-declaration",
    4,
  ],
  [
    "a struct",
    `${describing("struct s", "a")}struct s {\n${conflict("int a;", "long a;")}};`,
    "unparsed-declaration",
    6,
  ],
])("a conflict in %s is called one, once", (_, source, rule, line) => {
  const findings = lint(source);
  expect(findings).toMatchObject([{ rule, line, message: expect.stringContaining("conflict") }]);
  expect(findings[0].fix).toBeUndefined();
});

test("the underline of a title is no conflict", () => {
  const [{ message, fix }] = lint(inComment(" * @a: one\n *\n * Details\n=======\n"));
  expect([message, fix]).toEqual([expect.stringContaining("no leading '*'"), expect.anything()]);
});

test("--fix leaves a file with a conflict alone", () => {
  const source = entry("g", "lenght", "length") + conflict("int a;", "int b;");
  const dir = folder({ "a.c": source });
  expect(dir.run(["--fix", "a.c"]).stderr).toContain("not fixed: it has a merge conflict");
  expect(dir.read("a.c")).toBe(source);
});
