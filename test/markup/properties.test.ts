import fc from "fast-check";
import { expect, test } from "vitest";
import { macroTable } from "../../src/c/macro-table.js";
import { entriesOf } from "../../src/kdoc/entry.js";
import { freeTextsOf } from "../../src/kdoc/headed-comments.js";
import { FileMarkup } from "../../src/sphinx/markup/file-markup.js";
import { Block } from "../../src/rst/block.js";
import { doc } from "../support/source.js";

const PIECES = [
  ...["a", "a", " ", "  ", "\t", "\n", "\n", "\n\n", "\n  ", "\\", "(", ")", "<", ">", "-", ":"],
  ...[
    "*",
    "**",
    "`",
    "``",
    "|",
    "_",
    "__",
    "_`",
    "`_",
    "[1]_",
    "é",
    "“",
    "@",
    "@a",
    "%A",
    "&a",
    "->",
  ],
  ...["- ", "1. ", ":f: ", "-v  ", "| ", "::", ".. ", ".. note:: ", ".. _a:", "-- ", "----"],
  ...["== ==", "+---+", "| a |", "\n@a: ", "\nReturn: ", "\nNote: ", "\nContext: "],
];
const texts = (maxLength) =>
  fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength }).map((each) => each.join(""));

function sourceWith(text) {
  const lines = text.split("\n");
  return `${doc("f() - brief", ...lines)}void f(int a);\n${doc("DOC: x", ...lines)}`;
}

function faultsOf(source, entries = [...entriesOf(source, macroTable({}))]) {
  const markup = new FileMarkup(source);
  const ofFreeTexts = freeTextsOf(source).flatMap((comment) => markup.ofFreeText(comment));
  return entries.flatMap((entry) => markup.ofEntry(entry)).concat(ofFreeTexts);
}

test("every fault points at text of its comment", () => {
  fc.assert(
    fc.property(texts(30), (text) => {
      const source = sourceWith(text);
      for (const { kind, opener, start, end } of faultsOf(source)) {
        const marked = source.slice(start, end);
        expect(marked).toMatch(/^\S/);
        expect(marked).not.toMatch(/\*\/|\/\*\*/);
        if (kind === "unclosed" && marked !== opener) expect(marked).toMatch(/[@%&]/);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

/** Counts the lines that are visited, and the characters that searches read. */
function workFor(text) {
  const source = sourceWith(text);
  const entries = [...entriesOf(source, macroTable({}))];
  let work = 0;
  const { indexOf } = String.prototype;
  const { exec } = RegExp.prototype;
  const line = Object.getOwnPropertyDescriptor(Block.prototype, "line");
  try {
    String.prototype.indexOf = function (needle, from = 0) {
      const at = indexOf.call(this, needle, from);
      work += 1 + Math.max((at < 0 ? this.length : at) - from, 0);
      return at;
    };
    RegExp.prototype.exec = function (subject) {
      const from = this.global || this.sticky ? this.lastIndex : 0;
      const found = exec.call(this, subject);
      const isAnchored = this.sticky || this.source.startsWith("^");
      work +=
        1 + (found ? found.index + found[0].length - from : isAnchored ? 0 : subject.length - from);
      return found;
    };
    Object.defineProperty(Block.prototype, "line", {
      get() {
        work++;
        return line.get.call(this);
      },
    });
    faultsOf(source, entries);
  } finally {
    String.prototype.indexOf = indexOf;
    RegExp.prototype.exec = exec;
    Object.defineProperty(Block.prototype, "line", line);
  }
  return work / source.length;
}

/** The work for each character would grow eightfold if it were quadratic. */
function expectLinear(textOf, size) {
  expect(workFor(textOf(8 * size))).toBeLessThan(2 * workFor(textOf(size)) + 2);
}

test("the work is linear in a text that repeats any piece", () => {
  fc.assert(
    fc.property(texts(3), texts(5), texts(3), (head, unit, tail) =>
      expectLinear((count) => head + unit.repeat(count) + tail, 50),
    ),
    { seed: 1, numRuns: 60 },
  );
});

test.each(["*a ", "**a ", "`a ", "``a ", "|a ", "_`a ", "@a[0] ", "*a\n", "a-", "a_ "])(
  "the work is linear in thousands of %j",
  (unit) => expectLinear((count) => `\n${unit.repeat(count)}`, 300),
);

test.each([
  ["bullets in one line", (depth) => `${"- ".repeat(depth)}a${"\n".repeat(depth)}b`],
  ["directives in one line", (depth) => `${".. note:: ".repeat(depth)}a${"\n".repeat(depth)}b`],
  [
    "indents",
    (depth) =>
      Array.from({ length: depth }, (_, at) => `${" ".repeat(at)}a`).join("\n") +
      "\n".repeat(depth ** 2 / 8),
  ],
])("the work is linear in deeply nested %s", (_, textOf) => {
  expectLinear((depth) => `\n${textOf(depth)}`, 50);
});

test("each of thousands of unclosed openers is found", () => {
  expect(faultsOf(doc("DOC: x", "*a ".repeat(5000)))).toHaveLength(5000);
});
