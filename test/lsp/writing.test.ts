// What the editor can insert, as functions of a text. A `|` marks the cursor.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { macroTable } from "../../src/c/macro-table.js";
import { missingLineAt } from "../../src/fixes/missing-line.js";
import { skeletonAt } from "../../src/fixes/skeleton.js";
import { completionAt } from "../../src/kdoc/completion.js";
import { afterEdits, lineEdits } from "../../src/lsp/line-edits.js";
import { rangeOf } from "../../src/lsp/text-document.js";
import { describing, doc, faults } from "../support/source.js";
import { edited } from "./editor.js";

const MACROS = macroTable();
const at = (marked, find) => find(marked.replace("|", ""), MACROS, marked.indexOf("|"));
const inserted = (marked, { start, text }) => {
  const source = marked.replace("|", "");
  return source.slice(0, start) + text + source.slice(start);
};

describe("a skeleton", () => {
  test.each([
    ["|void f(void);", ["f() -"]],
    ["static int\n|f(int a,\n  char *b)\n{\n}", ["f() -", "@a:", "@b:", "", "Return:"]],
    ["|void *f(const char *fmt, ...);", ["f() -", "@fmt:", "@...:", "", "Return:"]],
    ["|#define M(a, rest...) a", ["M() -", "@a:", "@rest:"]],
    ["|#define LIMIT 3", ["LIMIT -"]],
    ["struct s {\n|int a, b;\n/* private: */\nint c;\n};", ["struct s -", "@a:", "@b:"]],
    ["|union u { struct { int a; }; int b; };", ["union u -", "@a:", "@b:"]],
    ["|enum e { A, B = 2 };", ["enum e -", "@A:", "@B:"]],
    ["|typedef int (*cb_t)(int a);", ["typedef cb_t -", "@a:", "", "Return:"]],
    ["|typedef struct { int a; } s_t;", ["typedef s_t -", "@a:"]],
    ["|typedef int count_t;", ["typedef count_t -"]],
  ])("for %j", (code, lines) => {
    const marked = `int before(void)\n{\n}\n\n${code}\n`;
    const result = inserted(marked, at(marked, skeletonAt).insertion);
    expect(result).toBe(marked.replace(code, doc(...lines) + code.replace("|", "")));
    expect(faults(result, { rules: { "nonstandard-form": "warning" } })).toEqual([]);
  });

  test("goes below a macro call that lacks its semicolon", () => {
    const marked = "DEFINE_THING(a, b)\n\n|static void f(void);\n";
    expect(inserted(marked, at(marked, skeletonAt).insertion)).toBe(
      marked.replace("|", doc("f() -")),
    );
  });

  test.each([
    "|int variable;",
    "|struct announced;",
    "|EXPORT_SYMBOL(f);",
    "int f(void)\n{\n|\tint g(void);\n}",
    "|\nint f(void);",
    "/*\n|int f(void);\n*/",
    "|int f(int a,",
    `${doc("f() - brief")}|int f(void);`,
    `${doc("other() - brief")}|int f(void);`,
    `${doc("Some prose, and more.")}|int f(void);`,
    "/** f() - brief\n * @a: text\n */\n|int f(int a);",
    `|int f(void);\n${doc("f() - brief")}int f(void)\n{\n}`,
  ])("none for %j", (marked) => expect(at(`${marked}\n`, skeletonAt)).toBeNull());
});

describe("a missing line, marked +", () => {
  test.each([
    [" * @a: x\n+ * @b:\n * @c: x\n */\nvoid f(int a, int |b, int c);"],
    [" * @a: x\n *  more\n+ * @b:\n *\n * Text.\n */\nvoid f(int a, int |b);"],
    ["+ *\t@a:\n *\t@b: x\n */\nvoid f(int |a, int b);"],
    [" * @a:\n+ * @b:\n * @...: x\n */\nvoid f(int a, int |b, ...);"],
    [" * @b: x\n+ * @c:\n * @a: x\n */\nvoid f(int a, int b, int |c);"],
    [" *   goes on\n+ * @a:\n *\n * Text.\n */\nvoid f(int |a);"],
    ["+ * @a:\n * Return: x\n */\nint f(int |a);"],
    [" * @a: x\n * @a.in: x\n+ * @b:\n */\nstruct f { struct { int in; } a; int |b; };"],
    [" */\nstruct f {\n\t/** @a: x */\n\tint a;\n+\t/** @b: */\n\tint |b;\n};"],
    ["+ * @a:\n */\nstruct f { int |a;\n\t/** @b: x */\n\tint b;\n};"],
    [" * @A: x\n+ * @B:\n */\nenum f { A, |B };"],
  ])("%j", (rest) => {
    const whole = `/**\n * ${/(struct|enum) f/.exec(rest)?.[0] ?? "f()"} - brief\n${rest}\n`;
    const marked = whole.replace(/^\+.*\n/m, "");
    const result = inserted(marked, at(marked, missingLineAt));
    expect(result).toBe(whole.replace(/[+|]/g, ""));
    expect(faults(result)).toEqual([]);
  });

  test("goes inside a comment that closes on its last line of text", () => {
    const marked = "/**\n * f() - brief\n * @a: x */\nvoid f(int a, int |b);\n";
    expect(inserted(marked, at(marked, missingLineAt))).toContain(" * @a: x\n * @b: */\n");
  });

  test("in any order of insertion, the lines end in the declaration's order", () => {
    const names = ["a", "b", "c", "d"];
    const code = `void f(${names.map((name) => `int ${name}`).join(", ")});\n`;
    const orders = fc.shuffledSubarray(names, { minLength: names.length });
    const property = fc.property(orders, (order) => {
      let text = describing("f()") + code;
      for (const name of order) {
        const marked = text.replace(`int ${name}`, `int |${name}`);
        text = inserted(marked, at(marked, missingLineAt));
      }
      expect(text).toBe(doc("f() - brief", ...names.map((name) => `@${name}:`)) + code);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

test.each([
  [`${doc("f() - x", "@a: x", "@|")}void f(int a, int b, ...);`, ["b: ", "...: ", "a"]],
  [`${doc("f() - x", "@a: x", "@b|: x")}void f(int a, int bb);`, ["bb", "a"]],
  [`${doc("f() - x", "@a: like @|")}void f(int a, int b);`, ["b", "a"]],
  [`${doc("f() - x", "@|")}void g(int a);`, ["a: "]],
  [`${doc("Uses @|")}void f(int a);`, ["a"]],
  [`${doc("struct s - x", "@a: x", "@a.|")}struct s { struct { int b; } a; };`, ["a.b: ", "a"]],
  [`${doc("struct s - x")}struct s {\n/** @| */\nint a;\n/* private: */\nint b;\n};`, ["a: "]],
  ["/**\n * f() - x\n * @|\nvoid f(int a);\n", ["a: "]],
  ["/**\n * f() - x\n * @|\n *\nvoid f(int a); /* other */\nvoid g(int b);", ["a: "]],
  [`${doc("f() - x", "By me@|")}void f(int a);`, undefined],
  [`${doc("f() - x", "No sign|")}void f(int a);`, undefined],
  [`${doc("DOC: x", "@|")}void f(int a);`, undefined],
  [`${doc("f() - x")}void f(int a, @|);`, undefined],
  ["/*\n * @|\n */\nvoid f(int a);", undefined],
])("completion in %j", (marked, expected) => {
  expect(at(marked, completionAt)?.choices.map(({ text }) => text)).toEqual(expected);
});

test("line edits lead from one text to another, and findings follow their lines", () => {
  const lines = fc.shuffledSubarray(["a", "b", "c", "d", "e", ""]);
  const property = fc.property(lines, lines, (olds, news) => {
    const [before, after] = [olds.join("\n"), news.join("\n")];
    const edits = lineEdits(before, after);
    const sent = edits.map((edit) => ({ range: rangeOf(edit), newText: edit.text }));
    expect(edited(before, sent)).toBe(after);
    const findings = olds.flatMap((text, at) =>
      text ? { text, line: at + 1, endLine: at + 1 } : [],
    );
    for (const { text, line } of afterEdits(findings, edits)) expect(news[line - 1]).toBe(text);
    expect(afterEdits(findings, lineEdits(before, `x\n${before}`))).toHaveLength(findings.length);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
