import { expect, test } from "vitest";
import { doc, faults } from "../support/source.js";

const OPTIONS = { strict: true, rules: { "undocumented-export": "warning" } };

test.each([
  [["@a: x", "@a: y"], ["duplicate-param a"]],
  [["@a:", "on the next line"], []],
  [["@a:", "", "after a blank line"], ["empty-description a"]],
  [["@a: x", "Return: 0 or an error"], ["excess-return Return"]],
  [["@a: x", "Return: nothing"], []],
  [["@a: x", "Return: no return value"], []],
  [["@a: x", "Return: No value is returned."], []],
  [["@a: x", "Return: this function has no result"], []],
  [["@a: x", "Return: it can't return"], []],
  [["@a: x", "Return: this function does not", "return a value"], []],
  [["@a: x", "Return: n.a."], []],
  [["@a: x", "Return: not used"], []],
  [["@a: x", "Return: always succeeds, no result."], []],
  [["@a: x", "Return: unused bytes"], ["excess-return Return"]],
  [["@a: x", "Return: 0 if no error"], ["excess-return Return"]],
  [["@a: x", "Return: NO if it is full"], ["excess-return Return"]],
  [["@a: x", "Return: the sum, through @a"], []],
  [["@a: at most @limit"], ["unknown-reference limit"]],
  [["@a: see @a->next and @a.prev"], []],
  [["@a: one of @MODE_FAST, or @true"], []],
  [["@a: for the @probe callback and @init()"], []],
  [["@a: ask user@host"], []],
  [["@a: compared with @total"], []],
])("%j", (lines, expected) => {
  const source = `${doc("f() - brief", ...lines)}void f(int *a)\n{\n\ttotal++;\n}\n`;
  expect(faults(source, OPTIONS)).toEqual(expected);
});

test("a blank line does not end an inline description", () => {
  const body = "\t/**\n\t * @a:\n\t *\n\t * text\n\t */\n\tint a;";
  expect(faults(`${doc("struct s - brief")}struct s {\n${body}\n};`, OPTIONS)).toEqual([]);
});

test.each([
  [["@done: gets", "    @data: the same", "@size: x", "@data: y"], []],
  [["@done: gets", "\t@data: the same", "\t@size: less", "@size: x", "@data: y"], []],
  [["@done: gets", "    @code: a status", "@size: x", "@data: y"], ["excess-param code"]],
  [["@done: x", "@size: x", " @data: y", "@data: z"], ["duplicate-param data"]],
  [["@done: x", "@size: x", "    @data: y", "@data: z"], ["duplicate-param data"]],
  [["@done: x", "    @done: y", "@size: x", "@data: z"], ["duplicate-param done"]],
])("a callback's own list in %j", (lines, expected) => {
  const source = `${doc("f() - brief", ...lines)}void f(done_fn done, int size, void *data);`;
  expect(faults(source, OPTIONS)).toEqual(expected);
});

test("members may be described in any order", () => {
  const source = `${doc("struct s - brief", "@b: x", "@a: x")}struct s { int a, b; };`;
  expect(faults(source, OPTIONS)).toEqual([]);
});

test.each([
  ['void f(void) { }\nEXPORT_SYMBOL_NS_GPL(f, "X");', ["undocumented-export"]],
  ["void f(void);\nEXPORT_SYMBOL(f);", []],
  ["int v;\nEXPORT_SYMBOL(v);", []],
  ["void f(void) { }\n/* EXPORT_SYMBOL(f); */", []],
])("the exports of %j", (source, expected) => {
  expect(faults(source, OPTIONS)).toEqual(expected);
});
