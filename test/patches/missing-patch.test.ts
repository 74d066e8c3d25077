// Patch 2/2 is not blocked for a name that 1/2 may add, if 1/2 is nowhere to be found.

import { describe, expect, test } from "vitest";
import { functions, pull, saying } from "../manual/support.js";
import { repository } from "../support/sandbox.js";
import { doc } from "../support/source.js";
import { filler } from "./support.js";

const FLAGS = ["--docs", "--enable", "broken-reference"];
const record = (described, member) =>
  `${doc("struct s - brief", "@a: text", ...described)}struct s {\n\tint a;\n/* private: */\n${filler("gap")}/* public: */\n${member}};\n`;
const BASE = {
  "ring.c": functions("ring_push"),
  "user.c": functions("use"),
  "s.h": record([], ""),
  "doc/a.rst": pull("ring.c", ":identifiers: ring_push"),
};
const ADDS_POP = { "ring.c": functions("ring_push ring_pop") };

/** Returns the author's repository, and the two mails of the series. */
function series(first, second) {
  const author = repository(BASE);
  author.write(first).commit();
  author.write(second).commit();
  const all = `${author.git("format-patch", "-2", "--stdout")}\n`;
  return { author, mails: all.split(/^(?=From [\da-f]{40} )/m) };
}

const check = (repo, input, ...more) => repo.json([...FLAGS, ...more, "-"], { input }).findings;

describe.each([
  ["broken-reference", ADDS_POP, { "user.c": saying("use", "ring_pop()") }],
  ["manual-missing-name", ADDS_POP, { "doc/a.rst": pull("ring.c", ":identifiers: ring_pop") }],
  [
    "excess-member",
    { "s.h": record([], "\tint b;\n") },
    { "s.h": record(["@b: text"], "\tint b;\n") },
  ],
])("%s", (rule, first, second) => {
  test("is a note that names the missing patch", () => {
    const { author, mails } = series(first, second);
    const findings = check(repository(BASE), mails[1]);
    expect(findings).toMatchObject([{ rule, level: "note" }]);
    expect(findings[0].message).toContain("patch 1 of the series was not given");
    expect(check(author, mails[1])).toEqual([]);
  });

  test("is a warning where the first patch is known not to add the name", () => {
    const wrong = "s.h" in second ? { "s.h": record(["@b: text"], "") } : second;
    const { author, mails } = series({ "other.c": "int other;\n" }, wrong);
    const blocked = [{ rule, level: "warning" }];
    expect(check(author, mails[1])).toMatchObject(blocked);
    expect(check(repository(BASE), mails.join(""))).toMatchObject(blocked);
    expect(check(repository(BASE), mails[1], "--base", "HEAD")).toMatchObject(blocked);
  });
});

test("a fault that the patch shows by itself still blocks it", () => {
  const { mails } = series(
    { "s.h": record([], "\t/** @b: text */\n\tint b;\n") },
    { "s.h": record([], "\t/** @b: text */\n\tint b;\n").replace("int a;", "int a, c;") },
  );
  expect(check(repository(BASE), mails[1])).toMatchObject([
    { rule: "missing-member", level: "warning" },
  ]);
});
