// Every verdict here is that of docutils 0.19.

import { expect, test } from "vitest";
import { read } from "./support.js";

const unclosed = (text) => read(text).faults.map(({ opener, start }) => `${opener} at ${start}`);
const references = (text) =>
  read(text).references.map(({ kind, name, start, end }) => [kind, name, text.slice(start, end)]);

test.each([
  ["a *b", "* at 2"],
  ["a\nb **c", "** at 4"],
  ["(void *)p", "* at 6"],
  ["*a *", "* at 0"],
  ["**a**[0]", "** at 0"],
  ["a ****", "** at 2"],
  ["a ``b``s", "`` at 2"],
  ["a `b'", "` at 2"],
  ["a |b", "| at 2"],
  ["a _`b", "_` at 2"],
  ["a/*b", "* at 2"],
  ["a “*b”", "* at 3"],
  ["*a\n\nb*", "* at 0"],
])("%j leaves %s open", (text, opener) => expect(unclosed(text)[0]).toBe(opener));

test.each([
  "a * b, a*b, a=*b, a || b and a *",
  "(*), '*', \"|\" and “*”",
  "*a\nb*, **c**. ``d``; `e`:emphasis:",
  "\\*a and ``*b`` and ``c\\``",
  "**a**\\ s",
  "**a**[0] or **b**",
])("%j is closed", (text) => expect(unclosed(text)).toEqual([]));

test.each([
  ["the FOO_ bits", "target", "foo", "FOO_"],
  ["a=b-c.d_, e", "target", "c.d", "c.d_"],
  ["see `Some\nTitle`_.", "target", "some title", "`Some\nTitle`_"],
  ["see `this <that_>`__", "target", "that", "`this <that_>`__"],
  ["see [2]_", "target", "2", "[2]_"],
  ["see id__", "target", "__", "id__"],
  ["so |X| > 0", "substitution", "x", "|X|"],
])("%j refers to a %s", (text, ...reference) => expect(references(text)).toEqual([reference]));

test.each(["a_b, _a_, __a__, a_*, a_(), a\\_, ``a_``, a|b|c", "`a <https://example.org/b_>`_"])(
  "%j refers to nothing",
  (text) => expect(references(text)).toEqual([]),
);
