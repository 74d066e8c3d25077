import { expect, test } from "vitest";
import { doc, faults } from "../support/source.js";
import { lint } from "../../src/index.js";

const OPTIONS = { rules: { "copied-comment": "warning" } };

const declared = (name, brief) =>
  `${doc(...`${name}() - ${brief}`.split("\n"))}void ${name}(void);\n`;

test.each([
  ["ring_map", "ring_unmap", "maps the ring", ["ring_unmap"]],
  ["ring_enable", "ring_disable", "Disable the\nring", ["ring_enable"]],
  ["ringGetSize", "ringSetSize", "get the size", ["ringSetSize"]],
  ["ring_alloc", "ring_free", "allocate a ring", ["ring_free"]],
  ["ring_tx_done", "ring_rx_done", "end a transmission", ["ring_rx_done"]],
  ["ring_lock", "ring_unlock", "lock or unlock the ring", []],
  ["ring_enable", "ring_disable", "en/disable the ring", []],
  ["ring_lock", "ring_unlock", "helper for the ring's lock", []],
  ["rules_get", "rules_set", "access the rule set", []],
  ["ring_read", "ring_write", "read data, before writing it", []],
  ["ring_read8", "ring_read16", "read a register", []],
  ["ring_read", "queue_write", "read a register", []],
])("%s and %s, both with %j", (one, other, brief, expected) => {
  const findings = lint(declared(one, brief) + declared(other, brief), OPTIONS);
  expect(findings.map(({ symbol }) => symbol)).toEqual(expected);
});

test("the twin must have the same brief", () => {
  const unlock = declared("ring_unlock", "lock the ring");
  expect(faults(unlock, OPTIONS)).toEqual([]);
  expect(faults(unlock + declared("ring_lock", "take the ring"), OPTIONS)).toEqual([]);
  expect(faults(unlock + declared("ring_lock", "Lock the ring."), OPTIONS)).toEqual([
    "copied-comment",
  ]);
});

test.each([
  ["length of the tx buffer", "length of the tx buffer", ["copied-comment rx_len"]],
  ["bytes to receive", "bytes to\n  receive", ["copied-comment tx_len"]],
  ["length of the buffer", "length of the buffer", []],
  ["length for tx and rx", "length for tx and rx", []],
  ["length of the tx buffer", "twice the tx buffer", []],
])("two parts with %j and %j", (tx, rx, expected) => {
  const tags = `@tx_len: ${tx}\n@rx_len: ${rx}`.split("\n");
  expect(faults(`${doc("f() - brief", ...tags)}void f(int tx_len, int rx_len);`, OPTIONS)).toEqual(
    expected,
  );
  expect(
    faults(`${doc("struct s - brief", ...tags)}struct s { int tx_len, rx_len; };`, OPTIONS),
  ).toEqual(expected);
});
