// References to the members of a struct or union.

import { expect, test } from "vitest";
import { struct } from "../manual/support.js";
import { folder, repository } from "../support/sandbox.js";
import { ENABLE, saying } from "./support.js";

const TREE = {
  "include/oven.h": `struct oven {
\tint heat;
\tunion { int gas; struct { int volts; } coil; };
\tvoid (*get_door)(int side);
\tint top_rack;
#define warmth heat
#ifdef FAN
\tint fan;
#endif
};
`,
  "far/types.h": `struct oven_tray { int depth; };
typedef struct { int left; } oven_timer_t;
union oven_word { int low; };
struct oven_made { COMMON_FIELDS(a); int own; };
struct dev { int id; };
struct oven_twin { int a; };
`,
  "far/fan.h": struct("fan") + struct("lamp"),
  "far/more.h": "struct oven_twin { int b; };\n",
  "far/private.c": "struct oven_priv { int id; };\n",
};

const source = (text) => `#include <oven.h>\nint *lamp;\n${saying("f", ...text.split("\n"))}`;

function told(text) {
  const { findings } = folder({ ...TREE, "src/a.c": source(text) }).json([...ENABLE, "src"]);
  return findings.map(({ subject, fix }) => (fix ? `${subject} > ${fix.edits[0].text}` : subject));
}

test.each([
  ["&oven.haet, &oven->cold", ["haet > heat", "cold"]],
  ["&struct oven.rack and &struct\noven->cold", ["rack > top_rack", "cold"]],
  ["&fan.b, &fan->c", ["b", "c"]],
  ["&oven.set_door() or &oven.side", ["set_door", "side"]],
  ["&oven_tray.heat &oven_timer_t.right &union oven_word.high", ["heat", "right", "high"]],
  ["&struct dev.lock &struct oven_priv.lock &oven_twin.c", ["lock", "lock", "c"]],
])("%j leads nowhere", (text, expected) => {
  expect(told(text)).toEqual(expected);
});

test.each([
  "&oven.heat &oven->gas &oven.volts &oven.coil.volts &oven.get_door() &oven.fan &oven.warmth",
  "&oven_made.common, &oven_twin.a, &oven_twin.b, &unknown_type.member",
  "&dev->lock, &lamp->lock, &oven_priv->lock, a&oven.cold, oven.cold",
  "&oven.get_*, &oven.foo, the old &oven.cold, see &struct oven. Then",
  "As in::\n\n  lock(&oven->cold)",
])("%j is fine", (text) => {
  expect(told(text)).toEqual([]);
});

test("the message and the fix", () => {
  const dir = folder({ ...TREE, "a.c": source("&struct oven->haet") });
  expect(dir.json([...ENABLE, "a.c"]).findings[0].message).toBe(
    "the text refers to '&oven.haet', but 'oven' has no such member; did you mean '&oven.heat'?",
  );
  dir.run([...ENABLE, "--fix", "a.c"]);
  expect(dir.read("a.c")).toBe(source("&struct oven->heat"));
});

test("renaming the type does not make an old fault new", () => {
  const repo = repository({ ...TREE, "a.c": source("&oven_tray.cold") });
  const types = TREE["far/types.h"].replace("oven_tray", "oven_pan");
  repo.write({ "far/types.h": types, "a.c": source("&oven_pan.cold, &oven_pan.width") });
  expect(repo.findings(...ENABLE)).toEqual(["a.c broken-reference width"]);
});
