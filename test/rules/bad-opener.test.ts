import { describe, expect, test } from "vitest";
import { mayOpenDocComment } from "../../src/kdoc/finder.js";
import { lint } from "../../src/index.js";
import { describing, faults, fixed } from "../support/source.js";

const CODE = "void f(int a);\n";
const RIGHT = describing("f()", "a") + CODE;
const REST = "\n * @a: text\n */\n";

describe.each([
  `/** f() - brief${REST}`,
  `/**f() - brief${REST}`,
  `/** * f() - brief${REST}`,
  ` /** f() - brief${REST}`,
  ` /**\n * f() - brief${REST}`,
  "\t/**\n\t * f() - brief\n\t * @a: text\n\t */\n",
  "/** f() - brief\n * @a: text */\n",
])("%j", (comment) => {
  const source = comment + CODE;
  test("is reported", () => expect(faults(source)).toEqual(["bad-opener"]));
  test("is fixed", () => expect(fixed(source)).toBe(RIGHT));
  test("is seen in a file's bytes, wherever a piece of them ends", () => {
    for (let end = source.indexOf("/**") + 3; end <= source.length; end++) {
      expect(mayOpenDocComment(Buffer.from(source.slice(0, end)))).toBe(true);
    }
  });
});

test.each([
  ["after an entry", `${RIGHT} /**\n * f() - brief${REST}${CODE}`],
  ["after a body", `int g(void) { if (x) { } }\n /**\n * f() - brief${REST}${CODE}`],
  ["in a linkage block", `extern "C" {\n /**\n * f() - brief${REST}${CODE}}`],
  ["on a struct", `/** struct s - brief${REST}struct s { int a; };`],
  ["on a macro", `/** M - brief${REST}#define M(a) 1`],
  ["with other text beside the opener", `/** ----\n * f() - brief${REST}${CODE}`],
])("%s", (_, source) => expect(faults(source)).toEqual(["bad-opener"]));

test.each([
  ["no description", `/** f() - brief\n * text\n */\n${CODE}`],
  ["one line", `/** f() - see @a: it counts */\n${CODE}`],
  ["another name", `/** g() - brief${REST}${CODE}`],
  ["prose", `/** Does a thing.${REST}${CODE}`],
  ["Doxygen", `/** f - brief\n * @param a text\n */\n${CODE}`],
  ["a banner", `/*****\n * f() - brief${REST}${CODE}`],
  ["a member", `struct s {\n\t/**\n\t * f() - brief${REST}\tvoid (*f)(int a);\n};`],
  ["a local declaration", `void g(void)\n{\n\t/** f() - brief${REST}\t${CODE}}`],
  ["a remark after code", `int x; /** f() - brief${REST}${CODE}`],
  ["text in a comment", `/* an example:\n /** f() - brief${REST}${CODE}`],
  ["a use of the name", `/** f() - brief${REST}EXPORT_SYMBOL(f);`],
  ["an ignore comment", `/* kdoc-lint-ignore bad-opener */\n/** f() - brief${REST}${CODE}`],
])("%s is let be", (_, source) => expect(faults(source)).toEqual([]));

test("no other rule runs on the comment", () => {
  const found = lint(`/** f()${REST}int f(int b);`, { strict: true });
  expect(found).toMatchObject([{ rule: "bad-opener", symbol: "f", line: 1, discarded: false }]);
});

test("the new line ends as the others do", () => {
  const crlf = (source) => source.replaceAll("\n", "\r\n");
  expect(fixed(crlf(`/** f() - brief${REST}${CODE}`))).toBe(crlf(RIGHT));
});

test("text beside the opener that is no heading is not moved", () => {
  const source = `/** ----\n * f() - brief${REST}${CODE}`;
  expect(fixed(source)).toBe(source);
});

test.each(["\t/** @a: text */", "\t/**\n\t * text\n\t */", "/*****\n * @a: text\n */"])(
  "a file with only %j need not be decoded",
  (source) => expect(mayOpenDocComment(Buffer.from(`${source}\n`))).toBe(false),
);
