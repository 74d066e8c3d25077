// Every verdict here is that of docutils 0.19.

import { expect, test } from "vitest";
import { faults } from "./support.js";

test.each([
  ["a\nb\n  c", "unexpected-indent: c"],
  ["a\n\n  b\nc", "block quote: c"],
  ["a\n  b\nc", "definition list: c"],
  ["a\n    b\n  c", "block quote: c"],
  ["- a\nb", "bullet list: b"],
  ["- a\n b", "bullet list: b"],
  ["- a\n* b", "bullet list: * b"],
  ["- a\n  b\n    c", "unexpected-indent: c"],
  ["1. a\n   b\nc", "numbered list: c"],
  ["1. a\n   b\n3. c", "numbered list: 3. c"],
  ["(i) a\n    b\n(j) c", "numbered list: (j) c"],
  [":f: a\nb", "field list: b"],
  ["-v  loud\nb", "option list: b"],
  ["| a\nb", "line block: b"],
  ["a::\n\n  b\nc", "literal block: c"],
  ["a::\n\nb", "no-literal-block: ::"],
  ["a::\n\n> b\nc", "uneven-quoting: c"],
  [".. a\nb", "explicit markup: b"],
  [".. note:: a\n   b\n     c", "unexpected-indent: c"],
  [".. code:: c\n   a;", "code-as-argument: a;"],
  ["Long title\n-----", "short-underline: -----"],
  ["----\nTitle\ntext", "unmatched-overline: ----"],
  ["- Title\n  -----", "misplaced-title: -----"],
  ["a\n\n  ----", "misplaced-rule: ----"],
  ["+---+\n| a  |\n+---+", "malformed-table: | a  |"],
  ["+---+\n| a |\n+---+\nb", "table: b"],
  ["+----+---+\n| *a | b |\n|    +---+\n|    | c |\n+----+---+", "unclosed: *"],
  ["==  ==\nabc d\n==  ==", "malformed-table: abc d"],
  ["==  ==\na   b", "malformed-table: ==  =="],
  ["==  ==\n*a  b*\n==  ==", "unclosed: *"],
])("%j has %s", (text, fault) => expect(faults(text)).toEqual([fault]));

test.each([
  "a\n  b\nc\n  d",
  "a\n\n  b\n\nc",
  "a\n- b\n- c",
  "- a\n  b\n- c\n\n  d",
  "-\n   a\n- b",
  "A. Name\nwrote it",
  "1. a\n2. b\n#. c",
  "iv. a\n    b\nv. c",
  "h) a\n   b\ni) c",
  "-EINVAL\nor zero",
  "-1 on error\nor zero",
  "| a\n  b\n| c",
  ">>> a\n  *b\nc",
  "a::\n\n    b\n  *c\n\nd",
  "a::\n\n> *b\n> c",
  "a\\::\n\nb",
  ".. a\n   *b\n.. c",
  ".. code:: c\n\n   a\n   b\n     *c",
  ".. code::\n   c\n\n   a;",
  ".. code:: c\n   :name: x y\n\n   a;",
  "a\n\n  b\n\n  -- c\n  d",
  "Title\n=====\ntext\n\n----\n\ntext",
  "=======\n Title\n=======",
  "Long title\n--",
  "==  ==\na   longer\n    more\n==  ==",
  "==  ==\nabcde\n------\n==  ==",
])("%j is right", (text) => expect(faults(text)).toEqual([]));

test("only a document may have titles", () => {
  expect(faults("Title\n-----", "container")).toEqual(["misplaced-title: -----"]);
});

test("a definition's margin is that of its least indented line", () => {
  expect(faults("  a\n  b", "definition")).toEqual([]);
  expect(faults("   a\n  b", "definition")).toEqual(["block quote: b"]);
});

test.each([
  ["in an unknown directive", ".. drawing::\n\n   a\n   b\n     *c"],
  ["in a table with wide characters", "+----+\n| 表 |\n+----+"],
])("it is silent %s", (_, text) => expect(faults(text)).toEqual([]));
