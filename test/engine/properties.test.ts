import fc from "fast-check";
import { expect, test } from "vitest";
import { lint, tokenize } from "../../src/index.js";
import { checkChange } from "../support/in-memory.js";
import { describing, faults, fixed } from "../support/source.js";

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

test("reformatting and moving entries makes no finding new", async () => {
  const reformat = (text) =>
    text
      .replace(/^(?!#| \*).*/gm, (line) => line.replaceAll(", ", ",\n\t\t"))
      .replaceAll("\n", "\r\n");
  const property = fc.asyncProperty(entries, fc.nat(), async (all, cut) => {
    const moved = all.toReversed();
    const [first, second] = [moved.slice(0, cut % all.length), moved.slice(cut % all.length)];
    const after = { "a.c": reformat(joined(first)), "b.c": reformat(joined(second)) };
    const { summary } = await checkChange({ "a.c": joined(all), "b.c": "" }, after);
    expect(summary.new).toBe(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
