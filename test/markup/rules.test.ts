import { describe, expect, test } from "vitest";
import { macroTable } from "../../src/c/macro-table.js";
import { lint } from "../../src/index.js";
import { selectFromFile } from "../../src/sphinx/manual/selection.js";
import { SourceFile } from "../../src/sphinx/manual/source-file.js";
import { namesDefinedIn } from "../../src/sphinx/markup/names.js";
import { RULES } from "../../src/rules/index.js";
import { repository } from "../support/sandbox.js";
import { doc, entry } from "../support/source.js";

const MARKUP_RULES = RULES.filter(({ group }) => group === "--markup");
const rules = Object.fromEntries(MARKUP_RULES.map(({ id }) => [id, "warning"]));
const findings = (source, kernelDoc) =>
  lint(source, { rules, kernelDoc }).filter(({ rule }) => rule in rules);
const fn = (...lines) => `${doc("f() - brief", ...lines)}void f(int a);\n`;
const struct = (body, ...lines) => `${doc("struct s - brief", ...lines)}struct s {\n${body}\n};\n`;

/** What each finding underlines. */
function marked(source, kernelDoc) {
  const lines = source.split("\n");
  return findings(source, kernelDoc).map(({ line, column, endColumn }) =>
    lines[line - 1].slice(column - 1, endColumn - 1),
  );
}

describe("what kernel-doc does to the text", () => {
  test.each([
    ["a brief is joined", fn("    more", "  and more"), []],
    ["a brief is read", fn("    more *x"), ["*"]],
    ["markup may close on the brief's next line", fn("  *more", "  text*"), []],
    ["a description loses its second line's indent", fn("@a: x", "    y", "    z"), []],
    ["and keeps what is beyond that", fn("@a: x", "    y", "      z"), ["z"]],
    ["tabs are eight columns wide", fn("@a: x", "\ty", "     z"), []],
    ["a note keeps its indent", fn("Note: x", "y", "   z"), ["z"]],
    ["a description of nothing is dropped", fn("@b: *x"), []],
    ["of two descriptions the last counts", fn("@a: *x", "@a: y"), []],
    ["a blank line ends a description", fn("@b: x", "", "*y"), ["*"]],
    ["a blank line ends Context", fn("", "x", "y", "Context: any", "", "  z"), ["z"]],
    ["sections of one title are joined", fn("Note: x", "Return: y", "Note: z", "  w"), ["w"]],
    ["a function may have no titles", fn("", "Title", "-----"), ["-----"]],
    ["a struct may", struct("int a;", "", "Title", "-----"), []],
    ["a one-line member comment is read", struct("\t/** @a: *x */\n\tint a;"), ["*"]],
    [
      "a member comment keeps its indent",
      struct("\t/**\n\t * @a: x\n\t *     y\n\t *   z\n\t */\n\tint a;"),
      ["z"],
    ],
    ["a DOC: block has no sections", doc("DOC: Title", "", "x", "Note: y", "  z"), ["z"]],
    ["a discarded entry is never rendered", `${doc("g() - *x")}void f(void);\n`, []],
    ["the closing line is dropped", "/**\n * f() - brief\n * *x */\nvoid f(void);\n", []],
    ["a caption stands in for a literal block", fn("", "so::", "Return: x"), []],
    ["but not after the last section", fn("Return: so::"), ["::"]],
  ])("%s", (_, source, expected) => expect(marked(source)).toEqual(expected));

  test.each([
    ["@a[0]", ["@a"]],
    ["%MAX+1", ["%MAX"]],
    ["&s.a(x)", ["&s.a"]],
    ["x\t@a\t@a=1", ["@a"]],
    ["x @ y", ["@"]],
    ["@ x", ["@"]],
    ["*@a, !@a, @a->b, @f(), %-EINVAL, %FOO_*, &struct s, &s->a, a@b.org, @a_ and &a_", []],
    ["@a[0] or @a", []],
  ])("the highlights of %j", (text, expected) => expect(marked(fn("", text))).toEqual(expected));

  test("highlights pause in a literal block", () => {
    expect(marked(fn("", "so::", "", "  @a[0]", "", "@a=1"))).toEqual(["@a"]);
  });
});

describe("the two renderers", () => {
  test("a fault that only Perl's brings about is not reported", () => {
    expect(marked(fn("Return:", "   0 on success", "  -1 on error"))).toEqual([]);
    expect(marked(fn("Note:", "   0 on success", "  -1 on error"))).toEqual(["-1 on error"]);
  });

  test("so is one that only Python's does", () => {
    expect(marked(fn("@a: x", "    y", "", "    z", "w"))).toEqual([]);
  });

  test("faults at different lines still fail", () => {
    expect(marked(fn("Return: x", "   y", "   z", "w", "   v", "u"))).toEqual(["u"]);
  });
});

test.each([
  [["Return:", "   0 on success", "  -1 on error"], ["-1 on error"], []],
  [["@a: x", "    y", "", "    z", "w"], [], ["w"]],
  [["Note: x", "Return: y", "Note: z", "  w"], ["w"], []],
])("%j follows the tree's own kernel-doc", (lines, perl, tokenizer) => {
  expect(marked(fn(...lines), "perl")).toEqual(perl);
  expect(marked(fn(...lines), "tokenizer")).toEqual(tokenizer);
  expect(marked(fn(...lines), "python")).toEqual(marked(fn(...lines)));
});

test("so does --docs", () => {
  const repo = repository({
    "a.c": fn("@a: x", "Return:", "   0 on success", "  -1 on error"),
    "a.rst": ".. kernel-doc:: a.c\n",
  });
  expect(repo.json(["--docs", "."]).findings).toEqual([]);
  repo.write({ "scripts/kernel-doc": "" });
  expect(repo.json(["--docs", "."]).findings).toMatchObject([{ rule: "markup-block" }]);
});

test.each([
  ["perl", ["own"], ["own"]],
  ["tokenizer", ["wrapped"], ["wrapped"]],
  ["python", [], ["own", "wrapped"]],
])("under %s, :export: surely selects %j", (kernelDoc, sure, possible) => {
  const file = (text) => new SourceFile(text, macroTable({}));
  const source = file(`${entry("own", "")}EXPORT_SYMBOL(own);\n${entry("wrapped", "")}`);
  const directive = { filter: { kind: "export", globs: [] }, without: [] };
  const selected = selectFromFile(
    directive,
    source,
    [file("EXPORT_SYMBOL(wrapped_noprof);")],
    kernelDoc,
  );
  expect(selected.certain.map(({ name }) => name)).toEqual(sure);
  expect(selected.possible.map(({ name }) => name)).toEqual(possible);
});

describe("links", () => {
  test("the subject is the name", () => {
    expect(findings(fn("", "FOO_ and |Bar|")).map(({ subject }) => subject)).toEqual([
      "foo",
      "bar",
    ]);
  });

  test.each([
    ["a label", ["DOC: x", "", ".. _some name:"]],
    ["a title", ["DOC: x", "", "Some Name", "========="]],
    ["a DOC: block's title", ["DOC: Some name"]],
    ["an inline target", ["DOC: x", "", "_`some name`"]],
  ])("%s later in the file is a target", (_, lines) => {
    const link = fn("", "See `Some name`_.");
    expect(marked(link)).toEqual(["`Some name`_"]);
    expect(marked(link + doc(...lines))).toEqual([]);
    expect(namesDefinedIn(doc(...lines)).targets).toContain("some name");
  });

  test("a substitution is no target", () => {
    const defined = doc("DOC: x", "", ".. |a| replace:: b");
    expect(marked(defined + fn("", "|a|, |version| and a_"))).toEqual(["a_"]);
  });
});

test.each([
  [["to *ptr, or"], "write ``*ptr`` as a literal", ["to ``*ptr``, or"]],
  [["x (*fn)(void)"], "'*fn' opens emphasis", ["x (``*fn``)(void)"]],
  [["@a[%N]."], "write ``a[N]`` as a literal", ["``a[N]``."]],
  [["so *(a + b) is"], "write ``*(a + b)`` as a literal", ["so ``*(a + b)`` is"]],
  [["x *= y"], "write '\\*' for '*'", ["x \\*= y"]],
  [["a |-- b"], "if this is a drawing", ["so::", "", "  a |-- b"]],
  [["so @ a"], "remove the blank", ["so @a"]],
  [["@a[]: x"], "leave out the brackets", ["@a: x"]],
  [[".. code:: c", "   a;"], "leave a blank line before it", [".. code:: c", "", "   a;"]],
  [["the FOO_ bits"], "write ``FOO_`` as a literal", ["the ``FOO_`` bits"]],
  [["x", "y", "  - z"], "leave a blank line before this list", ["x", "y", "", "  - z"]],
  [["x", "- y", "  z"], "before the list's first item", ["x", "", "- y", "  z"]],
  [["- x", "y"], "align it with the text of the item above", ["- x", "  y"]],
])("the remedy for %j is %j, and works", (wrong, words, right) => {
  expect(findings(fn("", ...wrong))[0].message).toContain(words);
  expect(findings(fn("", ...right))).toEqual([]);
});

test("an ignore comment covers a DOC: block", () => {
  const block = doc("DOC: x", "", "*a and b_");
  expect(marked(`/* kdoc-lint-ignore markup-inline */\n${block}`)).toEqual(["b_"]);
});

describe("a change", () => {
  const newFaults = (before, after) => {
    const repo = repository({ "a.c": before });
    repo.write({ "a.c": after });
    const { findings } = JSON.parse(repo.run(["--markup", "--format", "json"]).stdout);
    return findings.filter(({ status }) => status === "new").map(({ rule, line }) => [rule, line]);
  };

  test("answers only for the fault that it adds", () => {
    expect(newFaults(fn("", "*a"), fn("", "*b", "", "*a"))).toEqual([["markup-inline", 4]]);
  });

  test("is not excused by another fault that it fixes", () => {
    expect(newFaults(fn("", "*a"), fn("", "*b"))).toEqual([["markup-inline", 4]]);
  });

  test("that drops a target breaks a link in a comment that it did not touch", () => {
    const link = fn("", "See rings_.");
    expect(newFaults(link + doc("DOC: Rings"), link)).toEqual([["markup-target", 4]]);
  });

  test("of a DOC: block's title leaves its faults old", () => {
    expect(newFaults(doc("DOC: One title", "*a"), doc("DOC: Another", "*a"))).toEqual([]);
  });
});
