import fc from "fast-check";
import { expect, test } from "vitest";
import { checkDifference } from "../../src/check/check-difference.js";
import { Checker, NOTHING } from "../../src/check/checker.js";
import { ruleLevels } from "../../src/check/levels.js";
import { Tally } from "../../src/check/tally.js";
import { lint, tokenize } from "../../src/index.js";
import { symbolOfCleanEntry } from "../../src/kdoc/clean-entry.js";
import { nextDocComment } from "../../src/kdoc/finder.js";
import { brief, describing, doc, entry, faults, fixed } from "../support/source.js";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });

const soup = fc
  .array(
    fc.oneof(
      fc.constantFrom(..."(){}[];,*:=\"'\\#@.- \n\r\t"),
      fc.constantFrom(..."struct union enum typedef void int f a s __x X ... /* */ //".split(" ")),
      fc.constantFrom(
        "\n#define ",
        "\n#if ",
        "\n#else\n",
        "\n#endif\n",
        "struct_group(",
        "\n/**\n",
      ),
      fc.constantFrom("f()", "struct s", "enum", "typedef f").map((h) => `\n${describing(h, "a")}`),
      fc.string({ unit: "binary", maxLength: 2 }),
    ),
    { maxLength: 60, size: "max" },
  )
  .map((pieces) => pieces.join(""));

const DECLARATORS = [
  "int N",
  "const char *const N",
  "struct ring __rcu *N",
  "u8 N[SIZE(1, 2)]",
  "int (*N)(int x, void *y)",
  "unsigned long N __aligned(8)",
  "size_t __maybe_unused N",
  "typeof(x) N",
];
const KINDS = {
  function: ["param", "S()", (parts) => `static void S(${parts.join(", ")})\n{\n}`],
  macro: ["param", "S()", (_, names) => `#define S(${names.join(", ")}) 0`],
  typedef: ["param", "typedef S", (parts) => `typedef void (*S)(${parts.join(", ")});`],
  struct: ["member", "struct S", (parts) => `struct S {\n\t${parts.join(";\n\t")};\n};`],
  enum: ["enum-value", "enum S", (_, names) => `enum S { ${names.join(" = F(1, 2), ")} };`],
  lines: ["enum-value", "enum S", (_, names) => `enum S {\n\t${names.join(" = BIT(1),\n\t")}\n};`],
};

/** An entry, with the findings that its fault must give. */
const planted = fc
  .record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    shapes: fc.array(fc.constantFrom(...DECLARATORS), { minLength: 1, maxLength: 5 }),
    fault: fc.constantFrom("none", "missing", "excess", "name"),
    at: fc.nat(),
  })
  .map(({ kind, shapes, fault, at }) => (symbol) => {
    const [part, heading, declare] = KINDS[kind];
    const names = shapes.map((_, index) => `part${index}`);
    const parts = shapes.map((shape, index) => shape.replace(/\bN\b/, names[index]));
    const victim = names[at % names.length];
    const described = names.filter((name) => fault !== "missing" || name !== victim);
    if (fault === "excess") described.splice(at % names.length, 0, "gone");
    const documented = fault === "name" ? `old_${symbol}` : symbol;
    const comment = describing(heading.replace("S", documented), described.join(" "));
    const expected = {
      none: [],
      missing: [`missing-${part} ${victim}`],
      excess: [`excess-${part} gone`],
      name: [`name-mismatch ${documented}`],
    }[fault];
    return { text: `${comment}${declare(parts, names).replace(/\bS\b/, symbol)}\n\n`, expected };
  });
const entries = fc
  .array(planted, { minLength: 1, maxLength: 6 })
  .map((all) => all.map((make, index) => make(`symbol${index}`)));
const joined = (all) => all.map(({ text }) => text).join("");

const checker = new Checker({
  levels: ruleLevels({}, {}),
  macros: {},
  entryRecords: true,
  identities: true,
});

/** What is shown for files, each given as its checked old and new version. */
function shown(versions) {
  const files = new Map(versions.map(([, now], index) => [`${index}.c`, now]));
  const parents = [versions.map(([checked], index) => ({ checked, successor: `${index}.c` }))];
  const snapshot = { files, reported: [...files.keys()], parents };
  return new Tally({}, []).add(snapshot).result(true).findings;
}
const check = (text) => checker.checkBytes(Buffer.from(text));

test("the lexer is lossless", () => {
  holds(fc.oneof(soup, fc.string({ unit: "binary" })), (source) => {
    expect([...tokenize(source)].map(({ text }) => text).join("")).toBe(source);
  });
});

test("no input throws, and no fix changes code", () => {
  const code = (text) => [...tokenize(text)].flatMap((t) => (t.kind === "comment" ? [] : t.text));
  holds(soup, (source) => {
    const options = { strict: true, rules: { "undocumented-export": "warning" } };
    for (const { line, endLine } of lint(source, options))
      expect(line).toBeLessThanOrEqual(endLine);
    expect(code(fixed(source, options))).toEqual(code(source));
  });
});

test("a right comment gives no finding, and a planted fault gives exactly that one", () => {
  holds(entries, (all) => {
    expect(faults(joined(all))).toEqual(all.flatMap(({ expected }) => expected));
  });
});

test("reformatting and moving entries makes no finding new", () => {
  const reformat = (text) =>
    text
      .replace(/^(?!#| \*).*/gm, (line) => line.replaceAll(", ", ",\n\t\t"))
      .replaceAll("\n", "\r\n");
  holds(entries, fc.nat(), (all, cut) => {
    const moved = all.toReversed();
    const [first, second] = [moved.slice(0, cut % all.length), moved.slice(cut % all.length)];
    const versions = [
      [check(joined(all)), check(reformat(joined(first)))],
      [check(""), check(reformat(joined(second)))],
    ];
    expect(shown(versions).filter(({ status }) => status === "new")).toEqual([]);
  });
});

test("where the hook's quick look finds nothing new, the full check shows the same", () => {
  const view = (findings) => findings.map((f) => `${f.line} ${brief(f)} ${f.status}`);
  let clean = 0;
  holds(entries, entries, fc.nat(), (old, other, at) => {
    const edited = old.with(at % old.length, other[at % other.length]);
    const [before, after] = [joined(old), joined(edited)];
    const quick = shown([checkDifference(checker, Buffer.from(before), Buffer.from(after))]);
    if (quick.some(({ counts }) => counts)) return;
    clean++;
    expect(view(quick)).toEqual(view(shown([[check(before), check(after)]])));
  });
  expect(clean).toBeGreaterThan(50);
});

test("skipping clean entries changes no result", () => {
  // Any macro of a project's own sends every entry through the parser.
  const parsing = new Checker({ ...checker.settings, macros: { UNUSED: "" } });
  const noise = fc.constantFrom(
    ...[
      "",
      "\n",
      " ",
      "*",
      ",",
      ";",
      "(",
      ")",
      "[2]",
      ":1",
      " void",
      " struct ",
      " return ",
      "...",
    ],
    ...[
      " int extra, ",
      " int extra; ",
      "/* private: */",
      "/* note */",
      "\n#ifdef X\n",
      "\n#else\n",
      "\n#define X 1\n",
      "\n\t/** @part0: x */\n",
      "\n\t/** @extra: x */",
      "\n\t/**\n\t * @part0: x\n\t */",
      "\n\t/**\n\t * x\n\t */",
      "/*\n * private: */",
      "/*\n\tPrivate: */",
      ", ...",
      " __packed",
    ],
    ...["\n * @extra: x", "\n * * @part0 : x", "\n * Note: a\n * notes: b", "\n no star", "x*/"],
  );
  let clean = 0;
  const property = fc.property(entries, noise, fc.nat(), fc.nat(2), (all, piece, at, cut) => {
    const whole = joined(all);
    const edges = [...whole.matchAll(/\b|$/gm)];
    const { index } = edges[at % edges.length];
    const text = whole.slice(0, index) + piece + whole.slice(index + cut);
    if (symbolOfCleanEntry(text, nextDocComment(text, 0) ?? { start: 0, end: 0 }, checker.macros))
      clean++;
    expect(checker.checkText(text)).toEqual(parsing.checkText(text));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(clean).toBeGreaterThan(100);
});

test("a file that is found clean from its bytes has just that many entries, and no finding", () => {
  const { levels } = checker.settings;
  const [counting, parsing] = [{}, { UNUSED: "" }].map((macros) => new Checker({ levels, macros }));
  const clean = entry("f", "a");
  const pieces = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(clean, clean.replace(" - brief", ""), doc("DOC: x")) },
    fc.constantFrom(entry("g", "a", "b"), "/** one line */\n", "/**\n", "/*\n", "*/\n", "/* x */"),
    fc.constantFrom("\n", "\r", "\f", " ", "\ufeff", "x", '"', "//", "\\\n", "#define X \\\n"),
    fc.constantFrom("// kdoc-lint-ignore nothing\n", clean.replaceAll("\n", "\r"), "é"),
  );
  let settled = 0;
  const property = fc.property(fc.array(pieces, { maxLength: 5 }), (all) => {
    const bytes = Buffer.from(all.join(""));
    const entries = counting.entriesIfClean(bytes);
    if (entries === null) return;
    if (entries > 0) settled++;
    expect(parsing.checkBytes(bytes)).toEqual({ ...NOTHING, entries });
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
  expect(settled).toBeGreaterThan(1000);
});

test.each([
  ["\t/** @a: x */\n\tint a : 1;\n\n\t/**\n\t * @b: x\n\t */\n\tint b;", true],
  ["\t/** @a: x */\n\tint a;\n#define A (1 << 0)\n\t/*\n\t * remark\n\t */", true],
  ["\t/** @a: x */\n\tint a;\n\t/** @b: x */", false],
  ["\t/** @a: x\n\t */\n\tint a;", false],
  ["\t/** @a: x */ int a;", false],
  ["\t/** @a:: x */\n\tint a;", false],
  ["\t/** @a: x */\n\t/* private: */\n\tint a;", false],
])("the patterns' answer on the body %j is %s, and hides nothing", (body, isClean) => {
  const text = `${describing("struct s")}struct s {\n${body}\n};\n`;
  const symbol = symbolOfCleanEntry(text, nextDocComment(text, 0), checker.macros);
  expect(symbol).toBe(isClean ? "s" : null);
  expect(faults(text)).toEqual(faults(text, { macros: { UNUSED: "" } }));
});
