// Runs the recipes of docs/adopting.md as they are written.

import { expect, test } from "vitest";
import { recipe } from "../support/recipes.js";
import { commandOnPath, repository } from "../support/sandbox.js";
import { describing, doc, entry } from "../support/source.js";

const STALE = entry("stale", "a", "a b");

function backlog() {
  const repo = repository({
    "include/api.h": `int old(void);\n${describing("struct s", "n")}struct s {\n\tint n;\n\tRING(r);\n};\n`,
    "include/ring.h": "#define RING(name) int name[8]\n",
    "lib/a.c": `${doc("f() - brief", "@a - the first")}void f(int a);\n`,
    "lib/b.c": `${doc("@brief Frees it.")}void g(int a);\n${STALE}`,
    "vendor/c.c": entry("h", "", "a"),
  });
  const env = commandOnPath();
  const follow = (heading) => repo.exec("sh", ["-c", recipe(heading, "adopting.md")], { env });
  const commit = (files) =>
    repo.stage(files).exec("git", ["commit", "-qm", "edit"], { env }).status;
  return { repo, follow, commit };
}

test("the hook passes old faults, and stops a new one", () => {
  const { follow, commit } = backlog();
  follow("Adopting it in a project with a backlog");
  expect(commit({ "lib/b.c": STALE.replace("stale() -", "stale() - the") })).toBe(0);
  expect(commit({ "lib/c.c": entry("fresh", "a", "a b") })).toBe(1);
});

test("the backlog shrinks with each step", () => {
  const { repo, follow } = backlog();
  expect(follow("See how large it is").stdout).toMatch(/^4 findings/m);
  repo.write({ ".kdoc-lint.json": recipe("Leave out code that is not yours", "adopting.md") });
  expect(follow("See how large it is").stdout).toMatch(/^3 findings/m);
  expect(follow("Doxygen and prose").stdout).toMatch(/^2 findings.*1 comment of another style/m);
  expect(follow("Teach it your macros").stdout).toContain('"RING(name)": "int name[8]"');
  expect(follow("Apply the safe fixes").stdout).toContain("+ * @a: the first");
  expect(repo.json(["--all", "--mixed"]).findings).toMatchObject([{ symbol: "stale" }]);
});

test("an edited comment must lose its old faults", () => {
  const { follow, commit } = backlog();
  follow("Fix the rest as you go");
  expect(commit({ "lib/b.c": `int unrelated;\n${STALE}` })).toBe(0);
  expect(commit({ "lib/b.c": STALE.replace("stale() -", "stale() - the") })).toBe(1);
});

test("some folders are held to more", () => {
  const { repo } = backlog();
  const returning = `${describing("k()")}int k(void);\n`;
  repo.stage({
    ".kdoc-lint.json": recipe("Ask more of some folders", "adopting.md"),
    "include/api.h": "int old(void);\nint fresh(void);\n",
    "lib/private.h": `int hidden(void);\n${returning}`,
    "legacy/d.c": returning,
  });
  expect(repo.json(["--staged"]).findings.map(({ path, rule }) => `${path} ${rule}`)).toEqual([
    "include/api.h undocumented-api",
    "lib/private.h missing-return",
  ]);
});
