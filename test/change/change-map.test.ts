import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { macroTable } from "../../src/c/macro-table.js";
import { ChangeMap } from "../../src/change/change-map.js";
import { diffSegments } from "../../src/change/segments.js";
import { changesBetween, memoryStore } from "../support/in-memory.js";
import { doc, entry } from "../support/source.js";

function mapOf(before, after) {
  const changes = changesBetween(before, after);
  return new ChangeMap(changes, changes, memoryStore(), macroTable());
}

test("the segments of each version cover it once, and the unchanged ones are equal", () => {
  const piece = fc.constantFrom(
    entry("f", "a"),
    entry("g", ""),
    doc("@a: text"),
    "/* x */\n",
    "/*\n",
    "int x;\n",
    "\n",
  );
  const text = fc.array(piece, { maxLength: 12 }).map((all) => all.join(""));
  const edited = fc.tuple(text, text, text, text).map(([a, b, c, d]) => [a + b + d, a + c + d]);
  const inOrder = (spans, whole) =>
    spans
      .toSorted((a, b) => a.start - b.start)
      .map(({ start, end }) => whole.slice(start, end))
      .join("");
  const property = fc.property(edited, ([old, now]) => {
    const { unchanged, removed, added } = diffSegments(old, now);
    const asOld = unchanged.map(({ start, end, oldStart }) => ({
      start: oldStart,
      end: oldStart + end - start,
    }));
    expect(inOrder([...unchanged, ...added], now)).toBe(now);
    expect(inOrder([...asOld, ...removed], old)).toBe(old);
    expect(inOrder(asOld, old)).toBe(inOrder(unchanged, now));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describe("entries", () => {
  const saying = (name, brief, part = "a") =>
    `${doc(`${name}() - ${brief}`)}void ${name}(int ${part});\n\n`;
  const [F, G] = [saying("f", "count the items"), saying("g", "open a door", "door")];
  /** Each entry that is new or that has another name or file. */
  async function traced(before, after) {
    const { pairs, added } = await mapOf(before, after).entriesIn(Object.keys(after));
    const label = ({ path, identity }) => `${path} ${identity}`;
    return pairs
      .filter((pair) => label(pair.before) !== label(pair.after))
      .map((pair) => `${label(pair.before)} > ${label(pair.after)}`)
      .concat(added.map((each) => `new ${label(each)}`));
  }

  test.each([
    ["reordered", { a: G + F }, []],
    ["moved", { a: G, b: F }, ["a f > b f"]],
    ["copied", { a: F + G, b: F }, ["new b f"]],
    ["renamed and moved", { a: G, b: saying("h", "count the items") }, ["a f > b h"]],
    ["renamed and reworded in place", { a: saying("h", "say how many") + G }, ["a f > a h"]],
    ["replaced in place", { a: saying("h", "say how many", "b") + G }, ["new a h"]],
    [
      "the more alike of two takes its place",
      { a: saying("h", "say how many") + saying("i", "count the free items") + G },
      ["a f > a i", "new a h"],
    ],
  ])("%s", async (_, after, expected) =>
    expect(await traced({ a: F + G }, after)).toEqual(expected),
  );

  test("a licence above a function is not its comment", async () => {
    const before = { a: `${doc("Copyright the authors")}void f(int a);\n` };
    expect(await traced(before, { a: F })).toEqual(["new a f"]);
  });
});

describe("removed names", () => {
  const PUT = "void put(int item)\n{\n\tstore(item);\n}\n";
  const ring = (members, name = "ring") => `struct ${name} {\n\t${members}\n};\n`;
  test.each([
    ["a function", PUT, "", ["put"]],
    ["renamed", PUT, PUT.replace("put", "push"), ["put > push"]],
    [
      "renamed and edited",
      PUT,
      PUT.replace("put", "push").replace("store", "keep"),
      ["put > push?"],
    ],
    ["replaced by another", PUT, "int get(void)\n{\n}\n", ["put"]],
    ["two that fit", PUT, PUT.replace("put", "a") + PUT.replace("put", "b"), ["put"]],
    ["turned into a macro", PUT, "#define put(item) store(item)\n", []],
    [
      "its prototype stays",
      `void put(int);\n${entry("f", "")}${entry("g", "")}${PUT}`,
      `void put(int);\n${entry("f", "")}${entry("g", "")}`,
      [],
    ],
    ["a constant", "#define FULL 1\n", "#define NO_SPACE 1\n", ["FULL > NO_SPACE"]],
    ["a value", "enum { A, B };\n", "enum { A, C };\n", ["B > C"]],
    [
      "in the second enum",
      "enum { A, B };\nenum { C, D };\n",
      "enum { A, B };\nenum { C, E };\n",
      ["D > E"],
    ],
    ["a member", ring("int head, tail;"), ring("int head, end;"), ["ring.tail > end"]],
    ["a retyped member", ring("int tail;"), ring("long end;"), ["ring.tail"]],
    ["a struct keeps its members", ring("int tail;"), ring("int tail;", "queue"), ["ring > queue"]],
  ])("%s", async (_, before, after, expected) => {
    const removed = await mapOf({ "a.c": before }, { "a.c": after }).removedNames();
    const briefly = ({ owner, name, renamedTo, isCertain }) =>
      `${owner ? `${owner}.` : ""}${name}${renamedTo ? ` > ${renamedTo.name}${isCertain ? "" : "?"}` : ""}`;
    expect(removed.map(briefly)).toEqual(expected);
  });

  test("a name that moved is not removed", async () => {
    expect(await mapOf({ "a.c": PUT }, { "b.c": PUT }).removedNames()).toEqual([]);
  });
});
