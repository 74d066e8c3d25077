import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../../src/index.js";
import { hashOf, hashesIn, Role, stemsOf } from "../../src/names/word-hashes.js";

const NAMES = ["oven_a", "ovenB", "__c_d__e", "F_G1"];
const PIECES = [
  "/*",
  "*/",
  "//",
  "/",
  "*",
  '"',
  "'",
  '\\"',
  "\\\n",
  "\n",
  "\r\n",
  "#",
  "(",
  ")",
  " ",
];

test("the words are those that the lexer finds outside comments", () => {
  const piece = fc.constantFrom(...PIECES, ...NAMES.map((name) => ` ${name} `));
  const property = fc.property(fc.array(piece, { maxLength: 30, size: "max" }), (pieces) => {
    const source = pieces.join("");
    const tokens = [...tokenize(source)];
    // Outside a literal, a backslash before a quote is no C.
    fc.pre(tokens.every(({ text }) => text !== "\\"));
    const code = tokens.filter(({ kind }) => kind !== "comment").map(({ text }) => text);
    const keys = hashesIn(Buffer.from(source), true);
    expect(NAMES.filter((name) => keys.includes(hashOf(name)))).toEqual(
      NAMES.filter((name) => code.some((text) => text.includes(name))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(NAMES)("the stems of %s are the same as bytes and as text", (name) => {
  const stems = stemsOf(name).map((stem) => hashOf(stem, Role.Stem));
  expect([...hashesIn(Buffer.from(`${name};`), true)]).toEqual([
    hashOf(name),
    hashOf(name, Role.Declared),
    ...stems,
  ]);
});
