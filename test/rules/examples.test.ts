// What holds for every rule, shown on the examples in its help.

import { describe, expect, test } from "vitest";
import { lint, tokenize } from "../../src/index.js";
import { RULES } from "../../src/rules/index.js";
import { doc, faults, fixed } from "../support/source.js";

const code = (source) => [...tokenize(source)].flatMap((t) => (t.kind === "comment" ? [] : t.text));

// The examples of the manual's rules are documents, which test/manual runs.
const C_RULES = RULES.filter(
  ({ group, project }) => group !== "--docs" && !project?.findsOnlyNewFaults,
);

/** For the rules whose example needs text that only a person can write. */
const FIXABLE = {
  "missing-param": `${doc("f() - brief", "@a - text")}void f(int a);`,
  "missing-member": `${doc("struct s - brief", "@a - text")}struct s { int a; };`,
  "missing-enum-value": `${doc("enum e - brief", "@A - text")}enum e { A };`,
  "bad-inline-comment": `${doc("struct s - brief")}struct s {\n${doc("@a text")}int a; };`,
  "not-kernel-doc": `${doc("Copyright 2020 The Oven Works")}#include <a.h>\n`,
};

describe.each(C_RULES)("$id", ({ id, group, wrong, right, fixable }) => {
  const options = { rules: { [id]: "warning" } };

  test("the wrong example breaks it", () => {
    const rules = new Set(lint(wrong, options).map(({ rule }) => rule));
    // A description with a wrong name leaves its part undescribed too.
    if (id.startsWith("excess-")) rules.delete(id.replace("excess-", "missing-"));
    expect([...rules]).toEqual([id]);
  });

  test("the right example passes", () => {
    expect(faults(right, options)).toEqual([]);
  });

  test("its group says when it runs", () => {
    const runs = (settings) => lint(wrong, settings).some(({ rule }) => rule === id);
    expect(runs({})).toBe(group === "default");
    expect(runs({ strict: true })).toBe(["default", "-Wall", "--strict"].includes(group));
    expect(runs({ pedantic: true })).toBe(["default", "--pedantic"].includes(group));
    expect(runs({ strict: true, rules: { [id]: "off" } })).toBe(false);
  });

  test(fixable ? "a fix corrects the example and leaves its code alone" : "it has no fix", () => {
    const faulty = FIXABLE[id] ?? wrong;
    expect(lint(faulty, options).map(({ rule }) => rule)).toContain(id);
    const after = fixed(faulty, options);
    expect(code(after)).toEqual(code(faulty));
    if (fixable) expect(faults(after, options)).toEqual([]);
    else expect(after).toBe(wrong);
  });
});
