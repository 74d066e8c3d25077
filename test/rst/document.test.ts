import { describe, expect, test } from "vitest";
import { definitionsOf, directivesOf } from "../../src/rst/index.js";

const pulledIn = (text) =>
  directivesOf(text)
    .filter(({ name }) => name === "kernel-doc")
    .map(({ argument }) => argument.text);

describe("directivesOf", () => {
  test("gives the argument and the options, at their offsets", () => {
    const text =
      "Title\n=====\n\n..\tKernel-Doc::\tlib/a.c\n\t:identifiers: one\ttwo\n\t\tthree\n\t:export:\n";
    const [{ name, argument, options, ...span }] = directivesOf(text);
    const at = ({ start, end }) => text.slice(start, end);
    expect([name, at(span), at(argument)]).toEqual(["kernel-doc", "..\tKernel-Doc::", "lib/a.c"]);
    expect(options.map(at)).toEqual([":identifiers:", ":export:"]);
    expect(options[0].words.map(at)).toEqual(["one", "two", "three"]);
    expect(at(options[0].value)).toBe("one\ttwo\n\t\tthree");
    expect(options[1]).toMatchObject({ name: "export", value: null, words: [] });
  });

  test.each([
    ["after another", ".. highlight:: c\n.. kernel-doc:: a.c\n"],
    ["with its argument on the next line", ".. kernel-doc::\n   a.c\n"],
    ["right under a title", "Title\n-----\n.. kernel-doc:: a.c\n"],
    ["in a list", "- item\n\n  1. .. kernel-doc:: a.c\n"],
    ["in a block quote", "Text.\n\n  .. kernel-doc:: a.c\n"],
    ["in a definition", "term\n  .. kernel-doc:: a.c\n"],
    ["in a directive", ".. only:: html\n\n   .. kernel-doc:: a.c\n"],
    ["after an empty comment", "..\n\n   .. kernel-doc:: a.c\n"],
    ["after a literal block", "So::\n\n  code\n\n.. kernel-doc:: a.c\n"],
  ])("finds one %s", (_, text) => expect(pulledIn(text)).toEqual(["a.c"]));

  test.each([
    ["a literal block", "So::\n\n  .. kernel-doc:: a.c\n"],
    ["a code block", ".. code-block:: rst\n\n   .. kernel-doc:: a.c\n"],
    ["a comment", ".. later\n\n   .. kernel-doc:: a.c\n"],
    ["a comment that starts with it", ".. .. kernel-doc:: a.c\n"],
    ["a paragraph", "Write\n.. kernel-doc:: a.c\n"],
  ])("takes one in %s for an example", (_, text) => expect(pulledIn(text)).toEqual([]));
});

test("definitionsOf gives targets of every kind, and substitutions", () => {
  const { targets, substitutions } = definitionsOf(`
=======
The Top
=======

.. _Some  Label:
.. _\`a: b\`: https://example.org
.. [1] A footnote.
.. |Arrow| unicode:: U+2192

The \`\`ring\`\` API
----------------

An _\`inline
target\` and a \`site <https://example.org>\`_, but no \`other <https://example.org>\`__::

  .. _example:
`);
  expect([...targets]).toEqual([
    "the top",
    "some label",
    "a: b",
    "1",
    "the ring api",
    "inline target",
    "site",
  ]);
  expect([...substitutions]).toEqual(["arrow"]);
});
