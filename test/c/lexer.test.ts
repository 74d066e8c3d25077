import { expect, test } from "vitest";
import { tokenize } from "../../src/index.js";

const tokens = (source) =>
  [...tokenize(source)]
    .filter(({ kind }) => kind !== "whitespace")
    .map(({ kind, text }) => `${kind} ${text}`);

const CASES = [
  ["a_1 $b é", ["identifier a_1", "identifier $b", "identifier é"]],
  ["0x1p-3f 1'000 .5e+2", ["number 0x1p-3f", "number 1'000", "number .5e+2"]],
  ["1+2", ["number 1", "punctuator +", "number 2"]],
  [String.raw`"a\"b" u8"c" L'\''`, ['string "a\\"b"', 'string u8"c"', "character L'\\''"]],
  ['x"y"', ["identifier x", 'string "y"']],
  ['"/*" a', ['string "/*"', "identifier a"]],
  ['"a\\\nb"', ['string "a\\\nb"']],
  ["don't\nx", ["identifier don", "character 't", "newline \n", "identifier x"]],
  ['/* " */ a', ['comment /* " */', "identifier a"]],
  ["/*/ a", ["comment /*/ a"]],
  ["// a\\\nb\nc", ["comment // a\\\nb", "newline \n", "identifier c"]],
  [" # define A #b", ["directive # define", "identifier A", "punctuator #", "identifier b"]],
  ["#include <a/*b>", ["directive #include", "string <a/*b>"]],
  ["a\\ \r\nb", ["identifier a", "continuation \\ \r\n", "identifier b"]],
  ["\r\n\r\n\r", ["newline \r\n", "newline \r\n", "newline \r"]],
  ["...<<=->##", ["punctuator ...", "punctuator <<=", "punctuator ->", "punctuator ##"]],
  ["@`\0😀\\", ["unknown @", "unknown `", "unknown \0", "unknown 😀", "unknown \\"]],
];

test.each(CASES)("%j", (source, expected) => {
  expect(tokens(source)).toEqual(expected);
});

test("every truncation of every case comes back whole", () => {
  for (const [source] of CASES) {
    for (let end = 0; end <= source.length; end++) {
      const cut = source.slice(0, end);
      expect([...tokenize(cut)].map(({ text }) => text).join("")).toBe(cut);
    }
  }
});

test("a token has its position and depth", () => {
  const names = [...tokenize("f(/*\r\n*/a[b])\r}c")].filter(({ kind }) => kind === "identifier");
  expect(names.map(({ offset, line, column, depth }) => [offset, line, column, depth])).toEqual([
    [0, 1, 1, 0],
    [8, 2, 3, 1],
    [10, 2, 5, 2],
    [15, 3, 2, 0],
  ]);
});
